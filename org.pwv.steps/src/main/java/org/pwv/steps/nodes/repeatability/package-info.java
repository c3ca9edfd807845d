/** Repeatability: takes pwv tables, and gives each method's variance components. */
@ApiStatus.Internal
package org.pwv.steps.nodes.repeatability;

import org.jetbrains.annotations.ApiStatus;
