package org.pwv.steps.framework;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.study.CarriedColumns;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The input from which one output of a step takes the columns of a study sheet. */
record StudyCarrier(Port input, CarriedColumns columns) {
  private static final Column SUBJECT = Column.text("subject");

  /** The first input that has met a sheet. A table of problems takes nothing from it. */
  static Optional<StudyCarrier> of(Step step, Setup setup, Port output, Schema schema) {
    if (!step.carriesStudyColumns() || output.name().equals("problems")) {
      return Optional.empty();
    }
    return step.description().inputs().stream()
        .filter(port -> CarriedColumns.fit(setup.schema(port), schema))
        .filter(port -> !schema.field(StudyColumns.SHEET_ROW).isPresent())
        .findFirst()
        .map(port -> new StudyCarrier(port, plan(step, setup, port, schema)));
  }

  private static CarriedColumns plan(Step step, Setup setup, Port input, Schema output) {
    var chosen = new HashSet<String>();
    for (Setting<?> setting : step.description().settings()) {
      if (setup.get(setting) instanceof List<?> names) {
        names.forEach(name -> chosen.add(String.valueOf(name)));
      }
    }
    return new CarriedColumns(setup.schema(input), subjectOf(step, setup, input), output, chosen);
  }

  /** The column of an input that the step takes for the subject, which may be absent. */
  static Field subjectOf(Step step, Setup setup, Port input) {
    Schema schema = setup.schema(input);
    for (Setting<?> setting : step.description().settings()) {
      if (setting.form() instanceof Setting.OneColumn chooser
          && chooser.expected().equals(SUBJECT)) {
        Field chosen = schema.field(Setting.spell(setup.get(setting)));
        if (chosen.isPresent()) {
          return chosen;
        }
      }
    }
    return ColumnFinder.candidates(schema, SUBJECT).stream().findFirst().orElse(Field.ABSENT);
  }
}
