package org.pwv.core.pwv.transit.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one kind of vessel does to a flow apart from delaying it, as a normal distribution of
 * frequency responses. Echoes take longer as the delay does, so frequency is counted in cycles a
 * delay, and one table serves every wave speed and body size.
 *
 * <p>The table has a row for each frequency. It holds the variance that the modes leave out, then
 * the real and imaginary parts of the mean response, and of each mode at one SD.
 */
public final class FilterFamily {
  public static final int FREQUENCIES = 64;

  /** A delay of 40 ms reaches this at 20 Hz. The last row stands for all beyond. */
  private static final double HIGHEST_CYCLES = 0.8;

  static final int REST_VARIANCE = 0;
  static final int MEAN = 1;
  static final int FIRST_MODE = 3;

  private final double[][] rows;

  private FilterFamily(double[][] rows) {
    this.rows = rows;
  }

  /** A vessel without echoes. */
  static FilterFamily pureDelay() {
    double[][] rows = new double[FREQUENCIES][];
    Arrays.fill(rows, new double[] {0, 1, 0});
    return new FilterFamily(rows);
  }

  /** A table that the validation module has learnt from simulated vessels. */
  static FilterFamily read(String resource) {
    try (InputStream in = requireNonNull(FilterFamily.class.getResourceAsStream(resource))) {
      List<double[]> rows = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] fields = line.split(" ", -1);
          double[] row = new double[fields.length];
          for (int i = 0; i < row.length; i++) {
            row[i] = Double.parseDouble(fields[i]);
          }
          rows.add(row);
        }
      }
      return new FilterFamily(rows.toArray(new double[0][]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The frequency of a row. Rows lie closest at low frequencies, where late echoes show. */
  public static double cyclesADelay(int row) {
    double share = row / (FREQUENCIES - 1.0);
    return HIGHEST_CYCLES * share * share;
  }

  int modes() {
    return (rowLength() - FIRST_MODE) / 2;
  }

  int rowLength() {
    return rows[0].length;
  }

  /** Fills a row for any frequency. */
  void interpolate(double cyclesADelay, double[] row) {
    double index = (FREQUENCIES - 1) * Math.sqrt(Math.min(1, cyclesADelay / HIGHEST_CYCLES));
    int below = Math.min(FREQUENCIES - 2, (int) index);
    double share = index - below;
    double[] lower = rows[below];
    double[] upper = rows[below + 1];
    for (int i = 0; i < row.length; i++) {
      row[i] = lower[i] + share * (upper[i] - lower[i]);
    }
  }
}
