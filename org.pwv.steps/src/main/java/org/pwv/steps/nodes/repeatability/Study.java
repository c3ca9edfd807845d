package org.pwv.steps.nodes.repeatability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.variance.TwoWayAnova.Cell;
import org.pwv.core.status.Status;
import org.pwv.steps.nodes.series.Observation;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;

/**
 * One method's usable measurements, by subject and operator.
 *
 * @param unusedCount rows without a value, or without an operator in a table that names operators
 * @param status the cautions about how the rows were put together
 */
record Study(
    String method,
    List<String> subjects,
    List<String> operators,
    List<Cell> cells,
    int unusedCount,
    int cautionedCount,
    Status status) {

  static Study of(Series series, String operatorColumn) {
    List<Observation> all = series.observations().toList();
    List<String> named =
        all.stream()
            .filter(Observation::isUsable)
            .map(r -> r.text(operatorColumn))
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    List<String> operators = named.isEmpty() ? List.of("") : named;
    var subjects = new ArrayList<String>();
    var cells = new ArrayList<Cell>();
    for (String subject : series.subjects().keySet()) {
      Map<Integer, List<Observation>> byOperator = new TreeMap<>();
      for (Observation observation : series.usable(subject)) {
        byOperator
            .computeIfAbsent(
                operators.indexOf(observation.text(operatorColumn)), key -> new ArrayList<>())
            .add(observation);
      }
      byOperator.remove(-1);
      byOperator.forEach(
          (index, observations) ->
              cells.add(
                  new Cell(
                      subjects.size(),
                      index,
                      observations.stream().mapToDouble(Observation::value).toArray())));
      if (!byOperator.isEmpty()) {
        subjects.add(subject);
      }
    }
    int used = cells.stream().mapToInt(cell -> cell.values().length).sum();
    return new Study(
        series.label(),
        subjects,
        operators,
        cells,
        all.size() - used,
        series.cautionedCount(),
        series.status().and(visitsAsReplicates(series, operatorColumn)));
  }

  /** One operator's visits then add a change over time to repeatability. */
  private static Status visitsAsReplicates(Series series, String operatorColumn) {
    long subjects =
        series.subjects().keySet().stream()
            .map(series::usable)
            .filter(
                rows -> distinct(rows, operatorColumn, "visit") > distinct(rows, operatorColumn))
            .count();
    return subjects == 0
        ? Status.OK
        : Status.OK.caution(
            SeriesCode.VISITS_AS_REPEATS,
            "the visits of %d subjects count as replicates, so repeatability includes any change"
                + " between visits",
            subjects);
  }

  private static long distinct(List<Observation> rows, String... columns) {
    return rows.stream().map(row -> row.texts(List.of(columns))).distinct().count();
  }

  double[] values() {
    return cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.values())).toArray();
  }

  double mean() {
    return Numbers.mean(values());
  }
}
