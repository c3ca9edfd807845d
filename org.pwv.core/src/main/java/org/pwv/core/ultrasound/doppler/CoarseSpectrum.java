package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * One side of a spectrum in cells, smoothed until its speckle is gone. It says how bright flow and
 * noise are about a pixel, and never where an edge lies.
 *
 * @param cells the brightness, by step in time and then outward
 * @param stride the columns of one step
 * @param height the places of one cell
 */
record CoarseSpectrum(Spectrum spectrum, int[][] cells, int stride, int height) {
  /** Three steps and three cells each way hold about a dozen grains of speckle. */
  private static final double STEP_S = 0.01;

  private static final int CELLS_A_STRIP = 100;

  /** Takes the column before a click in its place. */
  static CoarseSpectrum of(Spectrum spectrum, boolean[] clicks, BeatTimescale timescale) {
    int stride = Math.min(spectrum.columns(), timescale.wholeColumns(STEP_S));
    int height = Math.max(2, Math.round((float) spectrum.picture().rows() / CELLS_A_STRIP));
    var filter = new SpectrumFilter(spectrum, timescale);
    int[][] means = new int[(spectrum.columns() + stride - 1) / stride][];
    for (int step = 0; step < means.length; step++) {
      int column = Math.min(spectrum.columns() - 1, step * stride + stride / 2);
      means[step] =
          clicks[column] && step > 0 ? means[step - 1] : cellMeans(filter.cleaned(column), height);
    }
    int[][] cells = new int[means.length][means[0].length];
    for (int step = 0; step < cells.length; step++) {
      int[] before = means[Math.max(0, step - 1)];
      int[] after = means[Math.min(cells.length - 1, step + 1)];
      for (int cell = 0; cell < before.length; cell++) {
        cells[step][cell] = (before[cell] + means[step][cell] + after[cell] + 1) / 3;
      }
    }
    return new CoarseSpectrum(spectrum, cells, stride, height);
  }

  /** The mean of each cell with half of each neighbour. */
  private static int[] cellMeans(int[] values, int height) {
    int[] means = new int[(values.length + height - 1) / height];
    for (int cell = 0; cell < means.length; cell++) {
      int from = Math.max(0, cell * height - height / 2);
      int to = Math.min(values.length, (cell + 1) * height + height / 2);
      int sum = 0;
      for (int place = from; place < to; place++) {
        sum += values[place];
      }
      means[cell] = sum / (to - from);
    }
    return means;
  }

  int size() {
    return cells[0].length;
  }

  /** For each velocity, the brightness that it stays below for a share of the time. */
  double[] quantiles(double share) {
    return Echoes.rowQuantiles(cells, share);
  }

  /**
   * The brightness of noise and of flow, which are the same on both sides.
   *
   * @param contrast of bright flow over the noise
   * @param brightest of all but thumps and marks, likewise
   * @param faintest the least brightness over the noise that counts as flow
   */
  record Levels(double noise, double contrast, double brightest, double faintest) {
    /** Most velocities are free of flow for more than this share of the time. */
    static final double QUIET_SHARE = 0.3;

    /** Between these quantiles of a normal spread lies one SD. */
    private static final double[] ONE_SD_APART = {0.1, 0.39};

    /** Noise is skewed, so fewer SDs let it through. */
    private static final double NOISE_SDS = 5;

    /** Flow must outshine this quantile of the quietest velocities by this factor. */
    private static final double BRIGHT_GRAINS = 0.9;

    private static final double OVER_GRAINS = 1.8;

    /** In grey levels. What is brighter is flow that leaves no velocity quiet. */
    private static final double BRIGHTEST_GRAINS = 20;

    /** Where the scanner shows noise as black, haze of up to this share of the contrast remains. */
    private static final double BRIGHTEST_HAZE = 0.1;

    /** In grey levels: the eye sees no flow in less. */
    private static final double LEAST_VISIBLE = 6;

    static Levels of(CoarseSpectrum one, CoarseSpectrum other) {
      double[] quiet = both(one, other, QUIET_SHARE);
      double noise = Numbers.quantile(quiet, 0.2);
      double[] spreads =
          Numbers.difference(both(one, other, ONE_SD_APART[1]), both(one, other, ONE_SD_APART[0]));
      double usual = Numbers.quantile(quiet, 0.4);
      Arrays.setAll(spreads, i -> quiet[i] <= usual ? spreads[i] : Double.NaN);
      // Where the scanner shows half of the noise as black, only its brighter grains show its SD.
      double grains =
          Numbers.quantile(Numbers.difference(both(one, other, BRIGHT_GRAINS), quiet), 0.15);
      double aboveNoise =
          Math.max(
              Math.max(LEAST_VISIBLE, NOISE_SDS * Numbers.mean(spreads)),
              Math.min(BRIGHTEST_GRAINS, OVER_GRAINS * grains));
      int[] counts = new int[256];
      for (CoarseSpectrum side : new CoarseSpectrum[] {one, other}) {
        for (int[] step : side.cells) {
          for (int value : step) {
            counts[value] += value > noise + aboveNoise ? 1 : 0;
          }
        }
      }
      double contrast = Math.max(0, Echoes.quantile(counts, 0.8) - noise);
      return new Levels(
          noise,
          contrast,
          Math.max(0, Echoes.quantile(counts, 0.97) - noise),
          Math.max(aboveNoise, BRIGHTEST_HAZE * contrast));
    }

    private static double[] both(CoarseSpectrum one, CoarseSpectrum other, double share) {
      double[] all = Arrays.copyOf(one.quantiles(share), one.size() + other.size());
      System.arraycopy(other.quantiles(share), 0, all, one.size(), other.size());
      return all;
    }
  }
}
