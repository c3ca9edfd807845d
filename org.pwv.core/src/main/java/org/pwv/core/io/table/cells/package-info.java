/** The raw rows of a table file, and how their cells spell numbers. */
@ApiStatus.Internal
package org.pwv.core.io.table.cells;

import org.jetbrains.annotations.ApiStatus;
