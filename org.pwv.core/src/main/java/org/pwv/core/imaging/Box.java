package org.pwv.core.imaging;

/** A rectangle of pixels; {@code right} and {@code bottom} lie just outside it. */
public record Box(int left, int top, int right, int bottom) {
  public static Box ofSize(int width, int height) {
    return new Box(0, 0, width, height);
  }

  public static Box at(int left, int top, int width, int height) {
    return new Box(left, top, left + width, top + height);
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public boolean isEmpty() {
    return right <= left || bottom <= top;
  }

  public Box intersection(Box other) {
    return new Box(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  /** The least box that holds both. */
  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public Box withRows(int newTop, int newBottom) {
    return new Box(left, newTop, right, newBottom);
  }

  public Box withColumns(int newLeft, int newRight) {
    return new Box(newLeft, top, newRight, bottom);
  }

  /** This part of an image. */
  public Raster of(Raster image) {
    return image.crop(left, top, width(), height());
  }
}
