package org.pwv.steps.framework.figure;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.apache.commons.math3.util.FastMath;

/**
 * A point's colour and shape. Both tell groups apart, so that a figure survives grey print. No
 * corners make a disc.
 */
public record Symbol(int rgb, int corners) {
  public void draw(Drawing drawing, double x, double y, double radiusPt, double opacity) {
    if (corners == 0) {
      var disc = new Ellipse2D.Double(x - radiusPt, y - radiusPt, 2 * radiusPt, 2 * radiusPt);
      drawing.fill(disc, rgb, opacity);
      return;
    }
    double turn = 2 * Math.PI / corners;
    double reach = radiusPt * Math.sqrt(turn / FastMath.sin(turn)); // The area of the disc.
    var polygon = new Path2D.Double();
    polygon.moveTo(x, y - reach);
    for (int i = 1; i < corners; i++) {
      polygon.lineTo(x + reach * FastMath.sin(i * turn), y - reach * FastMath.cos(i * turn));
    }
    polygon.closePath();
    drawing.fill(polygon, rgb, opacity);
  }
}
