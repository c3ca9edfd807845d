package org.pwv.steps.framework.columns;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Physiology;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.Column;

/** Warns of values far outside physiology, which mostly come from a wrong unit. */
public final class Plausible {
  private static final Map<Column, Optional<Quantity>> QUANTITIES = new ConcurrentHashMap<>();

  private Plausible() {}

  /**
   * A caution that names the likely unit, where the values are not plausible. See {@link #check}.
   */
  public static Status status(Column column, double[] values) {
    return check(column, values)
        .map(doubt -> Status.OK.caution(GeneralCode.IMPLAUSIBLE_VALUES, doubt))
        .orElse(Status.OK);
  }

  /**
   * A warning that names the likely unit; empty when the values are plausible.
   *
   * @param column one of {@link Columns}, whose name gives the quantity
   * @param values one subject's, in that column's unit, with NaN for missing
   */
  public static Optional<String> check(Column column, double[] values) {
    return QUANTITIES
        .computeIfAbsent(column, own -> Header.parse(own.name()).quantity())
        .flatMap(quantity -> Physiology.doubt(quantity, values));
  }
}
