package org.pwv.core.ultrasound.colour;

import java.util.Arrays;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;

/**
 * Finds the velocity of a screen colour: that of the nearest colour of the map, if one is near.
 *
 * @param opacity how much of a pixel is the map's colour; NaN where colour replaces the grey
 */
record ColourMap(int[] colours, double[] velocities, boolean lossy, double opacity) {
  private static final double EXACT_REACH = 16;
  private static final double LOSSY_REACH = 40;
  private static final double BLENDED_REACH = 8;

  /** Grey has no chroma at all until compression lends it some. */
  private static final int EXACT_GREY = 2;

  private static final int LOSSY_GREY = 10;
  private static final double ENOUGH_MATCHES = 0.7;
  private static final double LEAST_OPACITY = 0.25;

  ColourMap(int[] colours, double[] velocities, boolean lossy) {
    this(colours, velocities, lossy, Double.NaN);
  }

  static boolean isGrey(int colour, boolean lossy) {
    int most = lossy ? LOSSY_GREY : EXACT_GREY;
    return Chroma.squared(colour) < most * most;
  }

  /** NaN for grey, and for a colour that is not on the map. */
  double velocityOf(int colour) {
    if (isGrey(colour, lossy)) {
      return Double.NaN;
    }
    double least = reach() * reach();
    double sum = 0;
    int ties = 0;
    for (int i = 0; i < colours.length; i++) {
      double distance = squaredDistance(colour, colours[i]);
      if (distance < least) {
        least = distance;
        sum = velocities[i];
        ties = 1;
      } else if (distance == least && ties > 0 && colours[i] == colours[i - 1]) {
        sum += velocities[i];
        ties++;
      }
    }
    return sum / ties;
  }

  boolean isBlended() {
    return !Double.isNaN(opacity);
  }

  boolean explains(int[] seen) {
    return Arrays.stream(seen).filter(c -> !Double.isNaN(velocityOf(c))).count()
        >= ENOUGH_MATCHES * seen.length;
  }

  /** This map as a scanner shows it when it lets the grey picture shine through the colour. */
  ColourMap blendedToFit(int[] seen) {
    ColourMap best = this;
    double leastError = Double.POSITIVE_INFINITY;
    for (int percent = 100; percent >= 100 * LEAST_OPACITY; percent--) {
      var trial = new ColourMap(colours, velocities, lossy, percent / 100.0);
      double error = Numbers.mean(Arrays.stream(seen).mapToDouble(trial::distanceToMap).toArray());
      if (error < leastError) {
        leastError = error;
        best = trial;
      }
    }
    return best;
  }

  private double distanceToMap(int colour) {
    double least = reach() * reach();
    for (int entry : colours) {
      least = Math.min(least, squaredDistance(colour, entry));
    }
    return Math.sqrt(least);
  }

  private double reach() {
    if (isBlended()) {
      return BLENDED_REACH;
    }
    return lossy ? LOSSY_REACH : EXACT_REACH;
  }

  /** Grey beneath a colour changes its brightness, and only dilutes its chroma. */
  private double squaredDistance(int colour, int entry) {
    double share = isBlended() ? opacity : 1;
    double blue = Chroma.blueness(colour) - share * Chroma.blueness(entry);
    double red = Chroma.redness(colour) - share * Chroma.redness(entry);
    double luma = isBlended() ? 0 : Raster.luma(colour) - Raster.luma(entry);
    return blue * blue + red * red + luma * luma;
  }
}
