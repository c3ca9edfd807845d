package org.pwv.steps.nodes.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.pwv.steps.Sheet;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.report.Resources;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;

/** Simulated measurements, and what R makes of them; {@code expected.R} has every expression. */
public final class FromR {
  private static final double RELATIVE_TOLERANCE = 1e-7;

  /** REML is found by a search, in R as here. */
  private static final double REML_TOLERANCE = 1e-5;

  private FromR() {}

  public static Sheet measurements(String... methods) {
    Sheet sheet =
        Sheet.of(
            Columns.SUBJECT,
            Columns.METHOD,
            Columns.OPERATOR,
            Columns.REPLICATE,
            Columns.PWV_M_PER_S,
            Column.number("age_years"),
            Column.text("diagnosis"),
            StatusColumns.TEXT);
    for (String[] c : rows("measurements.csv")) {
      if (List.of(methods).contains(c[1])) {
        sheet.add(
            c[0],
            c[1],
            c[2],
            c[3],
            Double.valueOf(c[4]),
            c[5].isEmpty() ? null : Double.valueOf(c[5]),
            c[6],
            c[7]);
      }
    }
    return sheet;
  }

  /** Holds a table's only row against every value of a case. */
  public static void assertMatches(String name, Sheet result) {
    List<String[]> expected =
        rows("expected.csv").stream().filter(cells -> cells[0].equals(name)).toList();
    assertThat(expected).isNotEmpty();
    for (String[] cells : expected) {
      double value = Double.parseDouble(cells[2]);
      double tolerance =
          name.startsWith("reml") ? REML_TOLERANCE : RELATIVE_TOLERANCE * Math.abs(value);
      assertThat(result.number(cells[1]))
          .as("%s of %s", cells[1], name)
          .isCloseTo(value, within(tolerance));
    }
  }

  private static List<String[]> rows(String file) {
    return Resources.text(FromR.class, file)
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
