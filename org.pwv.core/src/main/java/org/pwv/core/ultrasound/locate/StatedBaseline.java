package org.pwv.core.ultrasound.locate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.Region;

/** The row of zero velocity. Scanners state it in several ways, and the picture tells which. */
public final class StatedBaseline {

  /** Three SDs of the noise of a video capture. */
  private static final int LINE_CONTRAST = 12;

  /** A baseline is no thicker than this on either side of its middle. */
  private static final int BESIDE = 3;

  /** Enough to know a share to within a few percent. */
  private static final int MOST_COLUMNS = 400;

  /** Flow may hide the rest of the line, and speckle alone stands out half as often. */
  private static final double SEEN_SHARE = 0.6;

  private StatedBaseline() {}

  /**
   * The screen rows that a region may mean, the standard's first. Scanners also count from the
   * image's corner, and give Delta Y the wrong sign.
   */
  static double[] candidates(Region region) {
    Region.Axis y = region.y();
    double rows = y.referenceValue() / y.delta();
    double offset = Double.isFinite(rows) ? rows : 0;
    return DoubleStream.of(region.box().top() + y.referencePixel(), y.referencePixel())
        .flatMap(reference -> DoubleStream.of(reference - offset, reference + offset))
        .distinct()
        .toArray();
  }

  /** The first candidate on which a line is drawn, or else the only one inside; otherwise NaN. */
  public static double choose(double[] candidateRows, Raster strip, Box data) {
    double[] inside =
        Arrays.stream(candidateRows).filter(y -> y >= data.top() && y < data.bottom()).toArray();
    for (double row : inside) {
      if (IntStream.rangeClosed(-1, 1).anyMatch(off -> isLine(strip, (int) row + off))) {
        return row;
      }
    }
    // A reference pixel of zero is also what scanners write when they have none.
    return inside.length == 1 && inside[0] > data.top() ? inside[0] : Double.NaN;
  }

  /** Whether a row is brighter than those on both sides of it, or darker, nearly all along. */
  static boolean isLine(Raster strip, int row) {
    if (row < BESIDE || row >= strip.height() - BESIDE) {
      return false;
    }
    int brighter = 0;
    int darker = 0;
    int count = Math.min(MOST_COLUMNS, strip.width());
    for (int i = 0; i < count; i++) {
      int x = (int) ((long) i * strip.width() / count);
      int level = Raster.luma(strip.at(x, row));
      int above = Raster.luma(strip.at(x, row - BESIDE));
      int below = Raster.luma(strip.at(x, row + BESIDE));
      brighter += level > Math.max(above, below) + LINE_CONTRAST ? 1 : 0;
      darker += level < Math.min(above, below) - LINE_CONTRAST ? 1 : 0;
    }
    return Math.max(brighter, darker) > SEEN_SHARE * count;
  }
}
