package org.pwv.steps.nodes.waveforms.layouts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Table;

/** A table in which a column of labels, such as AAo and DAo, says which curve a row belongs to. */
final class LongLayout {
  private static final int MOST_CURVES = 16;

  /** A curve's label, and its unit where a column gives that. */
  private record Label(String name, String unit) {
    /** Spellings such as AAo and "aao." are one curve. */
    Label plain() {
      return new Label(ColumnNames.squash(name), unit);
    }
  }

  private LongLayout() {}

  /** The table with a column for each curve; any other table as it is. */
  static Table spread(Table table, Consumer<Finding> warn) throws UnmeasurableException {
    var roles = ColumnRoles.of(table.schema());
    if (roles.times().size() != 1 || roles.curves().isEmpty()) {
      return table;
    }
    Field unit = table.schema().field(table.schema().field("unit").isPresent() ? "unit" : "units");
    for (int place = 0; place < table.schema().size(); place++) {
      Column column = table.schema().columns().get(place);
      if (column.type() != ColumnType.TEXT
          || ColumnNames.isLabel(column.name())
          || place == unit.index()) {
        continue;
      }
      Field label = Field.at(place);
      Collection<List<Label>> curves =
          labelsIn(table, label, unit).stream()
              .collect(Collectors.groupingBy(Label::plain, LinkedHashMap::new, Collectors.toList()))
              .values();
      if (areCurves(
          column.name(),
          curves.stream().map(each -> each.get(0).name()).distinct().toList(),
          roles)) {
        return JoinedCurves.of(
            curves.stream().map(each -> part(table, roles, label, unit, each)).toList(), warn);
      }
    }
    return table;
  }

  /** None where there are too many to be curves. */
  private static Set<Label> labelsIn(Table table, Field label, Field unit) {
    var labels = new LinkedHashSet<Label>();
    try (Table.Cursor rows = table.open()) {
      for (Row row = rows.next(); row != null && labels.size() <= MOST_CURVES; row = rows.next()) {
        labels.add(new Label(label.text(row), unit.text(row)));
      }
    }
    return labels.size() > MOST_CURVES ? Set.of() : labels;
  }

  /** Pulse Transit Time reads a column named site as it is. */
  private static boolean areCurves(String column, List<String> labels, ColumnRoles roles) {
    boolean hasFlow =
        roles.curves().stream().anyMatch(i -> Header.parse(roles.name(i)).is(Quantity.FLOW));
    return labels.stream().filter(CurveNames::isCurve).count() >= 2
        && !labels.contains("")
        && roles.fitsOneCurve(labels)
        && (hasFlow || !column.equalsIgnoreCase("site"));
  }

  private static JoinedCurves.Part part(
      Table table, ColumnRoles roles, Field label, Field unit, List<Label> spellings) {
    Label own = spellings.get(0);
    var rows =
        new DerivedTable(
            table, row -> spellings.contains(new Label(label.text(row), unit.text(row))));
    for (int place = 0; place < table.schema().size(); place++) {
      String name = roles.name(place);
      boolean takesUnit =
          roles.curves().contains(place)
              && !ColumnRoles.isEcg(name)
              && Header.parse(name).unit().isEmpty();
      if (place != label.index() && place != unit.index()) {
        rows.copy(
            place, takesUnit && !own.unit().isEmpty() ? name + " (" + own.unit() + ")" : name);
      }
    }
    return new JoinedCurves.Part(own.name(), rows);
  }
}
