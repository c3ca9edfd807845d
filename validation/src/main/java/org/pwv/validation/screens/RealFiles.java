package org.pwv.validation.screens;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Markdown;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** Real recordings, given at most their two scales. The answers come with the reference data. */
public final class RealFiles {
  private static final List<String> ECGS =
      List.of(
          "mitdb100_normal",
          "mitdb108_inverted_qrs",
          "mitdb113_tall_t",
          "mitdb121_baseline_wander");
  private static final double ECG_TOLERANCE_S = 0.15;

  /** The best of four public detectors made 8. */
  private static final int MOST_ECG_MISTAKES = 6;

  private static final double LUMEN_TOLERANCE_PX = 4;

  private RealFiles() {}

  public static Measurements measure(Path reference) {
    List<Check> checks = new ArrayList<>(new RealScreens(reference).checks());
    checks.add(ecgs(reference.resolve("ecg")));
    checks.add(lumens(Chains.flows(reference.resolve("phase-contrast")).table("lumens")));
    Path pulses = reference.resolve("pulses");
    checks.add(
        delay("Two Doppler pulses", pulses.resolve("gaddum_doppler.mat"), "about 72", 68, 76));
    checks.add(delay("Two pressures", pulses.resolve("gaddum_pressure.mat"), "25–40", 25, 40));
    checks.add(
        delay("Pressure, finger pulse", pulses.resolve("wfdb/041s.hea"), "about 90", 83, 97));
    var found = Measurements.empty();
    checks.forEach(check -> found.add(Topic.REAL_FILES, check));
    return found;
  }

  private static Check ecgs(Path folder) {
    int beats = 0;
    int mistakes = 0;
    for (String name : ECGS) {
      double[] annotated = Rows.read(folder.resolve(name + "_beats.csv")).numbers("time_s");
      Rows found = Chains.beats(Rows.read(folder.resolve(name + ".csv")));
      beats += annotated.length;
      mistakes += BeatScores.mistakes(BeatScores.rPeaksS(found), annotated, ECG_TOLERANCE_S);
    }
    return new Check(
        "Four MIT-BIH ECGs",
        beats + " beats",
        mistakes + " missed or false",
        mistakes <= MOST_ECG_MISTAKES);
  }

  private static Check lumens(Rows lumens) {
    double offPx =
        Math.max(
            distancePx(lumens, "ascending", 97, 47), distancePx(lumens, "descending", 112, 85));
    return new Check(
        "Phase-contrast MR",
        "both aortas",
        Markdown.format("within %.1f pixels", offPx),
        offPx <= LUMEN_TOLERANCE_PX);
  }

  private static double distancePx(Rows lumens, String vessel, int x, int y) {
    Rows lumen = lumens.where("vessel", vessel);
    return StrictMath.hypot(lumen.number("x_px") - x, lumen.number("y_px") - y);
  }

  /** The range of the three rules, to the millisecond. */
  private static Check delay(String name, Path file, String answerMs, int leastMs, int mostMs) {
    Rows signals = NodeCall.named("waveform-reader").with("files", file).run().table("signals");
    // A delay does not depend on the path, which these files do not give.
    NodeCall node = NodeCall.named("pulse-transit-time").with("path-length-mm", 500);
    double[] delaysMs =
        Arrays.stream(node.run(signals).table("pwv").numbers("transit_ms"))
            .map(Math::rint)
            .toArray();
    return new Check(
        name,
        answerMs + " ms",
        Markdown.format("%.0f–%.0f", Numbers.min(delaysMs), Numbers.max(delaysMs)),
        delaysMs.length > 0
            && Arrays.stream(delaysMs).allMatch(ms -> ms >= leastMs && ms <= mostMs));
  }
}
