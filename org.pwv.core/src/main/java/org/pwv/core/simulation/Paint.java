package org.pwv.core.simulation;

import java.util.Arrays;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** Drawing that needs no system font and gives the same pixels everywhere. */
final class Paint {
  static final int LETTER_WIDTH = 8;
  static final int LETTER_HEIGHT = 10;
  private static final String LETTERS = "0123456789.-/ACDEILMSTU";

  /** Five rows a letter, each an octal digit whose bits are three dots. */
  private static final String DOTS =
      "75557 26227 71747 71317 55711 74717 74757 71122 75757 75717 00002 00700 11244 "
          + "25755 34443 65556 74647 72227 44447 57755 34216 72222 55557";

  private Paint() {}

  /** A colour at a brightness from 0 to 255. */
  static int shade(int colour, double brightness) {
    return blend(0, colour, brightness / 255);
  }

  static int blend(int under, int over, double opacity) {
    int weight = (int) (256 * Math.max(0, Math.min(1, opacity)));
    return Raster.pack(
        Raster.red(under) + (Raster.red(over) - Raster.red(under)) * weight / 256,
        Raster.green(under) + (Raster.green(over) - Raster.green(under)) * weight / 256,
        Raster.blue(under) + (Raster.blue(over) - Raster.blue(under)) * weight / 256);
  }

  /** Fills the part of a box that lies on the raster. */
  static void fill(Raster raster, Box box, int colour) {
    int left = Math.max(0, box.left());
    int right = Math.min(raster.width(), box.right());
    int bottom = Math.min(raster.height(), box.bottom());
    for (int y = Math.max(0, box.top()); y < bottom && left < right; y++) {
      Arrays.fill(raster.rgb(), y * raster.width() + left, y * raster.width() + right, colour);
    }
  }

  /** A letter that the font lacks is a space. */
  static void text(Raster raster, int left, int top, String text, int colour) {
    for (int i = 0; i < text.length(); i++) {
      int letter = LETTERS.indexOf(text.charAt(i));
      for (int dot = 0; letter >= 0 && dot < 15; dot++) {
        if ((DOTS.charAt(6 * letter + dot / 3) & (4 >> (dot % 3))) != 0) {
          int x = left + LETTER_WIDTH * i + 2 * (dot % 3);
          fill(raster, Box.at(x, top + 2 * (dot / 3), 2, 2), colour);
        }
      }
    }
  }
}
