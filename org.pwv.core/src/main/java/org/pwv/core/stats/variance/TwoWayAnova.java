package org.pwv.core.stats.variance;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Moments;

/**
 * Sums of squares of subject by operator with replicates, balanced or not. Each factor is adjusted
 * for the other (type II), and each comes with its expected value under random effects.
 */
public record TwoWayAnova(Source subject, Source operator, Source interaction, Source residual) {
  /** A singular value of the operators' matrix is a number of measurements, or else zero. */
  private static final double LEAST_SINGULAR_VALUE = 1e-7;

  /**
   * One line of the table. The expected sum of squares is {@code freedom} times the residual
   * variance, plus the two weights times the variances that they name.
   */
  public record Source(double squares, int freedom, double interactionWeight, double ownWeight) {
    public Source {
      squares = freedom == 0 ? 0 : Math.max(0, squares);
    }

    /** NaN without a degree of freedom. */
    public double meanSquare() {
      return squares / freedom;
    }
  }

  /** The replicates of one subject by one operator, at least one. Both count from 0, unbroken. */
  public record Cell(int subject, int operator, double[] values) {}

  /** Subjects are absorbed first, so the only matrix has one row an operator. */
  public static TwoWayAnova of(List<Cell> cells) {
    var totals = new Totals(cells);
    int subjects = totals.subjectCounts.length;
    int operators = totals.operatorCounts.length;
    RealMatrix information = MatrixUtils.createRealMatrix(operators, operators);
    RealMatrix cellSpread = MatrixUtils.createRealMatrix(operators, operators);
    RealVector adjusted = new ArrayRealVector(operators);
    double bySubject = 0;
    double byOperator = 0;
    for (Cell cell : cells) {
      double count = cell.values().length;
      RealVector contrast = totals.contrast(cell);
      RealMatrix outer = contrast.outerProduct(contrast);
      information = information.add(outer.scalarMultiply(count));
      cellSpread = cellSpread.add(outer.scalarMultiply(count * count));
      adjusted = adjusted.add(contrast.mapMultiply(totals.sum(cell)));
      bySubject += count * count / totals.subjectCounts[cell.subject()];
      byOperator += count * count / totals.operatorCounts[cell.operator()];
    }
    var svd = new SingularValueDecomposition(information);
    double[] reciprocals =
        Arrays.stream(svd.getSingularValues())
            .map(s -> s > LEAST_SINGULAR_VALUE ? 1 / s : 0)
            .toArray();
    int rank = (int) Arrays.stream(reciprocals).filter(r -> r > 0).count();
    RealMatrix inverse =
        svd.getV()
            .multiply(MatrixUtils.createRealDiagonalMatrix(reciprocals))
            .multiply(svd.getUT());
    double operatorSquares = adjusted.dotProduct(inverse.operate(adjusted));
    double additiveSquares = squares(totals.subjectSums, totals.subjectCounts) + operatorSquares;
    double byBoth = bySubject + inverse.multiply(cellSpread).getTrace();
    int n = totals.count;
    return new TwoWayAnova(
        new Source(
            additiveSquares - squares(totals.operatorSums, totals.operatorCounts),
            subjects + rank - operators,
            byBoth - byOperator,
            n - byOperator),
        new Source(operatorSquares, rank, byBoth - bySubject, n - bySubject),
        new Source(
            totals.cellSquares - additiveSquares, cells.size() - subjects - rank, n - byBoth, 0),
        new Source(totals.withinSquares, n - cells.size(), 0, 0));
  }

  private static double squares(double[] sums, double[] counts) {
    double squares = 0;
    for (int i = 0; i < sums.length; i++) {
      squares += sums[i] * sums[i] / counts[i];
    }
    return squares;
  }

  /** Counts, and sums about the grand mean. */
  private static final class Totals {
    private final double mean;
    private final double[][] counts;
    private final double[] subjectCounts;
    private final double[] subjectSums;
    private final double[] operatorCounts;
    private final double[] operatorSums;
    private int count;
    private double cellSquares;
    private double withinSquares;

    Totals(List<Cell> cells) {
      int subjects = 1 + cells.stream().mapToInt(Cell::subject).max().orElseThrow();
      int operators = 1 + cells.stream().mapToInt(Cell::operator).max().orElseThrow();
      mean =
          Numbers.mean(
              cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.values())).toArray());
      counts = new double[subjects][operators];
      subjectCounts = new double[subjects];
      subjectSums = new double[subjects];
      operatorCounts = new double[operators];
      operatorSums = new double[operators];
      cells.forEach(this::add);
    }

    private void add(Cell cell) {
      int size = cell.values().length;
      double sum = sum(cell);
      count += size;
      counts[cell.subject()][cell.operator()] = size;
      subjectCounts[cell.subject()] += size;
      subjectSums[cell.subject()] += sum;
      operatorCounts[cell.operator()] += size;
      operatorSums[cell.operator()] += sum;
      cellSquares += sum * sum / size;
      withinSquares += Moments.of(cell.values(), cell.values()).xx();
    }

    double sum(Cell cell) {
      return Arrays.stream(cell.values()).map(value -> Moments.deviation(value, mean)).sum();
    }

    /** The cell's operator as an indicator, less its mean over that subject's measurements. */
    RealVector contrast(Cell cell) {
      RealVector contrast =
          new ArrayRealVector(counts[cell.subject()]).mapDivide(-subjectCounts[cell.subject()]);
      contrast.addToEntry(cell.operator(), 1);
      return contrast;
    }
  }
}
