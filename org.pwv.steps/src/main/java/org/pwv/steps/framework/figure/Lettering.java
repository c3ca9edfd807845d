package org.pwv.steps.framework.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.report.Resources;

/**
 * Our own sans-serif letters, so that a PNG is the same on every machine, also on one without
 * fonts. They are as wide as Arial's, in which the SVG is set, so one layout serves both.
 */
final class Lettering {
  private static final double UNITS_PER_EM = 100;
  private static final BasicStroke PLAIN_PEN = pen(8.2f);
  private static final BasicStroke BOLD_PEN = pen(12.5f);

  /** An accent sits this much higher on a capital. */
  private static final double CAPITAL_RISE = 18;

  private record Glyph(double advance, Path2D strokes) {}

  private static final Map<Integer, Glyph> GLYPHS = read();

  private Lettering() {}

  static double widthEm(String text) {
    return decomposed(text).map(c -> (int) Math.round(10 * advance(c))).sum() / (10 * UNITS_PER_EM);
  }

  /** The text from the origin on, one em high, with y downward. */
  static Shape outline(String text, boolean isBold) {
    var outline = new Path2D.Double();
    double x = 0;
    int letter = ' ';
    for (int c : decomposed(text).toArray()) {
      Glyph glyph = GLYPHS.get(c);
      boolean isAccent = isAccent(c);
      if (glyph != null || !isAccent) {
        var place = AffineTransform.getScaleInstance(1 / UNITS_PER_EM, -1 / UNITS_PER_EM);
        boolean rises = isAccent && Character.isUpperCase(letter) && isAbove(glyph);
        place.translate(isAccent ? x - advance(letter) / 2 : x, rises ? CAPITAL_RISE : 0);
        Shape shape =
            glyph == null
                ? borrowed(c)
                : (isBold ? BOLD_PEN : PLAIN_PEN).createStrokedShape(glyph.strokes());
        outline.append(place.createTransformedShape(shape), false);
      }
      x += advance(c);
      letter = isAccent ? letter : c;
    }
    return outline;
  }

  private static boolean isAbove(@Nullable Glyph accent) {
    return accent != null && accent.strokes().getBounds2D().getMinY() > 0;
  }

  /** A letter of another script comes from the machine's fonts, and without any it is a box. */
  private static Shape borrowed(int c) {
    try {
      Shape shape =
          new Font(Font.SANS_SERIF, Font.PLAIN, (int) UNITS_PER_EM)
              .createGlyphVector(new FontRenderContext(null, true, true), Character.toString(c))
              .getOutline();
      double squeeze = Math.min(1, advance(c) / shape.getBounds2D().getMaxX());
      return AffineTransform.getScaleInstance(squeeze, -1).createTransformedShape(shape);
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return PLAIN_PEN.createStrokedShape(new Rectangle2D.Double(10, 4, 42, 62));
    }
  }

  private static double advance(int c) {
    Glyph glyph = GLYPHS.get(c);
    if (glyph != null) {
      return glyph.advance();
    }
    return isAccent(c) ? 0 : (Character.isIdeographic(c) ? 1 : 0.65) * UNITS_PER_EM;
  }

  private static boolean isAccent(int c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Parts accents from their letters. An accent takes the place of the dot of an i. */
  private static IntStream decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("i(?=\\p{Mn})", "ı")
        .replaceAll("\\p{Cntrl}", " ")
        .codePoints();
  }

  private static BasicStroke pen(float width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1.8f);
  }

  private static Map<Integer, Glyph> read() {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (String line : Resources.text(Lettering.class, "letters.txt").lines().toList()) {
      if (!line.startsWith("//")) {
        String[] parts = line.substring(2).split(" (?=[A-Z])", -1);
        var strokes = new Path2D.Double();
        Arrays.stream(parts).skip(1).forEach(part -> extend(strokes, part));
        glyphs.put(line.codePointAt(0), new Glyph(Double.parseDouble(parts[0]), strokes));
      }
    }
    return glyphs;
  }

  private static void extend(Path2D strokes, String part) {
    double[] v =
        Arrays.stream(part.substring(1).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    char command = part.charAt(0);
    switch (command) {
      case 'M', 'L' -> {
        for (int i = 0; i < v.length; i += 2) {
          if (i == 0 && command == 'M') {
            strokes.moveTo(v[0], v[1]);
          } else {
            strokes.lineTo(v[i], v[i + 1]);
          }
        }
      }
      case 'C' -> strokes.curveTo(v[0], v[1], v[2], v[3], v[4], v[5]);
      case 'O', 'A' ->
          strokes.append(
              new Arc2D.Double(
                  v[0] - v[2], v[1] - v[3], 2 * v[2], 2 * v[3], -v[4], v[4] - v[5], Arc2D.OPEN),
              command == 'A');
      default -> throw new IllegalArgumentException(part);
    }
  }
}
