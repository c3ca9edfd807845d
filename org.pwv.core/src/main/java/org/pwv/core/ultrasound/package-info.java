/**
 * Reads M-mode and Doppler strips: takes a DICOM file, a video's frames or a screenshot, and gives
 * each strip as one image, with its scales and cautions.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound;

import org.jetbrains.annotations.ApiStatus;
