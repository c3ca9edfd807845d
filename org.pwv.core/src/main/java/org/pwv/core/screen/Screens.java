package org.pwv.core.screen;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * The frames of a loop, a still or a screenshot, each decoded when it is asked for.
 *
 * @param timesS when each was shown; empty when that is unknown
 */
record Screens(Box screen, int count, double[] timesS, Decoder decoder) {
  interface Decoder {
    Raster picture(int frame, Box part) throws UnmeasurableException;
  }

  static Screens of(Raster still) {
    return new Screens(
        Box.ofSize(still.width(), still.height()),
        1,
        new double[0],
        (frame, part) -> part.of(still));
  }

  boolean isTimed() {
    return timesS.length > 0;
  }

  Raster whole(int frame) throws UnmeasurableException {
    return decoder.picture(frame, screen);
  }
}
