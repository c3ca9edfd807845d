package org.pwv.steps.nodes.lndu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pwv.core.pwv.lndu.Loop;
import org.pwv.core.pwv.lndu.PairedLoop;
import org.pwv.core.pwv.lndu.SubjectLoops;
import org.pwv.core.pwv.lndu.Wave;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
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

  static Section section(SubjectLoops subject, Status status, LoopCorrections corrections) {
    Grouping.Key key = corrections.key();
    List<PairedLoop> loops = subject.loops();
    int fitted = Numbers.finite(loops.stream().mapToDouble(PairedLoop::pwvMPerS).toArray()).length;
    double median = SubjectLoops.medianMPerS(loops);
    var section =
        new Section(key.subject(), key.title("ln(D)U loops"), status)
            .headline(
                status.isUsable() ? "median loop " + Section.number(median, 2) + " m/s" : "no PWV");
    if (loops.isEmpty()) {
      return section;
    }
    List<PairedLoop> shown = selection(loops, median, corrections);
    section
        .fact("Loops fitted", fitted + " of " + loops.size())
        .fact("Median PWV", median, 2, "m/s")
        .fact("Reflection excess (0 in a forward wave)", PairedLoop.typicalReflection(loops), 2, "")
        .fact("Shown", shown.size() + ", with every beat; failed and outlying loops first");
    subject.meanFit().ifPresent(mean -> MeanBeatCharts.add(mean, section));
    for (PairedLoop loop : shown) {
      loop.points().ifPresent(points -> section.chart(chart(loop, points, corrections)));
    }
    return section;
  }

  /** The worst loop of unseen beats, again and again; any corrected, and the most typical. */
  private static List<PairedLoop> selection(
      List<PairedLoop> loops, double median, LoopCorrections corrections) {
    List<PairedLoop> worstFirst =
        loops.stream()
            .filter(loop -> waves(loop).stream().noneMatch(wave -> Double.isNaN(wave.onsetS())))
            // NaN sorts above every number, so failed loops lead.
            .sorted(
                Comparator.comparingDouble((PairedLoop l) -> Math.abs(l.pwvMPerS() - median))
                    .reversed())
            .toList();
    Set<Wave> seen = new HashSet<>();
    Set<PairedLoop> chosen = new HashSet<>();
    for (int unseenNeeded = 2; unseenNeeded > 0; unseenNeeded--) {
      for (PairedLoop loop : worstFirst) {
        if (waves(loop).stream().filter(beat -> !seen.contains(beat)).count() >= unseenNeeded) {
          seen.addAll(waves(loop));
          chosen.add(loop);
        }
      }
    }
    if (!worstFirst.isEmpty()) {
      chosen.add(worstFirst.get(worstFirst.size() - 1));
    }
    return worstFirst.stream()
        .filter(loop -> chosen.contains(loop) || isSingledOut(loop, corrections))
        .toList();
  }

  private static List<Wave> waves(PairedLoop loop) {
    return List.of(loop.beats().diameter(), loop.beats().velocity());
  }

  /** Whether a correction names this very loop. */
  private static boolean isSingledOut(PairedLoop loop, LoopCorrections corrections) {
    return corrections
        .fitEnd(loop.beats().diameter().beat(), loop.beats().velocity().beat())
        .filter(correction -> !Double.isNaN(correction.otherTimeS()))
        .isPresent();
  }

  private static Chart chart(PairedLoop pair, Loop loop, LoopCorrections corrections) {
    TracedBeat diameter = pair.beats().diameter().beat();
    TracedBeat velocity = pair.beats().velocity().beat();
    Loop.Fit fit = pair.fit();
    String result =
        fit == null
            ? "No fit"
            : Section.number(fit.pwvMPerS(), 2) + " m/s, r² " + Section.number(fit.line().r2(), 3);
    int stride = Numbers.strideFor(loop.size(), MOST_POINTS);
    double[] x = loop.lnDiameter();
    double[] y = loop.velocityMPerS();
    Canvas canvas =
        Canvas.of(
                corrections.key().subject(),
                corrections.handle(diameter),
                Kind.names(List.of(Kind.FIT_END)))
            .loop(
                middleS(diameter),
                corrections.handle(velocity),
                middleS(velocity),
                stride * loop.stepS());
    var chart =
        new Chart(result, "ln of diameter in mm", "Velocity (m/s)")
            .line(
                label(diameter) + " × " + label(velocity),
                Ink.BLUE,
                Numbers.everyNth(x, stride),
                Numbers.everyNth(y, stride))
            .correctable(canvas);
    if (fit != null) {
      double[] ends = {y[0], y[fit.points() - 1]};
      double[] across =
          Arrays.stream(ends).map(u -> (u - fit.line().intercept()) / fit.line().slope()).toArray();
      chart
          .line(
              "Fitted part",
              Ink.ORANGE,
              Numbers.everyNth(Arrays.copyOf(x, fit.points()), stride),
              Numbers.everyNth(Arrays.copyOf(y, fit.points()), stride))
          .dashed("Fit", Ink.BLACK, across, ends);
    }
    return chart.points("Onset", Ink.VERMILION, new double[] {x[0]}, new double[] {y[0]});
  }

  /** The time by which a correction names a beat. */
  private static double middleS(TracedBeat beat) {
    return (beat.startS() + beat.endS()) / 2;
  }

  private static String label(TracedBeat beat) {
    return beat.recording() + " beat " + beat.number();
  }
}
