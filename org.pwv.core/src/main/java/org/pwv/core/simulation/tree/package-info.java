/**
 * The physics of a branching arterial tree, solved as linear transmission lines. It takes a
 * physique and the flow through the aortic valve, and gives pressure and flow anywhere.
 */
@ApiStatus.Internal
package org.pwv.core.simulation.tree;

import org.jetbrains.annotations.ApiStatus;
