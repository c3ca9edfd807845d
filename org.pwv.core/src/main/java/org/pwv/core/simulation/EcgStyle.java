package org.pwv.core.simulation;

/**
 * How a scanner draws the ECG.
 *
 * @param colour 0xRRGGBB
 * @param inverted whether the QRS points down
 * @param tWaveMv the T wave's height; the R wave's is 1
 * @param wanderMv the amplitude of the baseline's movement with breathing
 */
public record EcgStyle(int colour, Place place, boolean inverted, double tWaveMv, double wanderMv) {
  public static final int GREEN = 0x40e040;
  public static final int TEAL = 0x30b0a0;
  public static final int BLUE = 0x2090e0;
  public static final int WHITE = 0xf0f0f0;
  public static final int GREY = 0xa0a0a0;

  /** Relative to the strip. A trace that would leave the screen is moved on to it. */
  public enum Place {
    INSIDE_BOTTOM,
    INSIDE_TOP,
    ACROSS_BOTTOM,
    BELOW,
    ABOVE,
    NONE
  }

  public static EcgStyle of(int colour, Place place, boolean inverted) {
    return new EcgStyle(colour, place, inverted, 0.25, 0.04);
  }
}
