package org.pwv.steps.framework.columns;

import java.util.List;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/** The table that every estimator ends in. */
public final class PwvTable {
  public static final Port PORT =
      Port.of(
          "pwv",
          "One row for each subject and method: PWV, its 95% interval, n and status. A subject"
              + " without an estimate keeps its row, with the reason. The interval does not"
              + " include the method's bias.");

  public static final Column CI_LOW_M_PER_S = Column.number("ci_low_m_per_s");
  public static final Column CI_HIGH_M_PER_S = Column.number("ci_high_m_per_s");
  public static final Column N = Column.integer("n");

  /** The SD that noise gives to a result, as a share of it. */
  public static final Column NOISE_SHARE = Column.number("noise_share");

  /** What scatter the interval comes from, and so what it leaves out. */
  public static final Column INTERVAL_BASIS = Column.text("interval_basis");

  private static final Schema ESTIMATE =
      Schema.of(Columns.METHOD, Columns.PWV_M_PER_S, CI_LOW_M_PER_S, CI_HIGH_M_PER_S, N)
          .plus(StatusColumns.SCHEMA);

  private PwvTable() {}

  /** The key columns, then those of {@link #cells}, then a method's own, then the provenance. */
  public static Schema schema(Schema keys, Column... further) {
    return keys.plus(ESTIMATE).plus(further).plus(Run.PROVENANCE);
  }

  /** The {@link #INTERVAL_BASIS} of an estimate whose interval, if any, is over its beats. */
  public static String beatToBeat(Estimate pwv) {
    return Double.isNaN(pwv.low()) ? "" : "beat-to-beat precision";
  }

  /** The {@code corrected} cell of a result from these rows; empty if they do not say. */
  public static String corrected(Field column, List<Row> rows) {
    return column.isPresent()
        ? Columns.yesNo(rows.stream().anyMatch(row -> Columns.isYes(column.text(row))))
        : "";
  }

  public static Cells cells(String method, Estimate pwv, Status status) {
    return new Cells()
        .set(Columns.METHOD, method)
        .set(Columns.PWV_M_PER_S, pwv.value())
        .set(CI_LOW_M_PER_S, pwv.low())
        .set(CI_HIGH_M_PER_S, pwv.high())
        .set(N, pwv.n())
        .status(status);
  }
}
