/** Takes pressure and diameter at one site, and gives the wall's viscosity, stiffness and PWV. */
@ApiStatus.Internal
package org.pwv.core.pwv.visco;

import org.jetbrains.annotations.ApiStatus;
