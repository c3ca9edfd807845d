/** Pulse Transit Time: takes a table of two pulses, and gives their PWV and one row a beat. */
@ApiStatus.Internal
package org.pwv.steps.nodes.pulses;

import org.jetbrains.annotations.ApiStatus;
