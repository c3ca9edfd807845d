package org.pwv.steps.nodes.trimmed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** A group's values in rising order, with those trimmed, the trimmed mean and its interval. */
final class SpreadChart {
  private static final int MOST_POINTS = 500;

  private SpreadChart() {}

  /** The unit is empty when the quantity's name holds it. */
  static Section section(
      Grouping.Key key, String method, Summary summary, String quantity, String unit) {
    Estimate estimate = summary.estimate();
    var section =
        new Section(key.subject(), key.title("Trimmed mean, " + method), summary.status()).leads();

    if (estimate.n() == 0) {
      return section.headline("no estimate");
    }
    return section
        .headline((Section.number(estimate.value(), 2) + " " + unit).strip())
        .fact(quantity, estimate.value(), 2, unit)
        .fact("95% interval", estimate, 2, unit)
        .fact("Interval rests on", summary.basis())
        .fact("SD", Numbers.sd(summary.values()), 2, unit)
        .fact("Plain mean", Numbers.mean(summary.values()), 2, unit)
        .fact("Values", estimate.n() + ", with " + summary.perTail() + " trimmed from each end")
        .chart(chart(summary, unit.isEmpty() ? quantity : quantity + " (" + unit + ")"));
  }

  private static Chart chart(Summary summary, String axis) {
    double[] sorted = summary.values().clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    int tail = summary.perTail();
    int shown = Math.min(n, MOST_POINTS);
    int[] ranks =
        IntStream.range(0, shown)
            .map(i -> (int) ((long) i * (n - 1) / Math.max(1, shown - 1)))
            .toArray();
    Estimate estimate = summary.estimate();
    var chart = new Chart("Spread of the values", axis, "Values at or below (%)");
    if (!Double.isNaN(estimate.low())) {
      chart.span("95% interval", Ink.SKY, estimate.low(), estimate.high());
    }
    plot(
        chart,
        "Kept",
        Ink.BLUE,
        sorted,
        Arrays.stream(ranks).filter(r -> r >= tail && r < n - tail).toArray());
    if (tail > 0) {
      plot(
          chart,
          "Trimmed",
          Ink.ORANGE,
          sorted,
          Arrays.stream(ranks).filter(r -> r < tail || r >= n - tail).toArray());
    }
    return chart.verticals("Trimmed mean", Ink.BLACK, estimate.value());
  }

  private static void plot(Chart chart, String name, Ink ink, double[] sorted, int[] ranks) {
    chart.points(
        name,
        ink,
        Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray(),
        Arrays.stream(ranks).mapToDouble(rank -> 100.0 * (rank + 1) / sorted.length).toArray());
  }
}
