package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Measures a line that is given as the rows that it covers in each column. */
final class LineShape {
  /** A row that is inked in this share of the columns is an axis or a baseline. */
  static final double RULE_SHARE = 0.97;

  /** A QRS complex is seldom so steep that one column holds this many times its thickness. */
  private static final double STREAK_THICKNESSES = 15;

  private LineShape() {}

  /** The share of neighbouring columns whose strokes touch. */
  static double continuity(Stretch[] strokes) {
    int touching = 0;
    for (int c = 1; c < strokes.length; c++) {
      touching += touch(strokes[c - 1], strokes[c]) ? 1 : 0;
    }
    return (double) touching / strokes.length;
  }

  static boolean isUnbroken(Stretch[] strokes) {
    return IntStream.range(1, strokes.length).allMatch(c -> touch(strokes[c - 1], strokes[c]));
  }

  /** Whether the line never leaves one row. Then its spikes are the ticks of a scale. */
  static boolean isAxis(Stretch[] strokes) {
    Stretch[] shown = shown(strokes);
    double[] middles = new double[shown.length];
    for (int i = 0; i < shown.length; i++) {
      middles[i] = (shown[i].from() + shown[i].to()) / 2.0;
    }
    double row = Numbers.median(middles);
    int onRow = 0;
    for (Stretch stroke : shown) {
      onRow += stroke.from() <= row && row <= stroke.to() ? 1 : 0;
    }
    return onRow > RULE_SHARE * shown.length;
  }

  private static Stretch[] shown(Stretch[] strokes) {
    Stretch[] shown = new Stretch[strokes.length];
    int count = 0;
    for (Stretch stroke : strokes) {
      if (stroke.size() > 0) {
        shown[count++] = stroke;
      }
    }
    return Arrays.copyOf(shown, count);
  }

  /** The runs of a few tall or loose strokes, after which the line goes on where it was. */
  static List<Stretch> spurs(Stretch[] strokes, int widestPx) {
    double tallPx = 2 * thickness(strokes);
    return Stretch.where(strokes.length, c -> strokes[c].size() > tallPx || isAdrift(strokes, c))
        .stream()
        .filter(run -> run.size() <= widestPx && run.from() > 0 && run.to() < strokes.length)
        .filter(
            run -> Math.abs(strokes[run.from() - 1].from() - strokes[run.to()].from()) <= tallPx)
        .toList();
  }

  /** Drops the long strokes beside a gap: the edges of a streak of echoes that hides the line. */
  static Stretch[] withoutStreaks(Stretch[] strokes) {
    double longPx = STREAK_THICKNESSES * Math.max(2, thickness(strokes));
    Stretch[] cut = strokes.clone();
    for (Stretch run : Stretch.where(strokes.length, c -> strokes[c].size() > longPx)) {
      if (strokes[Math.max(0, run.from() - 1)].size() == 0
          || strokes[Math.min(strokes.length - 1, run.to())].size() == 0) {
        Arrays.fill(cut, run.from(), run.to(), new Stretch(0, 0));
      }
    }
    return cut;
  }

  private static boolean isAdrift(Stretch[] strokes, int column) {
    return !touch(strokes[column], strokes[Math.max(0, column - 1)])
        || !touch(strokes[column], strokes[Math.min(strokes.length - 1, column + 1)]);
  }

  /** The line drawn straight through some of its spurs. */
  static Stretch[] without(List<Stretch> spurs, Stretch[] strokes) {
    Stretch[] cut = strokes.clone();
    for (Stretch spur : spurs) {
      Stretch before = strokes[spur.from() - 1];
      Stretch after = strokes[spur.to()];
      var between =
          new Stretch(Math.min(before.from(), after.from()), Math.max(before.to(), after.to()));
      Arrays.fill(cut, spur.from(), spur.to(), between);
    }
    return cut;
  }

  /** The line's height above its median, in pixels. */
  static double[] heightsPx(Stretch[] strokes) {
    double[] rows = rows(strokes);
    double level = Numbers.median(rows);
    return Numbers.scaled(rows, -1, level);
  }

  private static boolean touch(Stretch a, Stretch b) {
    return a.size() > 0 && b.size() > 0 && a.from() <= b.to() + 1 && b.from() <= a.to() + 1;
  }

  private static double thickness(Stretch[] strokes) {
    double[] sizes = new double[strokes.length];
    for (int c = 0; c < sizes.length; c++) {
      sizes[c] = strokes[c].size() > 0 ? strokes[c].size() : Double.NaN;
    }
    return Numbers.quantile(sizes, 0.25);
  }

  /** The share of the line's way up and down that is inked, and not jumped. */
  static double inkedTravel(Stretch[] strokes) {
    Stretch[] shown = shown(strokes);
    double travel = 1;
    double jumped = 0;
    for (int i = 1; i < shown.length; i++) {
      Stretch a = shown[i - 1];
      Stretch b = shown[i];
      travel += Math.abs(a.from() + a.to() - b.from() - b.to()) / 2.0;
      jumped += Math.max(0, Math.max(a.from() - b.to(), b.from() - a.to()));
    }
    return 1 - jumped / travel;
  }

  /** The row of the curve in each column: the middle of its stroke, or the tip where it turns. */
  static double[] rows(Stretch[] strokes) {
    double thickness = thickness(strokes);
    double[] rows = new double[strokes.length];
    for (int c = 0; c < rows.length; c++) {
      Stretch here = strokes[c];
      Stretch before = strokes[Math.max(0, c - 1)];
      Stretch after = strokes[Math.min(rows.length - 1, c + 1)];
      boolean highest = here.from() <= Math.min(before.from(), after.from());
      boolean lowest = here.to() >= Math.max(before.to(), after.to());
      if (here.size() == 0) {
        rows[c] = Double.NaN;
      } else if (highest == lowest || before.size() == 0 || after.size() == 0) {
        rows[c] = (here.from() + here.to() - 1) / 2.0;
      } else {
        rows[c] = highest ? here.from() + (thickness - 1) / 2 : here.to() - (thickness + 1) / 2;
      }
    }
    return rows;
  }
}
