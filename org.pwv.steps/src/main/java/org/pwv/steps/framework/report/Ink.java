package org.pwv.steps.framework.report;

/** The colours of Okabe and Ito, which colour-blind readers can tell apart, and two neutrals. */
public enum Ink {
  BLUE(0x0072B2),
  ORANGE(0xE69F00),
  GREEN(0x009E73),
  VERMILION(0xD55E00),
  PURPLE(0xCC79A7),
  SKY(0x56B4E9),
  YELLOW(0xF0E442),
  GREY(0x999999),
  BLACK(0x222222);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  public int rgb() {
    return rgb;
  }
}
