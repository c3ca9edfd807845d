package org.pwv.core.pwv.transit;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** The noise of a flow curve, from its scatter about a smooth diastole. */
final class DiastolicNoise {
  /** The valve has shut, and its ripples are over, this many systoles after the foot. */
  private static final double QUIET_AFTER_SYSTOLES = 1.4;

  private static final double LEAST_QUIET_SHARE = 0.3;

  /** Finer frames mostly share their noise, so they are averaged down to about so many. */
  private static final double INDEPENDENT_FRAMES = 40;

  /** Enough to follow one wave in diastole. */
  private static final int HIGHEST_DEGREE = 4;

  private static final int FRAMES_A_DEGREE = 4;

  private DiastolicNoise() {}

  /** They end before the foot, and may start before the first frame, in the period before. */
  static Stretch quietFrames(FlowPulse ascending) {
    int frames = ascending.frames().size();
    int end = (int) Math.floor(ascending.frames().indexAt(ascending.footS()) - 0.25);
    double busy = QUIET_AFTER_SYSTOLES * ascending.systoleS() / ascending.frames().stepS();
    return new Stretch(end - (int) Math.max(LEAST_QUIET_SHARE * frames, frames - busy - 1), end);
  }

  /** The SD of independent frames that would scatter as much, as a share of the pulse. */
  static double of(FlowPulse pulse, Stretch quiet) {
    int block = (int) Math.max(1, Math.round(pulse.frames().size() / INDEPENDENT_FRAMES));
    double[] sums = new double[quiet.size() / block];
    for (int i = 0; i < sums.length * block; i++) {
      sums[i / block] += pulse.scaledFrame(quiet.to() - 1 - i);
    }
    int degree = degree(sums.length);
    double squares = Numbers.sumOfSquares(aboutPolynomial(sums, degree));
    return Math.sqrt(squares / (sums.length - degree - 1) / block);
  }

  /**
   * The scaled frames, with a share of the scatter taken out of the quiet ones. Nothing but a slow
   * wave passes the shut valve.
   */
  static double[] quietened(FlowPulse ascending, Stretch quiet, double share) {
    double[] frames = new double[ascending.frames().size()];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = ascending.scaledFrame(i);
    }
    double[] diastole = new double[quiet.size()];
    for (int i = 0; i < diastole.length; i++) {
      diastole[i] = ascending.scaledFrame(quiet.from() + i);
    }
    double[] scatter = aboutPolynomial(diastole, degree(diastole.length));
    for (int i = 0; i < scatter.length; i++) {
      frames[Math.floorMod(quiet.from() + i, frames.length)] -= share * scatter[i];
    }
    return frames;
  }

  private static int degree(int frames) {
    return Math.min(HIGHEST_DEGREE, frames / FRAMES_A_DEGREE);
  }

  /** Takes off one orthogonal polynomial after another, by their three-term recurrence. */
  private static double[] aboutPolynomial(double[] values, int degree) {
    int count = values.length;
    double[] before = new double[count];
    double[] basis = new double[count];
    Arrays.fill(basis, 1);
    double[] left = values.clone();
    for (int k = 0; k <= degree; k++) {
      double carry = k * k * (count * count - k * k) / (4.0 * (4 * k * k - 1));
      double along = 0;
      double norm = 0;
      for (int i = 0; i < count; i++) {
        along += left[i] * basis[i];
        norm += basis[i] * basis[i];
      }
      for (int i = 0; i < count; i++) {
        double own = basis[i];
        left[i] -= along / norm * own;
        basis[i] = (i - (count - 1) / 2.0) * own - carry * before[i];
        before[i] = own;
      }
    }
    return left;
  }
}
