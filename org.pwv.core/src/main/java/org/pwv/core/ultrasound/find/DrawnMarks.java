package org.pwv.core.ultrasound.find;

import org.pwv.core.imaging.Raster;

/**
 * What is drawn on a screen, as levels above its background. Echoes fill areas, whereas letters,
 * ticks and traces are strokes, so a pixel is called solid when all around it is lit.
 */
final class DrawnMarks {
  /** Three SDs of the noise of a video capture. */
  static final int LIT = 12;

  /** Letters and lines are drawn at least this bright, and a spectrum's noise floor is not. */
  static final int BRIGHT = 48;

  /** Bold letters fill up to three quarters of a window that is larger than their strokes. */
  private static final double SOLID_SHARE = 0.85;

  /** Lines are drawn about one pixel thick for this many rows of screen. */
  private static final double ROWS_PER_STROKE = 400;

  private final Raster screen;
  private final int[] levels;
  private final boolean[] solid;
  private final int stroke;

  DrawnMarks(Raster screen) {
    this.screen = screen;
    // A cropped screen has lost rows, and seldom columns.
    stroke = (int) Math.max(1, Math.round(Math.max(height(), 0.6 * width()) / ROWS_PER_STROKE));
    levels = new int[screen.rgb().length];
    for (int at = 0; at < levels.length; at++) {
      levels[at] = brightness(screen.rgb()[at]);
    }
    int black = background();
    for (int at = 0; at < levels.length; at++) {
      levels[at] -= black;
    }
    solid = solidPixels();
  }

  int width() {
    return screen.width();
  }

  int height() {
    return screen.height();
  }

  /** The usual thickness of a drawn line, in pixels. */
  int stroke() {
    return stroke;
  }

  /** How far above and below a solid pixel all is lit. */
  int solidReach() {
    return 2 * stroke + 1;
  }

  int level(int x, int y) {
    return levels[y * width() + x];
  }

  int colour(int x, int y) {
    return screen.at(x, y);
  }

  boolean isLit(int x, int y) {
    return level(x, y) > LIT;
  }

  boolean isSolid(int x, int y) {
    return y >= 0 && y < height() && solid[y * width() + x];
  }

  /** The size of the step to the pixel a stroke to the right. */
  int changeAcross(int x, int y) {
    return Math.abs(level(Math.min(width() - 1, x + stroke), y) - level(x, y));
  }

  /** The size of the step to the pixel a stroke below. */
  int changeDown(int x, int y) {
    return Math.abs(level(x, Math.min(height() - 1, y + stroke)) - level(x, y));
  }

  /** Luma alone would hide what is drawn in blue or red. */
  private static int brightness(int pixel) {
    int strongest = Math.max(Raster.red(pixel), Math.max(Raster.green(pixel), Raster.blue(pixel)));
    return (Raster.luma(pixel) + strongest) / 2;
  }

  /** The commonest of the darker half of levels, away from any black bars around a video. */
  private int background() {
    int[] counts = new int[256];
    int total = 0;
    for (int y = height() / 8; y < height() - height() / 8; y++) {
      for (int x = width() / 8; x < width() - width() / 8; x++) {
        counts[level(x, y)]++;
        total++;
      }
    }
    int commonest = 0;
    for (int level = 0, darker = 0; darker < total / 2; darker += counts[level++]) {
      commonest = counts[level] > counts[commonest] ? level : commonest;
    }
    return commonest;
  }

  private boolean[] solidPixels() {
    int across = stroke + 1;
    int down = solidReach();
    double least = SOLID_SHARE * (2 * across + 1) * (2 * down + 1);
    boolean[] result = new boolean[levels.length];
    int[] litInColumn = new int[width()];
    for (int y = -down; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        litInColumn[x] += y + down < height() && isLit(x, y + down) ? 1 : 0;
        litInColumn[x] -= y > down && isLit(x, y - down - 1) ? 1 : 0;
      }
      int lit = 0;
      for (int x = -across; y >= 0 && x < width(); x++) {
        lit += x + across < width() ? litInColumn[x + across] : 0;
        lit -= x > across ? litInColumn[x - across - 1] : 0;
        if (x >= 0) {
          result[y * width() + x] = lit >= least;
        }
      }
    }
    return result;
  }
}
