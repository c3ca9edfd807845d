package org.pwv.steps.nodes.trimmed;

import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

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

  /** The input's own columns follow the summary's. */
  Schema schema(Schema keys, List<Column> carried) {
    Column[] further =
        Stream.concat(
                Stream.of(
                    Column.number("sd" + suffix()),
                    Column.number("mean" + suffix()),
                    Column.integer("n_trimmed"),
                    PwvTable.INTERVAL_BASIS,
                    Column.text("column"),
                    Columns.CORRECTED),
                carried.stream())
            .toArray(Column[]::new);
    if (isPwv) {
      return PwvTable.schema(keys, further);
    }
    return keys.plus(
            Columns.METHOD,
            Column.number("trimmed_mean"),
            Column.number("ci_low"),
            Column.number("ci_high"),
            PwvTable.N)
        .plus(StatusColumns.SCHEMA)
        .plus(further)
        .plus(Run.PROVENANCE);
  }

  /** The cells between the keys and {@code corrected}. */
  Cells cells(String method, Summary summary) {
    Estimate estimate = summary.estimate();
    Cells cells =
        isPwv
            ? PwvTable.cells(method, estimate, summary.status())
            : new Cells()
                .set(Columns.METHOD, method)
                .set("trimmed_mean", estimate.value())
                .set("ci_low", estimate.low())
                .set("ci_high", estimate.high())
                .set(PwvTable.N, estimate.n())
                .status(summary.status());
    return cells
        .set("sd" + suffix(), Numbers.sd(summary.values()))
        .set("mean" + suffix(), Numbers.mean(summary.values()))
        .set("n_trimmed", 2 * summary.perTail())
        .set(PwvTable.INTERVAL_BASIS, summary.basis())
        .set("column", name);
  }

  private String suffix() {
    return isPwv ? "_m_per_s" : "";
  }

  /** The summary, flagged when it is no PWV that an artery could have. */
  Summary checked(Summary summary) {
    return isPwv
        ? summary.with(
            Plausible.status(Columns.PWV_M_PER_S, new double[] {summary.estimate().value()}))
        : summary;
  }
}
