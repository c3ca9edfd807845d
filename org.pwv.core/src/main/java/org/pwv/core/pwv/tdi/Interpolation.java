package org.pwv.core.pwv.tdi;

import org.pwv.core.signal.Fft;

/** How a delay far shorter than a frame is read off a cross-correlation (Persson et al. 2001). */
public enum Interpolation {
  /** Four times before the correlation and 128 times after it, around its peak. */
  SPLIT(4, 128),
  /** 512 times before the correlation. */
  ONE_STEP(512, 1);

  /** The highest point of a correlation. */
  record Peak(double lagFrames, double height) {}

  private final int before;
  private final int after;

  Interpolation(int before, int after) {
    this.before = before;
    this.after = after;
  }

  int factorBefore() {
    return before;
  }

  Peak peak(double[] crossSpectrum, int mostLagFrames) {
    double[] correlation = correlate(crossSpectrum);
    int best = 0;
    for (int lag = -mostLagFrames * before; lag <= mostLagFrames * before; lag++) {
      if (at(correlation, lag) > at(correlation, best)) {
        best = lag;
      }
    }
    return refine(correlation, best);
  }

  /**
   * The correlation of the two traces after band-limited interpolation, as complex pairs. Padding
   * their cross-spectrum with zeros gives exactly that.
   */
  private double[] correlate(double[] crossSpectrum) {
    int half = crossSpectrum.length / 2;
    double[] padded = new double[crossSpectrum.length * before];
    System.arraycopy(crossSpectrum, 0, padded, 0, half);
    System.arraycopy(crossSpectrum, half, padded, padded.length - half, half);
    // Each trace's Nyquist bin is shared out between the two sides.
    padded[half] = crossSpectrum[half] / 4;
    padded[padded.length - half] = crossSpectrum[half] / 4;
    return Fft.inverse(padded);
  }

  /** Samples the quartic through the five points around the peak. */
  private Peak refine(double[] correlation, int lag) {
    double centre = at(correlation, lag);
    double nearOdd = (at(correlation, lag + 1) - at(correlation, lag - 1)) / 2;
    double farOdd = (at(correlation, lag + 2) - at(correlation, lag - 2)) / 2;
    double nearEven = (at(correlation, lag + 1) + at(correlation, lag - 1)) / 2 - centre;
    double farEven = (at(correlation, lag + 2) + at(correlation, lag - 2)) / 2 - centre;
    double cubic = (farOdd - 2 * nearOdd) / 6;
    double quartic = (farEven - 4 * nearEven) / 12;
    double bestShift = 0;
    double bestGain = 0;
    for (int step = 1 - after; step < after; step++) {
      double x = (double) step / after;
      double gain = x * (nearOdd - cubic + x * (nearEven - quartic + x * (cubic + x * quartic)));
      if (gain > bestGain) {
        bestGain = gain;
        bestShift = x;
      }
    }
    return new Peak((lag + bestShift) / before, (centre + bestGain) * before);
  }

  private static double at(double[] correlation, int lag) {
    return correlation[lag < 0 ? correlation.length + 2 * lag : 2 * lag];
  }
}
