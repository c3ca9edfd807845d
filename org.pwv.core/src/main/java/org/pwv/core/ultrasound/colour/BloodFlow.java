package org.pwv.core.ultrasound.colour;

import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.screen.Colours;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/**
 * Tells colour flow from tissue Doppler, which a header calls by the same name. Flow fills a dark
 * lumen and goes one way. Tissue Doppler lies on bright walls that go opposite ways, and leaves the
 * lumen between them dark.
 */
final class BloodFlow {
  private static final int FRAMES = 16;

  /** The tint of a B-mode, and the noise of compression, stay below this chroma. */
  private static final int LEAST_CHROMA = 28;

  /** A colour bar or an outline changes by less than this from frame to frame. */
  private static final int LEAST_CHANGE = 32;

  /** Fewer pixels say nothing either way. */
  private static final int LEAST_PIXELS = 50;

  /** Blood is less than half as bright as the tissue around it. */
  private static final double DARK_SHARE = 0.5;

  /** Between the outermost colours, an artery's lumen takes more than this share. */
  private static final double LUMEN_SHARE = 0.15;

  /** Flow has nine in ten of its colours one way: in a frame, or else in a place. */
  private static final double ONE_WAY = 0.8;

  /** Where fewer of the coloured pixels ever show their grey, it is not known. */
  private static final double UNCOVERED_SHARE = 0.2;

  private final int width;
  private final int height;
  private final int[] coloured;
  private final int[] greySums;
  private final boolean[] changes;

  /** For each frame and pixel: 1 for a warm colour, -1 for a cool one, and 0 for grey. */
  private final byte[][] ways;

  private BloodFlow(ScreenFrames screens, Box area) throws UnmeasurableException {
    width = area.width();
    height = area.height();
    coloured = new int[width * height];
    greySums = new int[coloured.length];
    changes = new boolean[coloured.length];
    int[] frames = ColourSurvey.spreadFrames(screens.count(), FRAMES);
    ways = new byte[frames.length][coloured.length];
    int[] first = {};
    for (int i = 0; i < frames.length; i++) {
      int[] rgb = screens.decoder().picture(frames[i], area).rgb();
      first = i == 0 ? rgb : first;
      for (int at = 0; at < rgb.length; at++) {
        changes[at] |= Colours.step(rgb[at], first[at]) > LEAST_CHANGE;
        if (Chroma.squared(rgb[at]) < LEAST_CHROMA * LEAST_CHROMA) {
          greySums[at] += Raster.luma(rgb[at]);
        } else {
          coloured[at]++;
          ways[i][at] = (byte) (Chroma.redness(rgb[at]) > Chroma.blueness(rgb[at]) ? 1 : -1);
        }
      }
    }
  }

  /** Whether the colour that changes in a part of the screen is that of blood. */
  static boolean isShown(ScreenFrames screens, Box area) throws UnmeasurableException {
    return new BloodFlow(screens, area).isShown();
  }

  private boolean isShown() {
    int[] painted = IntStream.range(0, coloured.length).filter(this::isPainted).toArray();
    if (painted.length < LEAST_PIXELS) {
      return false;
    }
    double dark = DARK_SHARE * tissueGrey();
    double[] beneath = Numbers.finite(IntStream.of(painted).mapToDouble(this::grey).toArray());
    boolean liesOnTissue =
        beneath.length > UNCOVERED_SHARE * painted.length && Numbers.median(beneath) > dark;
    return !liesOnTissue && !enclosesLumen(dark) && goesOneWay(painted);
  }

  private boolean isPainted(int at) {
    return changes[at] && coloured[at] > 0;
  }

  /** The mean grey of a pixel while it has no colour; NaN if it always has. */
  private double grey(int at) {
    return (double) greySums[at] / (ways.length - coloured[at]);
  }

  /** The upper quartile of what is never coloured; the rest may be lumen, or beyond the sector. */
  private double tissueGrey() {
    return Numbers.quantile(
        IntStream.range(0, coloured.length)
            .filter(at -> coloured[at] == 0)
            .mapToDouble(this::grey)
            .toArray(),
        0.75);
  }

  private boolean enclosesLumen(double dark) {
    long painted = 0;
    long enclosed = 0;
    for (int x = 0; x < width; x++) {
      int above = 0;
      int darkRun = 0;
      int most = 0;
      int all = 0;
      for (int y = 0; y < height; y++) {
        all += isPainted(y * width + x) ? 1 : 0;
      }
      for (int at = x; at < coloured.length; at += width) {
        above += isPainted(at) ? 1 : 0;
        darkRun = coloured[at] == 0 && grey(at) <= dark ? darkRun + 1 : 0;
        // A stray dot of colour is no wall.
        most = 4 * above > all && 4 * above < 3 * all ? Math.max(most, darkRun) : most;
      }
      painted += all;
      enclosed += most;
    }
    return enclosed > LUMEN_SHARE * painted;
  }

  private boolean goesOneWay(int[] painted) {
    long all = 0;
    long netInFrames = 0;
    int[] netInPlace = new int[painted.length];
    for (byte[] frame : ways) {
      int net = 0;
      for (int i = 0; i < painted.length; i++) {
        int way = frame[painted[i]];
        net += way;
        netInPlace[i] += way;
        all += Math.abs(way);
      }
      netInFrames += Math.abs(net);
    }
    return Math.max(netInFrames, IntStream.of(netInPlace).map(Math::abs).sum()) > ONE_WAY * all;
  }
}
