package org.pwv.steps.framework.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;

/** Spells a figure as SVG. */
final class SvgWriter {
  private static final String SEGMENTS = "MLQCZ";
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private SvgWriter() {}

  static String write(Drawing figure) {
    String width = spell(figure.widthPt());
    String height = spell(figure.heightPt());
    var svg =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %s %s" \
            font-family="Arial, Helvetica, 'Liberation Sans', sans-serif" stroke-linejoin="round">
            <rect width="%s" height="%s" fill="#ffffff"/>
            """
                .formatted(width, height, width, height, width, height));
    figure.marks().forEach(mark -> svg.append(element(mark)));
    figure.labels().forEach(label -> svg.append(element(label)));
    return svg.append("</svg>\n").toString();
  }

  private static String element(Drawing.Mark mark) {
    String colour = "#%06x".formatted(mark.rgb());
    String paint =
        mark.widthPt() == 0
            ? attribute("fill", colour)
            : attribute("fill", "none")
                + attribute("stroke", colour)
                + attribute("stroke-width", spell(mark.widthPt()));
    String dashes = spell(Drawing.Mark.DASH_PT) + " " + spell(Drawing.Mark.GAP_PT);
    return "<path"
        + attribute("d", path(mark.shape()))
        + paint
        + (mark.opacity() < 1 ? attribute("opacity", spell(mark.opacity())) : "")
        + (mark.isDashed() ? attribute("stroke-dasharray", dashes) : "")
        + "/>\n";
  }

  private static String element(Drawing.Label label) {
    Type type = label.type();
    String place = "translate(" + spell(label.x()) + " " + spell(label.y()) + ")";
    return "<text"
        + attribute("transform", type.readsUpward() ? place + " rotate(-90)" : place)
        + attribute("font-size", spell(type.sizePt()))
        + (type.isBold() ? attribute("font-weight", "bold") : "")
        + (type.anchor() > 0 ? attribute("text-anchor", type.anchor() < 1 ? "middle" : "end") : "")
        + ">"
        + label
            .text()
            .replaceAll("\\p{Cntrl}", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
        + "</text>\n";
  }

  private static String path(Shape shape) {
    var path = new StringBuilder();
    double[] coordinates = new double[6];
    for (PathIterator part = shape.getPathIterator(null); !part.isDone(); part.next()) {
      int segment = part.currentSegment(coordinates);
      path.append(SEGMENTS.charAt(segment));
      for (int i = 0; i < COORDINATES[segment]; i++) {
        path.append(i > 0 ? " " : "").append(spell(coordinates[i]));
      }
    }
    return path.toString();
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String spell(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
