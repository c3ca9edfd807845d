package org.pwv.steps.framework.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;

/** One plot of a figure. It takes the data's own units, and leaves out what is not finite. */
public record Panel(Drawing drawing, Rectangle2D box, Axis xAxis, Axis yAxis) {
  public static final int BLACK = 0;
  public static final double THIN_PT = 0.5;

  private static final double TICK_PT = 2.5;
  private static final double X_TICK_ROOM_PT = 18;
  private static final double Y_TICK_ROOM_PT = 12;

  /** More points than this make a large file and a solid blot; an even share is drawn. */
  private static final int MOST_POINTS = 4000;

  public double x(double value) {
    return box.getMinX() + xAxis.share(value) * box.getWidth();
  }

  public double y(double value) {
    return box.getMaxY() - yAxis.share(value) * box.getHeight();
  }

  /** A number as figures show it, with a true minus sign that zero never has. */
  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? spell(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
        : "–";
  }

  public Panel bottomAxis() {
    double y = box.getMaxY();
    rule(box.getMinX(), y, box.getMaxX(), y);
    for (BigDecimal tick : xAxis.ticks(box.getWidth() / X_TICK_ROOM_PT)) {
      double x = x(tick.doubleValue());
      rule(x, y, x, y + TICK_PT);
      drawing.text(spell(tick), x, y + 10.5, Type.SMALL.centred());
    }
    String title = Type.PLAIN.fit(xAxis.title(), box.getWidth() + 30);
    drawing.text(title, box.getCenterX(), y + 21.5, Type.PLAIN.centred());
    return this;
  }

  public Panel bothAxes() {
    double x = box.getMinX();
    double widest = 0;
    rule(x, box.getMinY(), x, box.getMaxY());
    for (BigDecimal tick : yAxis.ticks(box.getHeight() / Y_TICK_ROOM_PT)) {
      double y = y(tick.doubleValue());
      rule(x - TICK_PT, y, x, y);
      drawing.text(spell(tick), x - 4, y + 2.5, Type.SMALL.flushRight());
      widest = Math.max(widest, Type.SMALL.widthOf(spell(tick)));
    }
    String title = Type.PLAIN.fit(yAxis.title(), box.getHeight() + 24);
    drawing.text(title, x - widest - 9, box.getCenterY(), Type.PLAIN.centred().upward());
    return bottomAxis();
  }

  public void points(Symbol symbol, double[] x, double[] y) {
    boolean isCrowded = x.length > 150;
    points(symbol, x, y, isCrowded ? 1.1 : 1.7, isCrowded ? 0.45 : 0.7);
  }

  public void points(Symbol symbol, double[] x, double[] y, double radiusPt, double opacity) {
    int stride = 1 + x.length / MOST_POINTS;
    for (int i = 0; i < x.length; i += stride) {
      point(symbol, x[i], y[i], radiusPt, opacity);
    }
  }

  public void point(Symbol symbol, double x, double y, double radiusPt, double opacity) {
    if (Double.isFinite(x + y)) {
      symbol.draw(drawing, x(x), y(y), radiusPt, opacity);
    }
  }

  public void line(int rgb, double widthPt, double[] x, double[] y) {
    path(x, y).ifPresent(path -> drawing.stroke(path, rgb, widthPt));
  }

  public void dashed(int rgb, double widthPt, double[] x, double[] y) {
    path(x, y).ifPresent(path -> drawing.dash(path, rgb, widthPt));
  }

  /** A level line between two places. */
  public void bar(int rgb, double widthPt, double fromX, double toX, double y) {
    line(rgb, widthPt, new double[] {fromX, toX}, new double[] {y, y});
  }

  /** Shades the stretch between two curves, as far as it lies within the y axis. */
  public void band(int rgb, double[] x, double[] low, double[] high) {
    double[] around = new double[2 * x.length];
    double[] edge = new double[2 * x.length];
    for (int i = 0; i < x.length; i++) {
      int back = around.length - 1 - i;
      around[i] = x[i];
      around[back] = x[i];
      edge[i] = Math.max(yAxis.start(), low[i]);
      edge[back] = Math.min(yAxis.end(), high[i]);
    }
    path(around, edge).ifPresent(path -> drawing.fill(path, rgb, 0.14));
  }

  /** Small text inside the top left corner, by its line from 0. */
  public void note(int line, String text) {
    drawing.text(text, box.getMinX() + 4, box.getMinY() + 6 + 8.5 * line, Type.SMALL);
  }

  private Optional<Path2D> path(double[] x, double[] y) {
    var path = new Path2D.Double();
    path.moveTo(x(x[0]), y(y[0]));
    IntStream.range(1, x.length).forEach(i -> path.lineTo(x(x[i]), y(y[i])));
    return IntStream.range(0, x.length).allMatch(i -> Double.isFinite(x[i] + y[i]))
        ? Optional.of(path)
        : Optional.empty();
  }

  private void rule(double fromX, double fromY, double toX, double toY) {
    drawing.stroke(new Line2D.Double(fromX, fromY, toX, toY), BLACK, THIN_PT);
  }

  private static String spell(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }
}
