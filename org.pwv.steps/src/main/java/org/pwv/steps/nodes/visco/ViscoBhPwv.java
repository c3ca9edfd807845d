package org.pwv.steps.nodes.visco;

import java.util.List;
import java.util.Map;
import org.pwv.core.pwv.visco.ViscoOptions;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** Local PWV through the beat, from pressure and diameter at one site. */
public final class ViscoBhPwv implements Step {
  static final Port INPUT =
      Port.of(
          "waveforms",
          "Pressure and diameter recorded together at one site: time_s, pressure_mmhg and"
              + " diameter_mm. Several beats, or exactly one cycle.");
  static final Port BEATS =
      Port.of(
          "beats",
          "One row for each beat: diastolic and systolic PWV, viscosity, stiffness, the loop's area"
              + " before and after, the fit's quality, and whether the beat was used.");
  static final Port CURVES =
      Port.of(
          "curves",
          "PWV against elastic pressure at 21 diameters from diastole to systole: for each beat that"
              + " was used (curve is \"beat\"), and their mean (curve is \"mean\").");

  private static final Setting<Double> DENSITY =
      Setting.number(
              "blood-density",
              "Blood density (kg/m³)",
              "PWV varies with one over its square root.",
              ViscoOptions.DEFAULTS.densityKgPerM3(),
              500,
              2000)
          .in("Measurement");
  private static final Setting<Double> LAG =
      Setting.number(
              "pressure-lag-ms",
              "Pressure sensor lag (ms)",
              "How much later the pressure is reported than the diameter; negative when it is earlier."
                  + " A lag cannot be told from viscosity, so it must be known from the equipment.",
              0,
              -500,
              500)
          .in("Measurement");
  private static final Setting<Double> LOW_PASS =
      Setting.number(
              "low-pass-hz",
              "Low-pass cut-off (Hz)",
              "The frequency whose amplitude the zero-phase filter halves. Above 200 beats a minute, the default is scaled with the heart rate.",
              ViscoOptions.DEFAULTS.lowPassHz(),
              3,
              1000)
          .in("Filter and fit")
          .advanced();
  private static final Setting<Boolean> FILTER_DIAMETER =
      Setting.flag(
              "filter-diameter",
              "Filter the diameter too",
              "Treats both signals alike. The paper names a filter for pressure only; without one, noise"
                  + " in the diameter's derivative pulls the viscosity toward zero.",
              ViscoOptions.DEFAULTS.filterDiameter())
          .in("Filter and fit")
          .advanced();
  private static final Setting<Double> LEAST_R2 =
      Setting.number(
              "least-r2",
              "Least r² of a beat",
              "A beat whose exponential explains less of its elastic pressure is left out.",
              ViscoOptions.DEFAULTS.leastR2(),
              0,
              1)
          .in("Filter and fit")
          .advanced();
  private static final Setting<Integer> SEED =
      Setting.integer(
              "seed",
              "Seed",
              "Starts the differential evolution's random numbers, afresh for each beat.",
              ViscoOptions.DEFAULTS.seed(),
              0,
              Integer.MAX_VALUE)
          .in("Filter and fit")
          .advanced();
  private static final Setting<String> TIME_COLUMN =
      Setting.column(
          "time-column", "Time column", "The time of each sample.", INPUT, Columns.TIME_S);
  private static final Setting<String> PRESSURE_COLUMN =
      Setting.column(
          "pressure-column",
          "Pressure column",
          "Calibrated arterial pressure.",
          INPUT,
          Columns.PRESSURE_MMHG);
  private static final Setting<String> DIAMETER_COLUMN =
      Setting.column(
          "diameter-column",
          "Diameter column",
          "The lumen's whole diameter, or its area; not the distension alone.",
          INPUT,
          Columns.DIAMETER_MM);
  private static final Grouping GROUPING = new Grouping(INPUT);

  private static final String HELP =
      """
      Follows Raj Kiran et al. The beats are found in the diameter. For each, differential evolution \
      finds the wall viscosity η that leaves the least area in the loop of P − η dD/dt against D. An \
      exponential with stiffness index β is fitted to what remains, and the Bramwell-Hill equation \
      gives PWV at every pressure. The visco-bh row holds the mean of the beats; its pwv_m_per_s is \
      diastolic.

      The exponential imposes the rise from diastole to systole that it reports. So the \
      bramwell-hill row gives the plain formula on the same beats' extremes, and the status says \
      when a straight line fits the loop better than the exponential does.

      A table that holds exactly one cycle, such as an averaged beat, is joined end to start, and has \
      no interval. Any other interval shows beat-to-beat precision only.""";

  @Override
  public Description description() {
    return new Description(
        "visco-bh-pwv",
        "ViscoBhPwvNodeFactory",
        "Visco BH PWV",
        "Estimates wall viscosity, stiffness and PWV through the beat from pressure and diameter.",
        HELP,
        List.of(
            "Bramwell-Hill",
            "viscoelastic",
            "Kelvin-Voigt",
            "stiffness index",
            "pulse wave velocity"),
        List.of(INPUT),
        List.of(PwvTable.PORT, BEATS, CURVES),
        List.of(
            DENSITY,
            LAG,
            LOW_PASS,
            FILTER_DIAMETER,
            LEAST_R2,
            SEED,
            GROUPING.subjectColumn(),
            GROUPING.groupColumns(),
            TIME_COLUMN,
            PRESSURE_COLUMN,
            DIAMETER_COLUMN),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    List.of(TIME_COLUMN, PRESSURE_COLUMN, DIAMETER_COLUMN).forEach(setup::field);
    return ViscoJob.schemas(GROUPING.schema(setup));
  }

  @Override
  public void execute(Run run) {
    Field time = run.setup().field(TIME_COLUMN);
    Field pressure = run.setup().field(PRESSURE_COLUMN);
    Field diameter = run.setup().field(DIAMETER_COLUMN);
    var status = StatusColumns.in(run.setup().schema(INPUT));
    var options =
        new ViscoOptions(
            run.get(DENSITY),
            run.get(LAG) / 1000,
            run.get(LOW_PASS),
            run.get(FILTER_DIAMETER),
            run.get(LEAST_R2),
            run.get(SEED));
    GROUPING.forEach(
        run,
        (key, rows) -> {
          var job =
              new ViscoJob(
                  key, time.numbers(rows), pressure.numbers(rows), diameter.numbers(rows), options);
          return new Job(
              key.label(),
              out -> {
                status.requireRead(rows, time);
                job.measure(out);
              },
              job::fail);
        });
  }
}
