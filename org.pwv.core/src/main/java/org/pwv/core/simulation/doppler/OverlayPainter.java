package org.pwv.core.simulation.doppler;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** Draws in one colour what a scanner lays over its data. */
record OverlayPainter(Raster image, int colour, double opacity) {
  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = (from >> shift) & 255;
      mixed |= (int) (start + share * (((to >> shift) & 255) - start) + 0.5) << shift;
    }
    return mixed;
  }

  void fill(Box box) {
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        dot(x, y, 1);
      }
    }
  }

  /** An anti-aliased line across the whole image, given its row at any column. */
  void curve(DoubleUnaryOperator row, double halfThickness) {
    curve(0, image.width(), row, halfThickness);
  }

  void curve(int left, int right, DoubleUnaryOperator row, double halfThickness) {
    for (int x = left; x < right; x++) {
      double here = row.applyAsDouble(x);
      double next = row.applyAsDouble(x + 1);
      double top = Math.min(here, next) - halfThickness;
      double bottom = Math.max(here, next) + halfThickness;
      for (int y = (int) top; y <= bottom + 1; y++) {
        dot(x, y, Math.min(bottom, y + 0.5) - Math.max(top, y - 0.5));
      }
    }
  }

  void cross(int x, int y, int arm) {
    fill(Box.at(x - arm, y, 2 * arm + 2, 2));
    fill(Box.at(x, y - arm, 2, 2 * arm + 2));
  }

  /** Letters of no alphabet, each made of most of the seven strokes of a digital figure. */
  void word(int left, int top, int letters, int height, Random random) {
    int thick = height > 11 ? 2 : 1;
    int wide = height * 3 / 5;
    for (int x = left; x < left + letters * (wide + 3); x += wide + 3) {
      for (int stroke = 0; stroke < 7; stroke++) {
        if (random.nextInt(3) > 0) {
          fill(
              stroke < 3
                  ? Box.at(x, top + stroke * (height - thick) / 2, wide, thick)
                  : Box.at(
                      x + stroke % 2 * (wide - thick),
                      top + stroke / 5 * height / 2,
                      thick,
                      height / 2));
        }
      }
    }
  }

  private void dot(int x, int y, double cover) {
    if (cover > 0 && x >= 0 && x < image.width() && y >= 0 && y < image.height()) {
      image.rgb()[y * image.width() + x] =
          mix(image.at(x, y), colour, opacity * Math.min(1, cover));
    }
  }
}
