package org.pwv.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pwv.steps.framework.Host;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.StoredSection;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Runs a step in memory, for tests: {@code Trial.of(step).set("key", 1).run(table)}. */
public final class Trial implements Host {
  private final Step step;
  private final Map<String, Sheet> outputs = new HashMap<>();
  private final List<StoredSection> sections = new ArrayList<>();
  private final Map<String, Drawing> figures = new HashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private Optional<String> warning = Optional.empty();

  private Trial(Step step) {
    this.step = step;
  }

  public static Trial of(Step step) {
    return new Trial(step);
  }

  public Trial set(String key, Object value) {
    var setting =
        step.description().settings().stream().filter(s -> s.key().equals(key)).findFirst();
    settings =
        settings.withText(
            setting.orElseThrow(() -> new AssertionError("No setting " + key)), value.toString());
    return this;
  }

  /** Takes the inputs in port order; null or too few leave optional ports unconnected. */
  public Trial run(Table... tables) {
    Map<Port, Table> inputs = new HashMap<>();
    for (int i = 0; i < tables.length; i++) {
      if (tables[i] != null) {
        inputs.put(step.description().inputs().get(i), tables[i]);
      }
    }
    warning = Run.execute(step, settings, inputs, this);
    return this;
  }

  public Sheet output(String name) {
    return Optional.ofNullable(outputs.get(name))
        .orElseThrow(() -> new AssertionError("No output " + name));
  }

  public Drawing figure(String name) {
    return Optional.ofNullable(figures.get(name))
        .orElseThrow(() -> new AssertionError("No figure " + name));
  }

  @Override
  public void draw(Port output, Drawing figure) {
    figures.put(output.name(), figure);
  }

  public List<StoredSection> sections() {
    return sections;
  }

  public Optional<String> warning() {
    return warning;
  }

  @Override
  public Consumer<Row> open(Port output, Schema schema) {
    var sheet = new Sheet(schema, new ArrayList<>());
    outputs.put(output.name(), sheet);
    return sheet.rows()::add;
  }

  @Override
  public void show(Section section) {
    sections.add(section.stored());
  }
}
