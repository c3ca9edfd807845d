package org.pwv.core.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.TypedNumbers;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;

/** Completes the header's names with the units that the user or the cells state. */
final class ColumnTitles {
  private ColumnTitles() {}

  /** One distinct name for each column. */
  static List<String> of(
      Heading heading, Preview preview, Map<String, Unit> units, Consumer<String> warnings) {
    List<String> firstCells =
        preview.lines().stream()
            .filter(line -> line.number() > heading.lastLine())
            .map(Preview.Line::cells)
            .findFirst()
            .orElse(List.of());
    var titles = new ArrayList<String>();
    var uses = new HashMap<String, Integer>();
    for (int i = 0; i < heading.width(); i++) {
      String name = heading.names().get(i).isEmpty() ? "column_" + (i + 1) : heading.names().get(i);
      String title =
          ColumnNames.isLabel(name)
              ? name
              : withUnit(
                  placed(name, units),
                  i < firstCells.size() ? firstCells.get(i) : "",
                  units,
                  warnings);
      int use = uses.merge(title, 1, Integer::sum);
      String distinct = title;
      while (use > 1 && (distinct.equals(title) || uses.putIfAbsent(distinct, 1) != null)) {
        distinct = use++ + ": " + title;
      }
      titles.add(distinct);
    }
    return titles;
  }

  /** A bare number heads a position, once the unit of positions is stated. */
  private static String placed(String name, Map<String, Unit> units) {
    Optional<Unit> unit = stated("position", units);
    return unit.isPresent() && NumberStyle.of(name) != NumberStyle.TEXT
        ? name + " " + unit.get().symbol()
        : name;
  }

  private static String withUnit(
      String name, String firstCell, Map<String, Unit> units, Consumer<String> warnings) {
    Header header = Header.parse(name);
    Optional<Unit> stated = stated(name, units);
    if (header.unit().isEmpty()) {
      return stated
          .or(() -> header.quantity().flatMap(quantity -> TypedNumbers.unitIn(firstCell)))
          .map(unit -> name + " (" + unit.symbol() + ")")
          .orElse(name);
    }
    if (stated.isPresent() && !stated.equals(header.unit())) {
      warnings.accept(
          "the column \"%s\" is read in its own unit, %s, as \"Units\" (--units) serves only columns without one"
              .formatted(name, header.unit().get().symbol()));
    }
    return name;
  }

  /** The unit given for the column itself, or else for its quantity. */
  private static Optional<Unit> stated(String name, Map<String, Unit> units) {
    return units.entrySet().stream()
        .filter(entry -> ColumnNames.squash(entry.getKey()).equals(ColumnNames.squash(name)))
        .findFirst()
        .or(
            () ->
                units.entrySet().stream().filter(entry -> covers(entry.getKey(), name)).findFirst())
        .map(Map.Entry::getValue);
  }

  private static boolean covers(String key, String name) {
    Header header = Header.parse(name);
    return switch (ColumnNames.squash(key)) {
      case "flow" ->
          header.is(Quantity.FLOW)
              || header.is(Quantity.FLOW_ASCENDING)
              || header.is(Quantity.FLOW_DESCENDING);
      case "velocity" -> header.is(Quantity.VELOCITY) || header.is(Quantity.WALL_VELOCITY);
      default ->
          header
              .quantity()
              .filter(q -> ColumnNames.squash(q.name()).equals(ColumnNames.squash(key)))
              .isPresent();
    };
  }
}
