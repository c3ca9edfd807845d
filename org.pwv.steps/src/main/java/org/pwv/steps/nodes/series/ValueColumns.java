package org.pwv.steps.nodes.series;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** Finds the methods in a table that has one column for each. */
final class ValueColumns {
  /** Arteries of any species have a median PWV between these. */
  private static final double LOWEST_M_PER_S = 1.5;

  private static final double HIGHEST_M_PER_S = 25;

  /** Words for what is often listed beside PWVs, with numbers like theirs. */
  private static final Pattern OTHER_WORDS =
      Pattern.compile(
          "age|years?|months?|weeks?|days?|bmi|weight|height|sex|gender|group|site|cent(re|er)|n"
              + "|beta|eta|ci|sd|se|beat|row|index|session|glucose|cholesterol|hba|ldl|hdl|crp");

  private static final Header PWV = Header.parse(Columns.PWV_M_PER_S.name());

  private ValueColumns() {}

  /**
   * The numeric columns that are named as a PWV, or hold numbers like one, and are no covariate.
   */
  static List<String> guess(Schema schema, List<Row> rows, List<String> covariates) {
    return candidates(schema, covariates).stream()
        .filter(name -> Columns.namesPwv(name) || looksLikePwv(field(schema, name).numbers(rows)))
        .toList();
  }

  /** The columns that could be methods, whatever they hold. */
  static List<String> candidates(Schema schema, List<String> covariates) {
    return schema.columns().subList(0, StudyColumns.ownCount(schema)).stream()
        .filter(column -> column.type().isNumeric())
        .map(Column::name)
        .filter(name -> covariates.stream().noneMatch(name::equalsIgnoreCase))
        .filter(name -> !ColumnNames.isLabel(name) && couldBePwv(Header.parse(name)))
        .toList();
  }

  /** Reads a column in m/s where its name gives another unit of speed. */
  static Field field(Schema schema, String name) {
    return ColumnFinder.chosen(schema, name, Columns.PWV_M_PER_S);
  }

  private static boolean couldBePwv(Header header) {
    return header.conversionTo(PWV).isPresent()
        && (header.quantity().isEmpty() || header.is(Quantity.PWV))
        && header.words().stream().noneMatch(word -> OTHER_WORDS.matcher(word).matches());
  }

  /** Whole numbers are counts or codes. */
  private static boolean looksLikePwv(double[] values) {
    double median = Numbers.median(values);
    return median >= LOWEST_M_PER_S
        && median <= HIGHEST_M_PER_S
        && Arrays.stream(Numbers.finite(values)).anyMatch(value -> value != Math.rint(value));
  }
}
