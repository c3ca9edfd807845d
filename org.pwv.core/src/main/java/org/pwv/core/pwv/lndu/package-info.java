/**
 * The ln(D)U loop. It takes pairs of a diameter and a velocity beat, finds their onsets, and gives
 * each pair's PWV, and the interval of a subject's loops.
 */
@ApiStatus.Internal
package org.pwv.core.pwv.lndu;

import org.jetbrains.annotations.ApiStatus;
