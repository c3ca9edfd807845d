package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.ColumnSums;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;

/** One decoded frame, with the brightness of its strip in bands of rows for quick comparison. */
final class Frame {
  /** The rounding and compression noise of any frame, as a variance in grey levels. */
  static final double LEAST_NOISE = 0.5;

  /** Bands of a few rows keep the speckle, and average the noise of a capture. */
  private static final int MOST_BANDS = 128;

  private static final int STEP_BITS = 2;
  private static final int STEPS_PER_LEVEL = 1 << STEP_BITS;

  /** Flicker of 2% sets two frames less than this factor apart, at over three SDs. */
  private static final double MOST_FLICKER = 1.1;

  /** Speckle has changed after this part of a screen, or 4 columns, and a heartbeat hardly. */
  private static final int SPECKLES_A_SCREEN = 100;

  private static final int LEAST_SPECKLE_COLUMNS = 4;

  private final int index;
  private final Raster picture;
  private final Box data;
  private final int bands;
  private final int[] columns;
  private final int[] sums;
  private final double[] depthProfile;
  private final double[] spreads;
  private final double[] textures;

  /** The picture holds the strip's data in the given box, and margins around them. */
  Frame(int index, Raster picture, Box data) {
    this.index = index;
    this.picture = picture;
    this.data = data;
    int width = data.width();
    int rowsPerBand = (data.height() + MOST_BANDS - 1) / MOST_BANDS;
    bands = data.height() / rowsPerBand;
    columns = new int[width * bands];
    sums = new int[width];
    depthProfile = new double[bands];
    int[] levelOfTotal = new int[255 * rowsPerBand + 1];
    Arrays.setAll(levelOfTotal, total -> total * STEPS_PER_LEVEL / rowsPerBand);
    var inBand = new ColumnSums(picture, data.left(), width);
    for (int band = 0; band < bands; band++) {
      int top = data.top() + band * rowsPerBand;
      setBand(band, inBand.ofRows(top, top + rowsPerBand), levelOfTotal);
    }
    spreads = new double[width];
    Arrays.setAll(spreads, x -> covariance(x, this, x));
    int lag = Math.max(LEAST_SPECKLE_COLUMNS, width / SPECKLES_A_SCREEN);
    double[] toNext = new double[width];
    Arrays.setAll(toNext, x -> mismatch(x, this, (x + lag) % width));
    textures = new double[width];
    Arrays.setAll(textures, x -> Math.min(toNext[x], toNext[Math.floorMod(x - lag, width)]));
  }

  int index() {
    return index;
  }

  Raster picture() {
    return picture;
  }

  Box data() {
    return data;
  }

  int width() {
    return data.width();
  }

  int bands() {
    return bands;
  }

  /** The mean grey level of one band of a column. */
  float level(int x, int band) {
    return (float) columns[x * bands + band] / STEPS_PER_LEVEL;
  }

  /** For each column, the mean of its bands above their darkest and some noise, up to a cap. */
  double[] meansAboveFloor(int noiseLevels, int capLevels) {
    int[] floors = Arrays.copyOf(columns, bands);
    for (int x = 1; x < width(); x++) {
      lower(floors, x);
    }
    Arrays.setAll(floors, band -> floors[band] + STEPS_PER_LEVEL * noiseLevels);
    double[] means = new double[width()];
    Arrays.setAll(means, x -> (double) sumAbove(floors, capLevels, x) / bands);
    return means;
  }

  private void lower(int[] floors, int x) {
    int start = x * bands;
    for (int band = 0; band < floors.length; band++) {
      floors[band] = Math.min(floors[band], columns[start + band]);
    }
  }

  private int sumAbove(int[] floors, int capLevels, int x) {
    int start = x * bands;
    int sum = 0;
    for (int band = 0; band < floors.length; band++) {
      sum += Math.max(0, Math.min(capLevels, (columns[start + band] - floors[band]) >> STEP_BITS));
    }
    return sum;
  }

  /** The variance of a column's bands, in grey levels. */
  double spread(int x) {
    return spreads[x];
  }

  /** Columns of the strip, with the margins above and below them. */
  Raster slice(int fromX, int count) {
    return picture.crop(data.left() + fromX, 0, count, picture.height());
  }

  /**
   * The variance, in grey levels, by which a column differs from one of another frame or of this.
   * What flicker can explain, an offset and a slight gain, is left out.
   */
  double mismatch(int x, Frame other, int otherX) {
    double shared = covariance(x, other, otherX);
    double gain =
        spreads[x] > 0
            ? Math.max(1 / MOST_FLICKER, Math.min(MOST_FLICKER, shared / spreads[x]))
            : 1;
    return Math.max(0, other.spreads[otherX] - 2 * gain * shared + gain * gain * spreads[x]);
  }

  /**
   * The mismatch with the columns a speckle away: the least by which a redrawn one would change.
   */
  double texture(int x) {
    return textures[x];
  }

  double textureQuantile(double fraction) {
    return Numbers.quantile(textures, fraction);
  }

  /** The summed brightness of each band, from the top down. */
  double[] depthProfile() {
    return depthProfile.clone();
  }

  private double covariance(int x, Frame other, int otherX) {
    int products = 0;
    for (int band = 0, at = x * bands, otherAt = otherX * bands; band < bands; band++) {
      products += columns[at + band] * other.columns[otherAt + band];
    }
    return (products - (double) sums[x] * other.sums[otherX] / bands)
        / (bands * STEPS_PER_LEVEL * STEPS_PER_LEVEL);
  }

  private void setBand(int band, int[] totals, int[] levelOfTotal) {
    long ofBand = 0;
    for (int x = 0; x < totals.length; x++) {
      int level = levelOfTotal[totals[x]];
      columns[x * bands + band] = level;
      sums[x] += level;
      ofBand += level;
    }
    depthProfile[band] = (double) ofBand;
  }
}
