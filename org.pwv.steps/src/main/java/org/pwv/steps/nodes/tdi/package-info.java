/** TDI PWV: takes wall velocities, and gives a PWV and the delays behind it. */
@ApiStatus.Internal
package org.pwv.steps.nodes.tdi;

import org.jetbrains.annotations.ApiStatus;
