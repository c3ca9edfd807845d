/** Ports, columns and rows that stream, and the cells that write them. */
@ApiStatus.Internal
package org.pwv.steps.framework.table;

import org.jetbrains.annotations.ApiStatus;
