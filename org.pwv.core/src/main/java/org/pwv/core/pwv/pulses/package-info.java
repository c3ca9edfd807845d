/**
 * Takes the pulses of two sites, recorded together or one after the other with an ECG, and gives
 * the transit time of their feet, beat by beat and on average.
 */
@ApiStatus.Internal
package org.pwv.core.pwv.pulses;

import org.jetbrains.annotations.ApiStatus;
