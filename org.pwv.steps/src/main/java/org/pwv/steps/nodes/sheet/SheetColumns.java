package org.pwv.steps.nodes.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** What each column of the sheet is for, and the columns that come out. */
final class SheetColumns {
  private final Schema sheet;
  private final Schema data;
  private final Field subject;
  private final Field source;
  private final Field pathLength;
  private final Map<Column, Field> covariates = new LinkedHashMap<>();
  private final List<Column> named = new ArrayList<>();
  private final Notes notes = new Notes();

  SheetColumns(Setup setup) {
    sheet = setup.schema(StudySheet.SHEET);
    data = setup.schema(StudySheet.DATA);
    subject = setup.optionalField(StudySheet.SHEET_SUBJECT);
    source = setup.optionalField(StudySheet.SOURCE);
    pathLength = setup.optionalField(StudySheet.PATH_LENGTH);
    if (!subject.isPresent() && !source.isPresent()) {
      setup.field(StudySheet.SHEET_SUBJECT);
    }
    if (subject.isPresent() && subject.index() == source.index()) {
      throw new SetupException("The sheet's subject and source must be two columns.");
    }
    named.add(StudyColumns.VISIT);
    Stream.of(StudyColumns.OPERATOR, StudyColumns.REPLICATE)
        .filter(column -> sheet.field(column).isPresent() || data.field(column).isPresent())
        .forEach(named::add);
    if (pathLength.isPresent()) {
      named.add(Columns.PATH_LENGTH_MM);
    }
    var taken = new ArrayList<>(List.of(subject.index(), source.index(), pathLength.index()));
    StudyColumns.DESIGN.forEach(column -> taken.add(sheet.field(column).index()));
    for (int i = 0; i < sheet.size(); i++) {
      if (!taken.contains(i) && !sheet.columns().get(i).type().isBlob()) {
        addCovariate(i);
      }
    }
  }

  private void addCovariate(int index) {
    Column column = sheet.columns().get(index);
    String name = column.name();
    if (ColumnNames.isPersonal(name)) {
      notes.add(
          "sheet column " + name,
          "",
          SheetCode.SHEET_COLUMN_CHANGED,
          "it is left out, since names and birth dates reach no table");
      return;
    }
    int inData = data.field(name).index();
    if (inData >= 0 || ColumnNames.isLabel(name) || name.equals(StudyColumns.SHEET_ROW.name())) {
      // The covariate of an earlier sheet is replaced; a column of the data never is.
      name = inData > StudyColumns.ownCount(data) ? name : StudyColumns.CLASH_PREFIX + name;
    }
    covariates.put(new Column(name, column.type()), Field.at(index));
  }

  Notes notes() {
    return notes;
  }

  Field pathLength() {
    return pathLength;
  }

  /** The data's own path length, under any name. */
  Field dataPathLength() {
    List<Field> fields = ColumnFinder.candidates(data, Columns.PATH_LENGTH_MM);
    return fields.size() == 1 ? fields.get(0) : Field.ABSENT;
  }

  Map<Column, Field> covariates() {
    return covariates;
  }

  /** The data's columns that come out as they are. */
  List<Column> kept() {
    var rewritten =
        new Schema(named)
            .plus(Columns.SUBJECT, StudyColumns.SHEET_ROW)
            .plus(new Schema(List.copyOf(covariates.keySet())));
    return data.columns().stream().filter(column -> !rewritten.field(column).isPresent()).toList();
  }

  /** The subject and the design lead, and the covariates end it. */
  Schema output() {
    List<Column> earlier = StudyColumns.covariates(data);
    return Schema.of(Columns.SUBJECT)
        .plus(new Schema(named))
        .plus(new Schema(kept().stream().filter(column -> !earlier.contains(column)).toList()))
        .plus(StudyColumns.SHEET_ROW)
        .plus(new Schema(kept().stream().filter(earlier::contains).toList()))
        .plus(new Schema(List.copyOf(covariates.keySet())));
  }

  List<SheetRow> rows(Table table) {
    var rows = new ArrayList<SheetRow>();
    int number = 0;
    try (Table.Cursor cursor = table.open()) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        rows.add(
            new SheetRow(
                ++number,
                subject.text(row).strip(),
                source.text(row).strip(),
                Design.reader(sheet).apply(row),
                row));
      }
    }
    return rows;
  }
}
