package org.pwv.steps.framework.table;

/**
 * A table that enters or leaves a step.
 *
 * @param name unique among the step's ports; an output is written as {@code NAME.csv}
 * @param help plain text
 */
public record Port(String name, String help, boolean optional) {
  public static Port of(String name, String help) {
    return new Port(name, help, false);
  }

  public static Port optional(String name, String help) {
    return new Port(name, help, true);
  }
}
