/** Takes a text file or workbook, and gives its named columns and typed rows. */
@ApiStatus.Internal
package org.pwv.core.io.table;

import org.jetbrains.annotations.ApiStatus;
