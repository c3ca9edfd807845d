package org.pwv.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A step with its settings, run as a user would run it. */
record Node(Step step, Settings settings) {
  private static final int BATCH_SIZE = 20;

  static Node named(String command) {
    return new Node(Steps.named(command), Settings.DEFAULTS);
  }

  Node with(String key, Object value) {
    Setting<?> setting =
        step.description().settings().stream()
            .filter(candidate -> candidate.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No setting " + key));
    return new Node(step, settings.withText(setting, Setting.spell(value)));
  }

  /** Takes the inputs in the order of the ports. */
  Outputs run(Table... tables) {
    Map<Port, Table> inputs = new HashMap<>();
    for (int i = 0; i < tables.length; i++) {
      inputs.put(step.description().inputs().get(i), tables[i]);
    }
    var outputs = new Outputs();
    Run.execute(step, settings, inputs, outputs);
    return outputs;
  }

  /** Runs the Cohort Simulator, and hands on a few examinations at a time to spare memory. */
  void inBatches(Consumer<Outputs> action) {
    var batch =
        new Outputs() {
          @Override
          public Consumer<Row> open(Port output, Schema schema) {
            Consumer<Row> sink = super.open(output, schema);
            return output.name().equals("truth") ? row -> startExamination(row, sink) : sink;
          }

          /** An examination's row of truth comes before its other rows. */
          private void startExamination(Row truth, Consumer<Row> sink) {
            if (table("truth").rows().size() == BATCH_SIZE) {
              action.accept(this);
              clear();
            }
            sink.accept(truth);
          }
        };
    Run.execute(step, settings, Map.of(), batch);
    action.accept(batch);
  }
}
