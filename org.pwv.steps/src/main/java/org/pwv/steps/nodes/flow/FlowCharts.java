package org.pwv.steps.nodes.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.core.mr.flow.Plane;
import org.pwv.core.mr.flow.Point;
import org.pwv.core.mr.flow.Systole;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Section;

/** The view: the slice with both lumens, and their flows and areas. */
final class FlowCharts {
  private static final String SYSTOLE = "Magnitude in systole";
  private static final String VELOCITY = "Velocity in systole";

  private FlowCharts() {}

  static Section failed(RecordingRow row, Status reason) {
    return new Section(row.subject(), title(row), reason).headline("no flow");
  }

  static Section failed(RecordingRow row, Status reason, Systole systole) {
    Box part = middleOf(systole);
    return failed(row, reason)
        .chart(
            seedable(slice(SYSTOLE, SlicePictures.anatomy(systole.magnitude(), part), part), row))
        .chart(
            seedable(slice(VELOCITY, SlicePictures.velocity(systole.pulse(), part, 1), part), row));
  }

  static Section section(Traced traced) {
    PhaseContrast recording = traced.recording();
    Systole systole = traced.systole();
    Box part = SlicePictures.around(traced);
    int late = (systole.frame() + 2 * recording.frameCount() / 3) % recording.frameCount();
    Point up = SlicePictures.outline(traced, Site.ASCENDING, systole.frame()).centre();
    Raster velocity =
        SlicePictures.velocity(systole.pulse(), part, systole.pulse().at(up.x(), up.y()));
    Raster early = SlicePictures.anatomy(systole.magnitude(), part);
    Raster diastole = SlicePictures.anatomy(Plane.magnitude(recording, late), part);
    Box middle = middleOf(systole);
    double volumeMl = traced.volumeMl(traced.flow().ascending());
    return new Section(traced.row().subject(), title(traced.row()), traced.status())
        .headline(Section.number(volumeMl, 0) + " ml a beat")
        .fact("VENC", traced.vencCmPerS(), 0, "cm/s")
        .fact("Frames", recording.frameCount(), 0, "")
        .chart(
            seedable(
                outlined(
                    slice(
                        "The slice in systole",
                        SlicePictures.anatomy(systole.magnitude(), middle),
                        middle),
                    traced,
                    systole.frame()),
                traced.row()))
        .chart(outlined(slice(SYSTOLE, early, part), traced, systole.frame()))
        .chart(outlined(slice("Magnitude in diastole", diastole, part), traced, late))
        .chart(outlined(slice(VELOCITY, velocity, part), traced, systole.frame()))
        .chart(curves("Flow", "Flow (ml/s)", traced, Lumen::flowMlPerS))
        .chart(curves("Lumen area", "Area (mm²)", traced, Lumen::areasMm2))
        .table(table(traced));
  }

  /** Wherever an aorta can lie, without the edges, where text may be burnt in. */
  private static Box middleOf(Systole systole) {
    int width = systole.magnitude().grid().width();
    int height = systole.magnitude().grid().height();
    return new Box(width / 8, height / 8, width - width / 8, height - height / 8);
  }

  private static Chart seedable(Chart chart, RecordingRow row) {
    return chart.correctable(
        Canvas.of(row.subject(), row.recording(), Correction.Kind.names(SeedPoints.CORRECTIONS)));
  }

  private static String title(RecordingRow row) {
    return "Aortic flow: " + row.recording();
  }

  private static Chart slice(String title, Raster picture, Box part) {
    return new Chart(title, "x (pixels)", "y (pixels)")
        .image(
            picture, part.left() - 0.5, part.right() - 0.5, part.top() - 0.5, part.bottom() - 0.5);
  }

  private static Chart outlined(Chart chart, Traced traced, int frame) {
    for (Site site : Site.values()) {
      List<Point> border = SlicePictures.outline(traced, site, frame).border();
      chart.line(
          site.label(),
          site.ink(),
          border.stream().mapToDouble(Point::x).toArray(),
          border.stream().mapToDouble(Point::y).toArray());
    }
    return chart;
  }

  private static Chart curves(
      String title, String axis, Traced traced, Function<Lumen, double[]> curve) {
    var chart = new Chart(title, "Time (s)", axis);
    for (Site site : Site.values()) {
      double[] values = curve.apply(site.in(traced.flow()));
      chart.line(site.label(), site.ink(), traced.recording().timesS(), values);
    }
    return chart;
  }

  private static List<List<String>> table(Traced traced) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Lumen",
            "x, y",
            "Diameter (mm)",
            "Net volume (ml)",
            "Offset (cm/s)",
            "Pixels unwrapped"));
    for (Site site : Site.values()) {
      Lumen lumen = site.in(traced.flow());
      rows.add(
          List.of(
              site.label(),
              Section.number(lumen.centre().x(), 0) + ", " + Section.number(lumen.centre().y(), 0),
              Section.number(lumen.meanDiameterMm(), 1),
              Section.number(traced.volumeMl(lumen), 1),
              Section.number(lumen.offsetCmPerS(), 2),
              Integer.toString(lumen.unwrappedPixels())));
    }
    return rows;
  }
}
