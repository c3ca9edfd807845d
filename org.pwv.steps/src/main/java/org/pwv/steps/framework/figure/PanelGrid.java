package org.pwv.steps.framework.figure;

import java.awt.geom.Rectangle2D;

/** A figure of lettered panels: one fills a journal's column, and more fill its page's width. */
public final class PanelGrid {
  /** As many as have letters, and about as many as two pages hold. */
  public static final int MOST_PANELS = 24;

  private static final double LEFT_PT = 36;
  private static final double TOP_PT = 17;
  private static final double BOTTOM_PT = 30;
  private static final double HEIGHT_OVER_WIDTH = 0.82;

  private final Drawing drawing;
  private final int count;
  private final int columns;
  private final double widthPt;
  private final double rightPt;
  private int placed;

  /** The room at each panel's right is for its labels. */
  public PanelGrid(int count, double rightPt) {
    this.count = count;
    this.rightPt = rightPt;
    columns = count == 4 ? 2 : Math.min(3, count);
    widthPt = count == 1 ? Drawing.COLUMN_PT : Drawing.PAGE_PT / columns;
    int rows = (count + columns - 1) / columns;
    drawing = new Drawing(columns * widthPt, Math.ceil(rows * widthPt * HEIGHT_OVER_WIDTH));
  }

  /** The next panel, with its title and axes drawn. */
  public Panel next(String title, Axis x, Axis y) {
    double heightPt = widthPt * HEIGHT_OVER_WIDTH;
    int row = placed / columns;
    double left = placed % columns * widthPt;
    double top = row * heightPt;
    if (count > 1) {
      drawing.text(Character.toString('A' + placed), left + 3, top + 11, Type.PLAIN.bold());
    }
    placed++;
    String fitted = Type.PLAIN.fit(title, widthPt - LEFT_PT - 2);
    drawing.text(fitted, left + LEFT_PT, top + 11, Type.PLAIN);
    var box =
        new Rectangle2D.Double(
            left + LEFT_PT,
            top + TOP_PT,
            widthPt - LEFT_PT - rightPt,
            heightPt - TOP_PT - BOTTOM_PT);
    return new Panel(drawing, box, x, y).bothAxes();
  }

  public Drawing drawing() {
    return drawing;
  }
}
