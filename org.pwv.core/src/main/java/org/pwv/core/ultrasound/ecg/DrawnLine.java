package org.pwv.core.ultrasound.ecg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Follows the line of one pen: the chain of upright strokes, one a column, that joins up best. */
final class DrawnLine {
  /** A row that is inked in this share of the columns is an axis or a baseline. */
  private static final double RULE_SHARE = 0.97;

  private static final double JUMP_COST_PER_ROW = 0.08;
  private static final int LONGEST_JUMP_ROWS = 40;

  private record Link(int column, Stretch rows, double score, @Nullable Link previous) {}

  private final Raster image;
  private final LineColour pen;
  private final int top;
  private final int widest;
  private final boolean[][] inked;

  private DrawnLine(Raster image, LineColour pen) {
    this.image = image;
    this.pen = pen;
    top = Math.max(0, pen.row() - image.height() / 4);
    widest = LineColour.widestLine(image);
    int rows = Math.min(image.height(), pen.row() + image.height() / 4 + 1) - top;
    inked = new boolean[image.width()][rows];
    for (int row = 0; row < rows; row++) {
      int count = 0;
      for (int column = 0; column < inked.length; column++) {
        if (pen.drew(image.at(column, top + row))) {
          inked[column][row] = true;
          count++;
        }
      }
      for (int column = 0; count > RULE_SHARE * inked.length && column < inked.length; column++) {
        inked[column][row] = row > 0 && inked[column][row - 1];
      }
    }
  }

  /** The rows that the line covers in each column; none where it is hidden. */
  static Stretch[] follow(Raster image, LineColour pen) {
    var line = new DrawnLine(image, pen);
    Stretch[] strokes = new Stretch[image.width()];
    Arrays.fill(strokes, new Stretch(0, 0));
    for (Link link = line.bestChain(); link != null; link = link.previous) {
      strokes[link.column] = new Stretch(line.top + link.rows.from(), line.top + link.rows.to());
    }
    return strokes;
  }

  /** The share of neighbouring columns whose strokes touch. */
  static double continuity(Stretch[] strokes) {
    int touching = 0;
    for (int c = 1; c < strokes.length; c++) {
      Stretch a = strokes[c - 1];
      Stretch b = strokes[c];
      touching +=
          a.size() > 0 && b.size() > 0 && a.from() <= b.to() + 1 && b.from() <= a.to() + 1 ? 1 : 0;
    }
    return (double) touching / strokes.length;
  }

  /** Whether the line never leaves one row. Then its spikes are the ticks of a scale. */
  static boolean isAxis(Stretch[] strokes) {
    Stretch[] shown =
        Arrays.stream(strokes).filter(stroke -> stroke.size() > 0).toArray(Stretch[]::new);
    double row =
        Numbers.median(Arrays.stream(shown).mapToDouble(s -> (s.from() + s.to()) / 2.0).toArray());
    return Arrays.stream(shown).filter(s -> s.from() <= row && row <= s.to()).count()
        > RULE_SHARE * shown.length;
  }

  /** The share of the line's way up and down that is inked, and not jumped. */
  static double inkedTravel(Stretch[] strokes) {
    Stretch[] shown =
        Arrays.stream(strokes).filter(stroke -> stroke.size() > 0).toArray(Stretch[]::new);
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
    double thickness =
        Numbers.quantile(
            Arrays.stream(strokes).mapToDouble(Stretch::size).filter(s -> s > 0).toArray(), 0.25);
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

  private @Nullable Link bestChain() {
    @Nullable Link[] endingAt = new Link[inked[0].length];
    Link best = null;
    var links = new ArrayList<Link>();
    for (int column = 0; column < inked.length; column++) {
      links.clear();
      for (Stretch stroke : strokes(column)) {
        links.add(extend(endingAt, column, stroke));
      }
      for (Link link : links) {
        Arrays.fill(endingAt, link.rows.from(), link.rows.to(), link);
        best = best == null || link.score > best.score ? link : best;
      }
    }
    return best;
  }

  private Link extend(@Nullable Link[] endingAt, int column, Stretch stroke) {
    Link previous = null;
    double score = 0;
    int last = Math.min(endingAt.length, stroke.to() + LONGEST_JUMP_ROWS);
    for (int row = Math.max(0, stroke.from() - LONGEST_JUMP_ROWS); row < last; row++) {
      Link link = endingAt[row];
      if (link != null) {
        int jump = Math.max(0, Math.max(stroke.from() - 1 - row, row - stroke.to()));
        if (link.score - JUMP_COST_PER_ROW * jump > score) {
          score = link.score - JUMP_COST_PER_ROW * jump;
          previous = link;
        }
      }
    }
    return new Link(column, stroke, score + likeness(column, stroke), previous);
  }

  /** From 1 for the pen's very colour and row, so that the line outscores a wall or speckle. */
  private double likeness(int column, Stretch stroke) {
    int nearest = Integer.MAX_VALUE;
    for (int row = stroke.from(); row < stroke.to(); row++) {
      nearest = Math.min(nearest, LineColour.distance(pen.rgb(), image.at(column, top + row)));
    }
    double away = Math.abs(top + stroke.from() - pen.row()) / (double) inked[0].length;
    return (1 - away / 2) / (1 + nearest / 100.0);
  }

  /** A stroke is thin one way or the other; a patch of the pen's colour is data. */
  private List<Stretch> strokes(int column) {
    boolean[] ink = inked[column];
    List<Stretch> strokes = Stretch.where(ink.length, row -> ink[row]);
    strokes.removeIf(
        stroke -> {
          int middle = (stroke.from() + stroke.to()) / 2;
          return stroke.size() > widest
              && !(endsWithinReach(column, middle, -1) && endsWithinReach(column, middle, 1));
        });
    return strokes;
  }

  private boolean endsWithinReach(int column, int row, int direction) {
    for (int step = 1; step <= widest + 1; step++) {
      int other = column + direction * step;
      if (other < 0 || other >= inked.length || !inked[other][row]) {
        return true;
      }
    }
    return false;
  }
}
