package org.pwv.core.pwv.transit;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/**
 * One period of a flow curve, interpolated between its frames and scaled from 0 just before the
 * upstroke to 1 at the peak.
 */
public final class FlowPulse {
  private static final int MOST_HARMONICS = 50;
  private static final int POINTS_A_HARMONIC = 8;
  private static final int FEWEST_POINTS = 256;

  /** The share of the beat, ending just before the upstroke, that gives the baseline. */
  private static final double BASELINE_SHARE = 0.2;

  /** The means, over the band, of the fade's square and of that times the frequency's square. */
  private static final double FADED_POWER = 0.6875;

  private static final double FADED_SLOPE_POWER = 0.1153;

  /** The level at which systole is taken to start and end. */
  static final double LOW_LEVEL = 0.1;

  private final Signal frames;
  private final double[] spectrum;
  private final double[] points;
  private final double stepS;
  private final int peak;
  private final double baseline;
  private final double height;
  private final int start;
  private final int steepest;
  private final double footS;
  private final double systoleS;

  /** Takes one period, in which systole rises and has diastole on both sides. */
  FlowPulse(Signal frames) {
    this.frames = frames;
    spectrum = Fft.spectrum(frames.values(), frames.size());
    points = interpolate(spectrum, frames.size());
    stepS = frames.stepS() * frames.size() / points.length;
    peak = Numbers.argMax(points, 0, points.length);
    baseline = levelBeforeUpstroke(Numbers.median(frames.values()));
    height = points[peak] - baseline;
    start = lastBelow(baseline + LOW_LEVEL * height);
    steepest = steepestPoint();
    footS = timeS(steepest - (point(steepest) - baseline) / rise(steepest));
    systoleS = timeS(endOfSystole()) - footS;
  }

  public Signal frames() {
    return frames;
  }

  /** Of the frames, as {@link Fft} lays it out. */
  double[] spectrum() {
    return spectrum;
  }

  /** The flow just before the upstroke. */
  double baseline() {
    return baseline;
  }

  /** The peak flow above the baseline. */
  double height() {
    return height;
  }

  public double peakS() {
    return timeS(peak);
  }

  /** Where the tangent at the steepest point of the upstroke meets the baseline. */
  public double footS() {
    return footS;
  }

  /**
   * The SD of the foot for unit noise: of the tangent's level, of its slope, and of the baseline.
   */
  double footNoiseGainS() {
    double slope = rise(steepest) / height / stepS;
    double leverS = timeS(steepest) - footS;
    double band = band(frames.size());
    double topRadPerS = 2 * Math.PI * band / (frames.size() * frames.stepS());
    double slopeVariance = FADED_SLOPE_POWER * topRadPerS * topRadPerS * 2 * band / frames.size();
    double baselineVariance = 1 / (BASELINE_SHARE * frames.size());
    return Math.sqrt(pointVariance() + leverS * leverS * slopeVariance + baselineVariance) / slope;
  }

  /** Of an interpolated point, when that of a frame is 1. */
  double pointVariance() {
    return FADED_POWER * 2 * band(frames.size()) / frames.size();
  }

  /** From the foot until flow has fallen back to the low level. */
  double systoleS() {
    return systoleS;
  }

  /** When the upstroke first reaches a level, from {@link #LOW_LEVEL} to 1. */
  double arrivalS(double level) {
    return timeS(crossing(start, baseline + level * height));
  }

  /** The scaled curve, held at 1 from the peak on. */
  public double upslopeAt(double timeS) {
    double index = Math.min(peak, (timeS - frames.startS()) / stepS);
    int left = (int) Math.floor(index);
    return (point(left) + (index - left) * rise(left) - baseline) / height;
  }

  /** The scaled points from the peak back to the foot. */
  double[] upslope() {
    double[] shares = new double[1 + (int) Math.max(0, (peakS() - footS) / stepS)];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = scaled(point(peak - i));
    }
    return shares;
  }

  /** A flow as a share of the pulse. */
  double scaled(double flow) {
    return (flow - baseline) / height;
  }

  /** The index may lie in another period. */
  double scaledFrame(int index) {
    return scaled(frames.values()[Math.floorMod(index, frames.size())]);
  }

  /** The time between interpolated points. */
  double stepS() {
    return stepS;
  }

  private int steepestPoint() {
    int best = start;
    for (int i = start + 1; i < peak; i++) {
      if (rise(i) > rise(best)) {
        best = i;
      }
    }
    return best;
  }

  private int endOfSystole() {
    int end = peak;
    while (point(end) > baseline + LOW_LEVEL * height && end < start + points.length) {
      end++;
    }
    return end;
  }

  private static double band(int frames) {
    return Math.min(frames / 2.0, MOST_HARMONICS);
  }

  private double levelBeforeUpstroke(double diastolic) {
    double quarter = diastolic + 0.25 * (points[peak] - diastolic);
    int below = lastBelow(quarter);
    double quarterAt = crossing(below, quarter);
    double halfAt = crossing(below, (diastolic + points[peak]) / 2);
    // A straight upstroke starts two such quarters before its half; the third clears a round foot.
    int end = (int) Math.floor(halfAt - 3 * (halfAt - quarterAt));
    int count = (int) (BASELINE_SHARE * points.length);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += point(end - i);
    }
    return sum / count;
  }

  private int lastBelow(double flow) {
    int i = peak - 1;
    while (point(i) >= flow && i > peak - points.length) {
      i--;
    }
    return i;
  }

  private double crossing(int from, double flow) {
    int i = from;
    while (point(i + 1) < flow && i + 1 < peak) {
      i++;
    }
    return i + (flow - point(i)) / rise(i);
  }

  private double timeS(double index) {
    return frames.startS() + index * stepS;
  }

  private double rise(int index) {
    return point(index + 1) - point(index);
  }

  private double point(int index) {
    return points[index & (points.length - 1)];
  }

  /**
   * Fourier interpolation. The upper half of the band fades out, because that is where the sharp
   * foot is aliased and where noise outweighs the pulse.
   */
  private static double[] interpolate(double[] spectrum, int frames) {
    double band = band(frames);
    int size = Math.max(FEWEST_POINTS, Fft.fastLength((int) (POINTS_A_HARMONIC * band)));
    double[] faded = new double[2 * (int) Math.ceil(band)];
    for (int k = 0; k < band; k++) {
      double fade = k <= band / 2 ? 1 : 0.5 - 0.5 * FastMath.cos(2 * Math.PI * k / band);
      double gain = fade * size / frames;
      faded[2 * k] = gain * spectrum[2 * k];
      faded[2 * k + 1] = gain * spectrum[2 * k + 1];
    }
    return Fft.fromHarmonics(faded, size);
  }
}
