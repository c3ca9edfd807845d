package org.pwv.steps.framework;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.study.Names;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * A loop over subjects may feed only some of a step's inputs. The others then hold subjects whose
 * turn it is not, and who must not be reported as lacking the rest of their data.
 */
public final class LoopInputs {
  private LoopInputs() {}

  /** The inputs, with those from outside the loop cut down to the subjects of those inside it. */
  public static Map<Port, Table> aligned(
      Step step, Settings settings, Map<Port, Table> inputs, Set<Port> looped) {
    if (!step.carriesStudyColumns()
        || looped.stream().allMatch(Port::optional)
        || looped.size() == inputs.size()) {
      return inputs;
    }
    var schemas = new HashMap<Port, Schema>();
    inputs.forEach((port, table) -> schemas.put(port, table.schema()));
    var setup = new Setup(settings, schemas);
    var subjects = new HashSet<String>();
    inputs.forEach(
        (port, table) -> {
          Field subject = StudyCarrier.subjectOf(step, setup, port);
          if (looped.contains(port) && !port.optional()) {
            table.forEach(row -> subjects.add(subject.text(row)));
          }
        });
    Set<String> alike = subjects.stream().map(Names::loose).collect(Collectors.toSet());
    var aligned = new HashMap<>(inputs);
    aligned.replaceAll(
        (port, table) -> {
          Field subject = StudyCarrier.subjectOf(step, setup, port);
          if (looped.contains(port) || !subject.isPresent() || subjects.contains("")) {
            return table;
          }
          // A correction whose subject a reader has respelled stays, so that it is reported.
          return switch (port.name()) {
            case "corrections" ->
                new Filtered(table, row -> alike.contains(Names.loose(subject.text(row))));
            default ->
                port.optional()
                    ? table
                    : new Filtered(table, row -> subjects.contains(subject.text(row)));
          };
        });
    return aligned;
  }

  private record Filtered(Table table, Predicate<Row> keeps) implements Table {
    @Override
    public Schema schema() {
      return table.schema();
    }

    @Override
    public Cursor open() {
      Cursor cursor = table.open();
      return new Cursor() {
        @Override
        public @Nullable Row next() {
          Row row = cursor.next();
          while (row != null && !keeps.test(row)) {
            row = cursor.next();
          }
          return row;
        }

        @Override
        public void close() {
          cursor.close();
        }
      };
    }
  }
}
