package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.ultrasound.screen.Runs;

/** One decoded frame, with the brightness of its strip in bands of rows for quick comparison. */
final class Frame {
  private static final int MOST_BANDS = 128;
  private static final int STEPS_PER_LEVEL = 4;

  /** Differences are capped, so that a few bright overlays cannot outweigh the echoes. */
  private static final int CAP = 32 * STEPS_PER_LEVEL;

  private static final int NEIGHBOUR = 4;
  private static final int FAINTEST = 2 * STEPS_PER_LEVEL;
  private static final double DRAWN_SHARE = 0.08;

  private final int index;
  private final Raster picture;
  private final Box data;
  private final int bands;
  private final int[] columns;
  private final boolean[] drawn;

  /** The picture holds the strip's data in the given box, and margins around them. */
  Frame(int index, Raster picture, Box data) {
    this.index = index;
    this.picture = picture;
    this.data = data;
    int rowsPerBand = (data.height() + MOST_BANDS - 1) / MOST_BANDS;
    bands = data.height() / rowsPerBand;
    columns = new int[data.width() * bands];
    int[] litBands = new int[data.width()];
    for (int band = 0; band < bands; band++) {
      int[] sums = new int[data.width()];
      for (int row = 0; row < rowsPerBand; row++) {
        addRow(data.top() + band * rowsPerBand + row, sums);
      }
      for (int x = 0; x < sums.length; x++) {
        columns[x * bands + band] = sums[x] * STEPS_PER_LEVEL / rowsPerBand;
      }
      int floor = Arrays.stream(sums).min().orElse(0) * STEPS_PER_LEVEL / rowsPerBand;
      for (int x = 0; x < sums.length; x++) {
        int level = columns[x * bands + band] - floor;
        // One bright band, such as the ECG's, counts for all.
        litBands[x] += level > CAP ? bands : level > FAINTEST ? 1 : 0;
      }
    }
    drawn = new boolean[data.width()];
    for (int x = 0; x < drawn.length; x++) {
      drawn[x] = litBands[x] > DRAWN_SHARE * bands;
    }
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

  /** Whether a column shows anything. Two that do not are alike, and that proves nothing. */
  boolean isDrawn(int x) {
    return drawn[x];
  }

  /** Whether the strip has filled the screen. */
  boolean isFull() {
    return Runs.longest(width(), x -> !drawn[x], 0).size() < width() / 8;
  }

  /** Columns of the strip, with the margins above and below them. */
  Raster slice(int fromX, int count) {
    return picture.crop(data.left() + fromX, 0, count, picture.height());
  }

  /** How unlike a column is to one of another frame, or of this; zero when they are the same. */
  int difference(int x, Frame other, int otherX) {
    int sum = 0;
    for (int band = 0, at = x * bands, otherAt = otherX * bands; band < bands; band++) {
      sum += Math.min(CAP, Math.abs(columns[at + band] - other.columns[otherAt + band]));
    }
    return sum;
  }

  /** How unlike a column is to those a few places away, which is the yardstick of change. */
  int texture(int x) {
    return Math.min(
        difference(x, this, Math.floorMod(x - NEIGHBOUR, width())),
        difference(x, this, (x + NEIGHBOUR) % width()));
  }

  int brightness(int x) {
    return drawn[x] ? Arrays.stream(columns, x * bands, (x + 1) * bands).sum() : 0;
  }

  /** The summed brightness of each band, from the top down. */
  double[] depthProfile() {
    double[] sums = new double[bands];
    for (int x = 0; x < width(); x++) {
      for (int band = 0; band < bands; band++) {
        sums[band] += columns[x * bands + band];
      }
    }
    return sums;
  }

  private void addRow(int row, int[] sums) {
    int start = row * picture.width() + data.left();
    int[] rgb = picture.rgb();
    for (int x = 0; x < sums.length; x++) {
      sums[x] += Raster.luma(rgb[start + x]);
    }
  }
}
