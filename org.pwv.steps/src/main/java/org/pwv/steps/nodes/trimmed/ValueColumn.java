package org.pwv.steps.nodes.trimmed;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The column that is summarised. Only a PWV may come out under the name of one. */
record ValueColumn(Field field, String name, boolean isPwv) {

  static ValueColumn of(Setup setup, Setting<String> chooser, Port port) {
    Schema schema = setup.schema(port);
    String chosen = setup.get(chooser);
    Field named = schema.field(chosen);
    boolean isPwv = Columns.namesPwv(chosen) || !named.isPresent();
    Field field = isPwv ? setup.field(chooser) : named;
    Column column = schema.columns().get(field.index());
    if (!column.type().isNumeric()) {
      throw new SetupException(
          "The column \""
              + column.name()
              + "\" must hold numbers. Change "
              + chooser.mention()
              + ".");
    }
    return new ValueColumn(field, column.name(), isPwv);
  }

  String label() {
    return isPwv ? "PWV" : name;
  }

  String unit() {
    return isPwv ? "m/s" : "";
  }

  Schema schema(Schema keys) {
    String suffix = isPwv ? "_m_per_s" : "";
    Column[] further = {
      Column.number("sd" + suffix),
      Column.number("mean" + suffix),
      Column.integer("n_trimmed"),
      Column.text("interval_basis"),
      Column.text("column"),
      Columns.CORRECTED
    };
    if (isPwv) {
      return PwvTable.schema(keys, further);
    }
    return keys.plus(
            Columns.METHOD,
            Column.number("trimmed_mean"),
            Column.number("ci_low"),
            Column.number("ci_high"),
            Column.integer("n"),
            Columns.STATUS)
        .plus(further)
        .plus(Columns.PROVENANCE);
  }

  /** The cells between the keys and {@code corrected}. */
  List<Object> cells(String method, Summary summary) {
    var cells = new ArrayList<>(PwvTable.cells(method, summary.estimate(), summary.status()));
    cells.addAll(
        List.of(
            Numbers.sd(summary.values()),
            Numbers.mean(summary.values()),
            2 * summary.perTail(),
            summary.basis(),
            name));
    return cells;
  }

  /** The summary, flagged when it is no PWV that an artery could have. */
  Summary checked(Summary summary) {
    return Plausible.check(Columns.PWV_M_PER_S, new double[] {summary.estimate().value()})
        .filter(doubt -> isPwv)
        .map(summary::withCaution)
        .orElse(summary);
  }
}
