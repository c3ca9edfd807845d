package org.pwv.core.pwv.pulses;

import org.pwv.core.beats.PulseFeet;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/**
 * The start of one beat at one site.
 *
 * @param level that of the trough before the upstroke
 * @param slope of the steepest tangent, a second
 * @param patchS NaN until the patch has been fitted, or where it fits nowhere
 */
public record Foot(
    double troughS,
    double level,
    double tangentS,
    double steepestS,
    double slope,
    double bendS,
    double patchS,
    Status status) {
  /** The steepest point lies within this time of where a coarser smoothing puts it. */
  private static final double STEEPEST_WITHIN_S = 0.04;

  /** An upstroke's trough and greatest bend lie within this time of the tangents' crossing. */
  private static final double FOOT_WITHIN_S = 0.05;

  /** Measures an upstroke on a smoothed pulse and its first two derivatives. */
  static Foot of(
      PulseFeet.Upstroke upstroke, Signal pulse, Signal slopes, Signal curvature, double slowing) {
    double nearS = STEEPEST_WITHIN_S / slowing;
    double footWithinS = FOOT_WITHIN_S / slowing;
    Stretch steep = between(pulse, upstroke.steepestS() - nearS, upstroke.steepestS() + nearS);
    int steepest = Numbers.argMax(slopes.values(), steep.from(), steep.to());
    double steepestS = pulse.timeS(Numbers.refinePeak(slopes.values(), steepest));
    Stretch before = between(pulse, Math.min(steepestS, upstroke.footS()) - footWithinS, steepestS);
    int trough = Numbers.argMin(pulse.values(), before.from(), before.to());
    double level = levelAtFoot(pulse, trough, upstroke.footS(), footWithinS);
    double slope = slopes.values()[steepest];
    double tangentS = pulse.timeS(steepest) - (pulse.values()[steepest] - level) / slope;
    Stretch bent =
        between(pulse, tangentS - footWithinS, Math.min(steepestS, tangentS + footWithinS));
    int bend = Numbers.argMax(curvature.values(), bent.from(), bent.to());
    return new Foot(
        pulse.timeS(trough),
        level,
        Double.isFinite(tangentS) ? tangentS : upstroke.footS(),
        steepestS,
        slope,
        pulse.timeS(Numbers.refinePeak(curvature.values(), bend)),
        Double.NaN,
        Status.OK);
  }

  /**
   * That of the trough. A young femoral pulse can still rise in late diastole, and has none: then
   * that rise is carried on to the foot, which would otherwise come too early.
   */
  private static double levelAtFoot(Signal pulse, int trough, double footS, double spanS) {
    double level = pulse.values()[trough];
    double troughS = pulse.timeS(trough);
    double rise = troughS - spanS < pulse.startS() ? 0 : level - pulse.valueAt(troughS - spanS);
    return rise > 0 && footS > troughS ? level + rise * (footS - troughS) / spanS : level;
  }

  /** At least one sample, and none beyond the record. */
  static Stretch between(Signal signal, double fromS, double toS) {
    int from = (int) Math.max(0, Math.min(signal.size() - 1, Math.round(signal.indexAt(fromS))));
    int last = (int) Math.max(from, Math.min(signal.size() - 1, Math.round(signal.indexAt(toS))));
    return new Stretch(from, last + 1);
  }

  public double timeS(FootRule rule) {
    return switch (rule) {
      case TANGENT -> tangentS;
      case SECOND_DERIVATIVE -> bendS;
      case DIASTOLIC_PATCH -> patchS;
    };
  }

  Foot with(Status other) {
    return new Foot(troughS, level, tangentS, steepestS, slope, bendS, patchS, other);
  }

  Foot withPatch(double timeS) {
    return new Foot(troughS, level, tangentS, steepestS, slope, bendS, timeS, status);
  }
}
