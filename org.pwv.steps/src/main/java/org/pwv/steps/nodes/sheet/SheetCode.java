package org.pwv.steps.nodes.sheet;

import org.pwv.core.status.Code;

/** Where a sheet and its data do not simply fit. */
enum SheetCode implements Code {
  /** No data fit a row of the sheet. */
  SHEET_ROW_UNMATCHED,
  /** No row of the sheet fits the data. */
  NOT_IN_SHEET,
  /** Several rows of the sheet fit the data alike. */
  SHEET_ROWS_AMBIGUOUS,
  /** The match rests on a likeness, such as 7 and 007, or on the order of visits. */
  MATCHED_LOOSELY,
  /** The sheet overrules what the data say of themselves. */
  SHEET_OVERRULES,
  /** A column of the sheet is left out or renamed. */
  SHEET_COLUMN_CHANGED
}
