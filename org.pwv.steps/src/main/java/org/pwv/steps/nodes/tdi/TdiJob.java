package org.pwv.steps.nodes.tdi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.tdi.PairDelay;
import org.pwv.core.pwv.tdi.TdiBeat;
import org.pwv.core.pwv.tdi.TdiCode;
import org.pwv.core.pwv.tdi.TdiEstimator;
import org.pwv.core.pwv.tdi.TdiOptions;
import org.pwv.core.pwv.tdi.TdiQuality;
import org.pwv.core.pwv.tdi.TdiResult;
import org.pwv.core.pwv.tdi.WallVelocities;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Measures one recording and writes its rows. */
record TdiJob(Run run, Grouping.Key key, LineTable table, List<Row> rows) {
  private static final String METHOD = "tdi";
  private static final Column QUALITY = Column.text("quality");
  private static final Column STANDARD_ERROR = Column.number("standard_error_percent");
  private static final Column CORRELATION = Column.number("correlation");
  private static final Column R2 = Column.number("r2");
  private static final Column TOP_OF_BAND = Column.number("top_of_band_share");
  private static final Column LINES = Column.integer("lines");
  private static final Column FRAME_RATE = Column.number("frame_rate_hz");
  private static final Column MEASURED_SLOWNESS = Column.number("measured_slowness_s_per_m");
  private static final Column PROCEDURE = Column.text("procedure");
  private static final Column POSITION_A = Column.number("position_a_mm");
  private static final Column POSITION_B = Column.number("position_b_mm");
  private static final Column DISTANCE = Column.number("distance_mm");
  private static final Column MEASURED_DELAY = Column.number("measured_delay_ms");
  private static final Column DELAY = Column.number("delay_ms");
  private static final Column SLOWNESS = Column.number("slowness_s_per_m");

  static Map<Port, Schema> schemas(Schema keys) {
    return Map.of(
        PwvTable.PORT,
        PwvTable.schema(
            keys,
            QUALITY,
            STANDARD_ERROR,
            CORRELATION,
            R2,
            TOP_OF_BAND,
            LINES,
            FRAME_RATE,
            MEASURED_SLOWNESS,
            TdiPwv.SCAN_VELOCITY_M_PER_S,
            PwvTable.NOISE_SHARE,
            PwvTable.INTERVAL_BASIS,
            PROCEDURE,
            Columns.CORRECTED),
        TdiPwv.DELAYS,
        keys.plus(POSITION_A, POSITION_B, DISTANCE, MEASURED_DELAY, DELAY, CORRELATION),
        TdiPwv.BEATS,
        keys.plus(Columns.BEAT, Columns.START_S, Columns.END_S, Columns.PWV_M_PER_S)
            .plus(SLOWNESS, CORRELATION, LINES)
            .plus(StatusColumns.SCHEMA));
  }

  void measure(Results out) throws UnmeasurableException {
    Status upstream = upstreamStatus();
    LineTable.Samples samples = table.read(rows);
    var velocities =
        WallVelocities.ofSamples(
            samples.timesS(), samples.positionsMm(), samples.velocitiesMmPerS());
    OptionalDouble scan = scanVelocity();
    var options =
        new TdiOptions(
            scan.orElse(0),
            run.get(TdiPwv.DIRECTION),
            run.get(TdiPwv.PROCEDURE),
            run.get(TdiPwv.INTERPOLATION),
            run.get(TdiPwv.LEAST_FRAME_RATE),
            run.get(TdiPwv.LEAST_CORRELATION));
    TdiResult result = TdiEstimator.estimate(velocities, options);
    Status ofInput = ofInput(velocities, samples, result, scan.isPresent());
    Status status = Trust.explained(result.status(), ofInput).and(upstream);
    out.warnUnlessOk(key.label(), status);
    TdiQuality quality = result.quality();
    out.add(
        PwvTable.PORT,
        row(result.pwv(), status)
            .set(QUALITY, Setting.spell(result.grade()))
            .set(STANDARD_ERROR, 100 * quality.relativeError())
            .set(CORRELATION, quality.correlation())
            .set(R2, quality.r2())
            .set(TOP_OF_BAND, quality.topOfBandShare())
            .set(LINES, quality.lines())
            .set(FRAME_RATE, velocities.frameRateHz())
            .set(MEASURED_SLOWNESS, result.measuredSlowness())
            .set(TdiPwv.SCAN_VELOCITY_M_PER_S, scan.orElse(Double.NaN))
            .set(PwvTable.NOISE_SHARE, quality.noiseShare()));
    addDetails(out, velocities.positionsMm(), result, options);
    out.show(() -> TdiCharts.section(key, status, velocities, result, options));
  }

  void fail(Status reason, Results out) {
    out.add(PwvTable.PORT, row(Estimate.MISSING, reason));
    out.show(() -> TdiCharts.failure(key, reason, table.read(rows)));
  }

  private Cells row(Estimate pwv, Status status) {
    boolean isOfLines = pwv.n() == 1 && !Double.isNaN(pwv.low());
    return key.row()
        .with(PwvTable.cells(METHOD, pwv, status))
        .set(
            PwvTable.INTERVAL_BASIS,
            isOfLines ? "line-to-line precision" : PwvTable.beatToBeat(pwv))
        .set(PROCEDURE, Setting.spell(run.get(TdiPwv.PROCEDURE)))
        .set(
            Columns.CORRECTED,
            PwvTable.corrected(run.setup().schema(TdiPwv.INPUT).field(Columns.CORRECTED), rows));
  }

  /** A recording that the tracer could not read arrives as one row that holds the reason. */
  private Status upstreamStatus() throws UnmeasurableException {
    var columns = StatusColumns.in(run.setup().schema(TdiPwv.INPUT));
    return rows.stream()
        .map(columns::of)
        .filter(Status::isUsable)
        .findFirst()
        .orElseThrow(() -> new UnmeasurableException(columns.of(rows.get(0))));
  }

  private OptionalDouble scanVelocity() throws UnmeasurableException {
    if (run.get(TdiPwv.SCAN_VELOCITY).isPresent()) {
      return run.get(TdiPwv.SCAN_VELOCITY);
    }
    Field column = run.setup().schema(TdiPwv.INPUT).field(TdiPwv.SCAN_VELOCITY_M_PER_S);
    double[] stated = Numbers.finite(column.numbers(rows));
    if (Numbers.max(stated) > Numbers.min(stated)) {
      throw UnmeasurableException.because(
          TdiCode.NO_SCAN_VELOCITY,
          "the scan velocity changes within the recording; give each recording its own name");
    }
    return Arrays.stream(stated).findFirst();
  }

  private Status ofInput(
      WallVelocities velocities, LineTable.Samples samples, TdiResult result, boolean scanIsKnown) {
    Status status = table.assumption();
    if (!result.cycle().isSmallAnimal()) {
      status = status.and(Plausible.status(Columns.POSITION_MM, velocities.positionsMm()));
    }
    status =
        status.and(Plausible.status(Columns.WALL_VELOCITY_MM_PER_S, samples.velocitiesMmPerS()));
    return scanIsKnown
        ? status
        : status.caution(
            TdiCode.NO_SCAN_VELOCITY,
            "no scan velocity was given, so the lines were taken as simultaneous");
  }

  private void addDetails(Results out, double[] positionsMm, TdiResult result, TdiOptions options) {
    for (PairDelay pair : result.pairs()) {
      out.add(
          TdiPwv.DELAYS,
          key.row()
              .set(POSITION_A, positionsMm[pair.first()])
              .set(POSITION_B, positionsMm[pair.second()])
              .set(DISTANCE, pair.distanceMm())
              .set(MEASURED_DELAY, pair.delayMs())
              .set(DELAY, pair.trueDelayMs(options))
              .set(CORRELATION, pair.correlation()));
    }
    boolean isMeasured = result.status().isUsable();
    int number = 0;
    for (TdiBeat beat : result.beats()) {
      out.add(
          TdiPwv.BEATS,
          key.row()
              .set(Columns.BEAT, ++number)
              .set(Columns.START_S, beat.startS())
              .set(Columns.END_S, beat.endS())
              .set(Columns.PWV_M_PER_S, isMeasured ? beat.pwvMPerS() : Double.NaN)
              .set(SLOWNESS, beat.slowness())
              .set(CORRELATION, beat.correlation())
              .set(LINES, beat.lines())
              .status(isMeasured ? beat.status() : result.status()));
    }
  }
}
