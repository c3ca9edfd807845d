package org.pwv.core.stats;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;

/** What a paper's table says of a group's values. Quartiles are R's type 7. */
public record Descriptives(
    Estimate mean, double sd, double lowerQuartile, double median, double upperQuartile) {
  public static Descriptives of(double[] values) {
    return new Descriptives(
        Estimate.ofMean(values),
        Numbers.sd(values),
        Numbers.quantile(values, 0.25),
        Numbers.median(values),
        Numbers.quantile(values, 0.75));
  }

  /** The p-value of the one-way analysis of variance; NaN for a lone group. None may be empty. */
  public static double pOfEqualMeans(List<double[]> groups) {
    double[] all = groups.stream().flatMapToDouble(Arrays::stream).toArray();
    double within = groups.stream().mapToDouble(group -> Moments.of(group, group).xx()).sum();
    int between = groups.size() - 1;
    int residual = all.length - groups.size();
    double f = Math.max(0, Moments.of(all, all).xx() - within) / between / (within / residual);
    return Distributions.pOfF(f, between, residual);
  }
}
