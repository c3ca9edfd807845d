package org.pwv.steps.framework.table;

/** What the cells of a column hold. Any cell may be missing. */
public enum ColumnType {
  /** A {@link String}. */
  TEXT,
  /** An {@link Integer}. */
  INTEGER,
  /** A {@link Double}. */
  NUMBER,
  /** A {@link Blob} that is a PNG file. */
  PICTURE,
  /** A {@link Blob} that holds a recording's pixels and scales. */
  RECORDING;

  public boolean isNumeric() {
    return this == INTEGER || this == NUMBER;
  }

  public boolean isBlob() {
    return this == PICTURE || this == RECORDING;
  }
}
