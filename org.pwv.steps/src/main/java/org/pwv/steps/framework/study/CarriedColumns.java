package org.pwv.steps.framework.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * Copies a sheet's columns from a step's input to one of its outputs. An output row gets the cells
 * of the input rows with its subject, examination and recording; where those differ, none.
 */
public final class CarriedColumns {
  private static final String SUBJECT = "subject";
  private static final List<String> FURTHER_KEYS =
      List.of("visit", "operator", "replicate", "recording");
  private static final List<String> CARRIED_BY_NAME =
      List.of("visit", "operator", "replicate", "path_length_mm", "sheet_row");

  private record Copy(int from, int to) {}

  private final List<Field> inputKeys = new ArrayList<>();
  private final List<Field> outputKeys = new ArrayList<>();
  private final List<Copy> copies = new ArrayList<>();
  private Schema schema;

  /**
   * Plans the copying.
   *
   * @param subject the input's column that names the output's subjects
   * @param chosen the input columns that settings name, which the step passes on itself
   */
  public CarriedColumns(Schema input, Field subject, Schema output, Set<String> chosen) {
    schema = output;
    inputKeys.add(subject);
    outputKeys.add(output.field(SUBJECT));
    for (String key : FURTHER_KEYS) {
      if (input.field(key).isPresent() && output.field(key).isPresent()) {
        inputKeys.add(input.field(key));
        outputKeys.add(output.field(key));
      }
    }
    for (String name : CARRIED_BY_NAME) {
      if (input.field(name).isPresent()) {
        carry(input, input.field(name).index(), name);
      }
    }
    for (int i = StudyColumns.ownCount(input) + 1; i < input.size(); i++) {
      String name = input.columns().get(i).name();
      if (!schema.field(name).isPresent()) {
        carry(input, i, name);
      } else if (!chosen.contains(name) && !CARRIED_BY_NAME.contains(name)) {
        carry(input, i, StudyColumns.CLASH_PREFIX + name);
      }
    }
  }

  /** Whether there is anything to carry between two tables. */
  public static boolean fit(Schema input, Schema output) {
    return input.field(StudyColumns.SHEET_ROW).isPresent() && output.field(SUBJECT).isPresent();
  }

  private void carry(Schema input, int from, String name) {
    var column = new Column(name, input.columns().get(from).type());
    if (!column.type().isBlob() && !schema.field(name).isPresent()) {
      copies.add(new Copy(from, schema.size()));
      schema = schema.plus(column);
    }
  }

  /** The output's own columns, then those that are carried. */
  public Schema schema() {
    return schema;
  }

  /** Reads the input, and gives what widens an output row to {@link #schema} on any thread. */
  public UnaryOperator<Row> read(Table input) {
    Map<List<String>, @Nullable Object[]> byKey = new HashMap<>();
    input.forEach(
        row -> {
          @Nullable Object[] cells =
              byKey.computeIfAbsent(key(inputKeys, row), key -> cellsOf(row));
          for (Copy copy : copies) {
            if (!Objects.equals(cells[copy.to()], row.cell(copy.from()))) {
              cells[copy.to()] = null;
            }
          }
        });
    @Nullable Object[] none = new Object[schema.size()];
    return row -> {
      @Nullable Object[] cells = byKey.getOrDefault(key(outputKeys, row), none).clone();
      for (int i = 0; i < row.size(); i++) {
        cells[i] = row.cell(i);
      }
      return new Row(cells);
    };
  }

  private @Nullable Object[] cellsOf(Row inputRow) {
    @Nullable Object[] cells = new Object[schema.size()];
    copies.forEach(copy -> cells[copy.to()] = inputRow.cell(copy.from()));
    return cells;
  }

  private static List<String> key(List<Field> fields, Row row) {
    var key = new ArrayList<String>(fields.size());
    fields.forEach(field -> key.add(field.text(row)));
    return key;
  }
}
