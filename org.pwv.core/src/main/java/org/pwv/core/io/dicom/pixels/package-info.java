/** Takes a DICOM frame as it is stored, and gives its samples and its colours on the screen. */
@ApiStatus.Internal
package org.pwv.core.io.dicom.pixels;

import org.jetbrains.annotations.ApiStatus;
