package org.pwv.core.ultrasound.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.pwv.core.signal.Stretch;

/** Stretches of columns or rows that small holes do not interrupt. */
public final class Runs {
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

  /** The longest; empty when nothing holds. */
  public static Stretch longest(int size, IntPredicate holds, int widestHole) {
    return of(size, holds, widestHole).stream()
        .max(Comparator.comparingInt(Stretch::size))
        .orElse(new Stretch(0, 0));
  }
}
