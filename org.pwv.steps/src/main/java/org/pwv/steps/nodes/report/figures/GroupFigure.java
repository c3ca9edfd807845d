package org.pwv.steps.nodes.report.figures;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.figure.Axis;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.figure.Panel;
import org.pwv.steps.framework.figure.Symbol;
import org.pwv.steps.framework.figure.Type;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.report.results.StudyResults;
import org.pwv.steps.nodes.series.Series;

/** Each method's subjects by group: one row a method, and one panel a division. */
public final class GroupFigure {
  private static final int MOST_PANELS = 3;
  private static final int MOST_ROWS = 16;
  private static final double GROUP_PT = 9;
  private static final double AXIS_PT = 28;
  private static final double GAP_PT = 12;
  private static final double WIDEST_LABEL_PT = 110;

  private GroupFigure() {}

  public static Captioned of(StudyResults study) {
    List<Grouped> groupings = Captioned.first(MOST_PANELS, GroupKey.drawable(study));
    List<Series> methods = Captioned.first(MOST_ROWS, study.measured());
    if (groupings.isEmpty() || methods.isEmpty()) {
      return Captioned.none("No column divides the subjects into two to eight groups.");
    }
    int most = groupings.stream().mapToInt(g -> g.groups().size()).max().orElseThrow();
    double top = 16 + most * GroupKey.LINE_PT;
    double height = methods.size() * (most + 1) * GROUP_PT;
    double pagePt = groupings.size() == 1 ? Drawing.COLUMN_PT : Drawing.PAGE_PT;
    var drawing = new Drawing(pagePt, top + height + AXIS_PT);
    double left = 0;
    for (int row = 0; row < methods.size(); row++) {
      String label = Type.PLAIN.fit(methods.get(row).label(), WIDEST_LABEL_PT);
      drawing.text(label, 2, top + (row + 0.5) * height / methods.size() + 2.8, Type.PLAIN);
      left = Math.max(left, Type.PLAIN.widthOf(label) + GAP_PT);
    }
    Axis values =
        Axis.around(
            study.withUnit(study.quantity()),
            methods.stream().map(m -> m.means(m.measured())).toArray(double[][]::new));
    double width = (pagePt - left) / groupings.size();
    for (int i = 0; i < groupings.size(); i++) {
      Grouped grouped = groupings.get(i);
      var box = new Rectangle2D.Double(left + i * width, top, width - GAP_PT, height);
      String title = Type.PLAIN.bold().fit(grouped.name(), box.getWidth());
      drawing.text(title, box.getMinX(), 10, Type.PLAIN.bold());
      GroupKey.draw(drawing, grouped, box.getMinX(), 21, box.getWidth());
      Panel panel = new Panel(drawing, box, values, Axis.ofRows(methods.size())).bottomAxis();
      for (int row = 0; row < methods.size(); row++) {
        panel.bar(Ink.GREY.rgb(), 0.3, values.start(), values.end(), row - 0.5);
        drawRow(panel, grouped.values(methods.get(row)), row);
      }
    }
    return new Captioned(
        drawing,
        "%s by %s. Small points: subjects. Large points and bars: the group's mean with its 95%% confidence interval, cut at the axis's ends.%s"
            .formatted(
                study.quantity(),
                String.join(", ", groupings.stream().map(Grouped::name).toList()),
                Captioned.omission(methods, study.measured())));
  }

  private static void drawRow(Panel panel, List<double[]> groups, int row) {
    for (int group = 0; group < groups.size(); group++) {
      double y = row - 0.5 + (group + 1.0) / (groups.size() + 1);
      Symbol symbol = GroupKey.symbol(group);
      double[] values = groups.get(group);
      double[] heights = new double[values.length];
      Arrays.fill(heights, y);
      panel.points(symbol, values, heights, 1.1, 0.45);
      Estimate mean = Estimate.ofMean(values);
      double low = Math.max(panel.xAxis().start(), mean.low());
      panel.bar(Panel.BLACK, 0.7, low, Math.min(panel.xAxis().end(), mean.high()), y);
      panel.point(symbol, mean.value(), y, 2.5, 1);
    }
  }
}
