/** Takes pressure and diameter at one site, and gives the wall's viscosity, stiffness and PWV. */
package org.pwv.core.pwv.visco;
