package org.pwv.core.pwv.transit;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.RidgeFit;

/**
 * Fits the descending frames with the ascending curve, delayed and scaled, plus still later copies
 * of it: the echoes. Sizes are shares of each curve's pulse, and lags are shares of systole.
 */
final class EchoFit {
  /**
   * What is expected before the frames are seen. The less noise they have, the less it counts.
   *
   * @param branchEcho the size of the echo from the head and arms; the others are expected at zero
   * @param earlySd how far the sum of the early echoes would stray over a whole systole
   * @param driftSd of the baseline, over a systole
   */
  record Prior(double branchEcho, double earlySd, double lateSd, double driftSd) {}

  /**
   * The outcome.
   *
   * @param earlyEchoes what the echoes have added to the flow by its peak
   * @param lateEchoes the least that they add from then on; negative where they hold flow back
   */
  record Fitted(Delay delay, double earlyEchoes, double lateEchoes) {}

  /** Each echo is spread between two of these lags. The first is that of a branch 3 cm away. */
  private static final double[] LAGS = {0.03, 0.14, 0.18, 0.3, 0.55, 0.9};

  private static final int ECHOES = LAGS.length - 1;

  /** The head and arms answer some 45 ms after the first wave. */
  private static final int BRANCH_ECHO = 1;

  private static final int ECHOES_BY_THE_PEAK = 3;

  /** The columns of the fit. */
  private static final int SHIFT = 0;

  private static final int GAIN = 1;
  private static final int LEVEL = 2;
  private static final int DRIFT = 3;
  private static final int FIRST_ECHO = 4;

  /** The fit starts this share of the beat before the foot, and ends once the valve has shut. */
  private static final double BASELINE_SHARE = 0.2;

  private static final double FITTED_SYSTOLES = 1.2;

  /** Frames without noise still miss the model by about this much. */
  private static final double MODEL_ERROR = 0.007;

  /** A slope is taken over this share of systole at least, since noise rules a finer one. */
  private static final double SLOPE_SPAN = 0.05;

  /** As shares of the slope's span. A step is small enough below this, plus the noise. */
  private static final double SETTLED_STEP = 0.01;

  private static final double LONGEST_STEP = 0.5;
  private static final int MOST_STEPS = 8;

  private final FlowBeat beat;
  private final EjectedVolume volume;
  private final double[] lagsInHalfFrames = new double[LAGS.length];
  private final double systoleFrames;
  private final int slopeFrames;
  private final int firstFrame;
  private final double[] descending;

  EchoFit(FlowBeat beat, double roughDelayS) {
    this.beat = beat;
    FlowPulse ascending = beat.ascending();
    volume = new EjectedVolume(ascending);
    systoleFrames = ascending.systoleS() / beat.frameS();
    for (int i = 0; i < LAGS.length; i++) {
      lagsInHalfFrames[i] = 2 * LAGS[i] * systoleFrames;
    }
    slopeFrames = (int) Math.max(1, Math.round(SLOPE_SPAN * systoleFrames));
    double foot = ascending.frames().indexAt(ascending.arrivalS(FlowPulse.LOW_LEVEL) + roughDelayS);
    firstFrame = (int) Math.floor(foot - BASELINE_SHARE * beat.frameCount());
    int lastFrame = (int) Math.round(foot + FITTED_SYSTOLES * systoleFrames);
    descending = new double[Math.max(1, Math.min(beat.frameCount(), lastFrame + 1 - firstFrame))];
    for (int i = 0; i < descending.length; i++) {
      descending[i] = beat.descending().scaledFrame(firstFrame + i);
    }
  }

  /** By Gauss-Newton steps from a delay that is nearly right. */
  Fitted fit(Prior prior, double startS) {
    double[] penalties = penalties(prior);
    double delayFrames = startS / beat.frameS();
    double longestStep = LONGEST_STEP * slopeFrames;
    double settledStep = (SETTLED_STEP + beat.noise()) * slopeFrames;
    for (int steps = 1; ; steps++) {
      double[][] columns = columns(delayFrames);
      double[] unexpected = descending.clone();
      for (int i = 0; i < unexpected.length; i++) {
        unexpected[i] -= prior.branchEcho * columns[FIRST_ECHO + BRANCH_ECHO][i];
      }
      var fit = new RidgeFit(columns, penalties);
      double[] found = fit.coefficients(unexpected);
      double step = Math.max(-longestStep, Math.min(longestStep, found[SHIFT] / found[GAIN]));
      delayFrames += step;
      if (Math.abs(step) < settledStep || steps == MOST_STEPS) {
        double noiseFrames = beat.noise() * fit.noiseGain(SHIFT) / Math.abs(found[GAIN]);
        found[FIRST_ECHO + BRANCH_ECHO] += prior.branchEcho;
        return fitted(new Delay(delayFrames * beat.frameS(), noiseFrames * beat.frameS()), found);
      }
    }
  }

  private static Fitted fitted(Delay delay, double[] found) {
    double early = 0;
    for (int echo = 0; echo < ECHOES_BY_THE_PEAK; echo++) {
      early += found[FIRST_ECHO + echo];
    }
    double sum = early;
    double least = Double.POSITIVE_INFINITY;
    for (int echo = ECHOES_BY_THE_PEAK; echo < ECHOES; echo++) {
      sum += found[FIRST_ECHO + echo];
      least = Math.min(least, sum);
    }
    return new Fitted(delay, early, least);
  }

  /** The echoes' sum strays as a random walk does, so an echo's variance grows with its spread. */
  private double[] penalties(Prior prior) {
    // Finer frames share the model's error, so their number does not average it away.
    double variance = beat.noise() * beat.noise() + MODEL_ERROR * MODEL_ERROR * slopeFrames;
    double[] penalties = new double[FIRST_ECHO + ECHOES];
    penalties[DRIFT] = variance / (prior.driftSd * prior.driftSd);
    for (int echo = 0; echo < ECHOES; echo++) {
      double sd = echo <= BRANCH_ECHO ? prior.earlySd : prior.lateSd;
      penalties[FIRST_ECHO + echo] = variance / (sd * sd * (LAGS[echo + 1] - LAGS[echo]));
    }
    return penalties;
  }

  /** What the scanner would have recorded of each part of the model. */
  private double[][] columns(double delayFrames) {
    int count = descending.length;
    int reach = slopeFrames;
    double[] passed = delayedVolume(delayFrames);
    double[][] columns = new double[FIRST_ECHO + ECHOES][];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new double[count];
    }
    Arrays.fill(columns[LEVEL], 1);
    for (int i = 0; i < count; i++) {
      int start = reach + 2 * i;
      double earlier = passed[start - reach + 2] - passed[start - reach];
      double later = passed[start + reach + 2] - passed[start + reach];
      columns[SHIFT][i] = (earlier - later) / reach;
      columns[GAIN][i] = passed[start + 2] - passed[start];
      columns[DRIFT][i] = i / systoleFrames;
      double nearer = Numbers.interpolate(passed, start + 1 - lagsInHalfFrames[0]);
      for (int echo = 0; echo < ECHOES; echo++) {
        double farther = Numbers.interpolate(passed, start + 1 - lagsInHalfFrames[echo + 1]);
        double spread = lagsInHalfFrames[echo + 1] - lagsInHalfFrames[echo];
        columns[FIRST_ECHO + echo][i] = 2 * (nearer - farther) / spread;
        nearer = farther;
      }
    }
    return columns;
  }

  /**
   * At every half frame, from half a slope's span before the first frame to as far after the last.
   */
  private double[] delayedVolume(double delayFrames) {
    double[] passed = new double[2 * (descending.length + slopeFrames) + 1];
    double first = firstFrame - slopeFrames / 2.0 - delayFrames;
    for (int half = 0; half < passed.length; half++) {
      passed[half] = volume.at(first + half / 2.0) / beat.ascending().height();
    }
    return passed;
  }
}
