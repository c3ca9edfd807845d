package org.pwv.validation.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Stroke;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pwv.steps.framework.report.Ink;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Markdown;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Measurements.Experiment;
import org.pwv.validation.score.Topic;

/** The page's pictures: results against the truth, and errors against noise. */
record Plots(Measurements measured) {
  private static final int PANEL_WIDTH = 400;
  private static final int PANEL_HEIGHT = 380;
  private static final int COLUMNS = 3;
  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.GREY);
  private static final Stroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 4}, 0);

  void write(Path folder) throws IOException {
    List<JFreeChart> speeds = new ArrayList<>();
    for (String subjects : List.of("Our tree", "Reference tree")) {
      addSpeeds(speeds, Topic.LNDU, "ln(D)U loop", subjects);
      addSpeeds(speeds, Topic.TDI, "Tissue Doppler", subjects);
      addSpeeds(speeds, Topic.TRANSIT, "Arch transit time", subjects);
    }
    save(speeds, folder.resolve("speed.png"));
    save(Stream.of("lndu", "tdi", "robust").map(this::noise).toList(), folder.resolve("noise.png"));
  }

  /** A point is a subject's mean result. */
  private void addSpeeds(List<JFreeChart> panels, Topic topic, String title, String subjects) {
    Attempts attempts = measured.rows(topic).get(subjects);
    if (attempts == null) {
      return;
    }
    var data = new XYSeriesCollection();
    for (String method : attempts.methods()) {
      var points = new XYSeries(method);
      attempts.by(method).measured().all().stream()
          .collect(
              Collectors.groupingBy(Attempt::truth, Collectors.averagingDouble(Attempt::value)))
          .forEach(points::add);
      data.addSeries(points);
    }
    XYPlot plot = plot(data, "True PWV (m/s)", "Result (m/s)", false);
    double least = Math.min(data.getDomainLowerBound(false), data.getRangeLowerBound(false)) - 0.5;
    double most = Math.max(data.getDomainUpperBound(false), data.getRangeUpperBound(false)) + 0.5;
    plot.getDomainAxis().setRange(least, most);
    plot.getRangeAxis().setRange(least, most);
    plot.addAnnotation(new XYLineAnnotation(least, least, most, most, DASHED, Color.GRAY));
    panels.add(panel(subjects + ": " + title, plot));
  }

  /** Each set of subjects has its error, and dashed in the same ink its refusals. */
  private JFreeChart noise(String method) {
    String prefix = Markdown.code(method) + ", ";
    Map<String, XYSeries> errors = new LinkedHashMap<>();
    Map<String, XYSeries> refusals = new LinkedHashMap<>();
    for (Experiment each : measured.experiments()) {
      if (Double.isFinite(each.noisePercent()) && each.name().startsWith(prefix)) {
        String name = each.name().substring(prefix.length());
        errors
            .computeIfAbsent(name, XYSeries::new)
            .add(each.noisePercent(), each.attempts().meanAbsolutePercent());
        refusals
            .computeIfAbsent(name + " refused", XYSeries::new)
            .add(each.noisePercent(), each.attempts().refusedPercent());
      }
    }
    var data = new XYSeriesCollection();
    errors.values().forEach(data::addSeries);
    refusals.values().forEach(data::addSeries);
    XYPlot plot = plot(data, "Noise (%)", "Mean absolute error; dashed, refused (%)", true);
    var lines = (XYLineAndShapeRenderer) plot.getRenderer();
    for (int i = 0; i < errors.size(); i++) {
      int dashed = errors.size() + i;
      lines.setSeriesPaint(dashed, lines.getSeriesPaint(i));
      lines.setSeriesStroke(dashed, DASHED);
      lines.setSeriesShapesVisible(dashed, false);
      lines.setSeriesVisibleInLegend(dashed, false);
    }
    return panel(method, plot);
  }

  private static XYPlot plot(XYSeriesCollection data, String x, String y, boolean isJoined) {
    var marks = new XYLineAndShapeRenderer(isJoined, true);
    for (int i = 0; i < data.getSeriesCount(); i++) {
      marks.setSeriesPaint(i, new Color(INKS.get(i % INKS.size()).rgb()));
      marks.setSeriesStroke(i, new BasicStroke(1.8f));
    }
    return new XYPlot(data, new NumberAxis(x), new NumberAxis(y), marks);
  }

  private static JFreeChart panel(String title, XYPlot plot) {
    var chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 14), plot, true);
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 6, 6, 6));
    return chart;
  }

  private static void save(List<JFreeChart> panels, Path file) throws IOException {
    int rows = (panels.size() + COLUMNS - 1) / COLUMNS;
    var image =
        new BufferedImage(COLUMNS * PANEL_WIDTH, rows * PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    for (int i = 0; i < panels.size(); i++) {
      panels
          .get(i)
          .draw(
              graphics,
              new Rectangle(
                  i % COLUMNS * PANEL_WIDTH,
                  i / COLUMNS * PANEL_HEIGHT,
                  PANEL_WIDTH,
                  PANEL_HEIGHT));
    }
    graphics.dispose();
    ImageIO.write(image, "png", file.toFile());
  }
}
