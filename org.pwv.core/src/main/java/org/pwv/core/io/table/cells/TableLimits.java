package org.pwv.core.io.table.cells;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;

/** The most that a table file may hold. Each is far above real use, and fits a 256 MB heap. */
public final class TableLimits {
  public static final long FILE_BYTES = 8L << 30;
  public static final long ROWS = 100_000_000;
  static final int COLUMNS = 4096;
  public static final int ROW_CHARACTERS = 1_000_000;
  public static final int SERIES_WITHOUT_TIME = 500_000;
  public static final long WORKBOOK_BYTES = 256L << 20;
  public static final int WORKBOOK_PARTS = 10_000;
  public static final int SHEETS = 256;
  public static final long PART_BYTES = 2L << 30;
  public static final int ZIP_EXPANSION = 200;
  public static final long SHARED_TEXT_BYTES = 48L << 20;
  public static final int XML_DEPTH = 64;
  public static final int XML_NAMES = 2000;

  public static final int JOINED_SERIES = 100_000;
  public static final int CHANNELS = 512;
  public static final int CHANNEL_BLOCKS = 200_000;
  public static final int WFDB_HEADER_BYTES = 1 << 20;
  public static final long MATLAB_BYTES = 1L << 30;
  public static final int MATLAB_ARRAYS = 50_000;
  public static final int MATLAB_DEPTH = 16;

  private TableLimits() {}

  public static UnmeasurableException exceeded(String what, long limit) {
    return UnmeasurableException.because(
        FileCode.FILE_TOO_LARGE,
        "%s: more than the limit of %,d; check that the file is a table, or split it",
        what,
        limit);
  }
}
