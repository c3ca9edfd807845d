package org.pwv.core.ultrasound.mmode.spaces;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;

/**
 * The picture of one usual beat, averaged from several. What moves with the heart stays sharp in
 * it, while speckle, labels and dropouts fade, and its size does not grow with the strip's.
 *
 * @param image its first column is at the R peak
 */
public record MeanBeat(
    CoarseEchoes image, CoarseEchoes edges, CoarseEchoes strip, BeatClock clock) {
  /** Enough to halve the speckle, and few enough to share one phase of breathing. */
  private static final int MOST_BEATS = 5;

  private static final int MOST_COMPARED = 24;
  private static final int FEWEST_COLUMNS = 8;

  public static MeanBeat of(CoarseEchoes strip, BeatClock clock) {
    int size =
        (int)
            Math.max(
                FEWEST_COLUMNS, Math.min(strip.size(), Math.round(clock.cycleS() / strip.stepS())));
    double stepS = clock.cycleS() / size;
    List<double[]> beats =
        mostAlike(
            strip,
            IntStream.range(0, clock.beats())
                .mapToObj(
                    beat ->
                        IntStream.range(0, size)
                            .mapToDouble(c -> strip.columnAt(clock.timeS(beat, c * stepS)))
                            .toArray())
                .toList());
    int[][] columns = new int[size][];
    Arrays.setAll(columns, c -> mean(strip, beats.stream().mapToDouble(beat -> beat[c]).toArray()));
    var image = new CoarseEchoes(columns, 1, strip.bin(), stepS, strip.gain());
    return new MeanBeat(image, image.edges(), strip, clock);
  }

  /** A path through a mean beat, smoothed over about a column and across its two ends. */
  public static double[] smooth(double[] path) {
    int size = path.length;
    double[] smooth = new double[size];
    Arrays.setAll(
        smooth, c -> (path[(c + size - 1) % size] + 2 * path[c] + path[(c + 1) % size]) / 4);
    return smooth;
  }

  /** The fractional column of the mean beat that a column of the strip repeats. */
  double columnOf(int stripColumn) {
    double column = clock.usualS(strip.timeS(stripColumn)) / image.stepS();
    return Math.max(0, column) % image.size();
  }

  /** How far into this beat those of another clock start. */
  public double startS(BeatClock other) {
    return clock.usualS(other.startsS()[1]);
  }

  /** A space of the mean beat, repeated along the strip. */
  public Space repeated(Space usual) {
    return Space.between(repeated(usual.near()), repeated(usual.far()));
  }

  private double[] repeated(double[] path) {
    double[] closed = Arrays.copyOf(path, path.length + 1);
    closed[path.length] = path[0];
    double[] along = new double[strip.size()];
    Arrays.setAll(along, c -> Numbers.interpolate(closed, columnOf(c)));
    return along;
  }

  /** Of many beats, each given as the strip's columns, the few that agree best. */
  private static List<double[]> mostAlike(CoarseEchoes strip, List<double[]> beats) {
    List<double[]> whole =
        beats.stream().filter(b -> isOn(strip, b[0]) && isOn(strip, b[b.length - 1])).toList();
    if (whole.size() < MOST_BEATS) {
      return beats;
    }
    int count = Math.min(MOST_COMPARED, whole.size());
    List<double[]> tried =
        IntStream.range(0, count).mapToObj(i -> whole.get(i * whole.size() / count)).toList();
    double[][] distances = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] = distance(strip, tried.get(a), tried.get(b));
        distances[b][a] = distances[a][b];
      }
    }
    // The median distance marks a typical beat; the least would mark a stretch without echoes.
    double[] typical =
        distances[
            Numbers.argMin(
                Arrays.stream(distances).mapToDouble(Numbers::median).toArray(), 0, count)];
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> typical[i]))
        .limit(MOST_BEATS)
        .map(tried::get)
        .toList();
  }

  private static double distance(CoarseEchoes strip, double[] one, double[] other) {
    long sum = 0;
    for (int c = 0; c < one.length; c += 3) {
      int[] first = strip.columns()[(int) one[c]];
      int[] second = strip.columns()[(int) other[c]];
      for (int row = 0; row < first.length; row++) {
        sum += Math.abs(first[row] - second[row]);
      }
    }
    return (double) sum;
  }

  private static boolean isOn(CoarseEchoes strip, double column) {
    return column >= -0.5 && column <= strip.size() - 0.5;
  }

  /** Of three or more columns, without the brightest at each row: it may be a label. */
  private static int[] mean(CoarseEchoes strip, double[] columns) {
    double[] sums = new double[strip.rows()];
    double[] brightest = new double[sums.length];
    double[] shown = Arrays.stream(columns).filter(column -> isOn(strip, column)).toArray();
    for (double column : shown) {
      int left = (int) column;
      double share = Math.max(0, column - left);
      int[] before = strip.columns()[left];
      int[] after = strip.columns()[Math.min(strip.size() - 1, left + 1)];
      for (int row = 0; row < sums.length; row++) {
        double level = before[row] + share * (after[row] - before[row]);
        sums[row] += level;
        brightest[row] = Math.max(brightest[row], level);
      }
    }
    int dropped = shown.length > 2 ? 1 : 0;
    int[] means = new int[sums.length];
    Arrays.setAll(
        means,
        row ->
            (int) ((sums[row] - dropped * brightest[row]) / Math.max(1, shown.length - dropped)));
    return means;
  }
}
