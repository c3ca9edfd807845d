package org.pwv.steps.nodes.matcher;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.pwv.core.pwv.lndu.BeatGroup;
import org.pwv.core.pwv.lndu.BeatGroup.Cycle;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.nodes.traced.Recorded;
import org.pwv.steps.nodes.traced.TracedBeat;
import org.pwv.steps.nodes.traced.TracedRun;
import org.pwv.steps.nodes.traced.TracedTable;

/** What was chosen from each run of one subject, and how it is paired. */
record Match(List<Choice> choices, List<Pair> pairs) {
  /** Groups whose cycle lengths differ by a larger factor were not recorded in one state. */
  private static final double WIDEST_CYCLE_RATIO = 1.2;

  enum ShortRuns {
    USE,
    LEAVE_OUT
  }

  record Rules(Recorded recorded, int groupSize, ShortRuns shortRuns) {}

  record Pair(TracedBeat diameter, TracedBeat velocity) {}

  /** The beats that stand for a run; none when its status says why not. */
  record Choice(TracedTable table, TracedRun run, List<TracedBeat> beats, String status) {
    String beatNumbers() {
      return String.join(" ", beats.stream().map(beat -> Integer.toString(beat.number())).toList());
    }

    double meanCycleS() {
      return Numbers.mean(beats.stream().mapToDouble(TracedBeat::cycleS).toArray());
    }
  }

  private record Offer(TracedTable table, TracedRun run, List<BeatGroup> windows, String status) {
    Choice take(List<Cycle> cycles) {
      return new Choice(
          table,
          run,
          cycles.stream().map(c -> run.beat(c.number()).orElseThrow()).toList(),
          status);
    }
  }

  static Match of(List<TracedRun> diameters, List<TracedRun> velocities, Rules rules) {
    if (rules.recorded() == Recorded.TOGETHER) {
      return SameBeats.match(diameters, velocities);
    }
    var offers = new ArrayList<Offer>();
    diameters.forEach(run -> offers.add(offer(DIAMETER, run, rules)));
    velocities.forEach(run -> offers.add(offer(VELOCITY, run, rules)));
    Iterator<BeatGroup> chosen =
        BeatGroup.closest(offers.stream().map(Offer::windows).filter(w -> !w.isEmpty()).toList())
            .iterator();
    var choices = new ArrayList<Choice>();
    for (Offer offer : offers) {
      choices.add(offer.take(offer.windows().isEmpty() ? List.of() : chosen.next().cycles()));
    }
    var pairs = new ArrayList<Pair>();
    for (TracedBeat diameter : beats(choices, DIAMETER)) {
      beats(choices, VELOCITY).forEach(velocity -> pairs.add(new Pair(diameter, velocity)));
    }
    return new Match(choices, pairs);
  }

  private static Offer offer(TracedTable table, TracedRun run, Rules rules) {
    List<Cycle> accepted =
        run.beats().stream()
            .filter(beat -> StatusText.isUsable(beat.status()))
            .map(beat -> new Cycle(beat.number(), beat.cycleS()))
            .toList();
    if (accepted.isEmpty()) {
      return new Offer(table, run, List.of(), whyEmpty(run));
    }
    List<BeatGroup> windows = BeatGroup.windows(accepted, rules.groupSize());
    BeatGroup first = windows.get(0);
    if (first.size() == rules.groupSize() && first.isConsecutive()) {
      return new Offer(table, run, windows, StatusText.OK);
    }
    String shortfall =
        first.size() < rules.groupSize()
            ? "short run (" + first.size() + " of " + rules.groupSize() + " beats)"
            : "short run (no " + rules.groupSize() + " accepted beats in a row)";
    return rules.shortRuns() == ShortRuns.USE
        ? new Offer(table, run, windows, StatusText.caution(StatusText.OK, shortfall))
        : new Offer(table, run, List.of(), shortfall + "; use short runs, or smaller groups");
  }

  static String whyEmpty(TracedRun run) {
    if (!run.beats().isEmpty()) {
      return "no beat was accepted, mostly because: "
          + StatusText.commonest(run.beats().stream().map(TracedBeat::status).toList());
    }
    return run.failure().isEmpty() ? "no beats; check the beat and time columns" : run.failure();
  }

  private static List<TracedBeat> beats(List<Choice> choices, TracedTable table) {
    return choices.stream()
        .filter(choice -> choice.table().equals(table))
        .flatMap(choice -> choice.beats().stream())
        .toList();
  }

  /** A correction to any run, even one that removes a beat, can change what every run gives. */
  boolean isCorrected() {
    return choices.stream().anyMatch(choice -> choice.run().corrected());
  }

  /** The status of all the subject's pairs, or the reason why there are none. */
  String status(Recorded recorded) {
    for (TracedTable table : List.of(DIAMETER, VELOCITY)) {
      if (beats(choices, table).isEmpty()) {
        return whyNone(table);
      }
    }
    String status = StatusText.OK;
    for (Choice choice : choices) {
      if (!choice.status().equals(StatusText.OK)) {
        String name = choice.run().recording();
        status =
            StatusText.caution(
                status,
                choice.beats().isEmpty()
                    ? "run " + name + " was left out"
                    : name + " is a " + StatusText.cautionOf(choice.status()));
      }
    }
    double[] cyclesS = choices.stream().mapToDouble(Choice::meanCycleS).toArray();
    if (recorded == Recorded.SEPARATELY
        && Numbers.max(cyclesS) > WIDEST_CYCLE_RATIO * Numbers.min(cyclesS)) {
      status =
          StatusText.caution(
              status,
              String.format(
                  Locale.ROOT,
                  "the runs differ in heart rate (%.0f to %.0f bpm)",
                  60 / Numbers.max(cyclesS),
                  60 / Numbers.min(cyclesS)));
    }
    return status;
  }

  private String whyNone(TracedTable table) {
    List<Choice> runs = of(table);
    if (runs.isEmpty()) {
      return "no "
          + table.name()
          + " recording; a loop needs both an M-mode and a Doppler"
          + " recording under one subject";
    }
    return "no usable "
        + table.name()
        + " recording: "
        + StatusText.commonest(runs.stream().map(Choice::status).toList());
  }

  private List<Choice> of(TracedTable table) {
    return choices.stream().filter(choice -> choice.table().equals(table)).toList();
  }
}
