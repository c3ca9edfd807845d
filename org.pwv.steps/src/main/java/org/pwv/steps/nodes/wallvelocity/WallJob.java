package org.pwv.steps.nodes.wallvelocity;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.recording.VelocityLoopCodec;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tissue.TissueWallTracer;
import org.pwv.core.ultrasound.tissue.TracedWalls;
import org.pwv.core.ultrasound.tissue.WallOptions;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.PixelList;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Traces one loop and writes its rows. */
record WallJob(Run run, RecordingRow row, Corrections.OfRecording corrections) {
  private static final Column COLOUR_SCALE = Column.text("colour_scale");
  private static final Column VELOCITY_RANGE = Column.number("velocity_range_mm_per_s");
  private static final Column FRAME_RATE = Column.number("frame_rate_hz");
  private static final Column LINES = Column.integer("lines");
  private static final Column LINE_SPACING = Column.number("line_spacing_mm");
  private static final Column LUMEN = Column.number("lumen_mm");
  private static final Column TILT = Column.number("tilt_degrees");
  private static final Column DROPOUT_SHARE = Column.number("dropout_share");
  private static final Column ALIASED_SHARE = Column.number("aliased_share");

  static final Schema VELOCITY_SCHEMA =
      Schema.of(
              Columns.SUBJECT,
              Columns.RECORDING,
              Columns.TIME_S,
              Columns.POSITION_MM,
              Columns.WALL_VELOCITY_MM_PER_S)
          .plus(StatusColumns.SCHEMA)
          .plus(Columns.CORRECTED);
  static final Schema QUALITY_SCHEMA =
      Schema.of(Columns.SUBJECT, Columns.RECORDING, COLOUR_SCALE, VELOCITY_RANGE, FRAME_RATE)
          .plus(LINES, LINE_SPACING, LUMEN, TILT, DROPOUT_SHARE, ALIASED_SHARE)
          .plus(StatusColumns.SCHEMA)
          .plus(Columns.CORRECTED)
          .plus(Run.PROVENANCE);

  void measure(Results out) throws UnmeasurableException {
    WallOptions options = options();
    VelocityLoop stored = VelocityLoopCodec.decode(row.bytes());
    VelocityLoop loop = withScales(stored);
    TracedWalls walls = TissueWallTracer.trace(loop, options);
    // A scale that the reader missed has now been given.
    Status status = (row.status().isUsable() ? row.status() : Status.OK).and(walls.status());
    out.warnUnlessOk(row.label(), status);
    Cells ofLoop = ofLoop(status);
    for (int line = 0; line < walls.positionsMm().length; line++) {
      double[] velocities = walls.wallVelocity(line);
      for (int frame = 0; frame < velocities.length; frame++) {
        out.add(
            WallVelocityTracer.WALL_VELOCITY,
            ofLoop
                .copy()
                .set(Columns.TIME_S, walls.timesS()[frame])
                .set(Columns.POSITION_MM, walls.positionsMm()[line])
                .set(Columns.WALL_VELOCITY_MM_PER_S, velocities[frame]));
      }
    }
    String source = stored.scale().inMmPerS() ? "header" : "colour bar";
    out.add(
        WallVelocityTracer.QUALITY,
        ofLoop
            .set(COLOUR_SCALE, source)
            .set(VELOCITY_RANGE, loop.scale().span() / 2)
            .set(FRAME_RATE, walls.frameRateHz())
            .set(LINES, walls.lines().count())
            .set(LINE_SPACING, walls.spacingMm())
            .set(LUMEN, walls.lumenMm())
            .set(TILT, walls.tiltDegrees())
            .set(DROPOUT_SHARE, walls.dropoutShare())
            .set(ALIASED_SHARE, walls.aliasedShare()));
    out.show(() -> WallCharts.section(row, status, source, loop, walls));
  }

  void fail(Status reason, Results out) {
    out.add(WallVelocityTracer.WALL_VELOCITY, ofLoop(reason));
    out.add(WallVelocityTracer.QUALITY, ofLoop(reason));
    Problems.add(out, row.recording(), reason, row.subject());
    out.show(() -> WallCharts.failure(row, reason));
  }

  private Cells ofLoop(Status status) {
    return row.row().status(status).set(Columns.CORRECTED, corrected());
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
                    RecordingCode.NO_CALIBRATION,
                    "the loop's header does not give %s; set %s",
                    lacking,
                    setting.mention()));
  }
}
