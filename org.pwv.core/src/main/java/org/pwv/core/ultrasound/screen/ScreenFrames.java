package org.pwv.core.ultrasound.screen;

import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * The frames of a loop, a still or a screenshot, each decoded when it is asked for.
 *
 * @param timesS when each was shown; empty when that is unknown
 */
public record ScreenFrames(Box screen, int count, double[] timesS, Decoder decoder) {
  public interface Decoder {
    Raster picture(int frame, Box part) throws UnmeasurableException;
  }

  public static ScreenFrames of(Raster still) {
    return new ScreenFrames(
        Box.ofSize(still.width(), still.height()),
        1,
        new double[0],
        (frame, part) -> part.of(still));
  }

  public boolean isTimed() {
    return timesS.length > 0;
  }

  public Raster whole(int frame) throws UnmeasurableException {
    return decoder.picture(frame, screen);
  }
}
