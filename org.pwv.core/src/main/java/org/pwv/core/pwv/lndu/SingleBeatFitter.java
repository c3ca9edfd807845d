package org.pwv.core.pwv.lndu;

import java.util.List;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.LoopRules.Procedure;
import org.pwv.core.pwv.lndu.mean.UpstrokeCode;
import org.pwv.core.pwv.lndu.pairing.Beats;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.Recorded;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/** The procedure of Negoita et al. (2018) and its refinement: each smoothed beat stands alone. */
record SingleBeatFitter(LoopRules rules) implements LoopFitter {
  @Override
  public Wave wave(TracedBeat beat, OptionalDouble movedOnsetS) throws UnmeasurableException {
    Signal traced = rules.smooth(Beats.evenly(beat.timesS(), beat.values()));
    Signal signal = beat.side() == LoopSide.DIAMETER ? Beats.logarithm(traced) : traced;
    double onsetS =
        movedOnsetS.isPresent()
            ? movedOnsetS.getAsDouble()
            : Onset.findS(rules.procedure() == Procedure.PAPER ? traced : signal, rules);
    return new Wave(beat, signal, onsetS, beat.status(), movedOnsetS.isPresent());
  }

  @Override
  public Loop.Fit fit(AlignedBeats beats, OptionalDouble durationS) throws UnmeasurableException {
    Loop loop = beats.loop();
    if (durationS.isPresent()) {
      return loop.fitFor(durationS.getAsDouble(), rules);
    }
    return beats.recorded() == Recorded.TOGETHER ? loop.fitOnClock(rules) : loop.fit(rules);
  }

  @Override
  public Status status(Loop.Fit fit) {
    return fit.line().r2() < rules.fitR2()
        ? Status.OK.caution(
            LoopCode.LOOP_NOT_STRAIGHT, "a loop is curved or noisy, so its slope is uncertain")
        : Status.OK;
  }

  /** Reflections belong to the artery, so all the loops judge them, and one noisy beat cannot. */
  @Override
  public Status status(List<PairedLoop> loops) {
    double excess = PairedLoop.typicalReflection(loops);
    return Reflection.isHarmful(excess)
        ? Status.OK.caution(
            UpstrokeCode.EARLY_REFLECTIONS,
            "reflections probably bias the result, as diameter %s when velocity peaks",
            excess > 0 ? "still rises steeply" : "already falls")
        : Status.OK;
  }
}
