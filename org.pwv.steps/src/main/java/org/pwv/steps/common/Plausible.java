package org.pwv.steps.common;

import java.util.Optional;
import org.pwv.core.text.Header;
import org.pwv.core.text.Physiology;
import org.pwv.steps.table.Column;

/** Warns of values far outside physiology, which mostly come from a wrong unit. */
public final class Plausible {
  private Plausible() {}

  /**
   * A warning that names the likely unit; empty when the values are plausible.
   *
   * @param column one of {@link Columns}, whose name gives the quantity
   * @param values one subject's, in that column's unit, with NaN for missing
   */
  public static Optional<String> check(Column column, double[] values) {
    return Header.parse(column.name())
        .quantity()
        .flatMap(quantity -> Physiology.doubt(quantity, values));
  }
}
