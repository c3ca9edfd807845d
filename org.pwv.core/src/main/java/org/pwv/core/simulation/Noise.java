package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.pwv.core.signal.Signal;

/** Measurement noise, whose SD is a share of a signal's range. */
public final class Noise {
  /** A Gaussian of this SD halves the amplitude at 8.1 Hz, as a tracer's spline does. */
  private static final double TRACING_SD_S = 0.0231;

  private Noise() {}

  /** Adds independent normal noise to each sample. */
  public static Signal white(Signal signal, double share, long seed) {
    return plus(signal, share, normals(signal.size(), seed));
  }

  /** Adds what is left of white noise in a smoothed tracing. The signal itself stays sharp. */
  public static Signal smoothed(Signal signal, double share, long seed) {
    double[] kernel = Curves.gaussianKernel(TRACING_SD_S / signal.stepS());
    double[] white = normals(signal.size() + kernel.length, seed);
    double[] smooth = new double[signal.size()];
    for (int i = 0; i < smooth.length; i++) {
      for (int k = 0; k < kernel.length; k++) {
        smooth[i] += kernel[k] * white[i + k];
      }
    }
    return plus(signal, share, smooth);
  }

  private static double[] normals(int count, long seed) {
    Random random = Seeds.random(seed, "noise");
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }

  private static Signal plus(Signal signal, double share, double[] noise) {
    DoubleSummaryStatistics range = Arrays.stream(signal.values()).summaryStatistics();
    double sd = share * (range.getMax() - range.getMin());
    double[] sum = new double[signal.size()];
    Arrays.setAll(sum, i -> signal.values()[i] + sd * noise[i]);
    return signal.withValues(sum);
  }
}
