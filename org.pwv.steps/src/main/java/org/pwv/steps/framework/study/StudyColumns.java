package org.pwv.steps.framework.study;

import java.util.List;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Schema;

/**
 * The columns of a study sheet in a table. Covariates have names that only the user knows, so their
 * place marks them: they are all the columns after {@code sheet_row}.
 */
public final class StudyColumns {
  public static final Column VISIT = Column.text("visit");
  public static final Column OPERATOR = Column.text("operator");
  public static final Column REPLICATE = Column.text("replicate");

  /** What tells one examination of a subject from another. */
  public static final List<Column> DESIGN = List.of(VISIT, OPERATOR, REPLICATE);

  /** The sheet's row, counted from 1 below its header; missing where no single row fits. */
  public static final Column SHEET_ROW = Column.integer("sheet_row");

  /** Stands before a covariate's name where a table has a column of that name of its own. */
  public static final String CLASH_PREFIX = "sheet_";

  private StudyColumns() {}

  /** How many of a table's columns stand before the sheet's row and covariates. */
  public static int ownCount(Schema schema) {
    int index = schema.field(SHEET_ROW).index();
    return index < 0 ? schema.size() : index;
  }

  /** None for a table that has met no sheet. */
  public static List<Column> covariates(Schema schema) {
    return schema.columns().subList(Math.min(schema.size(), ownCount(schema) + 1), schema.size());
  }
}
