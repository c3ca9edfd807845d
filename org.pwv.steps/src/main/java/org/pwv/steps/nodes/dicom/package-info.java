/**
 * The DICOM Reader: takes files and folders, and gives a table of recordings and one of the files
 * that were not used.
 */
@ApiStatus.Internal
package org.pwv.steps.nodes.dicom;

import org.jetbrains.annotations.ApiStatus;
