package org.pwv.core.simulation;

/** A rectangle of pixels. */
public record Box(int left, int top, int width, int height) {
  /** The column after the last. */
  public int right() {
    return left + width;
  }

  /** The row after the last. */
  public int bottom() {
    return top + height;
  }
}
