package org.pwv.steps.nodes.waveforms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks, with the parts that ECMA-376 requires of a reader. */
final class Xlsx {
  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Xlsx() {}

  /**
   * The parts of a workbook whose sheets hold the given rows. Its shared strings are Time (ms), P.
   */
  static Map<String, String> parts(String... sheets) {
    var parts = new LinkedHashMap<String, String>();
    var listed = new StringBuilder();
    var relations = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      listed.append("<sheet name='Tab %1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
      relations.append(
          "<Relationship Id='r%1$d' Type='%2$s/worksheet' Target='worksheets/sheet%1$d.xml'/>"
              .formatted(i, TYPES));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(TYPES, listed));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>%s<Relationship Id='s' Type='%s/sharedStrings' Target='/xl/sharedStrings.xml'/></Relationships>"
            .formatted(relations, TYPES));
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><r><t>Time</t></r><r><t> (ms)</t></r><rPh><t>x</t></rPh></si><si><t>P</t></si></sst>");
    return parts;
  }

  /** A row of numbers and inline text. */
  static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(
            cell ->
                cell instanceof Number
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        var entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
