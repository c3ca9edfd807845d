package org.pwv.steps.framework.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.io.units.Conversion;

/**
 * Reads one column out of rows. Every cell of an absent field reads as missing.
 *
 * @param index the column's place, or -1 when the table has no such column
 * @param conversion what converts the column's unit to the one that the step computes in
 */
public record Field(int index, Conversion conversion) {
  public static final Field ABSENT = new Field(-1, Conversion.NONE);

  /** A column read as it is, without conversion. */
  public static Field at(int index) {
    return new Field(index, Conversion.NONE);
  }

  public boolean isPresent() {
    return index >= 0;
  }

  /** The cell as a number; NaN when it is missing or not finite. */
  public double number(Row row) {
    return cell(row) instanceof Number number && Double.isFinite(number.doubleValue())
        ? conversion.apply(number.doubleValue())
        : Double.NaN;
  }

  public double[] numbers(List<Row> rows) {
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(rows.get(i));
    }
    return values;
  }

  /** The cell as text, empty when it is missing. The numbers 7 and 7.0 both read "7". */
  public String text(Row row) {
    Object cell = cell(row);
    if (cell instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "";
    }
    return cell == null || cell instanceof Blob ? "" : cell.toString();
  }

  /** The rows in their order, cut wherever this cell changes. Samples repeat their labels. */
  public List<List<Row>> runsIn(List<Row> rows) {
    var runs = new ArrayList<List<Row>>();
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      if (to == rows.size() || !Objects.equals(cell(rows.get(to)), cell(rows.get(from)))) {
        runs.add(rows.subList(from, to));
        from = to;
      }
    }
    return runs;
  }

  public Optional<Blob> blob(Row row) {
    return cell(row) instanceof Blob blob ? Optional.of(blob) : Optional.empty();
  }

  private @Nullable Object cell(Row row) {
    return index < 0 ? null : row.cell(index);
  }
}
