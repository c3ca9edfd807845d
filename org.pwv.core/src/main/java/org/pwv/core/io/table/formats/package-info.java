/** Takes delimited text, a LabChart export or a workbook, and gives raw rows. */
@ApiStatus.Internal
package org.pwv.core.io.table.formats;

import org.jetbrains.annotations.ApiStatus;
