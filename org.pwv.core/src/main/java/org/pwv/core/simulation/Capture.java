package org.pwv.core.simulation;

import java.util.Random;
import org.jetbrains.annotations.ApiStatus;
import org.pwv.core.imaging.Raster;

/** What a video capture does to a screen: noise that is new in each frame, and flicker. */
@ApiStatus.Internal
public final class Capture {
  private Capture() {}

  /**
   * One captured frame.
   *
   * @param noiseSd in grey levels
   * @param flickerSd of the frame's gain, as a share
   * @param seed different for each frame
   */
  public static Raster of(Raster screen, double noiseSd, double flickerSd, long seed) {
    Random random = Seeds.random(seed, "capture");
    double gain = 1 + flickerSd * random.nextGaussian();
    int[] rgb = new int[screen.rgb().length];
    for (int at = 0; at < rgb.length; at++) {
      int pixel = screen.rgb()[at];
      double noise = noiseSd * random.nextGaussian();
      rgb[at] =
          Raster.pack(
              level(gain * Raster.red(pixel) + noise),
              level(gain * Raster.green(pixel) + noise),
              level(gain * Raster.blue(pixel) + noise));
    }
    return new Raster(screen.width(), screen.height(), rgb);
  }

  private static int level(double value) {
    return (int) Math.max(0, Math.min(255, Math.round(value)));
  }
}
