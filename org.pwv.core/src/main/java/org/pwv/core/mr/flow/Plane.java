package org.pwv.core.mr.flow;

import java.util.Arrays;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrast.Grid;
import org.pwv.core.signal.Filters;

/** One number for each pixel of the slice, row by row. */
public record Plane(Grid grid, double[] values) {
  public static Plane magnitude(PhaseContrast recording, int frame) {
    double[] values = new double[recording.grid().size()];
    Arrays.setAll(values, pixel -> recording.magnitudes()[frame][pixel]);
    return new Plane(recording.grid(), values);
  }

  /** By bilinear interpolation, held level beyond the edges. */
  public double at(double x, double y) {
    double column = Math.max(0, Math.min(grid.width() - 1, x));
    double row = Math.max(0, Math.min(grid.height() - 1, y));
    int left = (int) column;
    int top = (int) row;
    int pixel = top * grid.width() + left;
    double upper = along(pixel, column - left);
    return row == top
        ? upper
        : upper + (row - top) * (along(pixel + grid.width(), column - left) - upper);
  }

  /** The mean over a disc. */
  double meanAround(Point centre, double radiusMm) {
    return meanWithin(Outline.circle(grid, centre, radiusMm));
  }

  double meanWithin(Outline outline) {
    double sum = 0;
    double weight = 0;
    for (Outline.Pixel pixel : outline.pixels()) {
      sum += pixel.coverage() * values[pixel.index()];
      weight += pixel.coverage();
    }
    return sum / weight;
  }

  Plane blurred(double sdMm) {
    int width = grid.width();
    double[] blurred = new double[values.length];
    for (int start = 0; start < values.length; start += width) {
      double[] row = Arrays.copyOfRange(values, start, start + width);
      System.arraycopy(Filters.gaussian(row, sdMm / grid.mmPerColumn()), 0, blurred, start, width);
    }
    double[] column = new double[grid.height()];
    for (int x = 0; x < width; x++) {
      int left = x;
      Arrays.setAll(column, y -> blurred[y * width + left]);
      double[] smooth = Filters.gaussian(column, sdMm / grid.mmPerRow());
      for (int y = 0; y < smooth.length; y++) {
        blurred[y * width + x] = smooth[y];
      }
    }
    return new Plane(grid, blurred);
  }

  private double along(int pixel, double share) {
    return share == 0 ? values[pixel] : values[pixel] + share * (values[pixel + 1] - values[pixel]);
  }
}
