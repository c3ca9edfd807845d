/** Visco BH PWV: takes pressure and diameter, and gives a PWV and its curve on pressure. */
@ApiStatus.Internal
package org.pwv.steps.nodes.visco;

import org.jetbrains.annotations.ApiStatus;
