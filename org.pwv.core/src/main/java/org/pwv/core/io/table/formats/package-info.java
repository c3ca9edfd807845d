/**
 * Takes delimited text, a LabChart or Biopac export or an xlsx workbook, and gives rows of raw
 * cells.
 */
@ApiStatus.Internal
package org.pwv.core.io.table.formats;

import org.jetbrains.annotations.ApiStatus;
