package org.pwv.steps.framework.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a dialog shows a setting. None of it changes a result.
 *
 * @param section the heading above it; empty for the first fields of a dialog
 * @param start what an optional number becomes when it is ticked
 * @param namesColumns whether a text lists columns of any input, which a chooser then offers
 * @param optionLabels in the order of a choice's options; empty spells out their names
 */
public record Look(
    String section,
    Optional<Condition> shownWhen,
    OptionalDouble start,
    List<String> optionLabels,
    boolean namesColumns) {
  static final Look PLAIN =
      new Look("", Optional.empty(), OptionalDouble.empty(), List.of(), false);

  /** The choice or flag of that key has one of the values. */
  public record Condition(String key, List<?> values) {}

  Look in(String heading) {
    return new Look(heading, shownWhen, start, optionLabels, namesColumns);
  }
}
