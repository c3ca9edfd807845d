package org.pwv.core.pwv.lndu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.lndu.mean.BeatSamples;
import org.pwv.core.pwv.lndu.pairing.BeatMatch;
import org.pwv.core.pwv.lndu.pairing.Beats;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/**
 * The beats of one waveform that go into its mean beat: those that are paired, and all other
 * accepted beats of their runs that have a like cycle length.
 */
final class BeatPool {
  /** A lone beat whose ends differ by less of its range is one whole period. */
  private static final double PERIODIC_SHARE = 0.05;

  private final CycleScale scale;
  private final boolean usesUnsmoothed;
  private final LoopSide side;
  private final Map<TracedBeat, Signal> signals = new LinkedHashMap<>();
  private final Map<TracedBeat, Status> refusals = new LinkedHashMap<>();

  BeatPool(
      LoopSide side,
      List<TracedRun> runs,
      Set<TracedBeat> paired,
      CycleScale scale,
      boolean usesUnsmoothed) {
    this.usesUnsmoothed = usesUnsmoothed;
    this.side = side;
    this.scale = scale;
    List<TracedRun> used =
        runs.stream()
            .filter(run -> run.side() == side && run.beats().stream().anyMatch(paired::contains))
            .toList();
    for (TracedRun run : used) {
      for (TracedBeat beat : run.accepted()) {
        double ratio = beat.cycleS() / scale.cycleS();
        if (paired.contains(beat) || Math.max(ratio, 1 / ratio) <= BeatMatch.WIDEST_CYCLE_RATIO) {
          add(beat, run);
        }
      }
    }
  }

  List<TracedBeat> beats() {
    return new ArrayList<>(signals.keySet());
  }

  /** Whether the samples are a tracer's own. */
  boolean isTraced() {
    return usesUnsmoothed;
  }

  boolean has(TracedBeat beat) {
    return signals.containsKey(beat);
  }

  /** ln D or U on the beat's own clock, from the diastole before it. */
  Signal signal(TracedBeat beat) throws UnmeasurableException {
    Signal signal = signals.get(beat);
    if (signal == null) {
      throw new UnmeasurableException(refusals.getOrDefault(beat, beat.status()));
    }
    return signal;
  }

  private void add(TracedBeat beat, TracedRun run) {
    Cancelling.check();
    try {
      double endS = endOfFirstStretchS(beat);
      Signal own = withLead(beat, run);
      own = own.slice(0, (int) Math.min(own.size(), own.indexAt(endS) + 1));
      signals.put(beat, side == LoopSide.DIAMETER ? Beats.logarithm(own) : own);
    } catch (UnmeasurableException e) {
      refusals.put(beat, e.status());
    }
  }

  private static double endOfFirstStretchS(TracedBeat beat) throws UnmeasurableException {
    Signal first = Beats.evenly(beat.timesS(), beat.values());
    return first.timeS(first.size());
  }

  /** The diastolic decay is measured before the foot, which may lie in the beat before. */
  private Signal withLead(TracedBeat beat, TracedRun run) throws UnmeasurableException {
    double startS = beat.startS();
    TracedBeat before =
        run.beat(beat.number() - 1)
            .filter(other -> other.status().isUsable())
            .filter(other -> Math.abs(other.endS() - startS) < beat.stepS() / 2)
            .orElse(beat);
    double[] values = samples(beat);
    boolean isPeriodic =
        Math.abs(values[values.length - 1] - values[0])
            < PERIODIC_SHARE * (Numbers.max(values) - Numbers.min(values));
    double backS = before.endS() - startS;
    double fromS = startS + backS - scale.durationS(BeatSamples.LEAD_S);
    boolean hasLead = !before.equals(beat) || (isPeriodic && !usesUnsmoothed);
    int[] lead =
        IntStream.range(0, hasLead ? before.timesS().length : 0)
            .filter(i -> before.timesS()[i] >= fromS)
            .toArray();
    double[] timesS = Arrays.stream(lead).mapToDouble(i -> before.timesS()[i] - backS).toArray();
    return SampleClock.of(MathArrays.concatenate(timesS, beat.timesS()))
        .signal(
            "the beat",
            MathArrays.concatenate(
                Arrays.stream(lead).mapToDouble(i -> samples(before)[i]).toArray(), values));
  }

  private double[] samples(TracedBeat beat) {
    return usesUnsmoothed ? beat.unsmoothed() : beat.values();
  }
}
