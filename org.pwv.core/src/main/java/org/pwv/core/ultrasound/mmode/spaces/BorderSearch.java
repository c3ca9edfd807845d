package org.pwv.core.ultrasound.mmode.spaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.Cancelling;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tracing.Band;

/**
 * Finds the borders in a mean beat. A path that is free to follow the strongest edge hops between a
 * wall, its leaflets and its neighbours. But the heart moves as one, so each free path also serves
 * as a pattern, and every border that moves as a multiple of it adds up along its whole length.
 */
final class BorderSearch {
  /** Narrow windows part neighbouring structures; wide ones hold a wall that moves far. */
  private static final int[] WINDOWS_IN_DEPTH = {9, 4};

  private static final double WINDOW_OVERLAP = 2.5;

  /** Keeps noise in a black lumen from counting as contrast, in grey levels. */
  private static final int DARK_LEVEL = 70;

  /**
   * The contrast that earns half the greatest gain, so that a lasting border beats a bright one.
   */
  private static final double HALF_GAIN_CONTRAST = 0.2;

  /** A leaflet that lies against a wall hides its edge, which must not count much against it. */
  private static final int LEAST_GAIN = -WallTrack.FULL_GAIN / 5;

  /** A parasternal line crosses about six boundaries of each kind. */
  private static final int MOST_PATTERNS = 10;

  /** A root has up to this many borders of one kind that move alike: sheets and leaflets. */
  private static final int COPIES_OF_PATTERN = 8;

  /** Paths that share a stretch are readings of one wall, and must leave room for other walls. */
  private static final int MOST_VARIANTS = 4;

  private static final int MOST_BORDERS = 36;

  /** A root's far wall swings by 0.5 to 1.1 of its near wall; a carotid's walls move apart. */
  private static final double[] MULTIPLES = {-1, -0.5, 0, 0.25, 0.45, 0.6, 0.8, 1, 1.25, 1.6, 2};

  /** What a border loses for each echo's thickness that it slips. A hop and its return slip ten. */
  private static final double SLIP_COST = 0.04;

  /** A path through bare speckle gains this share of a plain wall, and is not worth measuring. */
  private static final double SPECKLE_GAIN = 0.25;

  /** Where a leaflet covers a wall's inner edge, its outer edge counts for this much. */
  private static final double COVERED_SHARE = 0.7;

  /** A shut valve is absent for over a third of the beat, and a wall fades for less than this. */
  private static final double GAP_SHARE = 0.2;

  /** A border that lies on another for this share of the beat owes its gain to it. */
  private static final double BORROWED_SHARE = 0.25;

  private final CoarseEchoes image;
  private final WallTrack track;
  private final StepMismatch mismatch;
  private final int echo;
  private final int[][][] gains = new int[2][][];

  BorderSearch(WallTrack track) {
    this.track = track;
    mismatch = new StepMismatch(track.edges());
    image = track.image();
    echo = image.echoRows();
    for (Wall wall : Wall.values()) {
      gains[wall.index()] = new int[image.size()][];
      Arrays.setAll(gains[wall.index()], column -> steps(column, wall));
    }
  }

  /** The paths that are free to follow the edges of one kind in a band, the plainest first. */
  List<Border> free(Wall wall, Band band) {
    var paths = new ArrayList<double[]>();
    for (Stretch window : windows(band)) {
      int[][] part = Arrays.stream(gains[wall.index()]).map(window::of).toArray(int[][]::new);
      paths.add(
          Arrays.stream(track.bestPath(part, 1)).mapToDouble(row -> row + window.from()).toArray());
    }
    return distinct(paths, wall, MOST_PATTERNS);
  }

  /** The borders of one kind in a band that move as some patterns do, the plainest first. */
  List<Border> like(List<Border> patterns, Wall wall, Band band) {
    var paths = new ArrayList<double[]>();
    var copies = new ArrayList<double[]>();
    for (Border pattern : patterns) {
      Cancelling.check();
      for (double[] copy : copies(pattern.rows(), wall, band)) {
        if (copies.stream().noneMatch(other -> Border.isWithin(1, copy, other))) {
          copies.add(copy);
          double[] path = track.eased(copy, gains[wall.index()], band);
          if (paths.stream().noneMatch(other -> Border.isWithin(0.5, path, other))) {
            paths.add(path);
          }
        }
      }
    }
    List<Border> borders = distinct(paths, wall, MOST_BORDERS);
    return borders.stream().map(own -> among(borders, own)).toList();
  }

  private Border among(List<Border> all, Border own) {
    double plainest =
        all.stream()
            .filter(other -> own.shareWithin(echo, other) >= BORROWED_SHARE)
            .mapToDouble(Border::clarity)
            .max()
            .orElse(0);
    return new Border(
        own.rows(), own.plainness(), own.continuity(), plainest > 0 ? own.clarity() / plainest : 0);
  }

  /** The fall in brightness toward the lumen at each row, relative so that gain does not matter. */
  private int[] steps(int column, Wall wall) {
    int pad = 5 * echo + 1;
    int[] sums = new int[image.rows() + 2 * pad + 1];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + image.at(column, i - 1 - pad);
    }
    int[] steps = new int[image.rows()];
    int inward = wall.inward();
    for (int row = 0; row < steps.length; row++) {
      int border = row + pad + (inward + 1) / 2;
      int outside = 2 * Math.abs(sums[border] - sums[border - inward * echo]);
      int inside = Math.abs(sums[border + inward * 2 * echo] - sums[border]);
      int beyond =
          2
              * Math.min(
                  Math.abs(sums[border - inward * 2 * echo] - sums[border - inward * 3 * echo]),
                  Math.abs(sums[border - inward * 4 * echo] - sums[border - inward * 5 * echo]));
      int deeper = Math.abs(sums[border + inward * 4 * echo] - sums[border + inward * 2 * echo]);
      int step = outside - inside;
      // Haze fades on into the lumen as it began, and a thin wall stands out on its other side too.
      int fall =
          step
              - Math.max(0, inside - deeper) / 2
              + Math.max(0, Math.min(step, (outside - beyond) / 2));
      double halfFall = HALF_GAIN_CONTRAST * (outside + inside + 2 * DARK_LEVEL * echo);
      steps[row] =
          Math.max(
              LEAST_GAIN, (int) (1.4 * WallTrack.FULL_GAIN * fall / (Math.abs(fall) + halfFall)));
    }
    return steps;
  }

  private List<Stretch> windows(Band band) {
    int top = (int) band.top();
    int rows = (int) band.bottom() + 1 - top;
    var windows = new ArrayList<Stretch>();
    for (int parts : WINDOWS_IN_DEPTH) {
      int height = Math.max(1, Math.min(rows, image.rows() / parts));
      int shifts = (int) Math.ceil(WINDOW_OVERLAP * (rows - height) / height);
      for (int shift = 0; shift <= shifts; shift++) {
        int from = top + (rows - height) * shift / Math.max(1, shifts);
        windows.add(new Stretch(from, from + height));
      }
    }
    return windows;
  }

  /** The pattern at the depths and sizes at which it gains most. */
  private List<double[]> copies(double[] pattern, Wall wall, Band band) {
    double middle = Numbers.mean(pattern);
    double[] shape = Arrays.stream(MeanBeat.smooth(pattern)).map(row -> row - middle).toArray();
    double[] best = new double[image.rows()];
    double[] multiples = new double[image.rows()];
    for (double multiple : Numbers.sd(shape) < 0.5 ? new double[] {1} : MULTIPLES) {
      int[] sums = summedGains(wall, shape, multiple);
      for (int row = 1; row < best.length - 1; row++) {
        int sum = sums[row - 1] + 2 * sums[row] + sums[row + 1];
        if (sum > best[row]) {
          best[row] = sum;
          multiples[row] = multiple;
        }
      }
    }
    return IntStream.range(1, best.length - 1)
        .filter(row -> band.holds(row) && best[row] > best[row - 1] && best[row] >= best[row + 1])
        .boxed()
        // A still border is found by its own free path.
        .sorted(Comparator.comparingDouble(row -> multiples[row] == 0 ? 0 : -best[row]))
        .limit(COPIES_OF_PATTERN)
        .map(row -> Arrays.stream(shape).map(rows -> row + multiples[row] * rows).toArray())
        .toList();
  }

  private int[] summedGains(Wall wall, double[] shape, double multiple) {
    int[] sums = new int[image.rows()];
    for (int c = 0; c < shape.length; c++) {
      int[] column = gains[wall.index()][c];
      int shift = (int) Math.round(multiple * shape[c]);
      int end = Math.min(sums.length, sums.length - shift);
      for (int row = Math.max(0, -shift); row < end; row++) {
        sums[row] += column[row + shift];
      }
    }
    return sums;
  }

  private List<Border> distinct(List<double[]> paths, Wall wall, int most) {
    List<Border> all =
        paths.stream()
            .map(path -> measured(path, wall))
            .sorted(Comparator.comparingDouble(border -> -border.plainness()))
            .toList();
    var distinct = new ArrayList<Border>();
    for (Border border : all) {
      if (distinct.size() < most
          && distinct.stream()
                  .filter(better -> border.shareWithin(echo, better) >= BORROWED_SHARE)
                  .count()
              < MOST_VARIANTS
          && distinct.stream().allMatch(better -> border.shareWithin(echo, better) < 0.9)) {
        distinct.add(border);
      }
    }
    return distinct;
  }

  /** The gain of the same wall's other side. */
  private int outerEdge(Wall wall, int column, int row) {
    int[] opposite = gains[wall.opposite().index()][column];
    int best = 0;
    for (int out = 0; out <= 3 * echo; out++) {
      best =
          Math.max(
              best,
              opposite[Math.max(0, Math.min(opposite.length - 1, row - wall.inward() * out))]);
    }
    return best;
  }

  private Border measured(double[] path, Wall wall) {
    double[] smooth = MeanBeat.smooth(path);
    double[] along = new double[path.length];
    for (int c = 0; c < path.length; c++) {
      int above = (int) Math.max(0, Math.min(image.rows() - 2, smooth[c]));
      along[c] = Math.max(gains[wall.index()][c][above], gains[wall.index()][c][above + 1]);
      if (along[c] < 0) {
        along[c] = COVERED_SHARE * outerEdge(wall, c, above);
      }
    }
    double gain = Numbers.mean(along) / WallTrack.FULL_GAIN;
    double slip = gain < SPECKLE_GAIN ? gain : SLIP_COST * track.slipRows(path, mismatch) / echo;
    return new Border(
        path, gain - slip, Numbers.quantile(along, GAP_SHARE) / WallTrack.FULL_GAIN - slip, 1);
  }
}
