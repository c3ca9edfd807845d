package org.pwv.core.ultrasound.tracing;

/** The rows of a strip from one to another, both included. */
public record Band(double top, double bottom) {
  public static Band between(double one, double other) {
    return new Band(Math.min(one, other), Math.max(one, other));
  }

  public boolean holds(double row) {
    return row >= top && row <= bottom;
  }
}
