package org.pwv.core.pwv.tdi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;

/**
 * The standard error of a recording's slowness, in s/m. Pairs share their lines and are no sample.
 * Beats and lines are, so their variances are combined as in a two-way analysis of variance.
 *
 * @param freedom by Satterthwaite's rule; zero when there is neither a second beat nor a spare line
 * @param ofLineNoise the part that the lines' scatter within beats explains; NaN without spare
 *     lines
 */
record SlownessError(double standardError, double freedom, double ofLineNoise) {
  /** A parabola is taken out: reflections bend the arrival times alike in every repeat. */
  private static final int TREND_TERMS = 3;

  private static final double LASTING_LEVEL = 0.05;

  /** The SD of seven beats exceeds the true one by this factor once in twenty-five recordings. */
  private static final double CHANCE_EXCESS = 1.5;

  /** From the pairs of each beat. */
  static SlownessError of(List<List<PairDelay>> beats, double[] positionsMm) {
    int count = beats.size();
    double[][] residuals =
        beats.stream().map(pairs -> residualsMs(pairs, positionsMm)).toArray(double[][]::new);
    double[] lineMeans = new double[positionsMm.length];
    Arrays.setAll(
        lineMeans,
        line -> Numbers.mean(Arrays.stream(residuals).mapToDouble(r -> r[line]).toArray()));
    double[] used = whereKnown(positionsMm, lineMeans);
    int lineFreedom = used.length - TREND_TERMS;
    double scale = lineFreedom * square(Numbers.sd(used)) * (used.length - 1);
    double ofLines = lineFreedom > 0 ? Numbers.sumOfSquares(lineMeans) / scale : Double.NaN;
    if (count == 1) {
      return new SlownessError(Math.sqrt(ofLines), Math.max(0, lineFreedom), Math.sqrt(ofLines));
    }
    double ofBeats =
        square(Numbers.sd(beats.stream().mapToDouble(PairDelay::slowness).toArray())) / count;
    double scatter = 0;
    for (double[] beat : residuals) {
      scatter += Numbers.sumOfSquares(Numbers.difference(beat, lineMeans));
    }
    double ofNoise = scatter / (count * (count - 1.0)) / scale;
    if (!(ofLines > ofNoise) || chanceOf(ofLines / ofNoise, lineFreedom, count) > LASTING_LEVEL) {
      return new SlownessError(Math.sqrt(ofBeats), count - 1, Math.sqrt(ofNoise));
    }
    double variance = ofBeats + ofLines - ofNoise;
    double freedom =
        square(variance) / (square(ofBeats) / (count - 1) + square(ofLines) / lineFreedom);
    return new SlownessError(Math.sqrt(variance), Math.max(1, freedom), Math.sqrt(ofNoise));
  }

  /** A few beats show their scatter only roughly, and the many lines show theirs well. */
  double likeliest() {
    boolean linesExplainIt =
        Double.isFinite(ofLineNoise) && standardError < CHANCE_EXCESS * ofLineNoise;
    return linesExplainIt ? ofLineNoise : standardError;
  }

  /** The p-value of the F test for errors that stay with a line from beat to beat. */
  private static double chanceOf(double ratio, int lineFreedom, int beats) {
    return 1
        - new FDistribution(null, lineFreedom, lineFreedom * (beats - 1.0))
            .cumulativeProbability(ratio);
  }

  /** Each line's arrival time less the parabola through them all; NaN for a line without pairs. */
  private static double[] residualsMs(List<PairDelay> pairs, double[] positionsMm) {
    double[] arrivals = new double[positionsMm.length];
    int[] partners = new int[arrivals.length];
    for (PairDelay pair : pairs) {
      arrivals[pair.first()] -= pair.delayMs();
      arrivals[pair.second()] += pair.delayMs();
      partners[pair.first()]++;
      partners[pair.second()]++;
    }
    Arrays.setAll(arrivals, i -> partners[i] == 0 ? Double.NaN : arrivals[i] / (partners[i] + 1));
    double[] x = whereKnown(positionsMm, arrivals);
    double[] straight = lessLine(x, Numbers.finite(arrivals));
    double[] bend = lessLine(x, Arrays.stream(x).map(p -> square(p - x[0])).toArray());
    double[] left = x.length < TREND_TERMS ? straight : lessLine(bend, straight);
    int next = 0;
    for (int i = 0; i < arrivals.length; i++) {
      arrivals[i] = partners[i] == 0 ? Double.NaN : left[next++];
    }
    return arrivals;
  }

  private static double[] lessLine(double[] x, double[] y) {
    LineFit fit = LineFit.of(x, y);
    return IntStream.range(0, x.length).mapToDouble(i -> y[i] - fit.at(x[i])).toArray();
  }

  private static double[] whereKnown(double[] values, double[] known) {
    return IntStream.range(0, values.length)
        .filter(i -> !Double.isNaN(known[i]))
        .mapToDouble(i -> values[i])
        .toArray();
  }

  private static double square(double value) {
    return value * value;
  }
}
