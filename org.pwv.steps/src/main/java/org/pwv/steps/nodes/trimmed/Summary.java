package org.pwv.steps.nodes.trimmed;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Trimmed;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.traced.TracedTable;

/**
 * The trimmed mean of one group.
 *
 * @param values those that were usable, trimmed ones too
 * @param basis what the interval treats as independent
 */
record Summary(double[] values, int perTail, Estimate estimate, String basis, Status status) {

  /** The independent units of one kind, and the one to which each row belongs. */
  private record Units(String name, List<String> labels) {
    long count() {
      return labels.stream().distinct().count();
    }
  }

  /** Where a group's values and their origins are. The cluster field may be absent. */
  record Source(Schema schema, Field value, Field cluster) {}

  static Summary failed(Status reason) {
    return new Summary(new double[0], 0, Estimate.MISSING, "", reason);
  }

  Summary with(Status more) {
    return new Summary(values, perTail, estimate, basis, status.and(more));
  }

  static Summary of(List<Row> rows, Source source, double fractionPerTail) {
    List<TracedTable> sides =
        List.of(DIAMETER, VELOCITY).stream()
            .filter(t -> source.schema().field(t.beatColumn()).isPresent())
            .toList();
    var statuses = new ArrayList<Status>();
    StatusColumns ofRows = StatusColumns.in(source.schema());
    var usable = new ArrayList<Row>();
    for (Row row : rows) {
      Status status = ofRows.of(row);
      if (status.isUsable() && Double.isNaN(source.value().number(row))) {
        status = Status.refused(SummaryCode.VALUE_MISSING, "the value is missing");
      }
      statuses.add(status);
      if (status.isUsable()) {
        usable.add(row);
      }
    }
    Status status = Status.summary(statuses, sides.isEmpty() ? "rows" : "loops");
    if (usable.isEmpty()) {
      return failed(status);
    }
    double[] values = source.value().numbers(usable);
    var trimmed = new Trimmed(values, fractionPerTail);
    List<Units> kinds =
        source.cluster().isPresent()
            ? List.of(new Units("clusters", usable.stream().map(source.cluster()::text).toList()))
            : sides.stream().map(side -> units(side, source.schema(), usable)).toList();
    Estimate estimate =
        kinds.isEmpty()
            ? trimmed.ofIndependent()
            : trimmed.ofClustered(kinds.stream().map(Units::labels).toList());
    String basis =
        kinds.isEmpty()
            ? "rows: " + values.length
            : String.join(
                ", ", kinds.stream().map(kind -> kind.name() + ": " + kind.count()).toList());
    if (Double.isNaN(estimate.low())) {
      status =
          status.caution(SummaryCode.NO_INTERVAL, "too few values for an interval (" + basis + ")");
    } else if (Numbers.min(values) == Numbers.max(values)) {
      status =
          status.caution(
              SummaryCode.NO_INTERVAL, "all values are equal, so the interval has no width");
    }
    return new Summary(values, trimmed.perTail(), estimate, basis, status);
  }

  /** The beats of a run share its probe position, so runs are the units if there are several. */
  private static Units units(TracedTable side, Schema schema, List<Row> loops) {
    var runs =
        new Units(
            side.name() + " runs",
            loops.stream().map(schema.field(side.recordingColumn())::text).toList());
    return runs.count() > 1
        ? runs
        : new Units(
            side.name() + " beats",
            loops.stream().map(schema.field(side.beatColumn())::text).toList());
  }
}
