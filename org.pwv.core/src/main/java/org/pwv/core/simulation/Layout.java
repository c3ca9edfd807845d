package org.pwv.core.simulation;

import org.jspecify.annotations.Nullable;
import org.pwv.core.imaging.Box;

/** Where a scanner puts the strip and the B-mode sector, if any, on its screen. */
public record Layout(int width, int height, Box strip, @Nullable Box sector) {
  public static final Layout SMALL =
      new Layout(320, 264, Box.at(8, 40, 288, 196), Box.at(128, 2, 64, 34));
  public static final Layout STANDARD =
      new Layout(636, 434, Box.at(30, 112, 550, 282), Box.at(230, 4, 176, 102));
  public static final Layout LARGE =
      new Layout(1024, 768, Box.at(61, 283, 877, 421), Box.at(312, 30, 400, 240));
  public static final Layout SIDE_BY_SIDE =
      new Layout(800, 480, Box.at(275, 50, 481, 376), Box.at(10, 110, 250, 200));

  /** The strip is the whole screen, so labels and the ECG lie on the data. */
  public static final Layout FULL_SCREEN = new Layout(540, 400, Box.at(0, 0, 540, 400), null);
}
