package org.pwv.steps.nodes.trimmed;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.LoopInterval;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.Trimmed;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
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
 * @param noiseShare the SD that all the values have in common, as a share of them; NaN for none
 */
record Summary(
    double[] values,
    int perTail,
    Estimate estimate,
    String basis,
    double noiseShare,
    Status status) {

  /** Where a group's values and their origins are. The cluster field may be absent. */
  record Source(Schema schema, Field value, Field cluster) {
    /** The waveforms whose beats the rows name; none unless they are loops. */
    List<TracedTable> sides() {
      return Stream.of(DIAMETER, VELOCITY)
          .filter(table -> schema.field(table.beatColumn()).isPresent())
          .toList();
    }

    private Status status(Row row) {
      Status status = StatusColumns.in(schema).of(row);
      return status.isUsable() && Double.isNaN(value.number(row))
          ? Status.refused(SummaryCode.VALUE_MISSING, "the value is missing")
          : status;
    }

    private LoopInterval.Origins origins(TracedTable table, List<Row> loops) {
      return new LoopInterval.Origins(
          table.side(),
          loops.stream().map(schema.field(table.recordingColumn())::text).toList(),
          loops.stream().map(schema.field(table.beatColumn())::text).toList());
    }
  }

  static Summary failed(Status reason) {
    return new Summary(new double[0], 0, Estimate.MISSING, "", Double.NaN, reason);
  }

  Summary with(Status more) {
    return new Summary(values, perTail, estimate, basis, noiseShare, status.and(more));
  }

  static Summary of(List<Row> rows, Source source, double fractionPerTail) {
    List<Status> statuses = rows.stream().map(source::status).toList();
    List<Row> usable =
        IntStream.range(0, rows.size())
            .filter(i -> statuses.get(i).isUsable())
            .mapToObj(rows::get)
            .toList();
    Status status = Status.summary(statuses, source.sides().isEmpty() ? "rows" : "loops");
    if (usable.isEmpty()) {
      return failed(status);
    }
    double[] values = source.value().numbers(usable);
    var trimmed = new Trimmed(values, fractionPerTail);
    double noiseShare = Double.NaN;
    Estimate estimate;
    String basis;
    if (source.cluster().isPresent()) {
      List<String> clusters = usable.stream().map(source.cluster()::text).toList();
      estimate = trimmed.ofClustered(List.of(clusters));
      basis = "clusters: " + clusters.stream().distinct().count();
    } else if (source.sides().isEmpty()) {
      estimate = trimmed.ofIndependent();
      basis = "rows: " + values.length;
    } else {
      boolean isPwv = source.value().equals(source.schema().field(Columns.PWV_M_PER_S));
      if (isPwv) {
        noiseShare = Numbers.median(source.schema().field(PwvTable.NOISE_SHARE).numbers(usable));
      }
      LoopInterval interval =
          LoopInterval.of(
              trimmed,
              source.sides().stream().map(side -> source.origins(side, usable)).toList(),
              noiseShare);
      estimate = interval.estimate();
      basis = interval.basis();
      status = isPwv ? status.and(interval.status()) : status;
    }
    return new Summary(values, trimmed.perTail(), estimate, basis, noiseShare, status)
        .with(intervalStatus(estimate, basis));
  }

  private static Status intervalStatus(Estimate estimate, String basis) {
    if (Double.isNaN(estimate.low())) {
      return Status.OK.caution(
          SummaryCode.NO_INTERVAL, "too few values for an interval (%s)", basis);
    }
    return estimate.high() - estimate.low() <= 4 * Math.ulp(estimate.value())
        ? Status.OK.caution(
            SummaryCode.NO_INTERVAL, "all values are equal, so the interval has no width")
        : Status.OK;
  }
}
