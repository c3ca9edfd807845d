/**
 * Takes the DICOM files of an MR slice and gives its flow scans, as magnitude and phase in time.
 * What a maker states in its own way is in the class of that maker.
 */
@ApiStatus.Internal
package org.pwv.core.mr.headers;

import org.jetbrains.annotations.ApiStatus;
