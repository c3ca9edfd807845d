package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.pwv.core.signal.Numbers;

/** Open, correct with the mouse, export, rerun. Each expected change follows from the method. */
class CorrectionRoundTest extends InBrowser {
  private static final String M_MODE = "m-mode-1";
  private static final String DOPPLER = "doppler-1";

  @TempDir static Path shared;
  private static Path study;
  private static Call before;
  private Path corrections;

  @BeforeEach
  void openTheFirstReport() throws IOException {
    if (before == null) {
      // A subject whose name needs both quoting and the guard against formulas.
      study = Studies.write(shared.resolve("study"), "=a,\"b\"", 5);
      before = Call.into(shared.resolve("out"), "analyze", study).succeeded();
    }
    browser.open(before.file("report.html"));
  }

  /** PWV is proportional to velocity, so twice the scale gives twice the PWV. */
  @Test
  void aScaleSetByTwoPointsScalesPwv() throws Exception {
    browser.choose(DOPPLER, "row-scale").click(1, 0).click(1, 1).answer(2);
    Call after = rerun();
    assertThat(after.pwv()).isCloseTo(2 * before.pwv(), withinPercentage(2));
    assertThat(after.column("pwv", "corrected")).containsExactly("yes");

    Call again =
        Call.into(folder.resolve("again"), "analyze", study, "--corrections=" + corrections);
    assertThat(again.file("loops.csv")).hasSameBinaryContentAs(after.file("loops.csv"));
    browser.open(after.file("report.html"));
    assertThat(browser.export(folder.resolve("carried.csv"))).hasSameBinaryContentAs(corrections);
  }

  @Test
  void aTimeScaleSetByTwoPointsStretchesTheBeats() throws Exception {
    browser.choose(M_MODE, "time-scale").click(0.5, 40).click(2.5, 40).answer(2.4);
    assertThat(startsS(rerun(), M_MODE)[3])
        .isCloseTo(1.2 * startsS(before, M_MODE)[3], withinPercentage(1));
  }

  @Test
  void aRejectedBeatLeavesTheLoopsAndAnAcceptedOneReturns() throws Exception {
    String beat = before.column("loops", "diameter_beat").get(0);
    double insideS = startsS(before, M_MODE)[Integer.parseInt(beat) - 1] + 0.4;
    browser.choose(M_MODE, "reject-beat").click(insideS, 40);
    Call rejected = rerun();
    assertThat(rejected.column("loops", "diameter_beat")).doesNotContain(beat);
    assertThat(rejected.pwv()).isNotEqualTo(before.pwv());

    browser.open(rejected.file("report.html"));
    assertThat(browser.find(".beats button").getText()).contains("Beat " + beat);
    browser.choose(M_MODE, "accept-beat").click(insideS, 40);
    assertThat(rerun().pwv()).isEqualTo(before.pwv());
  }

  @Test
  void anRPeakMoves() throws Exception {
    double peakS = startsS(before, DOPPLER)[1];
    browser.choose(DOPPLER, "remove-r-peak").click(peakS, 0.5);
    browser.choose(DOPPLER, "add-r-peak").click(peakS - 0.15, 0.5);
    double[] after = startsS(rerun(), DOPPLER);
    assertThat(after).hasSameSizeAs(startsS(before, DOPPLER));
    assertThat(after[1]).isCloseTo(peakS - 0.15, within(0.01));
  }

  /** The edge is on the wall's rising brightness, so a higher threshold finds it further out. */
  @Test
  void aHigherThresholdWidensTheLumen() throws Exception {
    browser
        .find("[data-tool='near-wall-threshold']")
        .sendKeys(Keys.PAGE_UP, Keys.PAGE_UP, Keys.PAGE_UP);
    Call after = rerun();
    assertThat(Files.readAllLines(corrections)).hasSize(2);
    assertThat(median(after, "diameter", "diameter_mm"))
        .isGreaterThan(median(before, "diameter", "diameter_mm") + 0.05);
  }

  @Test
  void bandsAroundTheWallsKeepTheResultAndMarkIt() throws Exception {
    browser.choose(M_MODE, "near-wall-band").drag(1, 15, 1.2, 38);
    browser.choose(M_MODE, "far-wall-band").drag(1, 48, 1.2, 70);
    browser.choose(DOPPLER, "search-line").click(1, 1.3);
    browser.screenshot("corrections");
    Call after = rerun();
    assertThat(after.pwv()).isCloseTo(before.pwv(), withinPercentage(2));
    assertThat(after.column("diameter", "corrected")).containsOnly("yes");
    assertThat(after.column("velocity", "corrected")).containsOnly("yes");
  }

  @Test
  void anArtefactBoxTakesOutTheEdgesInsideIt() throws Exception {
    double startS = startsS(before, M_MODE)[1];
    browser.choose(M_MODE, "artefact").drag(startS + 0.5, 10, startS + 0.7, 42);
    Call after = rerun();
    assertThat(after.column("diameter_quality", "corrected").subList(0, 3))
        .containsExactly("no", "yes", "no");
    assertThat(after.numbers("diameter_quality", "seen_fraction")[1]).isLessThan(0.95);
  }

  @Test
  void anOnsetMoves() throws Exception {
    double onsetS = before.numbers("loops", "diameter_onset_s")[0];
    browser.choose(M_MODE, "onset").click(onsetS + 0.03, median(before, "diameter", "diameter_mm"));
    Call after = rerun();
    assertThat(after.numbers("loops", "diameter_onset_s")[0])
        .isCloseTo(onsetS + 0.03, within(0.01));
    assertThat(after.numbers("loops", "pwv_m_per_s")[0])
        .isNotEqualTo(before.numbers("loops", "pwv_m_per_s")[0]);
  }

  /** Two thirds of the way up the loop lies in the upstroke, which is over within 0.15 s. */
  @Test
  void theEndOfAFitMoves() throws Exception {
    double velocity = 0.7;
    double logDiameter =
        Math.log(Numbers.min(before.numbers("diameter", "diameter_mm"))) + velocity / (2 * 5);
    browser.choose(M_MODE, "fit-end").click(logDiameter, velocity);
    browser.screenshot("fit-end");
    Call after = rerun();
    List<String> marks = after.column("loops", "corrected");
    assertThat(marks).containsOnlyOnce("yes");
    double[] lengthsS = after.numbers("loops", "fit_duration_s");
    assertThat(lengthsS[marks.indexOf("yes")]).isBetween(0.02, 0.15);
  }

  @Test
  void aCorrectionThatMatchesNothingIsReportedOnce() throws Exception {
    browser.choose(M_MODE, "reject-beat").click(2, 40);
    Path file = browser.export(folder.resolve("edited.csv"));
    Files.writeString(
        file,
        "nobody,m-mode-1,reject-beat,2,,,,,,,,\n"
            + Files.readAllLines(file).get(1).replace(M_MODE, "gone")
            + "\n",
        StandardOpenOption.APPEND);
    Call after =
        Call.into(folder.resolve("out"), "analyze", study, "--corrections=" + file).succeeded();
    assertThat(after.column("problems", "source")).containsExactly("correction 3", "corrections");
    assertThat(after.column("problems", "problem").get(1))
        .contains("nobody")
        .doesNotContain("delete");
    browser.open(after.file("report.html"));
    assertThat(browser.find("#sections").getText()).contains("matches nothing");
  }

  private Call rerun() throws IOException, InterruptedException {
    Path round = Files.createTempDirectory(folder, "round");
    corrections = browser.export(round.resolve("corrections.csv"));
    Call call =
        Call.into(round.resolve("out"), "analyze", study, "--corrections=" + corrections)
            .succeeded();
    assertThat(call.column("problems", "problem")).isEmpty();
    return call;
  }

  private static double[] startsS(Call call, String recording) {
    List<String> recordings = call.column("beats", "recording");
    double[] starts = call.numbers("beats", "start_s");
    return IntStream.range(0, starts.length)
        .filter(i -> recordings.get(i).equals(recording))
        .mapToDouble(i -> starts[i])
        .toArray();
  }

  private static double median(Call call, String table, String column) {
    return Numbers.median(call.numbers(table, column));
  }
}
