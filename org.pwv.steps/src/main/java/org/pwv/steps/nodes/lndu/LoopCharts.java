package org.pwv.steps.nodes.lndu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pwv.core.pwv.lndu.Loop;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** Enough of a subject's loops to show every beat, the doubtful first. */
final class LoopCharts {
  private static final int MOST_POINTS = 150;

  private LoopCharts() {}

  static Section section(Grouping.Key key, List<PairedLoop> loops, String status) {
    double[] speeds = Numbers.finite(loops.stream().mapToDouble(PairedLoop::pwvMPerS).toArray());
    double median = Numbers.median(speeds);
    var section =
        new Section(key.subject(), key.title("ln(D)U loops"), StatusText.verdict(status), status)
            .headline(
                speeds.length == 0
                    ? "no loop"
                    : "median loop " + Section.number(median, 2) + " m/s");
    if (loops.isEmpty()) {
      return section;
    }
    List<PairedLoop> shown = selection(loops, median);
    section
        .fact("Loops fitted", speeds.length + " of " + loops.size())
        .fact("Median PWV", median, 2, "m/s")
        .fact("Reflection excess (0 in a forward wave)", PairedLoop.typicalReflection(loops), 2, "")
        .fact("Shown", shown.size() + ", with every beat; failed and outlying loops first");
    for (PairedLoop loop : shown) {
      loop.points().ifPresent(points -> section.chart(chart(key.subject(), loop, points)));
    }
    return section;
  }

  /** The worst loop of unseen beats, again and again; any corrected, and the most typical. */
  private static List<PairedLoop> selection(List<PairedLoop> loops, double median) {
    List<PairedLoop> worstFirst =
        loops.stream()
            .filter(loop -> loop.diameter().signal() != null && loop.velocity().signal() != null)
            // NaN sorts above every number, so failed loops lead.
            .sorted(
                Comparator.comparingDouble((PairedLoop l) -> Math.abs(l.pwvMPerS() - median))
                    .reversed())
            .toList();
    Set<Wave> seen = new HashSet<>();
    Set<PairedLoop> chosen = new HashSet<>();
    for (int unseenNeeded = 2; unseenNeeded > 0; unseenNeeded--) {
      for (PairedLoop loop : worstFirst) {
        List<Wave> beats = List.of(loop.diameter(), loop.velocity());
        if (beats.stream().filter(beat -> !seen.contains(beat)).count() >= unseenNeeded) {
          seen.addAll(beats);
          chosen.add(loop);
        }
      }
    }
    if (!worstFirst.isEmpty()) {
      chosen.add(worstFirst.get(worstFirst.size() - 1));
    }
    return worstFirst.stream()
        .filter(loop -> chosen.contains(loop) || loop.isSingledOut())
        .toList();
  }

  private static Chart chart(String subject, PairedLoop pair, Loop loop) {
    Wave diameter = pair.diameter();
    Wave velocity = pair.velocity();
    Loop.Fit fit = pair.fit();
    String result =
        fit == null
            ? "No fit"
            : Section.number(fit.pwvMPerS(), 2) + " m/s, r² " + Section.number(fit.line().r2(), 3);
    int stride = stride(loop.size(), MOST_POINTS);
    double[] x = loop.lnDiameter();
    double[] y = loop.velocityMPerS();
    var chart =
        new Chart(result, "ln of diameter in mm", "Velocity (m/s)")
            .line(
                diameter.label() + " × " + velocity.label(),
                Ink.BLUE,
                thin(x, stride),
                thin(y, stride))
            .correctable(
                Canvas.of(subject, diameter.handle(), Kind.names(List.of(Kind.FIT_END)))
                    .loop(
                        diameter.middleS(),
                        velocity.handle(),
                        velocity.middleS(),
                        stride * loop.stepS()));
    if (fit != null) {
      double[] ends = {x[0], x[fit.points() - 1]};
      chart
          .line(
              "Fitted part",
              Ink.ORANGE,
              thin(Arrays.copyOf(x, fit.points()), stride),
              thin(Arrays.copyOf(y, fit.points()), stride))
          .dashed("Fit", Ink.BLACK, ends, Arrays.stream(ends).map(fit.line()::at).toArray());
    }
    return chart.points("Onset", Ink.VERMILION, new double[] {x[0]}, new double[] {y[0]});
  }

  static int stride(int points, int mostPoints) {
    return (points + mostPoints - 1) / mostPoints;
  }

  static double[] thin(double[] values, int stride) {
    double[] kept = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(kept, i -> values[i * stride]);
    return kept;
  }
}
