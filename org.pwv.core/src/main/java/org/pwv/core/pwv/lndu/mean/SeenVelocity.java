package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/**
 * The mean velocity as far as it can be believed. In an aortic Doppler spectrum, clutter and the
 * valve's click hold the envelope up while the blood is nearly still, and hide the foot. A usual
 * foot then stands in, and the fit may lengthen or shorten it as the diameter demands.
 *
 * @param hiddenShare the share of the peak below which the velocity is a guess
 * @param doubts ways in which it may be wrong, each by one SD
 */
record SeenVelocity(Signal mean, double hiddenShare, List<Signal> doubts) {
  /** An envelope that comes down to this share of its peak shows its own foot. */
  private static final double CLEAN_SHARE = 0.07;

  /** Going down the upstroke, the envelope has met clutter where it is this much less steep. */
  private static final double STALLED_SLOPE_SHARE = 0.35;

  /** Or where beats differ by more than this share of the peak, beyond what timing explains. */
  private static final double USUAL_SPREAD_SHARE = 0.05;

  private static final double USUAL_JITTER_S = 0.003;

  /** An edge beside bright clutter is found late, up to this share of the peak above it. */
  private static final double MARGIN_SHARE = 0.2;

  /** The search starts here, and no more than this is ever replaced. */
  private static final double HIGHEST_SHARE = 0.8;

  private static final double NEAR_PEAK_SHARE = 0.94;

  /** The usual ejection is (x exp(1 - x)) to this power, and peaks at x = 1 after this time. */
  private static final double FOOT_POWER = 1.6;

  private static final double USUAL_ACCELERATION_S = 0.085;
  private static final double CORNER_SD_S = 0.004;

  /** The SD of the guess's duration, as a factor. */
  private static final double DOUBTED_DURATION = 1.3;

  /** On simulated spectra that hide half the upstroke, speeds scatter by about 7%. */
  private static final double ERROR_A_HIDDEN_SHARE = 0.15;

  /**
   * A spectrum is computed over a window of about 10 ms, which rounds the foot; the threshold may
   * sharpen it again. This is the SD of such a window.
   */
  private static final double BLUR_SD_S = 0.0025;

  /** A velocity that is taken as it stands. */
  static SeenVelocity whole(Signal mean) {
    return new SeenVelocity(mean, 0, List.of());
  }

  static SeenVelocity ofSpectrum(BeatStack envelopes, CycleScale scale)
      throws UnmeasurableException {
    Signal mean = envelopes.mean();
    Rise found = Rise.of(mean, scale);
    var rise = new Rise(found.smooth(), found.peak(), 0);
    int stall = stall(envelopes, rise, scale);
    double[] smooth = rise.smooth().values();
    if (smooth[Numbers.argMax(smooth, 0, stall + 1)] < CLEAN_SHARE * rise.height()) {
      return new SeenVelocity(mean, 0, List.of(blur(rise, scale)));
    }
    double hidden = Math.min(HIGHEST_SHARE, smooth[stall] / rise.height() + MARGIN_SHARE);
    double joinS = rise.timeAtS(hidden);
    double seenS =
        (rise.timeAtS(NEAR_PEAK_SHARE) - joinS) / (phase(NEAR_PEAK_SHARE) - phase(hidden));
    double accelerationS = Math.sqrt(Math.abs(seenS) * scale.durationS(USUAL_ACCELERATION_S));
    Signal guess = withFoot(mean, joinS, hidden, accelerationS, scale);
    Signal slower = withFoot(mean, joinS, hidden, DOUBTED_DURATION * accelerationS, scale);
    return new SeenVelocity(
        guess,
        hidden,
        List.of(
            blur(Rise.of(guess, scale), scale),
            mean.withValues(Numbers.difference(slower.values(), guess.values()))));
  }

  /** The SD that the guess leaves in the speed, as a share of it. */
  double errorShare() {
    return ERROR_A_HIDDEN_SHARE * hiddenShare;
  }

  Status status() {
    if (hiddenShare == 0) {
      return Status.OK;
    }
    return Status.of(
        hiddenShare < HIGHEST_SHARE,
        Finding.of(
            UpstrokeCode.FOOT_HIDDEN,
            "clutter or a valve click hides the start of the velocity's upstroke; check the"
                + " envelope, or record with less gain and away from the valve"));
  }

  /** Blurring adds half its variance times the second derivative. */
  private static Signal blur(Rise rise, CycleScale scale) {
    double sdS = scale.durationS(BLUR_SD_S);
    Signal bends = Filters.derivative(Filters.derivative(rise.smooth()));
    return bends.withValues(Arrays.stream(bends.values()).map(b -> sdS * sdS / 2 * b).toArray());
  }

  /** The sample at which the envelope stops coming down its upstroke, going back in time. */
  private static int stall(BeatStack envelopes, Rise rise, CycleScale scale) {
    double[] slopes = Filters.derivative(rise.smooth()).values();
    int i = (int) Math.max(0, rise.smooth().indexAt(rise.timeAtS(HIGHEST_SHARE)));
    double steepest = slopes[i];
    while (i > 0
        && slopes[i] > STALLED_SLOPE_SHARE * steepest
        && envelopes.spread(i)
            < USUAL_SPREAD_SHARE * rise.height() + scale.durationS(USUAL_JITTER_S) * steepest) {
      steepest = Math.max(steepest, slopes[i--]);
    }
    return i;
  }

  private static Signal withFoot(
      Signal mean, double joinS, double share, double accelerationS, CycleScale scale) {
    double startS = joinS - phase(share) * accelerationS;
    double[] usual = new double[mean.size()];
    Arrays.setAll(usual, i -> ejection(Math.max(0, mean.timeS(i) - startS) / accelerationS));
    double[] values = Filters.gaussian(usual, scale.durationS(CORNER_SD_S) / mean.stepS());
    double size = mean.valueAt(joinS) / mean.withValues(values).valueAt(joinS);
    Arrays.setAll(values, i -> mean.timeS(i) < joinS ? size * values[i] : mean.values()[i]);
    return mean.withValues(values);
  }

  private static double ejection(double phase) {
    return FastMath.pow(phase * FastMath.exp(1 - phase), FOOT_POWER);
  }

  /** When the usual ejection reaches a share of its peak. */
  private static double phase(double share) {
    return UnivariateSolverUtils.solve(x -> ejection(x) - share, 0, 1);
  }
}
