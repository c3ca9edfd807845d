/**
 * Spectral Doppler as real scanners show it. It takes a seed, and a velocity or else a site of its
 * own choice, and gives the picture of a spectrum or of a whole screen with the truth behind it.
 * All ranges are model-labelled from real screens.
 */
@ApiStatus.Internal
package org.pwv.core.simulation.doppler;

import org.jetbrains.annotations.ApiStatus;
