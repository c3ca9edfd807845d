package org.pwv.steps.nodes.lndu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.nodes.traced.TracedBeat;
import org.pwv.steps.nodes.traced.TracedTable;

/** The chosen beats of each run with their onsets, which the reader can move. */
final class OnsetCharts {
  private static final int MOST_POINTS_A_BEAT = 250;

  private OnsetCharts() {}

  static Section section(Grouping.Key key, List<PairedLoop> loops) {
    List<Wave> waves =
        Stream.concat(
                loops.stream().map(PairedLoop::diameter), loops.stream().map(PairedLoop::velocity))
            .distinct()
            .toList();
    Map<String, List<Wave>> runs = new LinkedHashMap<>();
    waves.forEach(wave -> runs.computeIfAbsent(wave.handle(), name -> new ArrayList<>()).add(wave));
    String status = StatusText.summary(waves.stream().map(Wave::status).toList(), "beats");
    var section =
        new Section(
            key.subject(),
            key.title("Onsets of the chosen beats"),
            StatusText.verdict(status),
            status);
    runs.values().stream()
        .sorted(
            Comparator.comparing(
                run -> run.stream().allMatch(w -> w.status().equals(StatusText.OK))))
        .forEach(run -> section.chart(chart(key.subject(), run)));
    return section;
  }

  private static Chart chart(String subject, List<Wave> run) {
    Wave first = run.get(0);
    boolean isDiameter = first.table().equals(TracedTable.DIAMETER);
    var chart =
        new Chart(first.handle(), "Time (s)", isDiameter ? "Diameter (mm)" : "Velocity (m/s)")
            .wide()
            .correctable(Canvas.of(subject, first.handle(), Kind.names(List.of(Kind.ONSET))));
    for (Wave wave : run) {
      TracedBeat beat = wave.beat();
      int stride = LoopCharts.stride(beat.timesS().length, MOST_POINTS_A_BEAT);
      chart
          .beat(
              beat.number(),
              beat.startS(),
              beat.endS(),
              StatusText.verdict(wave.status()),
              wave.status())
          .line(
              "",
              isDiameter ? Ink.BLUE : Ink.GREEN,
              LoopCharts.thin(beat.timesS(), stride),
              LoopCharts.thin(beat.values(), stride));
    }
    return chart.verticals(
        "Onset", Ink.VERMILION, Numbers.finite(run.stream().mapToDouble(Wave::onsetS).toArray()));
  }
}
