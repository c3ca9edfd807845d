package org.pwv.core.ultrasound.ecg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Stretch;

/**
 * Follows the line of one colour: the chain of upright strokes, one a column, that joins up best.
 */
final class DrawnLine {
  /** A jump of five rows costs a grey line what a column earns, for much else is grey. */
  private static final double GREY_JUMP_COST_PER_ROW = 0.2;

  /** JPEG pales the steep strokes of a coloured line, and labels cover them. */
  private static final double COLOURED_JUMP_COST_PER_ROW = 0.05;

  private static final int LONGEST_JUMP_ROWS = 40;

  /** What a stroke earns where it does not stand out at all, as a share of one on black. */
  private static final double HIDDEN_SHARE = 0.3;

  /** A steep stroke earns this for each row, so that a rule is no short cut past a complex. */
  private static final double EARNED_PER_ROW = 0.1;

  /** A stroke whose row is inked this far on both sides may be an underline, and earns less. */
  private static final int RULED_PX = 32;

  private static final double RULED_SHARE = 0.6;

  private record Link(int column, Stretch rows, double score, @Nullable Link previous) {}

  private final Raster image;
  private final LineColour colour;
  private final double jumpCostPerRow;
  private final int top;
  private final int widest;
  private final boolean[][] inked;

  private DrawnLine(Raster image, LineColour colour) {
    this.image = image;
    this.colour = colour;
    jumpCostPerRow = colour.isGrey() ? GREY_JUMP_COST_PER_ROW : COLOURED_JUMP_COST_PER_ROW;
    top = Math.max(0, colour.row() - image.height() / 4);
    // Little else has a strong colour, so such a line may be as thick as in a zoomed picture.
    widest = LineColour.widestLine(image) * (colour.isGrey() ? 1 : 2);
    int rows = Math.min(image.height(), colour.row() + image.height() / 4 + 1) - top;
    inked = new boolean[image.width()][rows];
    for (int row = 0; row < rows; row++) {
      if (inkRow(row) > LineShape.RULE_SHARE * inked.length) {
        for (boolean[] column : inked) {
          column[row] = row > 0 && column[row - 1];
        }
      }
    }
  }

  /** Marks the line's pixels in a row, and counts them. */
  private int inkRow(int row) {
    int[] rgb = image.rgb();
    int start = (top + row) * image.width();
    boolean isColoured = !colour.isGrey();
    int count = 0;
    for (int column = 0; column < inked.length; column++) {
      int pixel = rgb[start + column];
      if (!(isColoured && Chroma.isGrey(pixel)) && colour.drew(pixel)) {
        inked[column][row] = true;
        count++;
      }
    }
    return count;
  }

  /** The rows that the line covers in each column; none where it is hidden. */
  static Stretch[] follow(Raster image, LineColour colour) {
    var line = new DrawnLine(image, colour);
    Stretch[] strokes = new Stretch[image.width()];
    Arrays.fill(strokes, new Stretch(0, 0));
    for (Link link = line.bestChain(); link != null; link = link.previous) {
      strokes[link.column] = new Stretch(line.top + link.rows.from(), line.top + link.rows.to());
    }
    return strokes;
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
        if (link.score - jumpCostPerRow * jump > score) {
          score = link.score - jumpCostPerRow * jump;
          previous = link;
        }
      }
    }
    return new Link(column, stroke, score + likeness(column, stroke), previous);
  }

  /** About 1 for the very colour and row on black, so that it outscores a wall or speckle. */
  private double likeness(int column, Stretch stroke) {
    int nearest = Integer.MAX_VALUE;
    for (int row = stroke.from(); row < stroke.to(); row++) {
      nearest = Math.min(nearest, LineColour.distance(colour.rgb(), image.at(column, top + row)));
    }
    int middle = (stroke.from() + stroke.to()) / 2;
    int pixel = at(column, middle);
    double flat =
        LineColour.prominence(pixel, at(column, stroke.from() - 2), at(column, stroke.to() + 1));
    double steep =
        stroke.size() > 2
            ? LineColour.prominence(pixel, at(column - widest, middle), at(column + widest, middle))
            : 0;
    double earned =
        HIDDEN_SHARE
            + (1 - HIDDEN_SHARE) * Math.max(flat, steep)
            + EARNED_PER_ROW * steep * Math.min(stroke.size(), LONGEST_JUMP_ROWS);
    earned *= isRuled(column, stroke) ? RULED_SHARE : 1;
    double away = Math.abs(top + stroke.from() - colour.row()) / (double) inked[0].length;
    return earned * (1 - away / 2) / (1 + nearest / 100.0);
  }

  private boolean isRuled(int column, Stretch stroke) {
    for (int other = column - RULED_PX; other <= column + RULED_PX; other += RULED_PX / 4) {
      if (other >= 0 && other < inked.length && !inked[other][stroke.from()]) {
        return false;
      }
    }
    return true;
  }

  /** The nearest pixel to a place in the searched rows. */
  private int at(int column, int row) {
    return image.at(
        Math.max(0, Math.min(image.width() - 1, column)),
        Math.max(0, Math.min(image.height() - 1, top + row)));
  }

  /** A stroke is thin one way or the other; a patch of the line's colour is data. */
  private List<Stretch> strokes(int column) {
    List<Stretch> strokes = Stretch.whereTrue(inked[column]);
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
