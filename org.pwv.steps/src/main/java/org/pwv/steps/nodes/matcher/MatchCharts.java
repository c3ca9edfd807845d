package org.pwv.steps.nodes.matcher;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.pwv.lndu.pairing.BeatMatch;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Choice;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** Shows which beats were chosen, among all the beats of each run. */
final class MatchCharts {
  private MatchCharts() {}

  static Section section(Grouping.Key key, BeatMatch match, Status status) {
    int pairs = match.pairs().size();
    var table =
        new ArrayList<>(List.of(List.of("Run", "Waveform", "Beats", "Cycle length (s)", "Status")));
    for (Choice choice : match.choices()) {
      table.add(
          List.of(
              choice.run().recording(),
              choice.run().side().noun(),
              choice.beatNumbers(),
              Section.number(choice.meanCycleS(), 3),
              choice.status().text()));
    }
    var section =
        new Section(key.subject(), key.title("Beat groups"), status)
            .headline(pairs + " pairs")
            .fact("Pairs", Integer.toString(pairs))
            .table(table);
    return pairs == 0 ? section : section.chart(cycles(match));
  }

  /** The runs side by side, with a gap between them. */
  private static Chart cycles(BeatMatch match) {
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
          "Chosen for " + choice.run().side().noun(),
          choice.run().side() == LoopSide.DIAMETER ? Ink.BLUE : Ink.ORANGE,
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
