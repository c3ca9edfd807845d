/**
 * The mean-beat procedure. It takes many beats of ln D and of U, averages each waveform, and gives
 * the wave speed at the foot of the upstroke, with the share that noise and reflections have in it.
 */
@ApiStatus.Internal
package org.pwv.core.pwv.lndu.mean;

import org.jetbrains.annotations.ApiStatus;
