package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.doppler.Spectrum.Levels;
import org.pwv.core.ultrasound.tracing.BestPath;
import org.pwv.core.ultrasound.tracing.Echoes;

/** Finds the outer edge of a spectrum: the border that leaves the least flow outside it. */
final class Envelope {
  /** The gain of one pixel that is plainly flow. */
  private static final int PIXEL = 32;

  /** Laminar flow leaves a dark window under its envelope, so dark costs little deep inside. */
  private static final int DEEP_DARK_DISCOUNT = 8;

  /** Flow that lasts less than twice this time is not worth the climb. */
  private static final double CLIMB_S = 0.004;

  /** Rows that are always lit are clutter up to this share of the contrast, and flow above it. */
  private static final double BRIGHTEST_CLUTTER = 0.4;

  private static final int EDGE_PLACES = 3;
  private static final double SURVEY_STEP_S = 0.015;
  private static final double SURVEY_THRESHOLD = 0.25;

  /** Bounds on the rim's contrast, as shares of the whole flow's. */
  private static final double DIMMEST_RIM = 0.5;

  private static final double BRIGHTEST_RIM = 1.5;

  private final Spectrum spectrum;
  private final int[][] flowness;

  private Envelope(Spectrum spectrum, Levels levels, double threshold) {
    this.spectrum = spectrum;
    double[] quiet = Echoes.rowQuantiles(spectrum.columns(), 0.4);
    flowness = new int[spectrum.size()][256];
    for (int place = 0; place < flowness.length; place++) {
      double floor =
          Math.max(
              levels.noise(),
              Math.min(quiet[place], levels.noise() + BRIGHTEST_CLUTTER * levels.contrast()));
      double level = floor + threshold * (levels.flow() - floor);
      double ramp = Math.max(1, 0.6 * Math.min(level - floor, levels.flow() - level));
      Arrays.setAll(
          flowness[place],
          value -> (int) Math.round(PIXEL * Math.max(-1, Math.min(1, (value - level) / ramp))));
    }
  }

  /**
   * For each column, how many places the flow covers, with the fraction of the last.
   *
   * @param threshold from 0 at the brightness of noise to 1 at that of the fastest flow
   */
  static double[] extents(
      Spectrum spectrum, Levels levels, double threshold, double secondsPerColumn) {
    int stride =
        (int)
            Math.max(
                1, Math.min(spectrum.columns().length / 8.0, SURVEY_STEP_S / secondsPerColumn));
    Spectrum survey = spectrum.every(stride);
    double[] rough =
        new Envelope(survey, levels, SURVEY_THRESHOLD).extents(stride * secondsPerColumn);
    double rim = rimBrightness(survey, rough);
    double flow =
        levels.noise()
            + levels.contrast()
                * Math.max(
                    DIMMEST_RIM,
                    Math.min(BRIGHTEST_RIM, (rim - levels.noise()) / levels.contrast()));
    return new Envelope(
            spectrum,
            new Levels(levels.noise(), Double.isNaN(flow) ? levels.flow() : flow),
            threshold)
        .extents(secondsPerColumn);
  }

  /**
   * The brightness just inside the envelope's peaks. Plug flow is brightest there and other flow
   * fades, so only a threshold that counts from it lies on the edge of both.
   */
  private static double rimBrightness(Spectrum spectrum, double[] extents) {
    double peak = Numbers.quantile(extents, 0.98);
    return Numbers.median(
        IntStream.range(0, extents.length)
            .filter(c -> extents[c] > 0.8 * peak)
            .mapToDouble(
                c ->
                    Arrays.stream(
                            spectrum.columns()[c],
                            (int) (0.88 * extents[c]),
                            (int) (0.97 * extents[c]))
                        .average()
                        .orElse(Double.NaN))
            .toArray());
  }

  private double[] extents(double secondsPerColumn) {
    int[][] gains = Arrays.stream(spectrum.columns()).map(this::gains).toArray(int[][]::new);
    int[] path =
        BestPath.climbing(
            gains, (int) Math.min(20 * PIXEL, Math.ceil(PIXEL * CLIMB_S / secondsPerColumn)));
    double[] extents = new double[path.length];
    Arrays.setAll(extents, c -> path[c] == 0 ? 0 : refine(spectrum.columns()[c], path[c]));
    return extents;
  }

  /** The gain of each extent, from none to the whole column. */
  private int[] gains(int[] values) {
    int rim = Math.max(4, values.length / 16);
    int[] darkness = new int[values.length + 1];
    int[] gains = new int[values.length + 1];
    int light = 0;
    for (int place = 0; place < values.length; place++) {
      int gain = flowness[place][values[place]];
      light += Math.max(0, gain);
      int dark = darkness[place] - Math.min(0, gain);
      darkness[place + 1] = dark;
      int deep = darkness[Math.max(0, place + 1 - rim)];
      gains[place + 1] = light - (dark - deep) - deep / DEEP_DARK_DISCOUNT;
    }
    return gains;
  }

  /** Counts the partly lit pixels of the edge by their shares. */
  private double refine(int[] values, int extent) {
    int from = Math.max(0, extent - EDGE_PLACES);
    double refined = from;
    double share = 0;
    for (int place = Math.min(values.length, extent + EDGE_PLACES) - 1; place >= from; place--) {
      double own = (flowness[place][values[place]] + PIXEL) / (2.0 * PIXEL);
      // Inside the edge, a dark grain of speckle is flow all the same.
      share = place < extent ? Math.max(share, own) : own;
      refined += share;
    }
    return refined;
  }
}
