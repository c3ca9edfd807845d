package org.pwv.core.stats.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.Cancelling;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.variance.TwoWayAnova.Cell;

/**
 * Restricted maximum likelihood for crossed random subjects and operators, as {@code lme4::lmer}.
 * The search is over each effect's SD in residual SDs. The likelihood is even in those, so zero is
 * no edge. Subjects are absorbed one by one, which leaves a matrix of one row an operator.
 */
final class Reml {
  private static final int SUBJECT = 0;
  private static final int OPERATOR = 1;
  private static final int INTERACTION = 2;
  private static final int MOST_STEPS = 1000;

  /** The search ends this near to a variance of zero, in residual variances. */
  private static final double NEGLIGIBLE = 1e-9;

  private record Mean(int operator, int count, double deviation) {}

  private record Fit(double deviance, double residualVariance) {}

  private final List<List<Mean>> subjects;
  private final int operators;
  private final WithinSubject within;
  private final int count;

  private Reml(List<Cell> cells) {
    within = WithinSubject.of(cells.stream().map(Cell::values).toList());
    count = within.freedom() + cells.size();
    operators = 1 + cells.stream().mapToInt(Cell::operator).max().orElseThrow();
    Map<Integer, List<Mean>> bySubject = new TreeMap<>();
    for (Cell cell : cells) {
      double deviation = Numbers.mean(cell.values()) - within.mean();
      bySubject
          .computeIfAbsent(cell.subject(), key -> new ArrayList<>())
          .add(new Mean(cell.operator(), cell.values().length, deviation));
    }
    subjects = List.copyOf(bySubject.values());
  }

  /**
   * Fits the effects that have a variance in the start, and leaves the others out of the model.
   *
   * @param start with a residual above zero
   */
  static Variances fit(List<Cell> cells, Variances start) {
    double[] ratios =
        DoubleStream.of(start.subject(), start.operator(), start.interaction())
            .map(variance -> variance / start.residual())
            .toArray();
    int[] free = IntStream.range(0, ratios.length).filter(i -> !Double.isNaN(ratios[i])).toArray();
    if (free.length == 0) {
      return start;
    }
    var model = new Reml(cells);
    // A second start, since a small study's likelihood can have two peaks.
    double[] best =
        Stream.of(
                Arrays.stream(free).mapToDouble(i -> Math.sqrt(ratios[i])).toArray(),
                Arrays.stream(free).mapToDouble(i -> 1).toArray())
            .map(sds -> model.search(free, model.search(free, sds).getPoint()))
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow()
            .getPoint();
    double[] found = ratiosOf(free, best);
    double residual = model.at(found).residualVariance();
    for (int i : free) {
      ratios[i] = found[i] < NEGLIGIBLE ? 0 : found[i] * residual;
    }
    return new Variances(ratios[SUBJECT], ratios[OPERATOR], ratios[INTERACTION], residual);
  }

  private PointValuePair search(int[] free, double[] sds) {
    return new SimplexOptimizer(new SimpleValueChecker(1e-15, 1e-13, MOST_STEPS))
        .optimize(
            new ObjectiveFunction(point -> at(ratiosOf(free, point)).deviance()),
            GoalType.MINIMIZE,
            new InitialGuess(sds),
            new NelderMeadSimplex(Arrays.stream(sds).map(sd -> 0.1 + Math.abs(sd) / 5).toArray()),
            MaxEval.unlimited());
  }

  private static double[] ratiosOf(int[] free, double[] sds) {
    double[] ratios = new double[INTERACTION + 1];
    for (int i = 0; i < free.length; i++) {
      ratios[free[i]] = sds[i] * sds[i];
    }
    return ratios;
  }

  /** Minus twice the log likelihood, but for a constant, at the best residual variance. */
  private Fit at(double[] ratios) {
    Cancelling.check();
    // The weighted products of the operators' indicators, the intercept and the values.
    double[][] products = new double[operators + 2][operators + 2];
    double logDeterminant = 0;
    for (List<Mean> subject : subjects) {
      logDeterminant += absorb(subject, ratios, products);
    }
    for (int pivot = 0; pivot <= operators; pivot++) {
      products[pivot][pivot] += pivot < operators ? 1 : 0;
      logDeterminant += FastMath.log(products[pivot][pivot]);
      addOuter(products, products[pivot].clone(), -1 / products[pivot][pivot]);
    }
    double squares = products[operators + 1][operators + 1] + within.squares();
    return new Fit(logDeterminant + (count - 1) * FastMath.log(squares), squares / (count - 1));
  }

  /** Adds a subject's products, and gives the log determinant of its means' covariance. */
  private double absorb(List<Mean> subject, double[] ratios, double[][] products) {
    double[] sums = new double[operators + 2];
    double logDeterminant = 0;
    for (Mean mean : subject) {
      double weight = 1 / (ratios[INTERACTION] + 1.0 / mean.count());
      double[] row = new double[operators + 2];
      row[mean.operator()] = Math.sqrt(ratios[OPERATOR]);
      row[operators] = 1;
      row[operators + 1] = mean.deviation();
      addOuter(products, row, weight);
      Arrays.setAll(sums, i -> sums[i] + weight * row[i]);
      logDeterminant -= FastMath.log(weight);
    }
    double gain = 1 + ratios[SUBJECT] * sums[operators];
    addOuter(products, sums, -ratios[SUBJECT] / gain);
    return logDeterminant + FastMath.log(gain);
  }

  private static void addOuter(double[][] matrix, double[] vector, double weight) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; vector[i] != 0 && j < vector.length; j++) {
        matrix[i][j] += weight * vector[i] * vector[j];
      }
    }
  }
}
