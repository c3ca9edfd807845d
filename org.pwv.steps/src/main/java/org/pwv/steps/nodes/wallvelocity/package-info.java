/** Wall Velocity Tracer: takes colour tissue Doppler loops, and gives wall velocities. */
@ApiStatus.Internal
package org.pwv.steps.nodes.wallvelocity;

import org.jetbrains.annotations.ApiStatus;
