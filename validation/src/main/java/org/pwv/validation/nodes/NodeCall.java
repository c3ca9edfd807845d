package org.pwv.validation.nodes;

import java.util.HashMap;
import java.util.Map;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Table;

/** A step with its settings, run as a user would run it. */
public record NodeCall(Step step, Settings settings) {
  public static NodeCall named(String command) {
    return new NodeCall(Steps.named(command), Settings.DEFAULTS);
  }

  public NodeCall with(String key, Object value) {
    Setting<?> setting =
        step.description().settings().stream()
            .filter(candidate -> candidate.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No setting " + key));
    return new NodeCall(step, settings.withText(setting, Setting.spell(value)));
  }

  /** Takes the inputs in the order of the ports. */
  public Outputs run(Table... tables) {
    Map<Port, Table> inputs = new HashMap<>();
    for (int i = 0; i < tables.length; i++) {
      inputs.put(step.description().inputs().get(i), tables[i]);
    }
    var outputs = new Outputs();
    Run.execute(step, settings, inputs, outputs);
    return outputs;
  }
}
