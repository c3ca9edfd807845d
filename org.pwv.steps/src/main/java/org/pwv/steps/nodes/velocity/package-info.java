/** Velocity Tracer: takes Doppler recordings and their beats, and gives velocity. */
@ApiStatus.Internal
package org.pwv.steps.nodes.velocity;

import org.jetbrains.annotations.ApiStatus;
