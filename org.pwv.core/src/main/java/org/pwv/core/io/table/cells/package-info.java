/** What all table formats share: a row of raw cells, how numbers are spelt, options and limits. */
@ApiStatus.Internal
package org.pwv.core.io.table.cells;

import org.jetbrains.annotations.ApiStatus;
