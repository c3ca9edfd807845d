package org.pwv.steps.nodes.wallvelocity;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.recording.VelocityLoopCodec;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.tissue.TissueWallTracer;
import org.pwv.core.ultrasound.tissue.TracedWalls;
import org.pwv.core.ultrasound.tissue.WallOptions;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;

/** Traces one loop and writes its rows. */
record WallJob(Run run, RecordingRow row, Corrections.OfRecording corrections) {
  static final Schema VELOCITY_SCHEMA =
      Schema.of(
          Columns.SUBJECT,
          Columns.RECORDING,
          Columns.TIME_S,
          Columns.POSITION_MM,
          Columns.WALL_VELOCITY_MM_PER_S,
          Columns.STATUS,
          Columns.CORRECTED);
  private static final Schema FIGURES =
      Schema.of(
          Column.text("colour_scale"),
          Column.number("velocity_range_mm_per_s"),
          Column.number("frame_rate_hz"),
          Column.integer("lines"),
          Column.number("line_spacing_mm"),
          Column.number("lumen_mm"),
          Column.number("tilt_degrees"),
          Column.number("dropout_share"),
          Column.number("aliased_share"));
  static final Schema QUALITY_SCHEMA =
      Schema.of(Columns.SUBJECT, Columns.RECORDING)
          .plus(FIGURES)
          .plus(Columns.STATUS, Columns.CORRECTED)
          .plus(Columns.PROVENANCE);

  private static final double MANY_DROPOUTS = 0.1;
  private static final double MUCH_ALIASING = 0.15;

  void measure(Results out) throws UnmeasurableException {
    WallOptions options = options();
    VelocityLoop stored = VelocityLoopCodec.decode(row.bytes());
    VelocityLoop loop = withScales(stored);
    TracedWalls walls = TissueWallTracer.trace(loop, options);
    String status = status(walls);
    StatusText.warnUnlessOk(out, row.label(), status);
    String corrected = corrected();
    for (int line = 0; line < walls.positionsMm().length; line++) {
      double[] velocities = walls.wallVelocity(line);
      for (int frame = 0; frame < velocities.length; frame++) {
        out.add(
            WallVelocityTracer.WALL_VELOCITY,
            row.subject(),
            row.recording(),
            walls.timesS()[frame],
            walls.positionsMm()[line],
            velocities[frame],
            status,
            corrected);
      }
    }
    String source = stored.scale().inMmPerS() ? "header" : "colour bar";
    List<Object> figures =
        List.of(
            source,
            loop.scale().span() / 2,
            walls.frameRateHz(),
            walls.lines().count(),
            walls.spacingMm(),
            walls.lumenMm(),
            walls.tiltDegrees(),
            walls.dropoutShare(),
            walls.aliasedShare());
    out.add(
        WallVelocityTracer.QUALITY,
        row.subject(),
        row.recording(),
        figures,
        status,
        corrected,
        run.provenance());
    out.show(() -> WallCharts.section(row, status, source, loop, walls));
  }

  void fail(String reason, Results out) {
    out.add(
        WallVelocityTracer.WALL_VELOCITY,
        row.subject(),
        row.recording(),
        null,
        null,
        null,
        reason,
        corrected());
    out.add(
        WallVelocityTracer.QUALITY,
        row.subject(),
        row.recording(),
        Collections.nCopies(FIGURES.size(), Double.NaN),
        reason,
        corrected(),
        run.provenance());
    Problems.add(out, row.recording(), reason, row.subject());
    out.show(() -> WallCharts.failure(row, reason));
  }

  private String corrected() {
    return Columns.yesNo(
        !corrections.take(any -> true, Kind.NEAR_WALL_BAND, Kind.FAR_WALL_BAND).isEmpty());
  }

  private WallOptions options() {
    return new WallOptions(
        run.get(WallVelocityTracer.LINES),
        run.get(WallVelocityTracer.DEPTH),
        run.get(WallVelocityTracer.REJECT_OUTLIERS),
        pixels(WallVelocityTracer.COLUMNS),
        run.get(WallVelocityTracer.LUMEN_ROW),
        band(Kind.NEAR_WALL_BAND).or(() -> pixels(WallVelocityTracer.NEAR_ROWS)),
        band(Kind.FAR_WALL_BAND).or(() -> pixels(WallVelocityTracer.FAR_ROWS)));
  }

  private Optional<Stretch> band(Kind kind) {
    return corrections.last(any -> true, kind).map(band -> between(band.rowPx(), band.endRowPx()));
  }

  private Optional<Stretch> pixels(Setting<String> setting) {
    return PixelList.of(run.get(setting)).map(ends -> between(ends[0], ends[1]));
  }

  private static Stretch between(double one, double other) {
    return new Stretch(
        (int) Math.round(Math.min(one, other)), (int) (Math.round(Math.max(one, other)) + 1.0));
  }

  /** Fills in from the settings what the header lacks. */
  private VelocityLoop withScales(VelocityLoop loop) throws UnmeasurableException {
    VelocityLoop.Scale scale = loop.scale();
    if (!scale.inMmPerS()) {
      double range = stated(WallVelocityTracer.VELOCITY_RANGE, "its colours' velocities");
      scale = new VelocityLoop.Scale(range * scale.lowest(), range * scale.highest(), true);
    }
    VelocityLoop.Grid grid = loop.grid();
    if (Double.isNaN(grid.mmPerColumn())) {
      double size = stated(WallVelocityTracer.PIXEL_SIZE, "a true size of its pixels");
      grid = new VelocityLoop.Grid(grid.box(), grid.columnStride(), grid.rowStride(), size, size);
    }
    double[] timesS = loop.timesS();
    if (timesS.length == 0) {
      double rateHz = stated(WallVelocityTracer.FRAME_RATE, "the times of its frames");
      timesS =
          IntStream.range(0, loop.frames().length).mapToDouble(frame -> frame / rateHz).toArray();
    }
    return new VelocityLoop(grid, scale, timesS, loop.lossy(), loop.picture(), loop.frames());
  }

  private double stated(Setting<OptionalDouble> setting, String lacking)
      throws UnmeasurableException {
    return run.get(setting)
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    "the loop's header does not give %s; set %s", lacking, setting.mention()));
  }

  private String status(TracedWalls walls) {
    String status =
        StatusText.isUsable(row.status().text())
            ? StatusText.join(row.status().text())
            : StatusText.OK;
    if (walls.dropoutShare() > MANY_DROPOUTS) {
      status =
          StatusText.caution(
              status,
              Section.number(100 * walls.dropoutShare(), 0)
                  + "% of the wall velocities are dropouts");
    }
    return walls.aliasedShare() > MUCH_ALIASING
        ? StatusText.caution(
            status, "much of the wall's motion is aliased, so record with a wider velocity range")
        : status;
  }
}
