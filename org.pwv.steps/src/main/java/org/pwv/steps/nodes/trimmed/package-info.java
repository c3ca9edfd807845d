/** Trimmed Mean: takes loops or any values, and gives one row a group. */
@ApiStatus.Internal
package org.pwv.steps.nodes.trimmed;

import org.jetbrains.annotations.ApiStatus;
