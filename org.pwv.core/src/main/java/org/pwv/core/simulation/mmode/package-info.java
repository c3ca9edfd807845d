/**
 * What an M-mode beam crosses in a simulated patient. It takes a site, a seed, the R peaks and an
 * artery's diameter, and gives the layers of tissue and blood along the beam at any time.
 * Brightnesses are grey levels, and all ranges are model-labelled from real screens.
 */
@ApiStatus.Internal
package org.pwv.core.simulation.mmode;

import org.jetbrains.annotations.ApiStatus;
