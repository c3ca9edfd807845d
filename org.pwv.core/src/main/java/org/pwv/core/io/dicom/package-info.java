/** Takes a DICOM file and gives its attributes, ultrasound regions, frame times and frames. */
@ApiStatus.Internal
package org.pwv.core.io.dicom;

import org.jetbrains.annotations.ApiStatus;
