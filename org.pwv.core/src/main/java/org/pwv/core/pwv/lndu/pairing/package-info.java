/**
 * Takes a subject's traced runs of diameter and of velocity, and gives the pairs of beats to use.
 */
@ApiStatus.Internal
package org.pwv.core.pwv.lndu.pairing;

import org.jetbrains.annotations.ApiStatus;
