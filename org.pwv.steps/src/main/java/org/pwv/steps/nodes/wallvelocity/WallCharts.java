package org.pwv.steps.nodes.wallvelocity;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.recording.VelocityLoopCodec;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tissue.ScanLines;
import org.pwv.core.ultrasound.tissue.TracedWalls;
import org.pwv.core.ultrasound.tissue.WallRegion;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The view of one loop: a frame with the wall regions, and the velocities traced in them. */
final class WallCharts {
  private WallCharts() {}

  static Section section(
      RecordingRow row, Status status, String source, VelocityLoop loop, TracedWalls walls) {
    return new Section(row.subject(), title(row), status)
        .headline(walls.lines().count() + " lines")
        .fact(
            "Colour scale",
            "±" + Section.number(loop.scale().span() / 2, 1) + " mm/s, from the " + source)
        .fact(
            "Lines",
            walls.lines().count() + ", " + Section.number(walls.spacingMm(), 2) + " mm apart")
        .fact("Frame rate", walls.frameRateHz(), 0, "frames/s")
        .fact("Lumen", walls.lumenMm(), 1, "mm")
        .fact("Dropouts", 100 * walls.dropoutShare(), 1, "%")
        .fact("Aliased", 100 * walls.aliasedShare(), 1, "%")
        .chart(regions(frame(row, loop), loop.grid(), walls))
        .chart(bothWalls(walls))
        .chart(wallVelocities(walls));
  }

  /** With the frame where there is one, so that the regions can be drawn on it. */
  static Section failure(RecordingRow row, Status reason) {
    var section = new Section(row.subject(), title(row), reason).headline("not traced");
    try {
      return section.chart(frame(row, VelocityLoopCodec.decode(row.bytes())));
    } catch (UnmeasurableException withoutPixels) {
      return section;
    }
  }

  private static String title(RecordingRow row) {
    return "Wall velocity, " + row.recording();
  }

  private static Chart frame(RecordingRow row, VelocityLoop loop) {
    Box box = loop.grid().box();
    return new Chart("The colour box at its fastest", "Screen column (px)", "Screen row (px)")
        .image(
            loop.picture(),
            box.left() - 0.5,
            box.right() - 0.5,
            box.top() - 0.5,
            box.bottom() - 0.5)
        .correctable(
            Canvas.of(
                    row.subject(),
                    row.recording(),
                    Correction.Kind.names(WallVelocityTracer.CORRECTIONS))
                .strip(box.top(), "mm", false));
  }

  private static Chart regions(Chart chart, VelocityLoop.Grid grid, TracedWalls walls) {
    ScanLines lines = walls.lines();
    double[] centres =
        IntStream.range(0, lines.count())
            .mapToDouble(line -> (lines.edge(line) + lines.edge(line + 1) - 1) / 2)
            .toArray();
    outline(chart, "Near wall region", Ink.GREEN, grid, lines, walls.nearRegion());
    outline(chart, "Far wall region", Ink.PURPLE, grid, lines, walls.farRegion());
    return chart.points(
        "Line",
        Ink.SKY,
        Arrays.stream(centres).map(grid::screenColumn).toArray(),
        Arrays.stream(centres)
            .map(
                x ->
                    grid.screenRow(
                        (walls.nearRegion().innerRow(x) + walls.farRegion().innerRow(x)) / 2))
            .toArray());
  }

  private static void outline(
      Chart chart,
      String name,
      Ink ink,
      VelocityLoop.Grid grid,
      ScanLines lines,
      WallRegion region) {
    double left = lines.edge(0);
    double right = lines.edge(lines.count()) - 1;
    double half = region.outward() / 2.0;
    double[] x = {left, right, right, left, left};
    double[] y = {
      region.innerRow(left) - half,
      region.innerRow(right) - half,
      region.outerRow(right) + half,
      region.outerRow(left) + half,
      region.innerRow(left) - half
    };
    chart.line(
        name,
        ink,
        DoubleStream.of(x).map(grid::screenColumn).toArray(),
        DoubleStream.of(y).map(grid::screenRow).toArray());
  }

  private static Chart bothWalls(TracedWalls walls) {
    int middle = walls.lines().count() / 2;
    return new Chart(
            "Both walls on the middle line", "Time (s)", "Velocity toward the probe (mm/s)")
        .line("Near wall", Ink.GREEN, walls.timesS(), walls.near()[middle])
        .line("Far wall", Ink.PURPLE, walls.timesS(), walls.far()[middle]);
  }

  private static Chart wallVelocities(TracedWalls walls) {
    var chart = new Chart("Near minus far wall", "Time (s)", "Wall velocity (mm/s)").wide();
    int last = walls.lines().count() - 1;
    int[] shown = {0, last / 2, last};
    Ink[] inks = {Ink.BLUE, Ink.GREY, Ink.ORANGE};
    for (int i = 0; i < shown.length; i++) {
      chart.line(
          Section.number(walls.positionsMm()[shown[i]], 1) + " mm",
          inks[i],
          walls.timesS(),
          walls.wallVelocity(shown[i]));
    }
    return chart;
  }
}
