package org.pwv.core.io.table.cells;

import org.pwv.core.status.Code;

/** What is wrong with a table file, or was assumed in reading it. */
public enum TableCode implements Code {
  /** The text is not in the encoding that was stated or assumed. */
  WRONG_ENCODING,
  /** The file is neither text nor of a binary format that is read here. */
  NOT_A_TABLE,
  /** The file is empty, or holds no samples under its header. */
  EMPTY_TABLE,
  /** The line that was stated as the header is empty. */
  NO_HEADER,
  /** A row has more cells than the header. */
  ROW_TOO_LONG,
  /** Rows that are short, cut off or no samples were left out or filled up. */
  IRREGULAR_ROWS,
  /** The decimal mark cannot be told from the numbers, or is not the stated one. */
  UNCLEAR_DECIMAL_MARK,
  /** One column has both decimal points and decimal commas. */
  MIXED_DECIMAL_MARKS,
  /** It cannot be told which worksheet holds the table. */
  UNCLEAR_WORKSHEET,
  /** A column of numbers holds text. */
  NOT_A_NUMBER,
  /** Subjects or other labels are empty, or spelt almost alike. */
  DOUBTFUL_LABELS,
  /** The file holds names or birth dates, or text that may be such. */
  PERSONAL_DATA,
  /** A column states no unit. */
  UNIT_UNSTATED,
  /** A column, or a channel from block to block, is given two units. */
  UNITS_CONFLICT,
  /** A unit was given for a column that has its own. */
  GIVEN_UNIT_UNUSED,
  /** A sampling rate was given for a file that has its own times. */
  GIVEN_RATE_UNUSED,
  /** The file gives neither times nor a sampling rate. */
  NO_TIMES,
  /** Several columns could be the one that is needed. */
  RIVAL_COLUMNS,
  /** The curves of one recording were not sampled at the same times. */
  CLOCKS_DIFFER,
  /** Variables or channels of the file were not read. */
  SIGNALS_LEFT_OUT
}
