package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/** Recordings of people and a pig. The right answers are those that come with the data. */
final class RealReferences {
  private static final List<String> ECGS =
      List.of(
          "mitdb100_normal",
          "mitdb108_inverted_qrs",
          "mitdb113_tall_t",
          "mitdb121_baseline_wander");

  private RealReferences() {}

  static void report(ValidationPage page, Path data) {
    List<Check> checks = new ArrayList<>(strips(data.resolve("dicom")));
    checks.addAll(screenshot(data.resolve("screenshots")));
    checks.add(ecgs(data.resolve("ecg")));
    checks.addAll(phaseContrast(data.resolve("phase-contrast")));
    page.putChecks("real references", checks);
  }

  private static List<Check> strips(Path folder) {
    Chains.Strips root = trace(folder.resolve("ge_echopac_mmode_palette.dcm"));
    double diameterMm = Numbers.median(root.diameter().numbers("diameter_mm"));
    return List.of(
        intervals("GE aortic root M-mode", root, 1.222, 1.348),
        new Check(
            "GE aortic root M-mode: median diameter (mm)",
            "27–33",
            Markdown.number(diameterMm, 1),
            "in the range",
            diameterMm >= 27 && diameterMm <= 33),
        intervals(
            "GE Doppler",
            trace(folder.resolve("ge_echopac_spectral_rgb.dcm")),
            1.025,
            1.016,
            0.955,
            0.972,
            1.007),
        intervals(
                "GE colour M-mode of a pig",
                trace(folder.resolve("ge_vivid7_colour_mmode.dcm")),
                0.625,
                0.625,
                0.625,
                0.625,
                0.625)
            .expecting("five of 0.62–0.63"));
  }

  private static Chains.Strips trace(Path file) {
    return Chains.Strips.trace(Chains.recordings(file));
  }

  private static Check intervals(String name, Chains.Strips strips, double... expectedS) {
    double[] foundS = BeatScores.lengthsS(strips.beats());
    boolean isMet =
        foundS.length == expectedS.length
            && IntStream.range(0, foundS.length)
                .allMatch(i -> Math.abs(foundS[i] - expectedS[i]) <= 0.025);
    return new Check(name + ": R–R (s)", list(expectedS), list(foundS), "each within 25 ms", isMet);
  }

  private static List<Check> screenshot(Path folder) {
    Node reader = Chains.reader(folder).with("ms-per-pixel", 3.26).with("cm-per-s-per-pixel", 0.44);
    Chains.Strips strips = Chains.Strips.trace(reader.run().table("recordings"));
    double peak = 100 * BeatScores.median(strips.velocity(), "velocity_m_per_s", Numbers::max);
    double least = 100 * BeatScores.median(strips.velocity(), "velocity_m_per_s", Numbers::min);
    double rate = 60 / Numbers.mean(BeatScores.lengthsS(strips.beats()));
    String what = "Doppler screenshot without ECG: ";
    return List.of(
        Check.within(8, what + "peak (cm/s)", 70.6, peak, 1),
        Check.of(what + "end-diastolic (cm/s)", 20.5, least, 1),
        new Check(
            what + "heart rate (bpm)",
            "82",
            Markdown.number(rate, 1),
            "within 3",
            Math.abs(rate - 82) <= 3));
  }

  private static Check ecgs(Path folder) {
    int beats = 0;
    int mistakes = 0;
    for (String name : ECGS) {
      double[] annotated = Rows.read(folder.resolve(name + "_beats.csv")).numbers("time_s");
      Rows found =
          Node.named("ecg-beat-splitter")
              .run(Rows.read(folder.resolve(name + ".csv")))
              .table("beats");
      beats += annotated.length;
      mistakes += BeatScores.mistakes(BeatScores.rPeaksS(found), annotated, 0.15);
    }
    return new Check(
        "Four MIT-BIH ECGs: beats, matched within 150 ms",
        beats + " beats",
        mistakes + " missed or false",
        "at most 6",
        mistakes <= 6);
  }

  private static List<Check> phaseContrast(Path folder) {
    Outputs traced = Chains.flows(folder);
    Rows flow = traced.table("flow");
    double lagFrames =
        halfUpstroke(flow.numbers("flow_descending_ml_per_s"))
            - halfUpstroke(flow.numbers("flow_ascending_ml_per_s"));
    return List.of(
        lumen(traced.table("lumens"), "ascending", 97, 47),
        lumen(traced.table("lumens"), "descending", 112, 85),
        Check.without(
            "Phase-contrast MR: frames between the half-upstrokes",
            "about 0.2",
            Markdown.number(lagFrames, 2)));
  }

  private static Check lumen(Rows lumens, String vessel, int x, int y) {
    double foundX = lumens.where("vessel", vessel).number("x_px");
    double foundY = lumens.where("vessel", vessel).number("y_px");
    return new Check(
        "Phase-contrast MR: centre of the " + vessel + " aorta (pixels)",
        x + ", " + y,
        Markdown.format("%.1f, %.1f", foundX, foundY),
        "within 4 pixels",
        StrictMath.hypot(foundX - x, foundY - y) <= 4);
  }

  /** The fractional frame at which flow last rises through half its peak, before that peak. */
  private static double halfUpstroke(double[] flow) {
    double half = Numbers.max(flow) / 2;
    for (int i = Numbers.argMax(flow, 0, flow.length); i > 0; i--) {
      if (flow[i - 1] < half) {
        return i - (flow[i] - half) / (flow[i] - flow[i - 1]);
      }
    }
    return Double.NaN;
  }

  private static String list(double[] seconds) {
    return Arrays.stream(seconds)
        .mapToObj(value -> Markdown.number(value, 3))
        .collect(Collectors.joining(", "));
  }
}
