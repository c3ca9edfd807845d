package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.cells.TextDecoder;
import org.pwv.core.status.Finding;

/** Splits text as RFC 4180 does, with any line ends, padding around cells, and bounded rows. */
final class DelimitedRows implements RawRows {
  private static final int END = -1;

  private final TextDecoder decoder;
  private final char delimiter;
  private final char[] buffer = new char[TextDecoder.BUFFER_SIZE];
  private int position;
  private int limit;
  private long line = 1;
  private long firstLegacyLine;

  DelimitedRows(TextDecoder decoder, char delimiter) {
    this.decoder = decoder;
    this.delimiter = delimiter;
  }

  @Override
  public boolean next(RawRow row) throws IOException, UnmeasurableException {
    while (peek() != END) {
      if (line > TableLimits.ROWS) {
        throw TableLimits.exceeded("lines", TableLimits.ROWS);
      }
      row.begin(line);
      readRow(row);
      if (!row.isBlank()) {
        return true;
      }
    }
    return false;
  }

  private void readRow(RawRow row) throws IOException, UnmeasurableException {
    int end = delimiter == ' ' ? -1 : row.takePlainLine(buffer, position, limit, delimiter);
    if (end >= 0) {
      position = end;
      endLine(row, buffer[end]);
      return;
    }
    while (true) {
      skipPadding();
      if (peek() == '"') {
        readQuoted(row);
      } else {
        readPlain(row);
        row.endTrimmedCell();
      }
      if (delimiter == ' ') {
        skipPadding();
      }
      int c = peek();
      if (c == END || c == '\n' || c == '\r') {
        endLine(row, c);
        return;
      }
      position += delimiter == ' ' ? 0 : 1;
    }
  }

  private void endLine(RawRow row, int c) throws IOException, UnmeasurableException {
    if (c != END) {
      position++;
      line++;
      if (c == '\r' && peek() == '\n') {
        position++;
      }
    } else if (row.ending() == RawRow.Ending.LINE_END) {
      row.endWith(RawRow.Ending.FILE_END);
    }
  }

  private void skipPadding() throws IOException, UnmeasurableException {
    int skipped = 0;
    for (int c = peek(); RawRow.isPadding(c) && (c != delimiter || c == ' '); c = peek()) {
      position++;
      if (++skipped > TableLimits.ROW_CHARACTERS) {
        throw TableLimits.exceeded("characters in line " + line, TableLimits.ROW_CHARACTERS);
      }
    }
  }

  private void readPlain(RawRow row) throws IOException, UnmeasurableException {
    char other = delimiter == ' ' ? '\t' : delimiter;
    while (peek() != END) {
      int end = position;
      while (end < limit) {
        char c = buffer[end];
        if (c == delimiter || (c <= '\r' && (c == '\n' || c == '\r' || c == other))) {
          break;
        }
        end++;
      }
      row.append(buffer, position, end - position);
      position = end;
      if (end < limit) {
        return;
      }
    }
  }

  private void readQuoted(RawRow row) throws IOException, UnmeasurableException {
    position++;
    for (int c = peek(); c != END; c = peek()) {
      position++;
      if (c == '"') {
        if (peek() != '"') {
          closeQuotes(row);
          return;
        }
        position++;
      } else if (c == '\n' || (c == '\r' && peek() != '\n')) {
        line++;
      }
      row.append((char) c);
    }
    if (line > row.line() + 1) {
      throw strayQuote(row);
    }
    row.endWith(RawRow.Ending.INSIDE_QUOTES);
    row.endCell(false);
  }

  private void closeQuotes(RawRow row) throws IOException, UnmeasurableException {
    if (delimiter != ' ') {
      skipPadding();
    }
    int c = peek();
    boolean cellEnds = c == END || c == '\n' || c == '\r' || c == delimiter;
    if (!cellEnds && line > row.line()) {
      throw strayQuote(row);
    }
    readPlain(row);
    row.endCell(false);
  }

  private static UnmeasurableException strayQuote(RawRow row) {
    return UnmeasurableException.because(
        FileCode.FILE_DAMAGED,
        "line %d opens a quotation mark that is not closed; remove it or close it",
        row.line());
  }

  private int peek() throws IOException, UnmeasurableException {
    return position < limit || refill() ? buffer[position] : END;
  }

  private boolean refill() throws IOException, UnmeasurableException {
    try {
      limit = decoder.read(buffer);
    } catch (CharacterCodingException e) {
      throw UnmeasurableException.because(
          TableCode.WRONG_ENCODING, "line %d is not valid %s", line, decoder.encoding());
    }
    position = 0;
    if (firstLegacyLine == 0 && decoder.fellBack()) {
      firstLegacyLine = line;
    }
    return limit > 0;
  }

  @Override
  public List<Finding> warnings() {
    return firstLegacyLine == 0
        ? List.of()
        : List.of(
            Finding.of(
                TableCode.WRONG_ENCODING,
                "line %d is not UTF-8 and is read as windows-1252, which affects no number",
                firstLegacyLine));
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
