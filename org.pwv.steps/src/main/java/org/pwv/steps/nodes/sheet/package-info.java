/** Study Sheet: takes any table and a sheet, and gives the table with the sheet's columns. */
@ApiStatus.Internal
package org.pwv.steps.nodes.sheet;

import org.jetbrains.annotations.ApiStatus;
