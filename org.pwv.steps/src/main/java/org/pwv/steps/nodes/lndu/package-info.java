/** lnDU Loop: takes pairs of beats with their diameter and velocity, and gives loops. */
@ApiStatus.Internal
package org.pwv.steps.nodes.lndu;

import org.jetbrains.annotations.ApiStatus;
