/** Reads a diameter or velocity table as runs of beats, for the nodes that take both. */
@ApiStatus.Internal
package org.pwv.steps.nodes.traced;

import org.jetbrains.annotations.ApiStatus;
