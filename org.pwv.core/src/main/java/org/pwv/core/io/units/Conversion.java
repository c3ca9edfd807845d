package org.pwv.core.io.units;

/**
 * Turns a column's values into the wanted unit. Dividing by 1000, unlike multiplying by 0.001,
 * makes 9 ms the very double that 0.009 s reads as.
 *
 * @param fromArea whether the scaled value is a circle's area, whose diameter is wanted
 */
public record Conversion(double multiplier, double divisor, boolean fromArea) {
  public static final Conversion NONE = new Conversion(1, 1, false);

  public double apply(double value) {
    double scaled = value * multiplier / divisor;
    return fromArea ? 2 * Math.sqrt(scaled / Math.PI) : scaled;
  }
}
