package org.pwv.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.columns.Columns;

/** How often a 95% interval holds the mean of many repeated estimates of one subject. */
final class Coverage {
  static final int REPEATS = 500;
  static final double PWV_M_PER_S = 7;
  private static final double FLOW_RATE_HZ = 50;
  private static final double PATH_MM = 120;

  private final ValidationPage page;
  private final List<List<String>> lines = new ArrayList<>();

  private Coverage(ValidationPage page) {
    this.page = page;
  }

  static void report(ValidationPage page) {
    var coverage = new Coverage(page);
    for (Family family : List.of(Family.LOOP, Family.TISSUE_DOPPLER, Family.PRESSURE)) {
      coverage.add(family, repeatTables(family));
    }
    coverage.add(Family.TRANSIT, repeatFlows());
    page.put(
        "coverage",
        Markdown.table(
            List.of(
                "Method",
                "Long-run value (m/s)",
                "Intervals",
                "Median width (m/s)",
                "Hold the long-run value",
                "Hold the truth"),
            coverage.lines));
  }

  /** The share of the intervals that hold a value. Rows without an interval do not count. */
  static double percentHolding(Rows estimates, double value) {
    double[] low = estimates.numbers("ci_low_m_per_s");
    double[] high = estimates.numbers("ci_high_m_per_s");
    // A missing upper bound beside a lower one is an interval that is open above.
    long holding =
        IntStream.range(0, low.length).filter(i -> low[i] <= value && !(high[i] < value)).count();
    return 100.0 * holding / Numbers.finite(low).length;
  }

  private void add(Family family, List<Rows> batches) {
    Rows all = Rows.concatenate(batches);
    for (Method method : family.methods()) {
      Rows estimates = all.where("method", method.label());
      double longRun = Numbers.mean(estimates.numbers("pwv_m_per_s"));
      double[] low = estimates.numbers("ci_low_m_per_s");
      double[] high = estimates.numbers("ci_high_m_per_s");
      double percent = percentHolding(estimates, longRun);
      boolean isMet = percent >= 90 && percent <= 98;
      String result = Markdown.format("%.1f%%", percent);
      lines.add(
          List.of(
              method.inMarkdown(),
              Markdown.number(longRun, 2),
              Integer.toString(Numbers.finite(low).length),
              Markdown.number(Numbers.median(Numbers.difference(high, low)), 2),
              isMet ? result : "**" + result + "**",
              Markdown.format("%.0f%%", percentHolding(estimates, PWV_M_PER_S))));
      String what = "Coverage of " + method.inMarkdown();
      page.count(List.of(new Check(what, "95%", result, "90–98%", isMet)));
    }
  }

  private static List<Rows> repeatTables(Family family) {
    List<Rows> batches = new ArrayList<>();
    family
        .simulator()
        .with("subjects", 1)
        .with("lowest-pwv", PWV_M_PER_S)
        .with("highest-pwv", PWV_M_PER_S)
        .with("operators", REPEATS / 100)
        .with("replicates", 100)
        .inBatches(batch -> batches.add(family.estimate(batch)));
    return batches;
  }

  /** One gated beat gives no interval, so these are continuous records of several beats. */
  private static List<Rows> repeatFlows() {
    Rows flow =
        Rows.of(
            Columns.SUBJECT,
            Columns.TIME_S,
            Columns.FLOW_ASCENDING_ML_PER_S,
            Columns.FLOW_DESCENDING_ML_PER_S);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long seed = Seeds.derive(1, repeat);
      Pulse pulse = Artery.withPwv(PWV_M_PER_S).reflection(0.2).pulse(8, seed);
      Signal ascending =
          Noise.white(pulse.sample(FLOW_RATE_HZ, time -> pulse.flowMlPerS(time, 0)), 0.02, seed);
      Signal descending =
          Noise.white(
              pulse.sample(FLOW_RATE_HZ, time -> pulse.flowMlPerS(time, PATH_MM)), 0.02, seed + 1);
      for (int i = 0; i < ascending.size(); i++) {
        flow.add(
            "repeat " + repeat, ascending.timeS(i), ascending.values()[i], descending.values()[i]);
      }
    }
    return List.of(Chains.transit(flow, PATH_MM));
  }
}
