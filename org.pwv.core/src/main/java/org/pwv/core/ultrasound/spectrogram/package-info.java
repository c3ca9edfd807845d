/**
 * Takes a strip of spectral Doppler, and gives its brightness without the scanner's traces, panels
 * and text, and its row of zero velocity.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.spectrogram;

import org.jetbrains.annotations.ApiStatus;
