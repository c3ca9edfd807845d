package org.pwv.steps.nodes.repeatability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.TwoWayAnova.Cell;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.Series.Reading;

/**
 * One method's usable measurements, by subject and operator.
 *
 * @param unusedCount rows without a value, or without an operator in a table that names operators
 */
record Study(
    String method,
    List<String> subjects,
    List<String> operators,
    List<Cell> cells,
    int unusedCount) {

  static Study of(Series series, Field operator) {
    List<Reading> all = series.subjects().values().stream().flatMap(List::stream).toList();
    List<String> named =
        all.stream()
            .filter(Reading::isUsable)
            .map(r -> operator.text(r.row()))
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    List<String> operators = named.isEmpty() ? List.of("") : named;
    var subjects = new ArrayList<String>();
    var cells = new ArrayList<Cell>();
    for (String subject : series.subjects().keySet()) {
      Map<Integer, List<Reading>> byOperator = new TreeMap<>();
      for (Reading reading : series.usable(subject)) {
        byOperator
            .computeIfAbsent(
                operators.indexOf(operator.text(reading.row())), key -> new ArrayList<>())
            .add(reading);
      }
      byOperator.remove(-1);
      byOperator.forEach(
          (index, readings) ->
              cells.add(
                  new Cell(
                      subjects.size(),
                      index,
                      readings.stream().mapToDouble(Reading::value).toArray())));
      if (!byOperator.isEmpty()) {
        subjects.add(subject);
      }
    }
    int used = cells.stream().mapToInt(cell -> cell.values().length).sum();
    return new Study(series.label(), subjects, operators, cells, all.size() - used);
  }

  double[] values() {
    return cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.values())).toArray();
  }

  double mean() {
    return Numbers.mean(values());
  }

  boolean isBalanced() {
    return cells.size() == subjects.size() * operators.size()
        && cells.stream().mapToInt(cell -> cell.values().length).distinct().count() == 1;
  }
}
