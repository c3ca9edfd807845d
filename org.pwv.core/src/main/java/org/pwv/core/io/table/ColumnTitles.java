package org.pwv.core.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.Preview;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TypedNumbers;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;

/** Completes the header's names with the units that the user or the cells state. */
public final class ColumnTitles {
  private ColumnTitles() {}

  /** One distinct name for each column. */
  static List<String> of(
      Heading heading, Preview preview, Map<String, Unit> units, Consumer<Finding> warnings) {
    List<String> firstCells =
        preview.lines().stream()
            .filter(line -> line.number() > heading.lastLine())
            .map(Preview.Line::cells)
            .findFirst()
            .orElse(List.of());
    return of(heading.names().subList(0, heading.width()), firstCells, units, warnings);
  }

  /** The first cells, which may be none, can state units too. */
  static List<String> of(
      List<String> names,
      List<String> firstCells,
      Map<String, Unit> units,
      Consumer<Finding> warnings) {
    var titles = new ArrayList<String>();
    var uses = new HashMap<String, Integer>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i).isEmpty() ? "column_" + (i + 1) : names.get(i);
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

  /** A name that arose after reading, with the unit that was given for it if it states none. */
  public static String withGivenUnit(String name, Map<String, Unit> units) {
    return ColumnNames.isLabel(name) ? name : withUnit(name, "", units, saidWhenRead -> {});
  }

  /** A bare number heads a position or a time, once the unit of those is stated. */
  private static String placed(String name, Map<String, Unit> units) {
    Optional<Unit> unit = stated("position", units).or(() -> stated("time", units));
    return unit.isPresent() && NumberStyle.of(name) != NumberStyle.TEXT
        ? name + " " + unit.get().symbol()
        : name;
  }

  private static String withUnit(
      String name, String firstCell, Map<String, Unit> units, Consumer<Finding> warnings) {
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
          Finding.of(
              TableCode.GIVEN_UNIT_UNUSED,
              "the column \"%s\" is read in its own unit, %s",
              name,
              header.unit().get().symbol()));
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
