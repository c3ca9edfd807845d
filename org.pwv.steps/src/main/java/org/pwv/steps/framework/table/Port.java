package org.pwv.steps.framework.table;

import org.jspecify.annotations.Nullable;

/**
 * A table that enters or leaves a step, or a figure that leaves it.
 *
 * @param name unique among the step's ports; an output is written as {@code NAME.csv}, and a figure
 *     as {@code NAME.svg} and {@code NAME.png}
 * @param help plain text
 * @param optional an input that need not be connected, or a step's last output, which in KNIME
 *     appears only when the user adds it. A released node can gain an output in no other way: KNIME
 *     resets a saved node that has no table for one of its ports
 */
public record Port(String name, String help, boolean optional, Content content) {
  /** What passes through a port. */
  public enum Content {
    TABLE,
    /** A step's last input, which the command follows with any number of {@link #further} ones. */
    TABLES,
    /** An output that the step gives to {@code Run.draw}, once. It has no schema. */
    IMAGE
  }

  public static Port of(String name, String help) {
    return new Port(name, help, false, Content.TABLE);
  }

  public static Port optional(String name, String help) {
    return new Port(name, help, true, Content.TABLE);
  }

  public static Port image(String name, String help) {
    return new Port(name, help, false, Content.IMAGE);
  }

  /** This port, as the first of any number in the command. */
  public Port andMore() {
    return new Port(name, help, optional, Content.TABLES);
  }

  /** The port of an input after this one, by its place among all inputs, from 1. */
  public Port further(int place) {
    return optional("input " + place, help);
  }

  public boolean takesMore() {
    return content == Content.TABLES;
  }

  public boolean isImage() {
    return content == Content.IMAGE;
  }

  // Written out, because a record's own are slow to link, and every command starts by using them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Port port
        && name.equals(port.name)
        && help.equals(port.help)
        && optional == port.optional
        && content == port.content;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
