package org.pwv.core.ultrasound.find;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** What a few frames show of a screen. They are early ones, since a video is decoded in order. */
public final class ScreenSurvey {
  /** The slowest usual sweep fills a screen in this time. */
  private static final double LONGEST_FILL_S = 12;

  /** Shares of that time, uneven so that no heart rate or sweep keeps step with them. */
  private static final double[] MANY = {0, 0.17, 0.38, 0.52, 5.0 / 7, 1};

  private static final double[] TWO = {5.0 / 7, 1};

  /** The noise of a capture spans less than this many grey levels, and flicker than this share. */
  private static final int NOISE_RANGE = 32;

  private static final double FLICKER_RANGE = 0.15;

  /** A column is live when at least this many of its pixels change by more. */
  private static final int LEAST_CHANGING_PIXELS = 4;

  /** Changes that go on for more than this part of the screen are a B-mode beside the strip. */
  private static final int OVERHANGS_A_SCREEN = 8;

  private final Raster picture;
  private final int[] darkest;
  private final int[] brightest;

  /** More frames are read where the strip's sides are to be found by their motion. */
  public ScreenSurvey(ScreenFrames screens, boolean watchesMotion) throws UnmeasurableException {
    int full =
        IntStream.range(0, screens.timesS().length)
            .filter(frame -> screens.timesS()[frame] > LONGEST_FILL_S)
            .findFirst()
            .orElse(screens.count() - 1);
    int[] frames =
        DoubleStream.of(watchesMotion ? MANY : TWO)
            .mapToInt(share -> (int) (share * full))
            .distinct()
            .toArray();
    Box screen = screens.screen();
    picture = Raster.black(screen.width(), screen.height());
    int[] shown = picture.rgb();
    darkest = new int[frames.length > 1 ? shown.length : 0];
    brightest = new int[darkest.length];
    Arrays.fill(darkest, Integer.MAX_VALUE);
    for (int i = 0; i < frames.length; i++) {
      int[] rgb = screens.whole(frames[i]).rgb();
      for (int at = 0; at < darkest.length; at++) {
        darkest[at] = Math.min(darkest[at], Raster.luma(rgb[at]));
        brightest[at] = Math.max(brightest[at], Raster.luma(rgb[at]));
      }
      for (int at = 0; i >= frames.length - 2 && at < shown.length; at++) {
        shown[at] = Raster.luma(rgb[at]) >= Raster.luma(shown[at]) ? rgb[at] : shown[at];
      }
    }
  }

  /** The brighter of two frames whose screens are full and whose erase bars differ. */
  public Raster picture() {
    return picture;
  }

  /**
   * A box with the columns beside it that move too. Without them a sweep loses time at each wrap.
   */
  public Box widened(Box strip) {
    return darkest.length == 0
        ? strip
        : strip.withColumns(
            strip.left() - overhang(strip, strip.left() - 1, -1),
            strip.right() + overhang(strip, strip.right(), 1));
  }

  private int overhang(Box strip, int firstX, int outward) {
    int count = 0;
    for (int x = firstX; x >= 0 && x < picture.width() && isLive(strip, x); x += outward) {
      count++;
    }
    return count < picture.width() / OVERHANGS_A_SCREEN ? count : 0;
  }

  private boolean isLive(Box strip, int x) {
    return IntStream.range(strip.top(), strip.bottom())
            .map(y -> y * picture.width() + x)
            .filter(at -> brightest[at] - darkest[at] > NOISE_RANGE + FLICKER_RANGE * brightest[at])
            .count()
        >= LEAST_CHANGING_PIXELS;
  }
}
