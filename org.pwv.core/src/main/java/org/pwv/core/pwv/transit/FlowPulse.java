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

  private static final double QUIET_SHARE = 0.3;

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
    int steepest = start;
    for (int i = start + 1; i < peak; i++) {
      if (rise(i) > rise(steepest)) {
        steepest = i;
      }
    }
    return timeS(steepest - (point(steepest) - baseline) / rise(steepest));
  }

  /** From the foot until flow has fallen back to the low level. */
  double systoleS() {
    int end = peak;
    while (point(end) > baseline + LOW_LEVEL * height && end < start + points.length) {
      end++;
    }
    return timeS(end) - footS();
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

  /** The SD of a frame, as a share of the pulse, from second differences in late diastole. */
  double noise() {
    int last = (int) frames.indexAt(footS()) - 1;
    int count = (int) (QUIET_SHARE * frames.size());
    double squares = 0;
    for (int i = last; i > last - count; i--) {
      double bend = frame(i) - 2 * frame(i - 1) + frame(i - 2);
      squares += bend * bend;
    }
    return Math.sqrt(squares / (6 * count)) / height;
  }

  /** The time between interpolated points. */
  double stepS() {
    return stepS;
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

  private double frame(int index) {
    return frames.values()[Math.floorMod(index, frames.size())];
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
    double band = Math.min(frames / 2.0, MOST_HARMONICS);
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
