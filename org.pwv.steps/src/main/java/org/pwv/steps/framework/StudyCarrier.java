package org.pwv.steps.framework;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.study.CarriedColumns;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** The input from which one output of a step takes the columns of a study sheet. */
record StudyCarrier(Port input, CarriedColumns columns) {
  private static final String SUBJECT = "subject";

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
    Schema schema = setup.schema(input);
    Field subject = schema.field(SUBJECT);
    var chosen = new HashSet<String>();
    for (Setting<?> setting : step.description().settings()) {
      Object value = setup.get(setting);
      if (value instanceof List<?> names) {
        names.forEach(name -> chosen.add(String.valueOf(name)));
      } else if (setting.form() instanceof Setting.OneColumn chooser
          && chooser.expected().name().equals(SUBJECT)
          && schema.field(Setting.spell(value)).isPresent()) {
        subject = schema.field(Setting.spell(value));
      }
    }
    return new CarriedColumns(schema, subject, output, chosen);
  }
}
