package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.ReadOptions;

/** A file as rows of cells, before any row is known to be its header. */
public record Grid(RawRows.Source source, Preview preview, Kind kind) {
  /** What keeps the cells apart, which decides what a row of another length means. */
  public enum Kind {
    DELIMITED,
    SPACED,
    WORKSHEET
  }

  private static final int HEAD_BYTES = 16_384;

  static Grid of(RawRows.Source source, Kind kind) throws IOException {
    return new Grid(source, Preview.of(source), kind);
  }

  /** Tells the format from the content, whatever the extension. */
  public static Grid open(Path file, ReadOptions options)
      throws IOException, UnmeasurableException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String signature = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    return switch (signature) {
      case "504b0304" -> Workbook.grid(file, options.sheet());
      case "d0cf11e0" ->
          throw UnmeasurableException.because(
              FileCode.UNKNOWN_FILE_KIND,
              "this is an xls workbook or has a password; save it as xlsx or CSV, without a password");
      default -> TextFormat.grid(file, head, options);
    };
  }
}
