/**
 * Takes one period of two flow curves, and gives the delay of the first wave between them, by
 * weighing the filters that an arch could put between the curves.
 */
@ApiStatus.Internal
package org.pwv.core.pwv.transit.filter;

import org.jetbrains.annotations.ApiStatus;
