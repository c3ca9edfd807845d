package org.pwv.steps.nodes.report.figures;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pwv.core.io.units.Header;
import org.pwv.core.pwv.visco.ElasticWall;
import org.pwv.core.pwv.visco.ViscoOptions;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Regression;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.figure.Axis;
import org.pwv.steps.framework.figure.Panel;
import org.pwv.steps.framework.figure.PanelGrid;
import org.pwv.steps.framework.figure.Symbol;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.StudyResults;
import org.pwv.steps.nodes.report.results.Trend;
import org.pwv.steps.nodes.series.Series;

/** The values against age, and the stiffness index and curves of the viscoelastic model. */
public final class TrendFigures {
  private static final int STEPS = 20;
  private static final double RIGHT_PT = 8;

  /** Keeps the points clear of the line's equation. */
  private static final double NOTE_ROOM = 0.22;

  private record Curve(String subject, double[] pressureMmHg, double[] pwvMPerS) {}

  private TrendFigures() {}

  public static Captioned byAge(StudyResults study) {
    List<Trend> trends = Captioned.first(PanelGrid.MOST_PANELS, study.ageTrends());
    if (trends.isEmpty()) {
      return Captioned.none("Fewer than three subjects have an age.");
    }
    String column = trends.get(0).xName();
    boolean inYears =
        List.of("age", "age years").contains(String.join(" ", Header.wordsOf(column)));
    Axis x =
        Axis.around(
            inYears ? "Age (years)" : column,
            trends.stream().map(Trend::x).toArray(double[][]::new));
    Axis y =
        Axis.around(
            study.withUnit(study.quantity()),
            trends.stream().map(Trend::y).toArray(double[][]::new));
    var grid = new PanelGrid(trends.size(), RIGHT_PT);
    trends.forEach(t -> draw(t, grid.next(t.series().label(), x, y.extended(NOTE_ROOM))));
    return new Captioned(
        grid.drawing(),
        "%s against age. Points: subjects' means. Line: least squares, with its 95%% confidence band.%s"
            .formatted(study.quantity(), Captioned.omission(trends, study.ageTrends())));
  }

  public static Captioned beta(StudyResults study) {
    List<Trend> trends = Captioned.first(PanelGrid.MOST_PANELS, study.betaTrends());
    if (trends.isEmpty()) {
      return Captioned.none("Fewer than three subjects have beta and beta_ref.");
    }
    var grid = new PanelGrid(trends.size(), RIGHT_PT);
    for (Trend trend : trends) {
      Axis x = Axis.around("Reference β", trend.x(), trend.y());
      Axis y = Axis.around("Fitted β", trend.x(), trend.y()).extended(NOTE_ROOM);
      Panel panel = grid.next(trend.series().label(), x, y);
      panel.dashed(Ink.GREY.rgb(), 0.6, x.ends(), x.ends());
      draw(trend, panel);
    }
    return new Captioned(
        grid.drawing(),
        "The stiffness index β of the fitted elastic curve against the reference β from the beat's"
            + " extreme pressures and diameters. Points: subjects' means. Solid line: least"
            + " squares, with its 95% confidence band. Dashed line: identity.");
  }

  private static void draw(Trend trend, Panel panel) {
    double[] x = steps(Numbers.min(trend.x()), Numbers.max(trend.x()));
    List<Estimate> fitted = Regression.band(trend.x(), trend.y(), x);
    panel.band(
        Ink.GREY.rgb(),
        x,
        fitted.stream().mapToDouble(Estimate::low).toArray(),
        fitted.stream().mapToDouble(Estimate::high).toArray());
    panel.line(Panel.BLACK, 0.8, x, fitted.stream().mapToDouble(Estimate::value).toArray());
    panel.points(GroupKey.PLAIN, trend.x(), trend.y());
    Regression line = trend.line();
    panel.note(
        0,
        "y = %s x %s %s"
            .formatted(
                Panel.number(line.slope().value(), 3),
                line.intercept().value() < 0 ? "−" : "+",
                Panel.number(Math.abs(line.intercept().value()), 2)));
    String p = Section.pValue(line.p());
    panel.note(
        1,
        "r = %s, p %s, n = %d"
            .formatted(
                Panel.number(line.r().value(), 2),
                p.startsWith("<") ? p : "= " + p,
                trend.x().length));
  }

  public static Captioned pwvAgainstPressure(StudyResults study) {
    List<Series> all = study.measured().stream().filter(s -> !curves(s).isEmpty()).toList();
    List<Series> methods = Captioned.first(PanelGrid.MOST_PANELS, all);
    if (methods.isEmpty()) {
      return Captioned.none("No input holds the fitted walls of Visco BH PWV.");
    }
    Optional<Grouped> grouped = GroupKey.drawable(study).stream().findFirst();
    var grid = new PanelGrid(methods.size(), RIGHT_PT);
    for (Series series : methods) {
      List<Curve> curves = curves(series);
      double keyRoom = grouped.map(g -> 0.08 * g.groups().size()).orElse(0.0);
      Panel panel =
          grid.next(
              series.label(),
              Axis.around(
                  "Elastic pressure (mmHg)",
                  curves.stream().map(Curve::pressureMmHg).toArray(double[][]::new)),
              Axis.around(
                      "PWV (m/s)", curves.stream().map(Curve::pwvMPerS).toArray(double[][]::new))
                  .extended(keyRoom));
      for (Curve curve : curves) {
        Symbol symbol = grouped.map(g -> symbolOf(curve.subject(), g)).orElse(GroupKey.PLAIN);
        panel.line(
            symbol.rgb(), curves.size() > 50 ? 0.3 : 0.7, curve.pressureMmHg(), curve.pwvMPerS());
        panel.point(symbol, curve.pressureMmHg()[0], curve.pwvMPerS()[0], 1.4, 1);
      }
      Rectangle2D box = panel.box();
      grouped.ifPresent(
          g ->
              GroupKey.draw(
                  grid.drawing(), g, box.getMinX() + 4, box.getMinY() + 6, box.getWidth()));
    }
    return new Captioned(
        grid.drawing(),
        "PWV against pressure, from diastole (point) to systole, one curve a subject%s. The curves follow from each subject's mean fitted exponential, which imposes their rise."
            .formatted(grouped.map(g -> ", by " + g.name()).orElse("")));
  }

  private static Symbol symbolOf(String subject, Grouped grouped) {
    List<List<String>> groups = List.copyOf(grouped.groups().values());
    return IntStream.range(0, groups.size())
        .filter(i -> groups.get(i).contains(subject))
        .mapToObj(GroupKey::symbol)
        .findFirst()
        .orElse(new Symbol(Ink.GREY.rgb(), 0));
  }

  /** A row of Visco BH PWV holds all that its wall is made of, so no further table is needed. */
  private static List<Curve> curves(Series series) {
    var curves = new ArrayList<Curve>();
    for (String subject : series.measured()) {
      double density =
          series
              .usable(subject)
              .get(0)
              .setting("blood-density")
              .map(Double::parseDouble)
              .orElse(ViscoOptions.DEFAULTS.densityKgPerM3());
      ElasticWall wall =
          ElasticWall.withDiastolicPwv(
              series.mean(subject, Columns.PWV_M_PER_S.name()),
              series.mean(subject, "beta"),
              series.mean(subject, "diastolic_diameter_mm"),
              series.mean(subject, "systolic_diameter_mm"),
              density);
      if (Double.isFinite(wall.pwvMPerS(wall.systolicMm(), density))) {
        double[] mm = steps(wall.diastolicMm(), wall.systolicMm());
        curves.add(
            new Curve(
                subject,
                Arrays.stream(mm).map(wall::pressureMmHg).toArray(),
                Arrays.stream(mm).map(d -> wall.pwvMPerS(d, density)).toArray()));
      }
    }
    return curves;
  }

  private static double[] steps(double from, double to) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> from + (to - from) * i / STEPS)
        .toArray();
  }
}
