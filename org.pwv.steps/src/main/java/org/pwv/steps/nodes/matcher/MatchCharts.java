package org.pwv.steps.nodes.matcher;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;

import java.util.ArrayList;
import java.util.List;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.nodes.matcher.Match.Choice;
import org.pwv.steps.nodes.traced.TracedBeat;

/** Shows which beats were chosen, among all the beats of each run. */
final class MatchCharts {
  private MatchCharts() {}

  static Section section(Grouping.Key key, Match match, String status) {
    int pairs = match.pairs().size();
    var table =
        new ArrayList<>(List.of(List.of("Run", "Waveform", "Beats", "Cycle length (s)", "Status")));
    for (Choice choice : match.choices()) {
      table.add(
          List.of(
              choice.run().recording(),
              choice.table().name(),
              choice.beatNumbers(),
              Section.number(choice.meanCycleS(), 3),
              choice.status()));
    }
    var section =
        new Section(key.subject(), key.title("Beat groups"), StatusText.verdict(status), status)
            .headline(pairs + " pairs")
            .fact("Pairs", Integer.toString(pairs))
            .table(table);
    return pairs == 0 ? section : section.chart(cycles(match));
  }

  /** The runs side by side, with a gap between them. */
  private static Chart cycles(Match match) {
    var chart =
        new Chart(
                "Cycle lengths, run after run",
                "Beats, in the table's order of runs",
                "Cycle length (s)")
            .wide();
    int offset = 0;
    for (Choice choice : match.choices()) {
      List<TracedBeat> all = choice.run().beats();
      int first = offset + 1;
      chart.line("All beats", Ink.GREY, places(all, all, first), lengthsS(all));
      chart.points(
          "Chosen for " + choice.table().name(),
          choice.table().equals(DIAMETER) ? Ink.BLUE : Ink.ORANGE,
          places(choice.beats(), all, first),
          lengthsS(choice.beats()));
      offset += all.size();
    }
    return chart;
  }

  private static double[] places(List<TracedBeat> beats, List<TracedBeat> all, int first) {
    return beats.stream().mapToDouble(beat -> first + all.indexOf(beat)).toArray();
  }

  private static double[] lengthsS(List<TracedBeat> beats) {
    return beats.stream().mapToDouble(TracedBeat::cycleS).toArray();
  }
}
