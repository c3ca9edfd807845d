package org.pwv.core.ultrasound.doppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Echoes;

/**
 * A thin line that the scanner drew along the strip, lighter, darker or of another colour than what
 * lies on both sides of it. Flow changes with time and a line does not, so even a line of the
 * flow's own grey stands out from the dim moments of the rows beside it, or from the bright ones.
 *
 * @param row its middle, from the top of the data
 * @param plainness 1 for an unbroken line in good contrast, and less for a faint or dashed one
 */
record LevelLine(double row, double plainness) {
  /** The thickest lines seen, with their blur, are five rows. */
  private static final int BESIDE_ROWS = 3;

  private static final int SURVEYED_COLUMNS = 500;

  /** In grey levels. Speckle leaves ripples of up to about half the first in a row's quantiles. */
  private static final double FAINTEST = 7;

  private static final double PLAIN = 20;

  /** An opaque line varies along its length only by the noise of compression. */
  private static final double EVEN_WITHIN = 16;

  /** A row that is never brighter than this is the wall filter's gap, and was not drawn. */
  private static final double BLACK = 10;

  /** Baselines are mostly unbroken, and grids and cursors mostly dashed. */
  private static final double HALF_DRAWN_WEIGHT = 0.7;

  private static final double DASHED_WEIGHT = 0.4;

  static List<LevelLine> allOn(Strip strip) {
    int top = Math.max(0, strip.dataTop() - 3 * BESIDE_ROWS);
    int rows = Math.min(strip.pixels().height(), strip.dataBottom() + 3 * BESIDE_ROWS) - top;
    List<Profiles> channels =
        List.of(
            Profiles.of(strip.pixels(), top, rows, Raster::luma),
            Profiles.of(strip.pixels(), top, rows, pixel -> 128 + Chroma.blueness(pixel)),
            Profiles.of(strip.pixels(), top, rows, pixel -> 128 + Chroma.redness(pixel)));
    double[] contrasts = new double[rows];
    double[] plainness = new double[rows];
    for (int row = 0; row < rows; row++) {
      boolean isEven = channels.get(0).high[row] - channels.get(0).low[row] <= EVEN_WITHIN;
      for (Profiles channel : channels) {
        double unbroken =
            Math.max(ridge(channel.low, row, 1, isEven), ridge(channel.high, row, -1, isEven));
        double half =
            Math.max(ridge(channel.middle, row, 1, isEven), ridge(channel.middle, row, -1, isEven));
        double dashed =
            Math.max(ridge(channel.high, row, 1, false), ridge(channel.low, row, -1, false));
        contrasts[row] +=
            Math.max(unbroken, Math.max(HALF_DRAWN_WEIGHT * half, DASHED_WEIGHT * dashed));
        double plain =
            Math.max(HALF_DRAWN_WEIGHT * plainness(half), DASHED_WEIGHT * plainness(dashed / 2));
        plainness[row] = Math.max(plainness[row], Math.max(plainness(unbroken), plain));
      }
    }
    var lines = new ArrayList<LevelLine>();
    for (int row = 0; row < rows; row++) {
      int from = Math.max(0, row - 2 * BESIDE_ROWS + 1);
      if (plainness[row] > 0
          && channels.get(0).high[row] > BLACK
          && Numbers.argMax(contrasts, from, Math.min(rows, row + 2 * BESIDE_ROWS)) == row) {
        double middle = top + middle(contrasts, row) - strip.dataTop();
        if (middle > -BESIDE_ROWS
            && middle < strip.dataBottom() - strip.dataTop() + BESIDE_ROWS - 1) {
          lines.add(new LevelLine(middle, plainness[row]));
        }
      }
    }
    return lines;
  }

  private static double plainness(double contrast) {
    return contrast < FAINTEST ? 0 : Math.min(1, contrast / PLAIN);
  }

  /**
   * How far a row stands above both neighbours, or below for a sign of -1. A band of flow goes on
   * falling beyond them, and that is taken off unless the row is too even to be flow.
   */
  private static double ridge(double[] profile, int row, int sign, boolean isEven) {
    double near = standsOut(profile, row, sign, BESIDE_ROWS);
    double far = standsOut(profile, row, sign, 2 * BESIDE_ROWS);
    return Math.max(0, isEven ? near : Math.min(near, 2 * near - far));
  }

  private static double standsOut(double[] profile, int row, int sign, int rows) {
    double above = sign * (profile[row] - Numbers.interpolate(profile, row - rows));
    double below = sign * (profile[row] - Numbers.interpolate(profile, row + rows));
    return Math.min(above, below);
  }

  /** Between the first and the last row that stand out nearly as much as the best. */
  private static double middle(double[] contrasts, int best) {
    int first = best;
    while (first > 0 && contrasts[first - 1] > 0.6 * contrasts[best]) {
      first--;
    }
    int last = best;
    while (last < contrasts.length - 1 && contrasts[last + 1] > 0.6 * contrasts[best]) {
      last++;
    }
    return (first + last) / 2.0;
  }

  /** The lowest fifth, the median and the highest fifth of one part of colour, along each row. */
  private record Profiles(double[] low, double[] middle, double[] high) {
    static Profiles of(Raster image, int top, int rows, IntUnaryOperator channel) {
      var profiles = new Profiles(new double[rows], new double[rows], new double[rows]);
      int count = Math.min(SURVEYED_COLUMNS, image.width());
      int[] histogram = new int[257];
      for (int row = 0; row < rows; row++) {
        Arrays.fill(histogram, 0);
        for (int i = 0; i < count; i++) {
          histogram[
              channel.applyAsInt(image.at((int) ((long) i * image.width() / count), top + row))]++;
        }
        profiles.low[row] = Echoes.quantile(histogram, 0.2);
        profiles.middle[row] = Echoes.quantile(histogram, 0.5);
        profiles.high[row] = Echoes.quantile(histogram, 0.8);
      }
      return profiles;
    }
  }
}
