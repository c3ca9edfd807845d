/** Wavelet Transit Time: takes two flow curves, and gives a PWV by each method. */
@ApiStatus.Internal
package org.pwv.steps.nodes.transit;

import org.jetbrains.annotations.ApiStatus;
