package org.pwv.core.ultrasound.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.pwv.core.signal.Stretch;

/** Stretches of columns or rows that small holes do not interrupt. */
public final class Runs {
  /** Dark speckle and the gaps of a dashed line are narrower than this part of a screen. */
  private static final int HOLES_A_SCREEN = 128;

  /** A label is narrower than this part. */
  private static final int LABELS_A_SCREEN = 12;

  /** An erase bar is narrower than this part. */
  private static final int BARS_A_SCREEN = 20;

  private Runs() {}

  public static List<Stretch> of(int size, IntPredicate holds, int widestHole) {
    var runs = new ArrayList<Stretch>();
    for (Stretch part : Stretch.where(size, holds)) {
      int last = runs.size() - 1;
      if (last >= 0 && part.from() - runs.get(last).to() <= widestHole) {
        runs.set(last, new Stretch(runs.get(last).from(), part.to()));
      } else {
        runs.add(part);
      }
    }
    return runs;
  }

  /**
   * The longest stretch of a screen's row. An erase bar may part two long runs, whereas the labels
   * beside a strip are short.
   */
  public static Stretch longestAcrossBar(int width, IntPredicate holds) {
    return longestAcrossBar(width, holds, width / HOLES_A_SCREEN);
  }

  /** The same, where each run has no hole wider than this. */
  public static Stretch longestAcrossBar(int width, IntPredicate holds, int widestHole) {
    boolean[] inLongRun = new boolean[width];
    for (Stretch run : of(width, holds, widestHole)) {
      Arrays.fill(inLongRun, run.from(), run.to(), run.size() > width / LABELS_A_SCREEN);
    }
    return longest(width, x -> inLongRun[x], width / BARS_A_SCREEN);
  }

  /** The longest; empty when nothing holds. */
  public static Stretch longest(int size, IntPredicate holds, int widestHole) {
    return of(size, holds, widestHole).stream()
        .max(Comparator.comparingInt(Stretch::size))
        .orElse(new Stretch(0, 0));
  }
}
