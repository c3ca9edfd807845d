/**
 * The Flow Curve Tracer: takes phase-contrast recordings and seed points, and gives both aortic
 * flows and their lumens.
 */
@ApiStatus.Internal
package org.pwv.steps.nodes.flow;

import org.jetbrains.annotations.ApiStatus;
