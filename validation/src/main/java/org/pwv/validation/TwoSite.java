package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.Columns;

/** The transit-time methods on the Pulse Wave Database's flows, averaged into MR frames. */
final class TwoSite {
  static final int TRIALS = 40;
  private static final int POINTS_A_FRAME = 50;

  private record Subject(
      double periodS, double[] ascending, double[] descending, double pathMm, double pwv) {}

  /** One method's estimates of all subjects, trial after trial. */
  private record Estimates(double[] values, double[] truths) {
    Errors errors() {
      double[] percents = new double[values.length];
      Arrays.setAll(percents, i -> Errors.percent(values[i], truths[i]));
      return new Errors(percents);
    }

    double correlation() {
      double[] beside = new double[values.length];
      Arrays.setAll(beside, i -> Double.isFinite(values[i]) ? truths[i] : Double.NaN);
      LineFit fit = LineFit.of(Numbers.finite(beside), Numbers.finite(values));
      return Math.copySign(Math.sqrt(fit.r2()), fit.slope());
    }
  }

  private final List<Subject> subjects = new ArrayList<>();

  TwoSite(Path folder) {
    Rows truth = Rows.read(folder.resolve("pwdb_truth.csv"));
    Rows.read(folder.resolve("pwdb_flows.csv"))
        .by("subject")
        .forEach(
            (name, rows) -> {
              double[] times = rows.numbers("time_s");
              subjects.add(
                  new Subject(
                      times.length * (times[1] - times[0]),
                      rows.numbers("flow_ascending_ml_per_s"),
                      rows.numbers("flow_descending_ml_per_s"),
                      rows.numbers("path_length_mm")[0],
                      truth.where("subject", name).number("true_pwv_m_per_s")));
            });
  }

  /** Puts the table of all methods on the page, and returns the targets. */
  List<Check> report(ValidationPage page) {
    Rows at40 = estimate(40, false);
    Rows at20 = estimate(20, false);
    Rows delayed = estimate(40, true);
    List<List<String>> lines = new ArrayList<>();
    for (Method method : Family.TRANSIT.methods()) {
      var cells = new ArrayList<>(List.of(method.inMarkdown()));
      for (Estimates found : List.of(of(method, at40), of(method, at20))) {
        cells.add(found.errors().summary());
        cells.add(Markdown.number(found.errors().meanAbsolute(), 1));
        cells.add(Markdown.number(found.correlation(), 2));
      }
      cells.add(of(method, delayed).errors().summary());
      lines.add(cells);
    }
    page.put(
        "two-site",
        Markdown.table(
            List.of(
                "Method",
                "40 frames: error (%)",
                "Mean absolute (%)",
                "r",
                "20 frames: error (%)",
                "Mean absolute (%)",
                "r",
                "Pure delay: error (%)"),
            lines));
    return List.of(
        meanAbsolute(40, at40, 10),
        meanAbsolute(20, at20, 15),
        Check.allWithin(
            1,
            "Pulse Wave Database: `robust` on a pure delay, 40 frames",
            "",
            of(Method.ROBUST, delayed).errors()),
        correlation(40, at40),
        correlation(20, at20));
  }

  private Check meanAbsolute(int frames, Rows estimates, int target) {
    double error = of(Method.ROBUST, estimates).errors().meanAbsolute();
    return new Check(
        "Pulse Wave Database: mean absolute error of `robust`, " + frames + " frames",
        "",
        Markdown.format("%.1f%%", error),
        "at most " + target + "%",
        error <= target);
  }

  private Check correlation(int frames, Rows estimates) {
    double r = of(Method.WAVELET, estimates).correlation();
    return new Check(
        "Pulse Wave Database: r of `wavelet` with the truth, " + frames + " frames",
        "",
        Markdown.number(r, 3),
        "at least 0.9",
        r >= 0.9);
  }

  private Estimates of(Method method, Rows estimates) {
    double[] values = estimates.where("method", method.label()).numbers("pwv_m_per_s");
    double[] truths = new double[TRIALS * subjects.size()];
    Arrays.setAll(truths, i -> subjects.get(i % subjects.size()).pwv());
    return new Estimates(values, truths);
  }

  /**
   * For a pure delay, the descending flow is the ascending one made late, and neither has noise.
   */
  private Rows estimate(int frames, boolean isPureDelay) {
    var random = new Random(frames);
    double noise = isPureDelay ? 0 : 0.02;
    Rows table =
        Rows.of(
            Columns.SUBJECT,
            Columns.TIME_S,
            Columns.FLOW_ASCENDING_ML_PER_S,
            Columns.FLOW_DESCENDING_ML_PER_S,
            Columns.PATH_LENGTH_MM);
    for (int trial = 0; trial < TRIALS * subjects.size(); trial++) {
      Subject subject = subjects.get(trial % subjects.size());
      double trigger = random.nextDouble();
      double delay = subject.pathMm() / 1000 / subject.pwv() / subject.periodS();
      double[] first = framed(subject.ascending(), frames, trigger);
      double[] second =
          isPureDelay
              ? framed(subject.ascending(), frames, trigger - delay)
              : framed(subject.descending(), frames, trigger);
      for (int i = 0; i < frames; i++) {
        table.add(
            "trial " + trial,
            i * subject.periodS() / frames,
            first[i] + noise * Numbers.max(first) * random.nextGaussian(),
            second[i] + noise * Numbers.max(second) * random.nextGaussian(),
            subject.pathMm());
      }
    }
    return Family.pwv("wavelet-transit-time", table);
  }

  /** The means of a periodic curve over equal frames, starting at a share of its period. */
  static double[] framed(double[] beat, int frames, double start) {
    double[] closed = Arrays.copyOf(beat, beat.length + 1);
    closed[beat.length] = beat[0];
    double[] means = new double[frames];
    for (int i = 0; i < frames * POINTS_A_FRAME; i++) {
      double phase = start + (i + 0.5) / (frames * POINTS_A_FRAME);
      means[i / POINTS_A_FRAME] +=
          Numbers.interpolate(closed, (phase - Math.floor(phase)) * beat.length) / POINTS_A_FRAME;
    }
    return means;
  }
}
