package org.pwv.steps.nodes.lndu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.PairedLoop;
import org.pwv.core.pwv.lndu.Wave;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The chosen beats of each run with their onsets, which the reader can move. */
final class OnsetCharts {
  private static final int MOST_POINTS_A_BEAT = 250;

  private OnsetCharts() {}

  static Section section(List<PairedLoop> loops, LoopCorrections corrections) {
    Grouping.Key key = corrections.key();
    List<Wave> waves =
        Stream.concat(
                loops.stream().map(loop -> loop.beats().diameter()),
                loops.stream().map(loop -> loop.beats().velocity()))
            .distinct()
            .toList();
    Map<String, List<Wave>> runs = new LinkedHashMap<>();
    waves.forEach(
        wave ->
            runs.computeIfAbsent(corrections.handle(wave.beat()), name -> new ArrayList<>())
                .add(wave));
    Status status = Status.summary(waves.stream().map(Wave::status).toList(), "beats");
    var section = new Section(key.subject(), key.title("Onsets of the chosen beats"), status);
    runs.values().stream()
        .sorted(Comparator.comparing(run -> run.stream().allMatch(w -> w.status().isOk())))
        .forEach(
            run -> section.chart(chart(key.subject(), corrections.handle(run.get(0).beat()), run)));
    return section;
  }

  private static Chart chart(String subject, String handle, List<Wave> run) {
    boolean isDiameter = run.get(0).beat().side() == LoopSide.DIAMETER;
    var chart =
        new Chart(handle, "Time (s)", isDiameter ? "Diameter (mm)" : "Velocity (m/s)")
            .wide()
            .correctable(Canvas.of(subject, handle, Kind.names(List.of(Kind.ONSET))));
    for (Wave wave : run) {
      TracedBeat beat = wave.beat();
      int stride = Numbers.strideFor(beat.timesS().length, MOST_POINTS_A_BEAT);
      chart
          .beat(beat.number(), beat.startS(), beat.endS(), wave.status())
          .line(
              "",
              isDiameter ? Ink.BLUE : Ink.GREEN,
              Numbers.everyNth(beat.timesS(), stride),
              Numbers.everyNth(beat.values(), stride));
    }
    return chart.verticals(
        "Onset", Ink.VERMILION, Numbers.finite(run.stream().mapToDouble(Wave::onsetS).toArray()));
  }
}
