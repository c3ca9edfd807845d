package org.pwv.steps.nodes.transit;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.pwv.transit.TransitCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.StatusColumns;

/** The table of flow curves, and its columns. */
record FlowInput(
    Field time, Field ascending, Field descending, StatusColumns upstream, Status ofColumns) {
  static final String FOR_PRESSURES =
      "Pulse Transit Time (pulse-transit-time) is the node to use for them";

  /** What names a pulse that is no flow. */
  private static final Set<String> PRESSURE_WORDS =
      Set.of("pressure", "bp", "abp", "tonometry", "tonometer", "diameter", "ppg", "pleth");

  /** The sites of Pulse Transit Time. */
  private static final Set<String> PULSE_SITES = Set.of("carotid", "femoral", "radial", "brachial");

  static final Port FLOW =
      Port.of(
          "flow",
          "Ascending and descending flow against time: one beat for each subject, as Flow Curve"
              + " Tracer gives it, or several in a row. Either curve may be negative, and the beat"
              + " may start anywhere.");
  static final Grouping GROUPING = new Grouping(FLOW);

  static final Setting<String> TIME_COLUMN =
      Setting.column("time-column", "Time column", "The time of each frame.", FLOW, Columns.TIME_S);
  static final Setting<String> ASCENDING_COLUMN =
      Setting.column(
          "ascending-column",
          "Ascending flow column",
          "Flow or velocity at the site nearer the heart, in any unit.",
          FLOW,
          Columns.FLOW_ASCENDING_ML_PER_S);
  static final Setting<String> DESCENDING_COLUMN =
      Setting.column(
          "descending-column",
          "Descending flow column",
          "Flow or velocity at the site further from the heart, in any unit.",
          FLOW,
          Columns.FLOW_DESCENDING_ML_PER_S);

  /** One measurement's columns, with NaN in the rows that are not to be used. */
  record Curves(double[] timesS, double[] ascending, double[] descending) {}

  static FlowInput of(Setup setup) {
    List<String> names = setup.schema(FLOW).names();
    Field ascending = flow(setup, ASCENDING_COLUMN);
    Field descending = flow(setup, DESCENDING_COLUMN);
    Status ofColumns =
        Stream.of(ascending, descending)
            .map(field -> names.get(field.index()))
            .filter(FlowInput::isPressure)
            .findFirst()
            .map(
                name ->
                    Status.refused(
                        TransitCode.NOT_FLOW_CURVES,
                        "the column \"%s\" holds no flow, and pressures or diameters change shape"
                            + " as they travel; %s",
                        name,
                        FOR_PRESSURES))
            .orElse(Status.OK);
    return new FlowInput(
        setup.field(TIME_COLUMN),
        ascending,
        descending,
        StatusColumns.in(setup.schema(FLOW)),
        ofColumns);
  }

  Curves curves(List<Row> rows) {
    var curves = new Curves(time.numbers(rows), ascending.numbers(rows), descending.numbers(rows));
    for (int i = 0; upstream.text().isPresent() && i < rows.size(); i++) {
      if (!upstream.of(rows.get(i)).isUsable()) {
        curves.ascending[i] = Double.NaN;
        curves.descending[i] = Double.NaN;
      }
    }
    return curves;
  }

  /** What the columns' names, and an earlier step, say of these rows. */
  Status status(List<Row> rows) {
    return upstream.text().isPresent()
        ? ofColumns.and(Status.summary(rows.stream().map(upstream::of).toList(), "frames"))
        : ofColumns;
  }

  private static Field flow(Setup setup, Setting<String> chooser) {
    try {
      return setup.field(chooser);
    } catch (SetupException e) {
      if (setup.schema(FLOW).names().stream().noneMatch(FlowInput::suggestsPulses)) {
        throw e;
      }
      throw new SetupException(
          e.getMessage() + " If the curves are pressures or other pulses, " + FOR_PRESSURES + ".");
    }
  }

  private static boolean suggestsPulses(String name) {
    return isPressure(name) || !Collections.disjoint(Header.wordsOf(name), PULSE_SITES);
  }

  private static boolean isPressure(String name) {
    Header header = Header.parse(name);
    return header.is(Quantity.PRESSURE)
        || !Collections.disjoint(header.words(), PRESSURE_WORDS)
        || header
            .unit()
            .filter(u -> u.dimension() == Quantity.PRESSURE.unit().dimension())
            .isPresent();
  }
}
