package org.pwv.validation.filters;

import static org.pwv.core.pwv.transit.filter.FilterFamily.FREQUENCIES;
import static org.pwv.core.pwv.transit.filter.FilterFamily.cyclesADelay;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.pwv.transit.filter.FilterFamily;

/**
 * The mean and the principal modes of many filters, laid out as {@link FilterFamily} reads them.
 */
final class FilterTable {
  /**
   * At a usual delay an ejection's energy starts here, and falls by a factor e in the next span.
   */
  private static final double FIRST_HARMONIC_CYCLES = 0.012;

  private static final double ENERGY_SPAN_CYCLES = 0.04;

  /** Above this a usual scan shows less and less, so the modes need not follow the filters. */
  private static final double SEEN_CYCLES = 0.15;

  private FilterTable() {}

  static double[][] of(List<DoubleFunction<Complex>> filters, int modeCount) {
    double[][] samples = filters.stream().map(FilterTable::scaled).toArray(double[][]::new);
    RealMatrix covariance = new Covariance(samples).getCovarianceMatrix();
    double[] weights = new double[2 * FREQUENCIES];
    Arrays.setAll(weights, i -> importance(i / 2));
    RealMatrix weighting = MatrixUtils.createRealDiagonalMatrix(weights);
    var principal =
        new SingularValueDecomposition(weighting.multiply(covariance).multiply(weighting));
    double[][] rows = new double[FREQUENCIES][3 + 2 * modeCount];
    for (int i = 0; i < weights.length; i++) {
      int part = i;
      double[] row = rows[i / 2];
      row[0] += covariance.getEntry(i, i);
      row[1 + i % 2] =
          Arrays.stream(samples).mapToDouble(each -> each[part]).average().orElseThrow();
      for (int mode = 0; mode < modeCount; mode++) {
        RealVector direction = principal.getU().getColumnVector(mode);
        double value =
            Math.sqrt(principal.getSingularValues()[mode]) * direction.getEntry(i) / weights[i];
        row[3 + 2 * mode + i % 2] = value;
        row[0] -= value * value;
      }
    }
    return rows;
  }

  static String text(double[][] rows) {
    return Arrays.stream(rows)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .mapToObj(i -> String.format(Locale.ROOT, i == 0 ? "%.6f" : "%.4f", row[i]))
                    .collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  /** The fit gives both curves one energy, so a filter is scaled to keep an ejection's energy. */
  private static double[] scaled(DoubleFunction<Complex> filter) {
    double[] parts = new double[2 * FREQUENCIES];
    double before = 0;
    double after = 0;
    for (int row = 0; row < FREQUENCIES; row++) {
      double cycles = cyclesADelay(row);
      Complex gain = filter.apply(cycles);
      parts[2 * row] = gain.getReal();
      parts[2 * row + 1] = gain.getImaginary();
      if (cycles > FIRST_HARMONIC_CYCLES) {
        double energy = width(row) * FastMath.exp(-cycles / ENERGY_SPAN_CYCLES);
        before += energy;
        after += energy * gain.abs() * gain.abs();
      }
    }
    double scale = Math.sqrt(before / after);
    return Arrays.stream(parts).map(part -> scale * part).toArray();
  }

  private static double importance(int row) {
    double seen = cyclesADelay(row) / SEEN_CYCLES;
    return Math.sqrt(width(row)) / (1 + seen * seen);
  }

  private static double width(int row) {
    return cyclesADelay(row + 1) - cyclesADelay(row);
  }
}
