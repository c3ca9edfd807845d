package org.pwv.core.io.table.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;

/** Finds the table among the worksheets of an xlsx file (ECMA-376). */
final class Workbook {
  private static final int BYTES_PER_STRING = 48;

  private record Worksheet(String name, String part, boolean hidden) {}

  private final Path file;
  private final long bytes;
  private final List<Worksheet> sheets = new ArrayList<>();
  private final List<String> sharedText = new ArrayList<>();

  private Workbook(Path file) throws IOException {
    this.file = file;
    this.bytes = Files.size(file);
  }

  static Grid grid(Path file, String chosenSheet) throws IOException, UnmeasurableException {
    var workbook = new Workbook(file);
    if (workbook.bytes > TableLimits.WORKBOOK_BYTES) {
      throw TableLimits.exceeded("bytes in the workbook", TableLimits.WORKBOOK_BYTES);
    }
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.size() > TableLimits.WORKBOOK_PARTS) {
        throw TableLimits.exceeded("parts of the workbook", TableLimits.WORKBOOK_PARTS);
      }
      workbook.readSheets(zip, workbook.readRelations(zip));
    } catch (ZipException | EOFException | CharacterCodingException | IllegalArgumentException e) {
      throw XmlPart.damaged();
    }
    return chosenSheet.isEmpty() ? workbook.likeliest() : workbook.chosen(chosenSheet);
  }

  /** Loads the shared text, and returns each worksheet's part by its id. */
  private Map<String, String> readRelations(ZipFile zip) throws IOException, UnmeasurableException {
    var parts = new HashMap<String, String>();
    try (var xml = new XmlPart(zip, "xl/_rels/workbook.xml.rels", bytes)) {
      while (xml.nextWithin(0)) {
        String part = partName(xml.attribute("Target"));
        if (xml.attribute("Type").endsWith("/sharedStrings") && sharedText.isEmpty()) {
          readSharedText(zip, part);
        } else if (xml.attribute("Type").endsWith("/worksheet")) {
          parts.put(xml.attribute("Id"), part);
        }
        if (parts.size() > TableLimits.SHEETS) {
          throw TableLimits.exceeded("worksheets", TableLimits.SHEETS);
        }
      }
    }
    return parts;
  }

  /** A target is relative to the workbook's folder unless it starts at the root. */
  private static String partName(String target) {
    String slashed = target.replace('\\', '/').replace("%20", " ");
    var names = new ArrayList<String>();
    for (String name : (slashed.startsWith("/") ? slashed : "xl/" + slashed).split("/", 0)) {
      if (name.equals("..") && !names.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }

  private void readSharedText(ZipFile zip, String part) throws IOException, UnmeasurableException {
    long held = 0;
    try (var xml = new XmlPart(zip, part, bytes)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          String text = xml.content();
          sharedText.add(text);
          held += BYTES_PER_STRING + 2L * text.length();
        }
        if (held > TableLimits.SHARED_TEXT_BYTES) {
          throw TableLimits.exceeded(
              "bytes of text in the workbook", TableLimits.SHARED_TEXT_BYTES);
        }
      }
    }
  }

  private void readSheets(ZipFile zip, Map<String, String> parts)
      throws IOException, UnmeasurableException {
    try (var xml = new XmlPart(zip, "xl/workbook.xml", bytes)) {
      while (xml.nextWithin(0)) {
        String part = xml.is("sheet") ? parts.remove(xml.attribute("id")) : null;
        if (part != null) {
          sheets.add(
              new Worksheet(
                  xml.attribute("name"),
                  part,
                  xml.attribute("state").matches("hidden|veryHidden")));
        }
      }
    }
  }

  /** Messages give sheets by number, since a sheet may be named after a patient. */
  private Grid chosen(String wanted) throws IOException, UnmeasurableException {
    Optional<Worksheet> sheet =
        sheets.stream().filter(s -> s.name().equalsIgnoreCase(wanted)).findFirst();
    if (sheet.isPresent()) {
      return gridOf(sheet.get());
    }
    int number = wanted.matches("\\d{1,3}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > sheets.size()) {
      throw UnmeasurableException.because(
          TableCode.UNCLEAR_WORKSHEET,
          "none of the workbook's %d sheets has that name or number",
          sheets.size());
    }
    return gridOf(sheets.get(number - 1));
  }

  private Grid likeliest() throws IOException, UnmeasurableException {
    Grid best = null;
    var equals = new ArrayList<String>();
    for (int i = 0; i < sheets.size(); i++) {
      if (sheets.get(i).hidden()) {
        continue;
      }
      Grid grid = gridOf(sheets.get(i));
      if (best == null || score(grid) > score(best)) {
        best = grid;
        equals.clear();
      }
      if (score(grid) == score(best)) {
        equals.add(Integer.toString(i + 1));
      }
    }
    if (best == null) {
      throw UnmeasurableException.because(
          TableCode.UNCLEAR_WORKSHEET, "the workbook has no visible sheet");
    }
    if (equals.size() > 1 && score(best) > 0) {
      throw UnmeasurableException.because(
          TableCode.UNCLEAR_WORKSHEET, "sheets %s each hold a table", String.join(" and ", equals));
    }
    return best;
  }

  /** Sheets with two known columns are equals, lest a subject's sheet be passed over in silence. */
  private static int score(Grid grid) {
    Preview preview = grid.preview();
    return preview.lines().size() < 2 ? 0 : 1 + Math.min(2, preview.mostKnown());
  }

  private Grid gridOf(Worksheet sheet) throws IOException {
    return Grid.of(() -> SheetRows.open(file, sheet.part(), sharedText), Grid.Kind.WORKSHEET);
  }
}
