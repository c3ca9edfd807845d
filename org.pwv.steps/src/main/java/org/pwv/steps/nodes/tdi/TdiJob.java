package org.pwv.steps.nodes.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.tdi.PairDelay;
import org.pwv.core.pwv.tdi.TdiBeat;
import org.pwv.core.pwv.tdi.TdiEstimator;
import org.pwv.core.pwv.tdi.TdiOptions;
import org.pwv.core.pwv.tdi.TdiQuality;
import org.pwv.core.pwv.tdi.TdiResult;
import org.pwv.core.pwv.tdi.WallVelocities;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Measures one recording and writes its rows. */
record TdiJob(Run run, Grouping.Key key, LineTable table, List<Row> rows) {
  private static final String METHOD = "tdi";
  private static final Column CORRELATION = Column.number("correlation");
  private static final Column LINES = Column.integer("lines");
  private static final List<Column> FURTHER =
      List.of(
          Column.text("quality"),
          Column.number("standard_error_percent"),
          CORRELATION,
          Column.number("r2"),
          Column.number("top_of_band_share"),
          LINES,
          Column.number("frame_rate_hz"),
          Column.number("measured_slowness_s_per_m"),
          TdiPwv.SCAN_VELOCITY_M_PER_S);

  static Map<Port, Schema> schemas(Schema keys) {
    return Map.of(
        PwvTable.PORT,
        PwvTable.schema(keys, FURTHER.toArray(Column[]::new)),
        TdiPwv.DELAYS,
        keys.plus(
            Column.number("position_a_mm"),
            Column.number("position_b_mm"),
            Column.number("distance_mm"),
            Column.number("measured_delay_ms"),
            Column.number("delay_ms"),
            CORRELATION),
        TdiPwv.BEATS,
        keys.plus(
            Columns.BEAT,
            Columns.START_S,
            Columns.END_S,
            Columns.PWV_M_PER_S,
            Column.number("slowness_s_per_m"),
            CORRELATION,
            LINES,
            Columns.STATUS));
  }

  void measure(Results out) throws UnmeasurableException {
    passOnUpstreamFailure();
    LineTable.Samples samples = table.read(rows);
    var velocities =
        WallVelocities.ofSamples(
            samples.timesS(), samples.positionsMm(), samples.velocitiesMmPerS());
    OptionalDouble scan = scanVelocity();
    var options =
        new TdiOptions(
            scan.orElse(0),
            run.get(TdiPwv.DIRECTION),
            run.get(TdiPwv.INTERPOLATION),
            run.get(TdiPwv.LEAST_FRAME_RATE),
            run.get(TdiPwv.LEAST_CORRELATION));
    TdiResult result = TdiEstimator.estimate(velocities, options);
    String status = status(result, warnings(velocities, samples, result), scan.isPresent());
    StatusText.warnUnlessOk(out, key.label(), status);
    TdiQuality quality = result.quality();
    out.add(
        PwvTable.PORT,
        key.cells(),
        PwvTable.cells(METHOD, result.pwv(), status),
        Setting.spell(result.fault().isEmpty() ? quality.grade() : TdiQuality.Grade.POOR),
        100 * quality.relativeError(),
        quality.correlation(),
        quality.r2(),
        quality.topOfBandShare(),
        quality.lines(),
        velocities.frameRateHz(),
        result.measuredSlowness(),
        scan.orElse(Double.NaN),
        run.provenance());
    addDetails(out, velocities.positionsMm(), result, options);
    out.show(() -> TdiCharts.section(key, status, velocities, result, options));
  }

  void fail(String reason, Results out) {
    out.add(
        PwvTable.PORT,
        key.cells(),
        PwvTable.cells(METHOD, Estimate.MISSING, reason),
        Collections.nCopies(FURTHER.size(), Double.NaN),
        run.provenance());
    out.show(() -> TdiCharts.failure(key, reason, table.read(rows)));
  }

  /** A recording that the tracer could not read arrives as one row that holds the reason. */
  private void passOnUpstreamFailure() throws UnmeasurableException {
    if (rows.stream().noneMatch(row -> StatusText.isUsable(upstreamStatus(row)))) {
      throw new UnmeasurableException(upstreamStatus(rows.get(0)));
    }
  }

  private String upstreamStatus(Row row) {
    return run.setup().schema(TdiPwv.INPUT).field(Columns.STATUS).text(row);
  }

  private OptionalDouble scanVelocity() throws UnmeasurableException {
    if (run.get(TdiPwv.SCAN_VELOCITY).isPresent()) {
      return run.get(TdiPwv.SCAN_VELOCITY);
    }
    Field column = run.setup().schema(TdiPwv.INPUT).field(TdiPwv.SCAN_VELOCITY_M_PER_S);
    double[] stated = Numbers.finite(column.numbers(rows));
    if (Numbers.max(stated) > Numbers.min(stated)) {
      throw new UnmeasurableException(
          "the scan velocity changes within the recording; give each recording its own name");
    }
    return Arrays.stream(stated).findFirst();
  }

  private List<String> warnings(
      WallVelocities velocities, LineTable.Samples samples, TdiResult result) {
    List<String> warnings = new ArrayList<>(List.of(table.assumption()));
    Plausible.check(Columns.POSITION_MM, velocities.positionsMm()).ifPresent(warnings::add);
    Plausible.check(Columns.WALL_VELOCITY_MM_PER_S, samples.velocitiesMmPerS())
        .ifPresent(warnings::add);
    Plausible.check(Columns.PWV_M_PER_S, new double[] {result.pwv().value()})
        .ifPresent(warnings::add);
    warnings.removeIf(String::isEmpty);
    return warnings;
  }

  private String status(TdiResult result, List<String> warnings, boolean scanIsKnown) {
    List<String> notes = new ArrayList<>(warnings);
    if (!scanIsKnown) {
      notes.add("no scan velocity was given, so the lines were taken as simultaneous");
    }
    if (!result.fault().isEmpty()) {
      notes.add(0, result.fault());
      return String.join("; ", notes);
    }
    if (result.quality().grade() == TdiQuality.Grade.POOR) {
      notes.add("the quality is poor, so repeat the recording if you can");
    }
    if (result.quality().isCoarselySampled()) {
      notes.add("the frame rate barely follows the wall's upstroke");
    }
    notes.add(StatusText.cautionOf(upstreamStatus(rows.get(0))));
    return notes.stream()
        .filter(note -> !note.isEmpty())
        .reduce(StatusText.OK, StatusText::caution);
  }

  private void addDetails(Results out, double[] positionsMm, TdiResult result, TdiOptions options) {
    for (PairDelay pair : result.pairs()) {
      out.add(
          TdiPwv.DELAYS,
          key.cells(),
          positionsMm[pair.first()],
          positionsMm[pair.second()],
          pair.distanceMm(),
          pair.delayMs(),
          pair.trueDelayMs(options),
          pair.correlation());
    }
    int number = 0;
    for (TdiBeat beat : result.beats()) {
      out.add(
          TdiPwv.BEATS,
          key.cells(),
          ++number,
          beat.startS(),
          beat.endS(),
          result.fault().isEmpty() ? beat.pwvMPerS() : Double.NaN,
          beat.slowness(),
          beat.correlation(),
          beat.lines(),
          result.fault().isEmpty() ? statusOf(beat) : result.fault());
    }
  }

  static String statusOf(TdiBeat beat) {
    if (!beat.fault().isEmpty()) {
      return beat.fault();
    }
    return beat.slowness() > 0
        ? StatusText.OK
        : StatusText.caution(StatusText.OK, "this beat's own delay is not positive");
  }
}
