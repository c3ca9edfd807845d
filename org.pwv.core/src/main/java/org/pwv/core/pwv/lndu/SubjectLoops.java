package org.pwv.core.pwv.lndu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * The loops of one subject.
 *
 * @param loops one for each pair, in order
 * @param status what holds for all of them
 * @param meanFit the mean beats, where the procedure makes them and could
 */
public record SubjectLoops(List<PairedLoop> loops, Status status, Optional<MeanBeatFit> meanFit) {
  /** What the user has corrected. */
  public interface Overrides {
    OptionalDouble onsetS(TracedBeat beat);

    OptionalDouble fitDurationS(Pair pair);
  }

  /** The pairs' beats belong to the runs, of diameter and of velocity. */
  public static SubjectLoops of(
      List<TracedRun> runs, List<Pair> pairs, Overrides overrides, LoopRules rules) {
    if (rules.procedure() != Procedure.MEAN_BEAT || pairs.isEmpty()) {
      return of(pairs, overrides, new SingleBeatFitter(rules), Optional.empty());
    }
    var fitter = new MeanBeatFitter(runs, pairs, rules.profileFactor());
    return of(pairs, overrides, fitter, fitter.meanFit());
  }

  private static SubjectLoops of(
      List<Pair> pairs, Overrides overrides, LoopFitter fitter, Optional<MeanBeatFit> meanFit) {
    Map<TracedBeat, Wave> waves = new HashMap<>();
    var loops = new ArrayList<PairedLoop>();
    for (Pair pair : pairs) {
      Cancelling.check();
      var beats =
          new AlignedBeats(
              waves.computeIfAbsent(pair.diameter(), beat -> wave(beat, overrides, fitter)),
              waves.computeIfAbsent(pair.velocity(), beat -> wave(beat, overrides, fitter)),
              pair.recorded());
      loops.add(PairedLoop.of(beats, overrides.fitDurationS(pair), fitter));
    }
    Status ofSpeed = Trust.ofSpeed(medianMPerS(loops));
    return new SubjectLoops(loops, fitter.status(loops).and(ofSpeed), meanFit);
  }

  public static double medianMPerS(List<PairedLoop> loops) {
    return Numbers.median(
        Numbers.finite(loops.stream().mapToDouble(PairedLoop::pwvMPerS).toArray()));
  }

  private static Wave wave(TracedBeat beat, Overrides overrides, LoopFitter fitter) {
    OptionalDouble moved = overrides.onsetS(beat);
    try {
      return beat.status().isUsable()
          ? fitter.wave(beat, moved)
          : Wave.failed(beat, beat.status(), moved.isPresent());
    } catch (UnmeasurableException e) {
      return Wave.failed(beat, e.status(), moved.isPresent());
    }
  }
}
