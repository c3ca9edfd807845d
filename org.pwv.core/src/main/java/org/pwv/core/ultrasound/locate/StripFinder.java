package org.pwv.core.ultrasound.locate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/**
 * Finds the strip on a screen that does not say where it is. The strip is the widest thing there:
 * its core is the rows that are inked from end to end, and it reaches up and down from them until
 * something else begins.
 */
final class StripFinder {
  private static final int FAINT = 2;
  private static final int VISIBLE = 24;
  private static final double EDGE_ZONE = 0.12;

  private final Raster screen;
  private final int black;
  private final Stretch[] inked;

  private StripFinder(Raster screen) {
    this.screen = screen;
    black = blackLevel(screen);
    inked = new Stretch[screen.height()];
    Arrays.setAll(inked, this::longestInk);
  }

  static Optional<Box> find(Raster screen) {
    return new StripFinder(screen).find();
  }

  private Optional<Box> find() {
    int height = screen.height();
    boolean[] eligible = new boolean[height];
    for (int y = 0; y < height; y++) {
      eligible[y] = (y > EDGE_ZONE * height && y < (1 - EDGE_ZONE) * height) || !isFlat(y);
    }
    int[] widths = IntStream.range(0, height).map(y -> eligible[y] ? inked[y].size() : 0).toArray();
    int widest = IntStream.of(widths).max().orElse(0);
    if (2 * widest < screen.width()) {
      return Optional.empty();
    }
    List<Stretch> wide = Runs.of(height, y -> widths[y] > 0.8 * widest, 1);
    List<Stretch> thick = wide.stream().filter(rows -> rows.size() > height / 40).toList();
    List<Stretch> core = thick.isEmpty() ? List.of(busiest(wide)) : thick;
    int[] rows =
        core.stream().flatMapToInt(part -> IntStream.range(part.from(), part.to())).toArray();
    Box box =
        new Box(
            (int) Numbers.median(IntStream.of(rows).mapToDouble(y -> inked[y].from()).toArray()),
            rows[0],
            (int) Numbers.median(IntStream.of(rows).mapToDouble(y -> inked[y].to()).toArray()),
            rows[rows.length - 1] + 1);
    return Optional.of(
        box.withRows(reach(box, box.top(), -1), reach(box, box.bottom() - 1, 1) + 1));
  }

  /** An erase bar may part two long runs of a row, whereas labels beside the strip are short. */
  private Stretch longestInk(int y) {
    int width = screen.width();
    boolean[] inLongRun = new boolean[width];
    for (Stretch run : Runs.of(width, x -> above(x, y) > FAINT, width / 100)) {
      Arrays.fill(inLongRun, run.from(), run.to(), run.size() > width / 12);
    }
    return Runs.longest(width, x -> inLongRun[x], width / 20);
  }

  /** Of several lines, the baseline is the one with the spectrum beside it. */
  private Stretch busiest(List<Stretch> lines) {
    Box all = Box.ofSize(screen.width(), screen.height());
    int near = screen.height() / 10;
    double[] ink =
        lines.stream()
            .mapToDouble(
                line ->
                    IntStream.range(line.from() - near, line.to() + near)
                        .filter(y -> y >= 0 && y < screen.height())
                        .mapToDouble(y -> share(all, y, VISIBLE))
                        .sum())
            .toArray();
    return lines.get(Numbers.argMax(ink, 0, ink.length));
  }

  /** The last row of the strip, going from the edge of its core in the given direction. */
  private int reach(Box core, int edge, int step) {
    boolean endsSharply =
        core.height() > 0.3 * screen.height()
            && IntStream.rangeClosed(2, 5).allMatch(i -> share(core, edge + i * step, FAINT) < 0.4);
    if (endsSharply) {
      return edge;
    }
    // A spectrum only thins out toward its peaks, so more ink is a sector, a label or the ECG.
    double least = 1;
    int thinnest = edge;
    for (int y = edge + step; y >= 0 && y < screen.height(); y += step) {
      double share = share(core, y, VISIBLE);
      if (least < 0.1 && share > least + 0.04) {
        break;
      }
      least = Math.min(least, Math.max(share, share(core, y + 8 * step, VISIBLE)));
      thinnest = share <= least + 0.002 ? y : thinnest;
    }
    return thinnest;
  }

  private double share(Box columns, int y, int level) {
    if (y < 0 || y >= screen.height()) {
      return 0;
    }
    long count =
        IntStream.range(columns.left(), columns.right()).filter(x -> above(x, y) > level).count();
    return (double) count / columns.width();
  }

  /** Banners and tool bars are filled with one colour. */
  private boolean isFlat(int y) {
    long same =
        IntStream.range(4, screen.width())
            .filter(x -> screen.at(x, y) == screen.at(x - 4, y))
            .count();
    return same > 0.6 * screen.width();
  }

  private int above(int x, int y) {
    return Raster.luma(screen.at(x, y)) - black;
  }

  /** The background, which is grey on video captures. */
  private static int blackLevel(Raster screen) {
    int[] counts = new int[256];
    for (int pixel : screen.rgb()) {
      counts[Raster.luma(pixel)]++;
    }
    int level = 0;
    for (long darker = counts[0]; darker < screen.rgb().length / 20; darker += counts[level]) {
      level++;
    }
    return level;
  }
}
