/**
 * Takes a strip of spectral Doppler, and gives the outer envelope of its forward flow with what is
 * doubtful about it. {@link org.pwv.core.ultrasound.doppler.EnvelopeTracer} is the way in.
 */
@ApiStatus.Internal
package org.pwv.core.ultrasound.doppler;

import org.jetbrains.annotations.ApiStatus;
