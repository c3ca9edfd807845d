package org.pwv.core.ultrasound.tissue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Equally wide lines across the colour box, in columns of its grid. A column spans from its number
 * to the next.
 *
 * @param firstEdge the left edge of the first line
 */
public record ScanLines(double firstEdge, double width, int count) {
  private static final double PAPERS_SPACING_MM = 1.2;
  private static final int FEWEST = 4;
  private static final int MOST = 64;
  private static final int SURVEYED_FRAMES = 100;
  private static final int FREQUENCY_STEPS_A_BIN = 32;

  /** The share of the sideways changes that must keep time with a comb of edges. */
  private static final double LEAST_REGULARITY = 0.35;

  /** A comb's harmonics are as strong as itself, so the lowest strong frequency is taken. */
  private static final double HARMONIC_SHARE = 0.6;

  static ScanLines even(Stretch columns, int count) {
    int kept = Math.min(count, columns.size());
    return new ScanLines(columns.from(), (double) columns.size() / kept, kept);
  }

  /** The scanner's own lines, where they show as blocks; otherwise lines as wide as the paper's. */
  static ScanLines find(VelocityLoop loop, Stretch columns) {
    double[] changes = sidewaysChanges(loop, columns);
    double mean = Numbers.mean(changes);
    int length = Fft.fastLength(FREQUENCY_STEPS_A_BIN * columns.size());
    double[] spectrum =
        Fft.spectrum(
            IntStream.range(0, changes.length)
                .mapToDouble(i -> i == 0 ? 0 : changes[i] - mean)
                .toArray(),
            length);
    int lowest = (FEWEST * length - length / 2) / columns.size();
    double[] strength =
        new double[(int) Math.min(length / 2, (long) MOST * length / columns.size()) + 1];
    for (int k = lowest; k < strength.length; k++) {
      strength[k] = FastMath.hypot(spectrum[2 * k], spectrum[2 * k + 1]) / (mean * changes.length);
    }
    double greatest = Numbers.max(strength);
    if (!(greatest > LEAST_REGULARITY)) {
      long count = Math.round(columns.size() * loop.grid().cellWidthMm() / PAPERS_SPACING_MM);
      return even(columns, (int) Math.max(FEWEST, Math.min(MOST, count)));
    }
    Stretch lobe =
        Stretch.where(strength.length, k -> strength[k] > HARMONIC_SHARE * greatest).get(0);
    int peak = Numbers.argMax(strength, lobe.from(), lobe.to());
    double width = (double) length / peak;
    // The edge nearest the box's own starts the first line.
    double offset =
        -FastMath.atan2(spectrum[2 * peak + 1], spectrum[2 * peak]) / (2 * Math.PI) * width;
    return new ScanLines(
        columns.from() + offset, width, (int) Math.round((columns.size() - offset) / width));
  }

  /** For each column, the mean change in level from the column on its left. */
  private static double[] sidewaysChanges(VelocityLoop loop, Stretch columns) {
    double[] sums = new double[columns.size()];
    int[] counts = new int[sums.length];
    for (int frame = 0;
        frame < loop.frames().length;
        frame += 1 + loop.frames().length / SURVEYED_FRAMES) {
      for (int row = 0; row < loop.grid().rows(); row++) {
        for (int i = 1; i < sums.length; i++) {
          int left = loop.level(frame, columns.from() + i - 1, row);
          int right = loop.level(frame, columns.from() + i, row);
          if (left != VelocityLoop.NO_COLOUR && right != VelocityLoop.NO_COLOUR) {
            sums[i] += Math.abs(right - left);
            counts[i]++;
          }
        }
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(i -> sums[i] / Math.max(1, counts[i]))
        .toArray();
  }

  /** The columns of each line, within those given. */
  List<Stretch> columns(Stretch within) {
    return IntStream.range(0, count)
        .mapToObj(
            line ->
                new Stretch(
                    Math.max(within.from(), (int) Math.round(edge(line))),
                    Math.min(within.to(), (int) Math.round(edge(line + 1)))))
        .toList();
  }

  public double edge(int line) {
    return firstEdge + line * width;
  }
}
