package org.pwv.steps.nodes.dicom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.video.Clips;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Tags;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.settings.SetupException;

class DicomReaderTest {
  private static final Scanner STILLS =
      new Scanner().layout(Layout.SMALL).durationS(0).scrolling(true);

  @TempDir Path folder;

  @Test
  void aBadFileCostsOnlyItself() throws Exception {
    byte[] whole = Files.readAllBytes(still("a", "1", 1).write(folder.resolve("good.dcm")));
    Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2));
    Files.write(folder.resolve("empty"), new byte[0]);
    Files.writeString(folder.resolve("notes.txt"), "no image");
    Files.writeString(folder.resolve(".DS_Store"), "hidden");
    Files.write(folder.resolve("preview.jpg"), Pictures.jpeg(doppler(1).frame(0), 0.8f));
    Trial trial = read(folder).run();
    assertThat(trial.output("recordings").text("recording")).isEqualTo("good");
    assertThat(problem(trial, "cut")).contains("truncated", "export it again");
    assertThat(problem(trial, "empty")).contains("empty");
    assertThat(problem(trial, "notes.txt")).contains("not a DICOM");
    assertThat(problem(trial, "preview.jpg")).contains("--mode");
    assertThat(trial.output("problems").rows()).hasSize(4);
    assertThat(Files.readAllBytes(folder.resolve("good.dcm"))).isEqualTo(whole);
  }

  @Test
  void aWrongPathOrSettingSaysWhatToDo() {
    assertThat(read(folder.resolve("typo")).run().output("problems").text("problem"))
        .contains("no such file");
    assertThat(read(folder).run().output("problems").text("problem")).contains("no files");
    assertThatThrownBy(() -> Trial.of(new DicomReader()).run()).isInstanceOf(SetupException.class);
    assertThatThrownBy(() -> read(folder).set("strip-box", "9,9,1,1").run())
        .hasMessageContaining("left,top,right,bottom");
  }

  @Test
  void aFolderThatGivesNothingKeepsARowWithItsReason() throws Exception {
    Files.createDirectory(folder.resolve("empty"));
    Files.writeString(Files.createDirectory(folder.resolve("notes")).resolve("a.txt"), "no image");
    for (String name : List.of("typo", "empty", "notes")) {
      RecordingRow row = row(read(folder.resolve(name)).run().output("recordings"));
      assertThat(row.subject()).isEqualTo(name);
      assertThat(row.isOf(Set.of(Mode.DOPPLER))).isTrue();
      assertThat(row.status().codes())
          .isEqualTo(name.equals("typo") ? "file-not-found" : "no-recordings");
    }
  }

  @Test
  void everyReferenceFileIsARecordingOrAProblem() throws Exception {
    Path files = Outside.reference("dicom");
    Trial trial = read(files).run();
    var listed = new HashSet<>(trial.output("recordings").texts("source"));
    listed.addAll(trial.output("problems").texts("source"));
    try (Stream<Path> all = Files.list(files)) {
      assertThat(listed)
          .containsExactlyInAnyOrderElementsOf(
              all.map(file -> "dicom/" + file.getFileName()).toList());
    }
  }

  @Test
  void aRecordingHasTheChecksumOfItsFile() throws Exception {
    Path file = still("a", "1", 1).write(folder.resolve("image"));
    assertThat(Outside.run(Outside.tool("sha256sum"), file.toString()))
        .startsWith(read(file).run().output("recordings").text("sha256") + " ");
  }

  /** An anonymiser has given both people one study, and the same series numbers. */
  @Test
  void withoutAnIdAStudyIsNamedAfterTheFolderOfItsSeries() throws Exception {
    int seed = 0;
    for (String person : List.of("p1", "p2")) {
      for (int series : new int[] {5, 6}) {
        seed++;
        doppler(seed)
            .dicom()
            .identify("", "1", series, seed)
            .write(folder.resolve(person + "/" + series + "/DICOM/IM" + seed));
      }
    }
    assertThat(read(folder).run().output("recordings").texts("subject"))
        .containsExactly("p1", "p1", "p2", "p2");
  }

  /** The same loop as DICOM gives the length; the capture's title must go nowhere. */
  @Test
  void aVideoCaptureIsJoinedWithTheScalesGiven() throws Exception {
    CineLoop loop =
        new Scanner()
            .layout(Layout.SMALL)
            .durationS(3)
            .frameRateHz(10)
            .doppler(Artery.withPwv(5), 1);
    Strip expected =
        row(read(loop.dicom().write(folder.resolve("loop.dcm"))).run().output("recordings"))
            .strip();
    for (int frame = 0; frame < loop.frameCount(); frame++) {
      Files.write(folder.resolve(frame + ".png"), Pictures.png(loop.frame(frame)));
    }
    Path capture = folder.resolve("capture.mp4");
    Clips.ffmpeg(
        "-r 10 -i FILE -pix_fmt yuv420p -crf 18 -metadata title=Secret",
        folder.resolve("%d.png"),
        capture);
    Sheet recordings =
        read(capture)
            .set("ms-per-pixel", 1000 * expected.secondsPerColumn())
            .set("cm-per-s-per-pixel", 0.5)
            .run()
            .output("recordings");
    assertThat(recordings.text("recording")).isEqualTo("capture");
    assertThat(recordings.text("status")).isEqualTo("ok");
    assertThat(recordings.number("duration_s")).isCloseTo(expected.durationS(), within(0.05));
    assertThat(new String(row(recordings).bytes(), ISO_8859_1)).doesNotContain("Secret");
  }

  /** The reference data give its first 30 s as a strip of 35.7 s; the other is no strip. */
  @Test
  void realCapturesGiveTheirAnswers() throws Exception {
    Clips.ffmpeg(
        "-i FILE -c copy -an -t 30",
        Outside.reference("screens/ge_tibial_sweep.mov"),
        folder.resolve("sweep.mov"));
    Clips.ffmpeg(
        "-i FILE -c copy -an -t 2",
        Outside.reference("screens/ge_brachial_colour.mov"),
        folder.resolve("colour.mov"));
    Trial trial = read(folder).set("ms-per-pixel", 13.92).set("cm-per-s-per-pixel", 0.873).run();
    assertThat(trial.output("recordings").text("recording")).isEqualTo("sweep");
    assertThat(trial.output("recordings").number("duration_s")).isCloseTo(35.7, within(0.5));
    assertThat(problem(trial, "colour.mov")).contains("strip");
  }

  @Test
  void sixteenBitGreyIsReadAsItsEightBitTwinIs() throws Exception {
    Strip deep =
        row(read(Outside.reference("faults/dicom/grey-16-bit.dcm")).run().output("recordings"))
            .strip();
    Strip plain =
        row(read(Outside.reference("dicom/ge_echopac_mmode_palette.dcm"))
                .run()
                .output("recordings"))
            .strip();
    Function<Strip, Double> brightness =
        strip -> Arrays.stream(strip.pixels().rgb()).map(Raster::luma).average().orElseThrow();
    assertThat(brightness.apply(deep)).isCloseTo(brightness.apply(plain), within(2.0));
  }

  @Test
  void copiesCountOnceWhateverTheirUidOrEncoding() throws Exception {
    still("a", "1", 1).encoding(DicomWriter.Encoding.RAW).write(folder.resolve("1"));
    Files.copy(folder.resolve("1"), folder.resolve("2"));
    still("a", "1", 1).encoding(DicomWriter.Encoding.JPEG).write(folder.resolve("3"));
    still("a", "1", 1)
        .encoding(DicomWriter.Encoding.RAW)
        .identify("a", "1", 9, 9)
        .write(folder.resolve("4"));
    still("a", "1", 2).identify("a", "1", 1, 1).write(folder.resolve("another-with-the-same-uid"));
    Trial trial = read(folder).run();
    assertThat(trial.output("recordings").texts("recording"))
        .containsExactly("1", "another-with-the-same-uid");
    assertThat(trial.output("problems").texts("problem"))
        .hasSize(3)
        .allMatch(p -> p.contains("repeats"));
  }

  @Test
  void twoVisitsAreKeptApartInTheOrderOfTheirDatesUnlessPooled() throws Exception {
    for (int visit : new int[] {1, 2}) {
      DicomWriter file = still("a", "study " + visit, visit);
      file.header().text(0x0008_0020, "DA", visit == 1 ? "20250601" : "20240601");
      file.write(folder.resolve("file" + visit));
    }
    Trial apart = read(folder).run();
    assertThat(apart.output("recordings").where("subject", "a (visit 1)").text("recording"))
        .isEqualTo("file2");
    assertThat(apart.output("problems").text("problem")).contains("2 studies", "--pool-visits");
    Sheet pooled = read(folder).set("pool-visits", true).run().output("recordings");
    assertThat(pooled.texts("subject")).containsExactly("a", "a");
    assertThat(pooled.texts("status")).containsOnly("ok: 2 studies are pooled");
  }

  @ParameterizedTest
  @CsvSource({
    "patient-id, anonymous, anonymous (visit 1), anonymous (visit 2)",
    "patient-id, '', DICOM (visit 1), DICOM (visit 2)",
    "folder, anonymous, DICOM (visit 1), DICOM (visit 2)",
    "top-folder, anonymous, p1, p2"
  })
  void differentPeopleAreNeverPooledUnderOneName(String from, String id, String one, String two)
      throws Exception {
    still(id, "1", 1).write(folder.resolve("p1/DICOM/IM1"));
    still(id, "2", 2).write(folder.resolve("p2/DICOM/IM1"));
    assertThat(read(folder).set("subject-from", from).run().output("recordings").texts("subject"))
        .containsExactly(one, two);
  }

  @Test
  void namesAreUniqueAndOurOwnResultsAreNotReadBack() throws Exception {
    still("a", "1", 1).write(folder.resolve("rest/IM1"));
    still("a", "1", 2).write(folder.resolve("stress/IM1"));
    still("a", "1", 3).write(folder.resolve("out/IM2"));
    still("a", "1", 4).write(folder.resolve("out/figure.png"));
    Files.writeString(folder.resolve("out/.pwv-results"), "figure.png\n");
    assertThat(read(folder).run().output("recordings").texts("recording"))
        .containsExactly("IM2", "rest/IM1", "stress/IM1");
  }

  @Test
  void aDicomdirStandsForItsFolder() throws Exception {
    still("a", "1", 1).encoding(DicomWriter.Encoding.RAW).write(folder.resolve("DATA/IM1"));
    Path index = folder.resolve("DICOMDIR");
    Outside.run(
        Outside.tool("dcmgpdir"),
        "-q",
        "+I",
        "+id",
        folder.toString(),
        "+D",
        index.toString(),
        "DATA/IM1");
    for (Path chosen : List.of(folder, index)) {
      Trial trial = read(chosen).run();
      assertThat(trial.output("recordings").text("recording")).isEqualTo("IM1");
      assertThat(trial.output("problems").rows()).isEmpty();
    }
  }

  @Test
  void noNameOrBirthDateIsKeptAndAnIdIsOnlyText() throws Exception {
    DicomWriter file = still("../x\u001b[2J\n=1+1", "1", 1);
    file.header().text(Tags.PATIENT_NAME, "PN", "Secret^Name").text(0x0010_0030, "DA", "19620304");
    file.write(folder.resolve("image"));
    Sheet recordings = read(folder).run().output("recordings");
    assertThat(recordings.text("subject")).isEqualTo("../x[2J =1+1");
    var everything = new StringBuilder(new String(row(recordings).bytes(), ISO_8859_1));
    recordings.schema().names().forEach(column -> everything.append(recordings.text(column)));
    assertThat(everything.indexOf("Secret")).isNegative();
    assertThat(everything.indexOf("19620304")).isNegative();
  }

  @ParameterizedTest
  @CsvSource({"png, mm-per-pixel, m-mode, 0.4", "jpg, cm-per-s-per-pixel, doppler, 0.004"})
  void aScreenshotTakesItsModeAndScalesFromTheSettings(
      String type, String scale, String mode, double unitsPerRow) throws Exception {
    CineLoop loop = mode.equals("doppler") ? doppler(1) : STILLS.mMode(Artery.withPwv(5), 1);
    Path file = Files.createDirectory(folder.resolve("p7")).resolve("shot." + type);
    Files.write(
        file,
        type.equals("png") ? Pictures.png(loop.frame(0)) : Pictures.jpeg(loop.frame(0), 0.9f));
    Sheet recordings =
        read(file).set(scale, 0.4).set("ms-per-pixel", 3.5).run().output("recordings");
    assertThat(recordings.text("subject")).isEqualTo("p7");
    assertThat(recordings.text("mode")).isEqualTo(mode);
    assertThat(recordings.text("status")).isEqualTo("ok");
    Strip strip = row(recordings).strip();
    assertThat(strip.unitsPerRow()).isCloseTo(unitsPerRow, within(1e-12));
    assertThat(strip.pixels().width()).isCloseTo(Layout.SMALL.strip().width(), within(10));
    assertThat(strip.dataBottom() - strip.dataTop()).isBetween(150, 230);
  }

  @Test
  void aScreenshotWithoutAScaleIsKeptAndListed() throws Exception {
    Path file = Outside.reference("screenshots/uterine_artery_doppler.png");
    Trial found = read(file).run();
    assertThat(found.output("problems").text("problem")).contains("--ms-per-pixel");
    Strip strip = row(found.output("recordings")).strip();
    assertThat(strip.secondsPerColumn()).isNaN();
    // The box is model-labelled: x 67 to 1235, y 455 to 900.
    assertThat(strip.pixels().width()).isCloseTo(1168, within(12));
    assertThat(strip.dataBottom() - strip.dataTop()).isCloseTo(445, within(40));
    Trial boxed = read(file).set("strip-box", "67,455,1235,900").set("baseline-row", 820).run();
    Strip given = row(boxed.output("recordings")).strip();
    assertThat(given.baselineRow() - given.dataTop()).isEqualTo(820 - 455);
  }

  private static CineLoop doppler(int seed) {
    return STILLS.doppler(Artery.withPwv(5), seed);
  }

  private static DicomWriter still(String patientId, String study, int seed) {
    return doppler(seed).dicom().identify(patientId, study, 1, seed);
  }

  private static Trial read(Path path) {
    return Trial.of(new DicomReader()).set("sources", path);
  }

  private static RecordingRow row(Sheet recordings) {
    return RecordingRow.of(recordings.schema(), recordings.rows().get(0));
  }

  private String problem(Trial trial, String name) {
    return trial
        .output("problems")
        .where("source", folder.getFileName() + "/" + name)
        .text("problem");
  }
}
