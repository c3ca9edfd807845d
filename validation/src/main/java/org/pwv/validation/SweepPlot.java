package org.pwv.validation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pwv.steps.framework.report.Ink;

/**
 * A sweep as a picture: a column for each family, with bias, spread and failures below each other.
 */
final class SweepPlot {
  private static final int COLUMN_WIDTH = 330;
  private static final int HEIGHT = 620;
  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.BLACK);

  private SweepPlot() {}

  static void write(FactorSweep sweep, Path file) throws IOException {
    var image =
        new BufferedImage(
            COLUMN_WIDTH * Family.values().length, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    int left = 0;
    for (Family family : Family.values()) {
      column(sweep, family).draw(graphics, new Rectangle(left, 0, COLUMN_WIDTH, HEIGHT));
      left += COLUMN_WIDTH;
    }
    graphics.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  private static JFreeChart column(FactorSweep sweep, Family family) {
    var panels = new CombinedDomainXYPlot(new NumberAxis(sweep.factor().axis(family).label()));
    XYPlot bias = panel(sweep, family, "Bias (%)", Errors::bias, -5);
    bias.addRangeMarker(new ValueMarker(0, Color.GRAY, new BasicStroke(1)));
    panels.add(bias, 3);
    panels.add(panel(sweep, family, "Spread, SD (%)", Errors::spread, 0), 2);
    panels.add(panel(sweep, family, "Failures (%)", Errors::failedPercent, 0), 2);
    panels.setGap(14);
    LegendItemCollection legend = bias.getLegendItems();
    panels.setFixedLegendItems(legend);
    var chart =
        new JFreeChart(family.title(), new Font(Font.SANS_SERIF, Font.BOLD, 14), panels, true);
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  /** The axis reaches at least from {@code lowest} to 5, so that a small error looks small. */
  private static XYPlot panel(
      FactorSweep sweep,
      Family family,
      String label,
      ToDoubleFunction<Errors> statistic,
      double lowest) {
    var data = new XYSeriesCollection();
    var lines = new XYLineAndShapeRenderer();
    List<Double> levels = sweep.factor().axis(family).levels();
    for (Method method : family.methods()) {
      var series = new XYSeries(method.label());
      for (int i = 0; i < levels.size(); i++) {
        series.add(levels.get(i).doubleValue(), statistic.applyAsDouble(sweep.of(method).get(i)));
      }
      lines.setSeriesPaint(data.getSeriesCount(), new Color(INKS.get(data.getSeriesCount()).rgb()));
      lines.setSeriesStroke(data.getSeriesCount(), new BasicStroke(1.8f));
      lines.setSeriesShape(
          data.getSeriesCount(),
          DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[data.getSeriesCount()]);
      data.addSeries(series);
    }
    var axis = new NumberAxis(label);
    axis.setRangeWithMargins(
        Math.min(lowest, data.getRangeLowerBound(false)),
        Math.max(5, data.getRangeUpperBound(false)));
    var plot = new XYPlot(data, null, axis, lines);
    plot.setDomainGridlinesVisible(false);
    return plot;
  }
}
