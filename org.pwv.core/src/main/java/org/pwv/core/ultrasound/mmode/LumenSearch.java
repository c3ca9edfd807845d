package org.pwv.core.ultrasound.mmode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.Echoes;

/** Picks the artery out of an M-mode: a dark, gently pulsating space between two moving walls. */
final class LumenSearch {
  /** Narrow windows part neighbouring structures; wide ones hold a wall that moves far. */
  private static final int[] WINDOWS_IN_DEPTH = {6, 3};

  private static final double WINDOW_OVERLAP = 3;
  private static final double FULL_SPEED_COST = 120;
  private static final int SURVEYED_COLUMNS = 150;
  private static final int FAINTEST_ECHO = 5;
  private static final double LEAST_CONTRAST = 0.2;

  /** Parts of the way across the space, in percent. Open leaflets lie outside the middle one. */
  private static final List<Stretch> PLACES =
      List.of(
          new Stretch(0, 10),
          new Stretch(10, 20),
          new Stretch(20, 80),
          new Stretch(80, 90),
          new Stretch(90, 100));

  /** A closed valve looks like a wall, but it is open for at least this share of the time. */
  private static final double OPEN_VALVE_SHARE = 0.15;

  /**
   * An artery's width varies by between these shares: a vein's by less, a heart chamber's by more.
   */
  private static final double LEAST_VARIATION = 0.008;

  private static final double MOST_VARIATION = 0.03;

  /** Keeps a score above zero for walls that move by less than a row. */
  private static final double STILL_PX = 0.05;

  /** Two borders, as a row for each coarse column, and how like an artery the space between is. */
  record Lumen(int[] near, int[] far, double score) {
    double middleRow() {
      return (mean(near) + mean(far)) / 2;
    }

    Band rows() {
      return new Band(mean(near), mean(far));
    }

    double widthPx() {
      return mean(far) - mean(near);
    }

    private static double mean(int[] rows) {
      return Arrays.stream(rows).average().orElse(0);
    }
  }

  private final CoarseEchoes image;
  private final int echo;

  private LumenSearch(CoarseEchoes image) {
    this.image = image;
    echo = image.echoRows();
  }

  /** Every dark space between borders in the two bands, the most like an artery first. */
  static List<Lumen> candidates(CoarseEchoes image, Band nearBand, Band farBand) {
    var search = new LumenSearch(image);
    List<int[]> farBorders = search.borders(Wall.FAR, farBand);
    var lumens = new ArrayList<Lumen>();
    for (int[] near : search.borders(Wall.NEAR, nearBand)) {
      for (int[] far : farBorders) {
        lumens.add(new Lumen(near, far, search.score(near, far)));
      }
    }
    lumens.removeIf(lumen -> !(lumen.score > 0));
    lumens.sort(Comparator.comparingDouble(lumen -> -lumen.score));
    return lumens;
  }

  /**
   * The paths along which bright gives way to dark, going inward: the best in each of many windows
   * of depth. The best of the whole strip would hop from one structure to another.
   */
  private List<int[]> borders(Wall wall, Band band) {
    int[][] gains = new int[image.size()][];
    Arrays.setAll(gains, column -> steps(column, wall));
    var borders = new ArrayList<int[]>();
    for (Stretch window : windows(band)) {
      int[][] part =
          Arrays.stream(gains)
              .map(all -> Arrays.copyOfRange(all, window.from(), window.to()))
              .toArray(int[][]::new);
      int[] path =
          Arrays.stream(image.bestPath(part, FULL_SPEED_COST))
              .map(row -> row + window.from())
              .toArray();
      if (borders.stream().noneMatch(other -> Arrays.equals(other, path))) {
        borders.add(path);
      }
    }
    return borders;
  }

  private List<Stretch> windows(Band band) {
    int top = (int) Math.ceil(band.top());
    int rows = (int) Math.floor(band.bottom()) + 1 - top;
    var windows = new ArrayList<Stretch>();
    for (int parts : WINDOWS_IN_DEPTH) {
      int height = Math.min(rows, image.rows() / parts);
      int shifts = height < 1 ? -1 : (int) Math.ceil(WINDOW_OVERLAP * (rows - height) / height);
      for (int shift = 0; shift <= shifts; shift++) {
        int from = top + (rows - height) * shift / Math.max(1, shifts);
        windows.add(new Stretch(from, from + height));
      }
    }
    return windows;
  }

  /**
   * The fall in brightness at each row, relative to the brightness, so that gain does not matter.
   */
  private int[] steps(int column, Wall wall) {
    int pad = 2 * echo + 1;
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
      steps[row] = Math.max(0, 200 * (outside - inside) / (outside + inside + 200 * echo));
    }
    return steps;
  }

  private double score(int[] near, int[] far) {
    int stride = Math.max(1, image.size() / SURVEYED_COLUMNS);
    int[] columns = IntStream.range(0, image.size() / stride).map(i -> i * stride).toArray();
    double[] widths = Arrays.stream(columns).mapToDouble(c -> far[c] - near[c]).toArray();
    double width = Numbers.median(widths);
    if (Numbers.quantile(widths, 0.1) < 5 * echo) {
      return 0;
    }
    double wall =
        Math.min(brightness(columns, near, Wall.NEAR), brightness(columns, far, Wall.FAR));
    double contrast = 1 - brightestInside(columns, near, far) / wall;
    if (!(contrast >= LEAST_CONTRAST)) {
      return 0;
    }
    double movement = Math.min(spread(columns, near), spread(columns, far));
    double variation = (Numbers.sd(widths) + STILL_PX) / width;
    double pulsation = variation / (variation + LEAST_VARIATION) / (variation + MOST_VARIATION);
    return contrast * contrast * Math.sqrt((movement + STILL_PX) * width) * pulsation;
  }

  private double brightness(int[] columns, int[] border, Wall wall) {
    return Numbers.quantile(
        Arrays.stream(columns)
            .mapToDouble(c -> image.at(c, border[c] - wall.inward() * (echo / 2)))
            .toArray(),
        OPEN_VALVE_SHARE);
  }

  /** A third wall is always there: at one place beside a border, or somewhere in the middle. */
  private double brightestInside(int[] columns, int[] near, int[] far) {
    int brightest = 0;
    for (Stretch places : PLACES) {
      int[] counts = new int[256];
      for (int c : columns) {
        int first = near[c] + 2 * echo;
        int span = Math.max(0, far[c] - 2 * echo - first);
        int value = 0;
        for (int row = span * places.from() / 100; row <= span * places.to() / 100; row++) {
          value = Math.max(value, image.at(c, first + row));
        }
        counts[value]++;
      }
      brightest = Math.max(brightest, Echoes.quantile(counts, OPEN_VALVE_SHARE));
    }
    return brightest + FAINTEST_ECHO;
  }

  /** About the SD, but blind to a few strays. */
  private static double spread(int[] columns, int[] path) {
    double[] values = Arrays.stream(columns).mapToDouble(c -> path[c]).toArray();
    return (Numbers.quantile(values, 0.9) - Numbers.quantile(values, 0.1)) / 2.56;
  }
}
