package org.pwv.steps.nodes.report.figures;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.agreement.ArteryGrade;
import org.pwv.core.stats.agreement.BlandAltman;
import org.pwv.core.stats.agreement.PairedSample;
import org.pwv.steps.framework.figure.Axis;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.figure.Panel;
import org.pwv.steps.framework.figure.PanelGrid;
import org.pwv.steps.framework.figure.Symbol;
import org.pwv.steps.framework.figure.Type;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.nodes.report.results.MethodSummary;
import org.pwv.steps.nodes.report.results.StudyResults;

/** The figures of each method against the reference. */
public final class AgreementFigures {
  private static final String NO_COMPARISON = "No method could be compared with a reference.";
  private static final int MOST_ROWS = 40;
  private static final double ROW_PT = 15;
  private static final double HEADER_PT = 18;
  private static final double AXIS_PT = 28;
  private static final double GAP_PT = 10;
  private static final double WIDEST_LABEL_PT = 125;

  private record TextColumn(String title, List<String> cells) {
    double widthPt() {
      double widest = cells.stream().mapToDouble(Type.PLAIN::widthOf).max().orElse(0);
      return Math.max(widest, Type.PLAIN.bold().widthOf(title));
    }

    void draw(Drawing drawing, double x, Type type) {
      drawing.text(title, x, HEADER_PT - 6, type.bold());
      for (int row = 0; row < cells.size(); row++) {
        drawing.text(cells.get(row), x, HEADER_PT + (row + 0.5) * ROW_PT + 2.8, type);
      }
    }
  }

  private AgreementFigures() {}

  public static Captioned forest(StudyResults study) {
    List<MethodSummary> methods = Captioned.first(MOST_ROWS, study.compared());
    if (methods.isEmpty()) {
      return Captioned.none(NO_COMPARISON);
    }
    var drawing = new Drawing(Drawing.PAGE_PT, HEADER_PT + methods.size() * ROW_PT + AXIS_PT);
    TextColumn labels = column("Method", methods, m -> Type.PLAIN.fit(m.label(), WIDEST_LABEL_PT));
    labels.draw(drawing, 2, Type.PLAIN);
    double right = drawNumbers(drawing, methods);
    double left = labels.widthPt() + GAP_PT;
    double[] bounds =
        methods.stream()
            .flatMap(m -> Stream.of(m.limit(BlandAltman::range), m.limit(BlandAltman::bias)))
            .flatMapToDouble(e -> DoubleStream.of(0, e.low(), e.high()))
            .toArray();
    var panel =
        new Panel(
                drawing,
                new Rectangle2D.Double(left, HEADER_PT, right - left, methods.size() * ROW_PT),
                Axis.around(study.withUnit("Difference from " + study.referenceLabel()), bounds),
                Axis.ofRows(methods.size()))
            .bottomAxis();
    drawing.stroke(
        new Line2D.Double(2, HEADER_PT - 1.5, Drawing.PAGE_PT - 2, HEADER_PT - 1.5),
        Panel.BLACK,
        Panel.THIN_PT);
    panel.dashed(Ink.GREY.rgb(), Panel.THIN_PT, new double[] {0, 0}, panel.yAxis().ends());
    for (int row = 0; row < methods.size(); row++) {
      drawRow(panel, methods.get(row), row);
    }
    boolean isGraded = methods.get(0).grade().isPresent();
    if (isGraded) {
      String scope = "*Thresholds written for carotid-femoral devices";
      drawing.text(scope, Drawing.PAGE_PT - 2, drawing.heightPt() - 6.5, Type.SMALL.flushRight());
    }
    return new Captioned(
        drawing,
        "Each method against %s. Diamond and thick bar: the bias with its 95%% confidence interval (CI). Thin bar: the 95%% limits of agreement. n: subjects.%s%s"
            .formatted(
                study.referenceLabel(),
                isGraded ? " The ARTERY grade was " + ArteryGrade.SCOPE + "." : "",
                Captioned.omission(methods, study.compared())));
  }

  /** From the right edge inward; gives the edge that is left for the plot. */
  private static double drawNumbers(Drawing drawing, List<MethodSummary> methods) {
    var columns = new ArrayList<TextColumn>();
    if (methods.get(0).grade().isPresent()) {
      columns.add(column("ARTERY*", methods, m -> m.grade().map(Setting::spell).orElse("")));
    }
    columns.add(column("Limits", methods, m -> range(m.limit(BlandAltman::range))));
    columns.add(column("Bias (95% CI)", methods, m -> withInterval(m.limit(BlandAltman::bias))));
    columns.add(column("n", methods, m -> Integer.toString(m.subjectCount())));
    double right = Drawing.PAGE_PT - 2;
    for (TextColumn column : columns) {
      column.draw(drawing, right, Type.PLAIN.flushRight());
      right -= column.widthPt() + GAP_PT;
    }
    return right;
  }

  private static void drawRow(Panel panel, MethodSummary method, int row) {
    Estimate limits = method.limit(BlandAltman::range);
    Estimate bias = method.limit(BlandAltman::bias);
    panel.bar(Panel.BLACK, 0.7, limits.low(), limits.high(), row);
    for (double end : new double[] {limits.low(), limits.high()}) {
      panel.line(Panel.BLACK, 0.7, new double[] {end, end}, new double[] {row - 0.17, row + 0.17});
    }
    panel.bar(Ink.SKY.rgb(), 3.5, bias.low(), bias.high(), row);
    panel.point(new Symbol(Panel.BLACK, 4), bias.value(), row, 2.1, 1);
  }

  public static Captioned blandAltman(StudyResults study) {
    List<MethodSummary> methods = Captioned.first(PanelGrid.MOST_PANELS, study.compared());
    if (methods.isEmpty()) {
      return Captioned.none(NO_COMPARISON);
    }
    var grid = new PanelGrid(methods.size(), 26);
    for (MethodSummary method : methods) {
      PairedSample sample = method.sample().orElseThrow();
      double[] means = sample.eachSingle((a, b) -> (a + b) / 2);
      double[] differences = sample.singleDifferences();
      Estimate limits = method.limit(BlandAltman::range);
      Panel panel =
          grid.next(
              method.label(),
              Axis.around(study.withUnit("Mean of the two"), means),
              Axis.around(
                  study.withUnit("Difference"),
                  differences,
                  new double[] {0, limits.low(), limits.high()}));
      drawLimits(panel, limits, method.limit(BlandAltman::bias));
      panel.points(GroupKey.PLAIN, means, differences);
    }
    return new Captioned(
        grid.drawing(),
        "Bland–Altman plots of each method minus %s, each on its own scale. Solid line: the bias, with its 95%% confidence interval shaded. Dashed lines: the 95%% limits of agreement.%s"
            .formatted(study.referenceLabel(), Captioned.omission(methods, study.compared())));
  }

  private static void drawLimits(Panel panel, Estimate limits, Estimate bias) {
    double[] across = panel.xAxis().ends();
    panel.band(Ink.GREY.rgb(), across, level(bias.low()), level(bias.high()));
    panel.line(Ink.GREY.rgb(), 0.3, across, level(0));
    panel.line(Panel.BLACK, 0.8, across, level(bias.value()));
    int decimals = limits.high() - limits.low() < 0.1 ? 3 : 2;
    double middle = panel.y(bias.value());
    double apart = Math.max(Type.SMALL.sizePt(), middle - panel.y(limits.high()));
    double x = panel.box().getMaxX() + 2;
    panel.drawing().text(Panel.number(bias.value(), decimals), x, middle + 2.5, Type.SMALL);
    for (int side : new int[] {-1, 1}) {
      double limit = side < 0 ? limits.high() : limits.low();
      panel.dashed(Panel.BLACK, 0.6, across, level(limit));
      panel
          .drawing()
          .text(Panel.number(limit, decimals), x, middle + side * apart + 2.5, Type.SMALL);
    }
  }

  private static double[] level(double y) {
    return new double[] {y, y};
  }

  private static TextColumn column(
      String title, List<MethodSummary> methods, Function<MethodSummary, String> cell) {
    return new TextColumn(title, methods.stream().map(cell).toList());
  }

  /** The two bounds, as figures and their tables show them. */
  public static String range(Estimate estimate) {
    return Double.isNaN(estimate.low())
        ? "–"
        : Panel.number(estimate.low(), 2) + " to " + Panel.number(estimate.high(), 2);
  }

  public static String withInterval(Estimate estimate) {
    String value = Panel.number(estimate.value(), 2);
    return Double.isNaN(estimate.low()) ? value : value + " (" + range(estimate) + ")";
  }
}
