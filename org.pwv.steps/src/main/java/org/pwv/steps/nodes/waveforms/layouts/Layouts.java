package org.pwv.steps.nodes.waveforms.layouts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Finds how a table lays out its curves. */
public final class Layouts {
  private Layouts() {}

  /**
   * The table with one row a time and one column a curve; the same object if it is so already.
   *
   * @param warn may be called while rows are read, and then with the same finding again
   */
  public static Table arranged(Table table, Consumer<Finding> warn) {
    Table byTime = RowPerCurve.unfolded(table);
    try {
      Optional<Table> bySubject = WideLayout.stacked(byTime, warn);
      return bySubject.isPresent()
          ? bySubject.get()
          : LongLayout.spread(WideLayout.onOneClock(byTime, warn), warn);
    } catch (UnmeasurableException e) {
      e.status()
          .reworded(reason -> "its curves are not put side by side: " + reason)
          .findings()
          .forEach(warn);
      return table;
    }
  }

  /** Whether a file holds only the curve that its name says, with at most an ECG beside it. */
  public static boolean isOneCurve(String label, Table table) {
    var roles = ColumnRoles.of(table.schema());
    return roles.times().size() == 1 && roles.fitsOneCurve(List.of(label));
  }

  /** Whether a table lists subjects without any curve, as a study sheet does. */
  public static boolean isSheet(Schema schema) {
    return schema.names().stream().anyMatch(ColumnNames::isSubject)
        && ColumnRoles.of(schema).times().isEmpty()
        && schema.names().stream().noneMatch(CurveNames::isCurve);
  }

  /** Tables that are each one curve, by their labels, side by side. */
  public static Table joined(Map<String, Table> curves, Consumer<Finding> warn)
      throws UnmeasurableException {
    return JoinedCurves.of(
        curves.entrySet().stream()
            .map(curve -> new JoinedCurves.Part(curve.getKey(), curve.getValue()))
            .toList(),
        warn);
  }
}
