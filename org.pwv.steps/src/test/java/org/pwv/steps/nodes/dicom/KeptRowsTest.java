package org.pwv.steps.nodes.dicom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.DicomWriter;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.Tags;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.nodes.flow.FlowCurveTracer;
import org.pwv.steps.nodes.lndu.LnduLoop;
import org.pwv.steps.nodes.matcher.BeatGroupMatcher;
import org.pwv.steps.nodes.strips.Exam;
import org.pwv.steps.nodes.tdi.TdiPwv;
import org.pwv.steps.nodes.transit.WaveletTransitTime;
import org.pwv.steps.nodes.trimmed.TrimmedMean;
import org.pwv.steps.nodes.wallvelocity.WallVelocityTracer;

/** What the reader found wrong with a simulated file must reach the subject's result. */
class KeptRowsTest {
  private static final Artery ARTERY = Artery.withPwv(5);
  private static final Scanner SCANNER =
      new Scanner().layout(Layout.SMALL).durationS(0).scrolling(true);

  @TempDir Path folder;

  @Test
  void aSubjectWhoseFilesAreAllTruncatedKeepsARowInItsOwnMethodAlone() throws IOException {
    cut(write(SCANNER.mMode(ARTERY, 1).dicom(), "strips", 1));
    cut(write(SCANNER.doppler(ARTERY, 1).dicom(), "strips", 2));
    cut(
        write(
            new TissueScanner().durationS(0.2).colourLoop(Artery.carotid(6), 1).dicom(),
            "tissue",
            1));
    new MrScanner().frames(12).writeSeries(folder.resolve("mr"), "mr", "1", ARTERY, 1);
    try (Stream<Path> files = Files.walk(folder.resolve("mr"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        cut(file);
      }
    }
    Sheet recordings = recordings();

    Exam exam = new Exam(recordings).trace();
    assertThat(exam.problems()).as("the reader has listed them").isEmpty();
    assertRefused(loopPwv(exam), "strips");
    Sheet walls = Trial.of(new WallVelocityTracer()).run(recordings).output("wall_velocity");
    assertRefused(Trial.of(new TdiPwv()).run(walls).output("pwv"), "tissue");
    Sheet flow = Trial.of(new FlowCurveTracer()).run(recordings).output("flow");
    assertRefused(
        Trial.of(new WaveletTransitTime()).set("path-length-mm", 120).run(flow).output("pwv"),
        "mr");
  }

  @Test
  void aFileKeepsNoRowIfItStatesNoStripOrAnotherOfItsModeWasRead() throws IOException {
    DicomWriter stray = SCANNER.mMode(ARTERY, 1).dicom();
    stray.header().remove(Tags.ULTRASOUND_REGIONS);
    cut(write(stray, "stray", 1));
    write(SCANNER.doppler(ARTERY, 1).dicom(), "a", 1);
    cut(write(SCANNER.doppler(ARTERY, 2).dicom(), "a", 2));
    cut(write(SCANNER.mMode(ARTERY, 1).dicom(), "a", 3));
    assertThat(recordings().texts("recording")).containsExactly("a1", "a3");
  }

  @Test
  void aCautionAboutAFileReachesThePwv() throws IOException {
    Scanner loops = new Scanner().layout(Layout.SMALL).durationS(5).scrolling(true);
    DicomWriter mMode = loops.mMode(ARTERY, 1).dicom();
    mMode.header().text(0x0018_1063, "DS", "1");
    write(mMode, "a", 1);
    write(loops.doppler(ARTERY, 2).dicom(), "a", 2);
    assertThat(loopPwv(new Exam(recordings()).trace()).text("pwv_m_per_s"))
        .as("unsettled")
        .isEmpty();
    Sheet settled =
        Trial.of(new DicomReader())
            .set("sources", folder)
            .set("ms-per-pixel", 3.5)
            .run()
            .output("recordings");
    assertThat(loopPwv(new Exam(settled).trace()).text("status"))
        .startsWith("ok: ")
        .contains("by the frame times");
  }

  private static void assertRefused(Sheet pwv, String subject) {
    assertThat(pwv.texts("subject")).containsOnly(subject);
    assertThat(pwv.texts("status")).allMatch(status -> status.contains("truncated"));
  }

  private static Sheet loopPwv(Exam exam) {
    Sheet pairs =
        Trial.of(new BeatGroupMatcher()).run(exam.diameter(), exam.velocity()).output("pairs");
    Sheet loops =
        Trial.of(new LnduLoop()).run(pairs, exam.diameter(), exam.velocity()).output("loops");
    return Trial.of(new TrimmedMean()).run(loops).output("pwv");
  }

  private Sheet recordings() {
    return Trial.of(new DicomReader()).set("sources", folder).run().output("recordings");
  }

  private Path write(DicomWriter file, String subject, int number) throws IOException {
    return file.identify(subject, "1", 1, number).write(folder.resolve(subject + number));
  }

  private static void cut(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 100));
  }
}
