package org.pwv.core.pwv.transit;

import org.pwv.core.pwv.transit.filter.FirstWave;
import org.pwv.core.pwv.transit.filter.Harmonics;
import org.pwv.core.signal.Stretch;

/** The delay of the first wave, told apart from the echoes that follow it by {@link FirstWave}. */
final class RobustDelay {
  /** The first guess is the delay at this level of the upstroke. */
  private static final double ROUGH_LEVEL = 0.4;

  /** The fit presumes a positive delay, so it would make one of a guess that is nearer zero. */
  private static final double SURE_SDS = 3;

  /** Of the period. Identical curves differ by rounding, far below this. */
  private static final double LEAST_DELAY_SHARE = 1e-5;

  /** So much of the ascending curve's scatter in diastole may be flow, as a share of the pulse. */
  private static final double DIASTOLIC_RIPPLE = 0.005;

  private RobustDelay() {}

  static Delay of(FlowBeat beat) {
    double periodS = beat.periodS();
    double roughS =
        beat.descending().arrivalS(ROUGH_LEVEL) - beat.ascending().arrivalS(ROUGH_LEVEL);
    Harmonics curves = harmonics(beat);
    double sdS = curves.pureDelaySd() * periodS;
    if (!(roughS > Math.max(SURE_SDS * sdS, LEAST_DELAY_SHARE * periodS))) {
      return new Delay(roughS, sdS);
    }
    FirstWave wave = FirstWave.of(curves, roughS / periodS);
    double delayS = wave.delayShare() * periodS;
    return new Delay(delayS, wave.noiseShare() * delayS, wave.echoShare() * delayS);
  }

  private static Harmonics harmonics(FlowBeat beat) {
    FlowPulse ascending = beat.ascending();
    FlowPulse descending = beat.descending();
    Stretch quiet = DiastolicNoise.quietFrames(ascending);
    double variance = beat.ascendingNoise() * beat.ascendingNoise();
    double ofNoise = variance / (variance + DIASTOLIC_RIPPLE * DIASTOLIC_RIPPLE);
    double varianceLeft = variance * (1 - ofNoise * quiet.size() / beat.frameCount());
    return new Harmonics(
        DiastolicNoise.quietened(ascending, quiet, ofNoise),
        Math.sqrt(varianceLeft),
        descending.spectrum(),
        beat.descendingNoise() * descending.height(),
        ascending.systoleS() / beat.periodS());
  }
}
