package org.pwv.steps.nodes.transit;

import java.util.List;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;

/** The table of flow curves, and its columns. */
record FlowInput(Field time, Field ascending, Field descending, Field status) {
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
    return new FlowInput(
        setup.field(TIME_COLUMN),
        setup.field(ASCENDING_COLUMN),
        setup.field(DESCENDING_COLUMN),
        setup.schema(FLOW).field(Columns.STATUS));
  }

  Curves curves(List<Row> rows) {
    var curves = new Curves(time.numbers(rows), ascending.numbers(rows), descending.numbers(rows));
    for (int i = 0; status.isPresent() && i < rows.size(); i++) {
      if (!StatusText.isUsable(status.text(rows.get(i)))) {
        curves.ascending[i] = Double.NaN;
        curves.descending[i] = Double.NaN;
      }
    }
    return curves;
  }

  /** What an earlier step said of these rows. */
  String status(List<Row> rows) {
    return status.isPresent()
        ? StatusText.summary(rows.stream().map(status::text).toList(), "frames")
        : StatusText.OK;
  }
}
