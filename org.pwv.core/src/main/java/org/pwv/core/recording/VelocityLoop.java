package org.pwv.core.recording;

import java.util.Arrays;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * The colour box of a tissue Doppler loop, with each colour turned into a level of velocity.
 *
 * @param timesS of each frame; empty when the header does not tell
 * @param lossy whether compression has blurred the colours
 * @param picture the box as the screen showed it, in its most colourful frame
 * @param frames a level for each cell of the grid, row by row
 */
public record VelocityLoop(
    Grid grid, Scale scale, double[] timesS, boolean lossy, Raster picture, byte[][] frames) {
  /** A loop with more pixels in its box than this is thinned until it fits. */
  public static final int MOST_CELLS = 24_000_000;

  /** The level of a cell without colour. */
  public static final int NO_COLOUR = 0;

  public static final int TOP_LEVEL = 255;

  /**
   * The pixels that are kept: every one, or in a very large loop every few.
   *
   * @param box on the screen
   * @param mmPerColumn of the screen; NaN when unknown, as is the next
   */
  public record Grid(
      Box box, int columnStride, int rowStride, double mmPerColumn, double mmPerRow) {
    public int columns() {
      return (box.width() + columnStride - 1) / columnStride;
    }

    public int rows() {
      return (box.height() + rowStride - 1) / rowStride;
    }

    public double cellWidthMm() {
      return columnStride * mmPerColumn;
    }

    public double cellHeightMm() {
      return rowStride * mmPerRow;
    }

    public double screenColumn(double column) {
      return box.left() + column * columnStride;
    }

    public double screenRow(double row) {
      return box.top() + row * rowStride;
    }

    public double columnAt(double screenColumn) {
      return (screenColumn - box.left()) / columnStride;
    }

    public double rowAt(double screenRow) {
      return (screenRow - box.top()) / rowStride;
    }
  }

  /**
   * The velocities of levels 1 and 255, positive toward the probe.
   *
   * @param inMmPerS false when they are read off the colour bar, in units of half its length
   */
  public record Scale(double lowest, double highest, boolean inMmPerS) {
    /** Velocities that differ by this much have the same colour. */
    public double span() {
      return highest - lowest;
    }

    /** The velocity of each level, and NaN for no colour. */
    public double[] velocities() {
      double[] velocities = new double[TOP_LEVEL + 1];
      Arrays.setAll(velocities, level -> lowest + span() * (level - 1) / (TOP_LEVEL - 1));
      velocities[NO_COLOUR] = Double.NaN;
      return velocities;
    }

    /** For each frame, the sum of its cells' speeds. */
    public double[] speeds(byte[][] frames) {
      double[] ofLevel =
          Arrays.stream(velocities()).map(v -> Double.isNaN(v) ? 0 : Math.abs(v)).toArray();
      double[] sums = new double[frames.length];
      for (int frame = 0; frame < frames.length; frame++) {
        for (byte level : frames[frame]) {
          sums[frame] += ofLevel[level & 0xff];
        }
      }
      return sums;
    }

    /** Zero counts as no colour, since scanners store it where they measured nothing. */
    public int levelOf(double velocity) {
      return Math.abs(velocity) > 1e-6 * span()
          ? 1 + (int) Math.round((velocity - lowest) / span() * (TOP_LEVEL - 1))
          : NO_COLOUR;
    }
  }

  public int level(int frame, int column, int row) {
    return frames[frame][row * grid.columns() + column] & 0xff;
  }

  public double durationS() {
    int last = timesS.length - 1;
    return last < 1 ? Double.NaN : timesS[last] * timesS.length / last;
  }
}
