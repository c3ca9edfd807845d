/**
 * Takes an MP4 or MOV capture, or the video stream in a DICOM file, and gives its frames in the
 * order of display, each decoded when it is asked for.
 */
@ApiStatus.Internal
package org.pwv.core.io.video;

import org.jetbrains.annotations.ApiStatus;
