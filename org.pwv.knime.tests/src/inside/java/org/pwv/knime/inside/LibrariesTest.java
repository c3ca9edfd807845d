package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Readers whose libraries look for classes in ways that OSGi can break. */
class LibrariesTest {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  @Test
  void aWorkbookIsRead() throws Exception {
    Path workbook = TestApplication.WORK.resolve("pressure.xlsx");
    try (FileSystem zip = FileSystems.newFileSystem(workbook, Map.of("create", true))) {
      Files.createDirectories(zip.getPath("xl/_rels"));
      Files.writeString(
          zip.getPath("xl/workbook.xml"),
          "<workbook xmlns:r='%s'><sheets><sheet name='a' r:id='a'/></sheets></workbook>"
              .formatted(RELATIONS));
      Files.writeString(
          zip.getPath("xl/_rels/workbook.xml.rels"),
          "<Relationships><Relationship Id='a' Type='%s/worksheet' Target='a.xml'/></Relationships>"
              .formatted(RELATIONS));
      Files.writeString(
          zip.getPath("xl/a.xml"),
          """
          <worksheet><sheetData>
            <row><c t='str'><v>Time (ms)</v></c><c t='str'><v>Pressure (mmHg)</v></c></row>
            <row><c><v>0</v></c><c><v>80</v></c></row>
            <row><c><v>500</v></c><c><v>120</v></c></row>
          </sheetData></worksheet>""");
    }
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("workbook"))) {
      Box reader = flow.add("WaveformReader").set("files", workbook.toString()).execute();

      assertThat(reader.output("problems").size()).as(reader.message()).isZero();
      assertThat(Tables.numbers(reader.output("signals"), "time_s")).containsExactly(0.0, 0.5);
    }
  }

  @TestFactory
  Stream<DynamicTest> referenceFiles() {
    return Stream.ofNullable(System.getenv("PWV_REFERENCE_DATA"))
        .map(root -> Path.of(root, "dicom"))
        .filter(Files::isDirectory)
        .flatMap(
            folder ->
                Stream.of(
                    dynamicTest(
                        "lossless JPEG is decoded",
                        () -> decode(folder.resolve("philips_epiq_jpegll.dcm"))),
                    dynamicTest(
                        "JPEG 2000 is decoded", () -> decode(folder.resolve("ge_logiq_j2k.dcm"))),
                    dynamicTest(
                        "video is decoded",
                        () -> decodeVideo(folder.resolveSibling("screens/ge_brachial_colour.mov"))),
                    dynamicTest(
                        "a MATLAB file is read",
                        () -> readMatlab(folder.resolveSibling("pulses/gaddum_pressure.mat"))),
                    dynamicTest("are traced", () -> trace(folder))));
  }

  private static void decode(Path file) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("reading " + file.getFileName()))) {
      Box reader = flow.add("DicomReader").set("sources", file.toString());
      reader.set("mode", "M_MODE").set("strip-box", "100,100,400,400").execute();

      assertThat(reader.output("recordings").size()).as(reader.message()).isOne();
    }
  }

  /** Only its decoded frames can show that this video holds no strip. */
  private static void decodeVideo(Path file) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("video"))) {
      Box reader = flow.add("DicomReader").set("sources", file.toString());
      reader.set("ms-per-pixel", 10.0).set("cm-per-s-per-pixel", 1.0).execute();

      assertThat(Tables.column(reader.output("problems"), "status_codes"))
          .as(reader.message())
          .containsExactly("no-strip");
    }
  }

  private static void readMatlab(Path file) throws Exception {
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("matlab"))) {
      Box reader = flow.add("WaveformReader").set("files", file.toString()).execute();

      assertThat(reader.output("signals").size()).as(reader.message()).isGreaterThan(100);
    }
  }

  /** The test outside holds these tables against the pwv command's. */
  private static void trace(Path folder) throws Exception {
    Path results = Files.createDirectories(TestApplication.WORK.resolve("reference"));
    try (Flow flow = Flow.load(Shipped.FOLDER.resolve(Shipped.LNDU))) {
      flow.node("DICOM Reader").set("sources", folder.toString());
      for (Box box : flow.execute().nodes()) {
        for (var table : box.results().entrySet()) {
          Files.writeString(results.resolve(box + " " + table.getKey() + ".tsv"), table.getValue());
        }
      }
    }
  }
}
