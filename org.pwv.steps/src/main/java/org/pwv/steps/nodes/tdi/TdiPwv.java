package org.pwv.steps.nodes.tdi;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pwv.core.pwv.tdi.Interpolation;
import org.pwv.core.pwv.tdi.TdiOptions;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Local PWV from the wall velocities of several lines along an artery. */
public final class TdiPwv implements Step {
  static final Port INPUT =
      Port.of(
          "wall_velocity",
          "Wall velocity at two or more positions along an artery: time_s (of the frame),"
              + " position_mm and wall_velocity_mm_per_s, or time_s and one column a position, named"
              + " like wall_velocity_mm_per_s_at_1.2_mm.");
  static final Port DELAYS =
      Port.of(
          "delays",
          "One row for each pair of lines: their distance, the delay as measured and as corrected"
              + " for the scan, and their correlation.");
  static final Port BEATS =
      Port.of("beats", "One row for each whole pulse, with its own PWV and whether it was used.");

  static final Column SCAN_VELOCITY_M_PER_S = Column.number("scan_velocity_m_per_s");

  static final Setting<OptionalDouble> SCAN_VELOCITY =
      Setting.optionalNumber(
              "scan-velocity",
              "Scan velocity (m/s)",
              "How fast the scanner sweeps across the lines of one frame: positive when lines are"
                  + " acquired toward larger positions, negative toward smaller, and 0 when they are"
                  + " simultaneous. It can change the result twofold, and no DICOM header holds it. When"
                  + " not given, a column scan_velocity_m_per_s is used; without that, the lines are"
                  + " taken as simultaneous and the status says so.",
              -100_000,
              100_000)
          .in("Scan")
          .startingAt(17.2);
  static final Setting<TdiOptions.Direction> DIRECTION =
      Setting.choice(
              "wave-direction",
              "Wave direction",
              "Which way the pulse travels: toward increasing positions (left to right on the screen) or"
                  + " decreasing ones. A delay the other way gives no PWV. With either, the data decide.",
              TdiOptions.DEFAULTS.direction())
          .in("Scan");
  static final Setting<TdiOptions.Procedure> PROCEDURE =
      Setting.choice(
              "procedure",
              "Procedure",
              "\"upstroke\" times each line by its upstroke alone, before most reflected waves arrive."
                  + " \"paper\" correlates the whole pulses, as Persson et al. do; it scatters less,"
                  + " but reflections make it read high.",
              TdiOptions.DEFAULTS.procedure())
          .in("Delays");
  static final Setting<Interpolation> INTERPOLATION =
      Setting.choice(
              "interpolation",
              "Interpolation",
              "Both resolve 1/512 of a frame. Split interpolates 4 times before the correlation and"
                  + " 128 times after it. One-step interpolates 512 times before it, and is far slower.",
              TdiOptions.DEFAULTS.interpolation())
          .in("Delays")
          .labelled("×4, then ×128", "×512 at once")
          .advanced();
  static final Setting<Double> LEAST_FRAME_RATE =
      Setting.number(
              "least-frame-rate",
              "Least frame rate (frames/s)",
              "A slower recording gives a reason, not a number: its frames miss the wall's upstroke.",
              TdiOptions.DEFAULTS.leastFrameRateHz(),
              10,
              10_000)
          .in("Quality")
          .advanced();
  static final Setting<Double> LEAST_CORRELATION =
      Setting.number(
              "least-correlation",
              "Least correlation",
              "A line or beat whose median correlation with the other lines is lower is left out.",
              TdiOptions.DEFAULTS.leastCorrelation(),
              0,
              1)
          .in("Quality")
          .advanced();
  static final Setting<String> TIME_COLUMN =
      Setting.column(
          "time-column", "Time column", "The time of each frame.", INPUT, Columns.TIME_S);
  static final Setting<String> POSITION_COLUMN =
      Setting.column(
          "position-column",
          "Position column",
          "In a long table, each line's position along the artery.",
          INPUT,
          Columns.POSITION_MM);
  static final Setting<String> VELOCITY_COLUMN =
      Setting.column(
          "wall-velocity-column",
          "Wall velocity column",
          "In a long table, the wall's velocity, of either sign.",
          INPUT,
          Columns.WALL_VELOCITY_MM_PER_S);
  static final Setting<List<String>> LINE_COLUMNS =
      Setting.columns(
              "line-columns",
              "Line columns",
              "In a table with one column a position, those columns. With none chosen, the columns"
                  + " whose names hold a position or a number are used.",
              INPUT)
          .advanced();
  static final Setting<OptionalDouble> LINE_SPACING =
      Setting.optionalNumber(
              "line-spacing-mm",
              "Line spacing (mm)",
              "The distance from each line column to the next. When not given, the positions are"
                  + " read from the columns' names.",
              0.001,
              1000)
          .in("Columns")
          .startingAt(1.2)
          .advanced();
  private static final Grouping GROUPING = new Grouping(INPUT);

  private static final String HELP =
      """
      Follows Persson et al. (2001). Every pair of lines is cross-correlated, the peak is found to \
      1/512 of a frame, and delay is regressed on distance. A scanner acquires its lines one after \
      another, so 1/PWV is the measured slowness plus 1/scan velocity. By default only the \
      upstroke is timed, which is our change; the procedure column says which was used.

      Only whole pulses are used, because a record cut during a pulse pulls every delay toward \
      zero. Each beat gets its own PWV. The recording's interval shows only its precision, from the scatter between \
      beats and between lines, and its grade comes (good, fair or poor) from that scatter, the lines' \
      correlation and the frame rate.

      A frame rate too low, a delay that noise swamps or that is not positive, or a speed that no \
      artery has gives a reason instead of a number. Reflected waves bias the method, and the interval does not include that.""";

  @Override
  public Description description() {
    return new Description(
        "tdi-pwv",
        "TdiPwvNodeFactory",
        "TDI PWV",
        "Estimates local PWV from the delays between tissue Doppler lines along an artery.",
        HELP,
        List.of("tissue Doppler", "TDI", "carotid", "cross-correlation", "pulse wave velocity"),
        List.of(INPUT),
        List.of(PwvTable.PORT, DELAYS, BEATS),
        List.of(
            SCAN_VELOCITY,
            DIRECTION,
            PROCEDURE,
            INTERPOLATION,
            LEAST_FRAME_RATE,
            LEAST_CORRELATION,
            GROUPING.subjectColumn(),
            GROUPING.groupColumns(),
            TIME_COLUMN,
            POSITION_COLUMN,
            VELOCITY_COLUMN,
            LINE_COLUMNS,
            LINE_SPACING),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    double scan = Math.abs(setup.get(SCAN_VELOCITY).orElse(0));
    if (scan > 0 && scan < 0.1) {
      throw new SetupException(
          SCAN_VELOCITY.mention() + " must be 0, or at least 0.1 m/s either way.");
    }
    LineTable.of(setup);
    return TdiJob.schemas(GROUPING.schema(setup));
  }

  @Override
  public void execute(Run run) {
    LineTable table = LineTable.of(run.setup());
    GROUPING.forEach(
        run,
        (key, rows) -> {
          var job = new TdiJob(run, key, table, rows);
          return new Job(key.label(), job::measure, job::fail);
        });
  }
}
