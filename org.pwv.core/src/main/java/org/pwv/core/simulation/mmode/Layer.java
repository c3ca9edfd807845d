package org.pwv.core.simulation.mmode;

/**
 * A band of one brightness along the beam.
 *
 * @param level its mean grey level at the usual gain; below zero, only its brightest speckle shows
 * @param opacity from 0, where the beam misses it, to 1
 */
public record Layer(double topMm, double bottomMm, double level, Texture texture, double opacity) {
  /** How a layer's speckle behaves. It moves with the layer's top. */
  public enum Texture {
    /** Tissue at rest, which draws long streaks. */
    STILL,
    /** Tissue that slides across the beam. */
    MOVING,
    /** A smooth boundary, with little speckle. */
    MIRROR,
    /** Blood, clutter and noise, which are new in each column. */
    BLOOD
  }

  static Layer of(Texture texture, double topMm, double bottomMm, double level) {
    return new Layer(topMm, bottomMm, level, texture, 1);
  }

  /** A thin boundary or leaflet. */
  static Layer line(double middleMm, double thicknessMm, double level) {
    return of(Texture.MIRROR, middleMm - thicknessMm / 2, middleMm + thicknessMm / 2, level);
  }

  Layer seen(double share) {
    return new Layer(topMm, bottomMm, level, texture, Math.max(0, Math.min(1, share)));
  }
}
