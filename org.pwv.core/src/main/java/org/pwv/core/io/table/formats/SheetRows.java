package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;

/** The rows of a worksheet. A formula gives the value that was last saved for it. */
final class SheetRows implements RawRows {
  private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,8}");

  private final ZipFile zip;
  private final XmlPart xml;
  private final List<String> sharedText;
  private long line;

  private SheetRows(ZipFile zip, XmlPart xml, List<String> sharedText) {
    this.zip = zip;
    this.xml = xml;
    this.sharedText = sharedText;
  }

  static RawRows open(Path file, String part, List<String> sharedText)
      throws IOException, UnmeasurableException {
    var zip = new ZipFile(file.toFile());
    try {
      return new SheetRows(zip, new XmlPart(zip, part, Files.size(file)), sharedText);
    } catch (IOException e) {
      zip.close();
      throw XmlPart.damaged();
    } catch (UnmeasurableException e) {
      zip.close();
      throw e;
    }
  }

  @Override
  public boolean next(RawRow row) throws UnmeasurableException {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        String number = xml.attribute("r");
        line =
            Math.max(line + 1, ROW_NUMBER.matcher(number).matches() ? Long.parseLong(number) : 0);
        row.begin(line);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
          if (xml.is("c")) {
            readCell(row);
          }
        }
        if (!row.isBlank()) {
          return true;
        }
      }
    }
    return false;
  }

  private void readCell(RawRow row) throws UnmeasurableException {
    int column = columnOf(xml.attribute("r"));
    String type = xml.attribute("t");
    String content = xml.content();
    if (column > 0 && content.isEmpty()) {
      return;
    }
    if (column > 0 && column <= row.size()) {
      throw XmlPart.damaged();
    }
    while (row.size() < column - 1) {
      row.endCell(false);
    }
    switch (type) {
      case "", "n" -> row.add(content.strip(), content.indexOf(',') < 0);
      case "s" -> row.add(shared(content).strip(), false);
      case "b" -> row.add(content.equals("1") ? "true" : "false", false);
      default -> row.add(content.strip(), false);
    }
  }

  /** The column of a reference such as B7, from 1; 0 when there is none. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column;
  }

  private String shared(String index) throws UnmeasurableException {
    try {
      return sharedText.get(Integer.parseInt(index.strip()));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw XmlPart.damaged();
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
