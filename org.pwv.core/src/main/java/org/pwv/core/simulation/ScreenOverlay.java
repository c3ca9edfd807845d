package org.pwv.core.simulation;

import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** What a screen shows besides the strip's data: the sector, scales, labels and callipers. */
final class ScreenOverlay {
  private static final int LABEL_COLOUR = 0xd8d890;
  private static final int DOT_COLOUR = 0xb8b8b8;
  private static final int CALLIPER_COLOUR = 0xffffff;
  private static final double DOT_SPACING_S = 0.5;

  private ScreenOverlay() {}

  /** The screen behind the strip, with a frozen B-mode sector. */
  static Raster background(Layout layout) {
    Raster screen = Raster.black(layout.width(), layout.height());
    Box box = layout.sector();
    if (box == null) {
      return screen;
    }
    var speckle = new Speckle(0, box.height());
    for (int x = 0; x < box.width(); x++) {
      double across = (2.0 * x - box.width()) / box.width();
      speckle.moveTo(x / 4.0);
      for (int y = 0; y < box.height(); y++) {
        double down = (double) y / box.height();
        double radius = Math.sqrt(down * down + 0.45 * across * across);
        if (radius < 1 && Math.abs(across) < 1.35 * down) {
          double offAxis = Math.abs(down - 0.55 + 0.1 * across);
          double level = offAxis < 0.12 ? 12 : offAxis < 0.17 ? 190 : 65;
          screen.rgb()[(box.top() + y) * layout.width() + box.left() + x] =
              Paint.shade(0xffffff, Speckle.mottle(level, speckle.at(y / 2.0), 1));
        }
      }
    }
    return screen;
  }

  /** Ticks and labels beside the strip where there is room, and a grid of dots on it. */
  static void drawScales(Raster screen, Box strip, StripContent echoes, double secondsPerColumn) {
    Paint.text(screen, 6, 6, "SIMULATED", LABEL_COLOUR);
    int tickX = Math.min(strip.right() + 1, screen.width() - 5 - 3 * Paint.LETTER_WIDTH);
    double rowsPerStep = echoes.labelStep() / echoes.unitsPerRow();
    int first = (int) Math.ceil(-echoes.zeroRow() / rowsPerStep);
    for (int step = first; echoes.zeroRow() + step * rowsPerStep < strip.height() - 1; step++) {
      int y = strip.top() + echoes.zeroRow() + (int) Math.round(step * rowsPerStep);
      Paint.fill(screen, Box.at(tickX, y, 4, 1), LABEL_COLOUR);
      Paint.text(screen, tickX + 6, y - Paint.LETTER_HEIGHT / 2, echoes.label(step), LABEL_COLOUR);
      for (int dot = 1; dot * DOT_SPACING_S / secondsPerColumn < strip.width(); dot++) {
        int x = strip.left() + (int) (dot * DOT_SPACING_S / secondsPerColumn);
        Paint.fill(screen, Box.at(x, y, 1, 1), DOT_COLOUR);
        Paint.fill(screen, Box.at(x, strip.bottom() - 3, 1, 3), LABEL_COLOUR);
      }
    }
  }

  /** Two crosses joined by a dotted line, and a reading, across the middle of the data. */
  static void drawCallipers(Raster screen, Box strip) {
    int x = strip.left() + 2 * strip.width() / 5;
    int top = strip.top() + strip.height() / 3;
    int bottom = strip.top() + 2 * strip.height() / 3;
    for (int y = top; y < bottom; y += 5) {
      Paint.fill(screen, Box.at(x, y, 1, 2), CALLIPER_COLOUR);
    }
    for (int y : new int[] {top, bottom}) {
      Paint.fill(screen, Box.at(x - 5, y, 11, 1), CALLIPER_COLOUR);
      Paint.fill(screen, Box.at(x, y - 5, 1, 11), CALLIPER_COLOUR);
    }
    Paint.text(screen, x + 10, (top + bottom) / 2, "D 2.96", LABEL_COLOUR);
  }
}
