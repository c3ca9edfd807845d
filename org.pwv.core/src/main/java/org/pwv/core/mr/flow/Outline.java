package org.pwv.core.mr.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.recording.PhaseContrast.Grid;
import org.pwv.core.signal.Numbers;

/** A lumen's border, as its distance from a centre along evenly spread rays. */
public record Outline(Grid grid, Point centre, double[] radiiMm) {
  static final int RAYS = 48;

  private static final double[] COSINES =
      IntStream.range(0, RAYS).mapToDouble(ray -> FastMath.cos(2 * Math.PI * ray / RAYS)).toArray();

  /**
   * A pixel that lies at least partly inside.
   *
   * @param depthPixels how far inside the border its centre is
   */
  record Pixel(int index, double depthPixels) {
    double coverage() {
      return Math.min(1, depthPixels + 0.5);
    }
  }

  static Outline circle(Grid grid, Point centre, double radiusMm) {
    double[] radiiMm = new double[RAYS];
    Arrays.fill(radiiMm, radiusMm);
    return new Outline(grid, centre, radiiMm);
  }

  static double pixelMm(Grid grid) {
    return (grid.mmPerColumn() + grid.mmPerRow()) / 2;
  }

  public double areaMm2() {
    return Math.PI * Arrays.stream(radiiMm).map(radius -> radius * radius).sum() / RAYS;
  }

  /** Of the circle with the same area. */
  public double diameterMm() {
    return 2 * Math.sqrt(areaMm2() / Math.PI);
  }

  /** The border, ending where it starts. */
  public List<Point> border() {
    return IntStream.rangeClosed(0, RAYS)
        .mapToObj(ray -> along(ray % RAYS, radiiMm[ray % RAYS]))
        .toList();
  }

  /** The least radius over the greatest. */
  double roundness() {
    return Numbers.min(radiiMm) / Numbers.max(radiiMm);
  }

  Point along(int ray, double distanceMm) {
    return new Point(
        centre.x() + distanceMm * COSINES[ray] / grid.mmPerColumn(),
        centre.y() + distanceMm * COSINES[(ray + 3 * RAYS / 4) % RAYS] / grid.mmPerRow());
  }

  Point centroid() {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int ray = 0; ray < RAYS; ray++) {
      Point sector = along(ray, 2 * radiiMm[ray] / 3);
      double weight = radiiMm[ray] * radiiMm[ray];
      x += weight * sector.x();
      y += weight * sector.y();
      total += weight;
    }
    return new Point(x / total, y / total);
  }

  Outline moved(double columns, double rows, double factor) {
    return new Outline(
        grid,
        new Point(centre.x() + columns, centre.y() + rows),
        Arrays.stream(radiiMm).map(radius -> radius * factor).toArray());
  }

  /** How far inside the border a place is; negative outside. */
  double depthMm(Point point) {
    double x = (point.x() - centre.x()) * grid.mmPerColumn();
    double y = (point.y() - centre.y()) * grid.mmPerRow();
    double ray = RAYS + RAYS * FastMath.atan2(y, x) / (2 * Math.PI);
    double before = radiiMm[(int) ray % RAYS];
    double after = radiiMm[((int) ray + 1) % RAYS];
    return before + (ray - Math.floor(ray)) * (after - before) - Math.sqrt(x * x + y * y);
  }

  /** The deepest first. */
  List<Pixel> pixels() {
    double reach = Numbers.max(radiiMm) / Math.min(grid.mmPerColumn(), grid.mmPerRow()) + 1;
    int right = (int) Math.min(grid.width() - 1, centre.x() + reach);
    int bottom = (int) Math.min(grid.height() - 1, centre.y() + reach);
    List<Pixel> pixels = new ArrayList<>();
    for (int y = (int) Math.max(0, centre.y() - reach); y <= bottom; y++) {
      for (int x = (int) Math.max(0, centre.x() - reach); x <= right; x++) {
        double depth = depthMm(new Point(x, y)) / pixelMm(grid);
        if (depth > -0.5) {
          pixels.add(new Pixel(y * grid.width() + x, depth));
        }
      }
    }
    pixels.sort(Comparator.comparingDouble(pixel -> -pixel.depthPixels));
    return pixels;
  }
}
