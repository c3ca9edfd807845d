package org.pwv.steps.nodes.flow;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Stream;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.mr.flow.Outline;
import org.pwv.core.mr.flow.Plane;
import org.pwv.core.mr.flow.Point;
import org.pwv.core.recording.PhaseContrast.Grid;
import org.pwv.core.signal.Numbers;

/** Enlarged pictures of part of the slice. */
final class SlicePictures {
  private static final int WIDTH = 300;
  private static final double MARGIN_MM = 20;
  private static final int DOTS_A_SIDE = 12;

  private SlicePictures() {}

  /** A square around both lumens, which leaves out any text burnt in at the edges. */
  static Box around(Traced traced) {
    Grid grid = traced.recording().grid();
    List<Point> border =
        Stream.of(Site.values())
            .flatMap(site -> outline(traced, site, traced.systole().frame()).border().stream())
            .toList();
    double[] xs = border.stream().mapToDouble(Point::x).toArray();
    double[] ys = border.stream().mapToDouble(Point::y).toArray();
    double across = Math.max(Numbers.max(xs) - Numbers.min(xs), Numbers.max(ys) - Numbers.min(ys));
    int side = (int) (across + 2 * MARGIN_MM / grid.mmPerRow());
    return Box.at(
            (int) (Numbers.min(xs) + Numbers.max(xs) - side) / 2,
            (int) (Numbers.min(ys) + Numbers.max(ys) - side) / 2,
            side,
            side)
        .intersection(Box.ofSize(grid.width(), grid.height()));
  }

  static Outline outline(Traced traced, Site site, int frame) {
    return site.in(traced.flow()).outlines().get(frame);
  }

  /** The systolic anatomy with both outlines. */
  static Raster outlined(Traced traced) {
    Box part = around(traced);
    Raster picture = anatomy(traced.systole().magnitude(), part);
    for (Site site : Site.values()) {
      List<Point> border = outline(traced, site, traced.systole().frame()).border();
      for (int i = DOTS_A_SIDE; i < DOTS_A_SIDE * border.size(); i++) {
        Point from = border.get(i / DOTS_A_SIDE - 1);
        Point to = border.get(i / DOTS_A_SIDE);
        double share = (i % DOTS_A_SIDE) / (double) DOTS_A_SIDE;
        double x = from.x() + share * (to.x() - from.x()) + 0.5 - part.left();
        double y = from.y() + share * (to.y() - from.y()) + 0.5 - part.top();
        int column = (int) (x * picture.width() / part.width());
        int row = (int) (y * picture.height() / part.height());
        if (column >= 0 && column < picture.width() && row >= 0 && row < picture.height()) {
          picture.rgb()[row * picture.width() + column] = site.ink().rgb();
        }
      }
    }
    return picture;
  }

  /** Grey by the square root, since tissue far from the coil is dim. */
  static Raster anatomy(Plane magnitude, Box part) {
    double white = Numbers.quantile(within(magnitude, part), 0.99);
    return enlarged(
        magnitude,
        part,
        value -> {
          int grey = (int) (255 * Math.sqrt(Math.min(1, value / white)));
          return Raster.pack(grey, grey, grey);
        });
  }

  /** White is still; brown and blue are the two directions. */
  static Raster velocity(Plane pulse, Box part, double brownSign) {
    double[] values = within(pulse, part);
    double full = Math.max(Numbers.quantile(values, 0.995), -Numbers.quantile(values, 0.005));
    return enlarged(
        pulse,
        part,
        value -> {
          double share = Math.min(1, Math.abs(value / full));
          int strong = (int) (255 - 100 * share);
          int middle = (int) (255 - 180 * share);
          int weak = (int) (255 - 255 * share);
          return value * brownSign > 0
              ? Raster.pack(strong, middle, weak)
              : Raster.pack(weak, middle, strong);
        });
  }

  private static double[] within(Plane plane, Box part) {
    double[] values = new double[part.width() * part.height()];
    for (int i = 0; i < values.length; i++) {
      int row = part.top() + i / part.width();
      values[i] = plane.at(part.left() + i % part.width(), row);
    }
    return values;
  }

  private static Raster enlarged(Plane plane, Box part, DoubleToIntFunction colour) {
    Grid grid = plane.grid();
    double aspect = part.height() * grid.mmPerRow() / (part.width() * grid.mmPerColumn());
    int height = (int) (WIDTH * Math.max(0.1, Math.min(10, aspect)));
    Raster picture = Raster.black(WIDTH, height);
    for (int row = 0; row < height; row++) {
      double y = part.top() - 0.5 + (row + 0.5) * part.height() / height;
      for (int column = 0; column < WIDTH; column++) {
        double x = part.left() - 0.5 + (column + 0.5) * part.width() / WIDTH;
        picture.rgb()[row * WIDTH + column] = colour.applyAsInt(plane.at(x, y));
      }
    }
    return picture;
  }
}
