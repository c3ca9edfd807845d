package org.pwv.steps.nodes.pulses;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pwv.core.pwv.pulses.FootRule;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** PWV from the delay between the feet of two pulses, by three rules. */
public final class PulseTransitTime implements Step {
  static final Port PULSES =
      Port.of(
          "pulses",
          "Two pulses against time, in any unit: side by side, or as two recordings of a subject."
              + " Sites that were recorded one after the other each need their ECG.");
  static final Port BEATS =
      Port.of(
          "beats",
          "One row a beat: its feet, transit time and PWV by intersecting tangents, and its transit"
              + " time by the other rules. A beat that is not used is listed with the reason.");

  static final Column TRANSIT_MS = Column.number("transit_ms");
  static final Column TRANSIT_SD_MS = Column.number("transit_sd_ms");
  static final Column HEART_RATE = Column.number("heart_rate_bpm");
  static final Column HEART_RATE_CHANGE = Column.number("heart_rate_change_bpm");

  static final Column R_PEAK_S = Column.number("r_peak_s");
  static final Column PROXIMAL_FOOT_S = Column.number("proximal_foot_s");
  static final Column DISTAL_FOOT_S = Column.number("distal_foot_s");

  private static final Grouping SIDE_BY_SIDE = new Grouping(PULSES);

  /** The same settings, for a table whose recordings are the two sites. */
  private static final Grouping STACKED = Grouping.ofExaminations(PULSES);

  private static final Setting<Integer> CHARTED_SUBJECTS =
      Setting.integer(
              "charted-subjects",
              "Subjects charted",
              "The view charts this many subjects, and lists the others without charts.",
              200,
              0,
              1_000_000)
          .in("View")
          .advanced();

  @Override
  public Description description() {
    return new Description(
        "pulse-transit-time",
        "PulseTransitTimeNodeFactory",
        "Pulse Transit Time",
        "Gives carotid-femoral or any other PWV from the delay between the feet of two pulses.",
        """
        Takes two pressure, tonometry, diameter, Doppler or finger pulses. They are recorded \
        together, or one after the other with an ECG; the delay is then the difference of the two \
        times from R peak to foot, and a change of heart rate gives a caution.

        Each subject gets a row for each rule. "tangent" is the intersecting tangents, the usual \
        standard. "second-derivative" is the greatest upward bend. "diastolic-patch" is the shift \
        that best overlays the two feet. PWV is the path length over the beats' mean transit time.

        A spike or a dropout costs only its own beats, and n counts the rest. The interval is the \
        precision from beat to beat; it leaves out the error of the path length. A speed that no \
        artery has, or a delay that noise swamps, gives a missing value and the reason.""",
        List.of(
            "pulse wave velocity", "carotid-femoral", "cfPWV", "PTT", "tonometry", "foot to foot"),
        List.of(PULSES),
        List.of(PwvTable.PORT, BEATS),
        List.of(
            PulsePath.LENGTH_MM,
            PulsePath.CONVENTION,
            PulsePath.NOTCH_MM,
            CHARTED_SUBJECTS,
            SIDE_BY_SIDE.subjectColumn(),
            SIDE_BY_SIDE.groupColumns(),
            PulseColumns.TIME,
            PulseColumns.PROXIMAL,
            PulseColumns.DISTAL,
            PulseColumns.PROXIMAL_ECG,
            PulseColumns.DISTAL_ECG,
            PulseColumns.SITE,
            PulsePath.LENGTH_COLUMN,
            PulsePath.NOTCH_COLUMN),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    PulsePath.of(setup);
    Schema keys = grouping(PulseColumns.of(setup)).schema(setup);
    Schema beats =
        keys.plus(Columns.BEAT, R_PEAK_S, PROXIMAL_FOOT_S, DISTAL_FOOT_S, Columns.PWV_M_PER_S)
            .plus(
                Arrays.stream(FootRule.values())
                    .map(PulseTransitTime::transitColumn)
                    .toArray(Column[]::new))
            .plus(StatusColumns.SCHEMA);
    return Map.of(
        PwvTable.PORT,
        PwvTable.schema(
            keys,
            TRANSIT_MS,
            TRANSIT_SD_MS,
            Columns.PATH_LENGTH_MM,
            HEART_RATE,
            HEART_RATE_CHANGE,
            PwvTable.NOISE_SHARE,
            PwvTable.INTERVAL_BASIS),
        BEATS,
        beats);
  }

  /** The column of a beat's transit time by one rule. */
  static Column transitColumn(FootRule rule) {
    return rule == FootRule.TANGENT
        ? TRANSIT_MS
        : Column.number(rule.label().replace('-', '_') + "_transit_ms");
  }

  @Override
  public void execute(Run run) {
    PulseColumns columns = PulseColumns.of(run.setup());
    PulsePath path = PulsePath.of(run.setup());
    if (path.ignoresNotch()) {
      run.warn(
          PulsePath.NOTCH_MM.mention()
              + " is not used unless "
              + PulsePath.CONVENTION.mention()
              + " is subtracted");
    }
    try (Groups<Grouping.Key> groups = grouping(columns).groups(run)) {
      List<Grouping.Key> keys = groups.keys();
      var charted = Set.copyOf(keys.subList(0, Math.min(keys.size(), run.get(CHARTED_SUBJECTS))));
      run.forEach(
          keys,
          key -> new PulseJob(key, groups.rows(key), columns, path, charted.contains(key)).job());
    }
  }

  private static Grouping grouping(PulseColumns columns) {
    return columns.isStacked() ? STACKED : SIDE_BY_SIDE;
  }
}
