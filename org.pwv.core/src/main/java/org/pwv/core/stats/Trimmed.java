package org.pwv.core.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pwv.core.signal.Numbers;

/** The trimmed mean of some values, as R's {@code mean(x, trim)}, and intervals for it. */
public final class Trimmed {
  private record Cluster(double size, double deviation) {
    Cluster plus(Cluster other) {
      return new Cluster(size + other.size, deviation + other.deviation);
    }
  }

  private final double[] sorted;
  private final int perTail;
  private final double[] winsorisedDeviations;

  /**
   * Trims whole values, rounding down.
   *
   * @param values at least one, all finite
   * @param fractionPerTail from 0 to less than 0.5
   */
  public Trimmed(double[] values, double fractionPerTail) {
    sorted = values.clone();
    Arrays.sort(sorted);
    perTail = Math.min((int) (values.length * fractionPerTail + 1e-9), (values.length - 1) / 2);
    double[] winsorised =
        Arrays.stream(values)
            .map(v -> Math.max(lowestKept(), Math.min(highestKept(), v)))
            .toArray();
    double centre = Numbers.mean(winsorised);
    winsorisedDeviations = Arrays.stream(winsorised).map(v -> v - centre).toArray();
  }

  public int perTail() {
    return perTail;
  }

  public double lowestKept() {
    return sorted[perTail];
  }

  public double highestKept() {
    return sorted[sorted.length - 1 - perTail];
  }

  public double mean() {
    return Numbers.mean(Arrays.copyOfRange(sorted, perTail, sorted.length - perTail));
  }

  /** For independent values: the standard error of Yuen's test, from the winsorised variance. */
  public Estimate ofIndependent() {
    double squares = Arrays.stream(winsorisedDeviations).map(d -> d * d).sum();
    double standardError = Math.sqrt(squares / (kept() * (kept() - 1)));
    return Estimate.student(mean(), standardError, kept() - 1, sorted.length);
  }

  /**
   * For values that share a cluster, or one of each of two crossed kinds, as loops share diameter
   * runs and velocity runs. Each kind adds its cluster-robust variance, and Satterthwaite's rule
   * joins their degrees of freedom. A kind with a single cluster leaves the interval unknown.
   *
   * @param kinds one or two lists, each with a cluster's label for every value. Two that part the
   *     values alike, as when each beat is paired with itself, count once.
   */
  public Estimate ofClustered(List<? extends List<?>> kinds) {
    return clusteredError(kinds).about(mean(), sorted.length);
  }

  /** The error behind {@link #ofClustered}; NaN where it is unknown. */
  public ErrorVariance clusteredError(List<? extends List<?>> kinds) {
    ErrorVariance error = ErrorVariance.NONE;
    for (List<Integer> labels : kinds.stream().map(Trimmed::numbered).distinct().toList()) {
      Collection<Cluster> clusters = clusters(labels);
      if (clusters.size() < 2) {
        return new ErrorVariance(Double.NaN, Double.NaN);
      }
      error = error.plus(new ErrorVariance(variance(clusters), effectiveCount(clusters) - 1));
    }
    return error;
  }

  /** The labels as numbers, in the order of their first appearance. */
  private static List<Integer> numbered(List<?> labels) {
    Map<Object, Integer> numbers = new HashMap<>();
    var numbered = new ArrayList<Integer>();
    for (Object label : labels) {
      numbers.putIfAbsent(label, numbers.size());
      numbered.add(numbers.get(label));
    }
    return numbered;
  }

  private double kept() {
    return sorted.length - 2.0 * perTail;
  }

  private Collection<Cluster> clusters(List<?> labels) {
    Map<Object, Cluster> clusters = new LinkedHashMap<>();
    for (int i = 0; i < sorted.length; i++) {
      clusters.merge(labels.get(i), new Cluster(1, winsorisedDeviations[i]), Cluster::plus);
    }
    return clusters.values();
  }

  /** The bias-reduced form (CR2), which matters with as few as three runs. */
  private double variance(Collection<Cluster> clusters) {
    return clusters.stream()
            .mapToDouble(c -> c.deviation() * c.deviation() / (1 - c.size() / sorted.length))
            .sum()
        / (kept() * kept());
  }

  /** Kish's count, which is lower than the true one when some clusters outweigh others. */
  private double effectiveCount(Collection<Cluster> clusters) {
    double n = sorted.length;
    return n * n / clusters.stream().mapToDouble(c -> c.size() * c.size()).sum();
  }
}
