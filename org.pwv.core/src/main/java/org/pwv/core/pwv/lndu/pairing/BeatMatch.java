package org.pwv.core.pwv.lndu.pairing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.pairing.BeatGroup.Cycle;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/** What was chosen from each run of one subject, and how it is paired. */
public record BeatMatch(List<Choice> choices, List<Pair> pairs) {
  /** Beats whose cycle lengths differ by a larger factor were not recorded in one state. */
  public static final double WIDEST_CYCLE_RATIO = 1.2;

  /** What becomes of a run without a whole group of consecutive beats. */
  public enum ShortRuns {
    USE,
    LEAVE_OUT
  }

  /** How beats are chosen. */
  public record Rules(Recorded recorded, int groupSize, ShortRuns shortRuns) {}

  /** The two beats of one loop. */
  public record Pair(TracedBeat diameter, TracedBeat velocity, Recorded recorded) {}

  /** The beats that stand for a run; none when its status says why not. */
  public record Choice(TracedRun run, List<TracedBeat> beats, Status status) {
    public String beatNumbers() {
      return String.join(" ", beats.stream().map(beat -> Integer.toString(beat.number())).toList());
    }

    public double meanCycleS() {
      return Numbers.mean(beats.stream().mapToDouble(TracedBeat::cycleS).toArray());
    }

    /** What the subject's result must say of this run. */
    private Status caution() {
      if (beats.isEmpty() && status.has(PairingCode.WIDTHS_DIFFER)) {
        return new Status(true, status.findings())
            .reworded(reason -> "run " + run.recording() + " was left out as a " + reason);
      }
      return beats.isEmpty()
          ? Status.OK.caution(PairingCode.RUN_LEFT_OUT, "run %s was left out", run.recording())
          : status.reworded(shortfall -> run.recording() + " is a " + shortfall);
    }
  }

  private record Offer(TracedRun run, List<BeatGroup> windows, Status status) {
    Offer and(Status more) {
      return new Offer(run, more.isUsable() ? windows : List.of(), status.and(more));
    }

    Choice take(List<Cycle> cycles) {
      return new Choice(
          run, cycles.stream().map(c -> run.beat(c.number()).orElseThrow()).toList(), status);
    }
  }

  public static BeatMatch of(List<TracedRun> diameters, List<TracedRun> velocities, Rules rules) {
    if (rules.recorded() == Recorded.TOGETHER) {
      return SameBeats.match(diameters, velocities);
    }
    List<Offer> offers =
        Stream.concat(
                diameters.stream()
                    .map(run -> offer(run, rules).and(RunWidths.status(run, diameters))),
                velocities.stream().map(run -> offer(run, rules)))
            .toList();
    Iterator<BeatGroup> chosen =
        BeatGroup.closest(offers.stream().map(Offer::windows).filter(w -> !w.isEmpty()).toList())
            .iterator();
    var choices = new ArrayList<Choice>();
    for (Offer offer : offers) {
      choices.add(offer.take(offer.windows().isEmpty() ? List.of() : chosen.next().cycles()));
    }
    var pairs = new ArrayList<Pair>();
    for (TracedBeat diameter : beats(choices, LoopSide.DIAMETER)) {
      beats(choices, LoopSide.VELOCITY)
          .forEach(velocity -> pairs.add(new Pair(diameter, velocity, Recorded.SEPARATELY)));
    }
    return new BeatMatch(choices, pairs);
  }

  private static Offer offer(TracedRun run, Rules rules) {
    List<Cycle> accepted =
        run.accepted().stream().map(beat -> new Cycle(beat.number(), beat.cycleS())).toList();
    if (accepted.isEmpty()) {
      return new Offer(run, List.of(), run.whyEmpty());
    }
    int size = rules.groupSize();
    List<BeatGroup> windows = BeatGroup.windows(accepted, size);
    BeatGroup first = windows.get(0);
    if (first.size() == size && first.isConsecutive()) {
      return new Offer(run, windows, Status.OK);
    }
    Status shortfall =
        first.size() < size
            ? Status.OK.caution(
                PairingCode.SHORT_RUN, "short run (%d of %d beats)", first.size(), size)
            : Status.OK.caution(
                PairingCode.BEATS_NOT_CONSECUTIVE,
                "short run (no %d accepted beats in a row)",
                size);
    return rules.shortRuns() == ShortRuns.USE
        ? new Offer(run, windows, shortfall)
        : new Offer(
            run,
            List.of(),
            new Status(false, shortfall.findings())
                .reworded(text -> text + "; use short runs, or smaller groups"));
  }

  private static List<TracedBeat> beats(List<Choice> choices, LoopSide side) {
    return choices.stream()
        .filter(choice -> choice.run().side() == side)
        .flatMap(choice -> choice.beats().stream())
        .toList();
  }

  /** A correction to any run, even one that removes a beat, can change what every run gives. */
  public boolean isCorrected() {
    return choices.stream().anyMatch(choice -> choice.run().corrected());
  }

  /** The status of all the subject's pairs, or the reason why there are none. */
  public Status status() {
    for (LoopSide side : LoopSide.values()) {
      if (beats(choices, side).isEmpty()) {
        return whyNone(side);
      }
    }
    Status status = Status.sum(choices.stream().map(Choice::caution).toList());
    double[] cyclesS = choices.stream().mapToDouble(Choice::meanCycleS).toArray();
    boolean isSeparate = pairs.get(0).recorded() == Recorded.SEPARATELY;
    return isSeparate && Numbers.max(cyclesS) > WIDEST_CYCLE_RATIO * Numbers.min(cyclesS)
        ? status.caution(
            PairingCode.HEART_RATES_DIFFER,
            "the runs differ in heart rate (%.0f to %.0f bpm)",
            60 / Numbers.max(cyclesS),
            60 / Numbers.min(cyclesS))
        : status;
  }

  private Status whyNone(LoopSide side) {
    List<Status> reasons =
        choices.stream().filter(choice -> choice.run().side() == side).map(Choice::status).toList();
    if (reasons.isEmpty()) {
      return Status.refused(
          PairingCode.WAVEFORM_MISSING,
          "no %s recording; a loop needs both an M-mode and a Doppler recording under one subject",
          side.noun());
    }
    return Status.commonest(reasons)
        .reworded(reason -> "no usable " + side.noun() + " recording: " + reason);
  }
}
