/** Diameter Tracer: takes M-mode recordings and their beats, and gives the artery's diameter. */
@ApiStatus.Internal
package org.pwv.steps.nodes.diameter;

import org.jetbrains.annotations.ApiStatus;
