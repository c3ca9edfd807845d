package org.pwv.core.ultrasound.mmode;

import java.util.Arrays;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.Wall;
import org.pwv.core.ultrasound.tracing.Band;

/**
 * Where a wall's echo begins beside the path that follows it. A carotid's faint intima lies inside
 * its bright adventitia, and an aorta's wall may have layers. Unlike a leaflet, they are always
 * there.
 *
 * @param echoRows about the thickness of the wall's main echo
 * @param inwardRows how far inside the path the innermost layer begins; 0 where there is none
 * @param thicknessRows the rows from there to the dip behind that layer
 * @param outwardRows how far outside the path the wall ends
 */
record WallLining(int echoRows, double inwardRows, double thicknessRows, double outwardRows) {
  /** A thick intima and media make up this share of a carotid's diameter. */
  private static final double DEEPEST_SHARE = 0.2;

  /** A valve is shut for more than this share of the time, so its leaflets do not reach it. */
  private static final double LASTING_SHARE = 0.35;

  /** Beyond this thickness it is a plaque, and no lining. */
  private static final double THICKEST_INTIMA_MEDIA_MM = 1.5;

  /** Shares of the wall's height. Farther in than an intima, a faint line is a reverberation. */
  private static final double FAINTEST_INTIMA_SHARE = 0.09;

  private static final double FAINTEST_SHEET_SHARE = 0.3;

  /** Leaflets open deeper than this share of the width, and leave a slight ridge on a haze. */
  private static final double SHALLOW_SHARE = 0.1;

  /** So a sheet that deep must rise by the first share of the wall, and dip again by the second. */
  private static final double DEEP_SHEET_SHARE = 0.42;

  private static final double LEAST_DIP_SHARE = 0.15;

  /** Less than this many grey levels is noise. */
  private static final double FAINTEST_LEVELS = 7;

  /** Behind a layer the slope falls below this share of its own; on a haze it keeps rising. */
  private static final double PAUSE_SHARE = 0.5;

  /** A layered wall is up to this many echoes thick. */
  private static final int OUTERMOST_ECHOES = 6;

  static WallLining of(
      CoarseEchoes image, double[] path, Wall wall, double widthRows, double mmPerRow, Band band) {
    int echo = image.echoRows();
    int inside = (int) Math.ceil(DEEPEST_SHARE * Math.max(1, widthRows)) + 2;
    int size = inside + OUTERMOST_ECHOES * echo + 1;
    double[] down =
        image.profile(
            path, wall == Wall.NEAR ? -OUTERMOST_ECHOES * echo : -inside, size, LASTING_SHARE);
    double[] raw = new double[size];
    Arrays.setAll(raw, i -> down[wall == Wall.NEAR ? size - 1 - i : i]);
    double[] levels = Filters.gaussian(raw, echo / 6.0);
    double[] slopes = new double[size];
    for (int i = 1; i < size - 1; i++) {
      slopes[i] = levels[i + 1] - levels[i - 1];
    }
    int main = Numbers.argMax(slopes, Math.max(0, inside - echo), inside + echo + 1);
    double wallHeight =
        levels[Numbers.argMax(levels, 0, inside + 2 * echo)]
            - levels[Numbers.argMin(levels, 0, inside)];
    double outward = Numbers.argMin(slopes, main, size) - inside;
    for (int rise = 2; rise < main; rise++) {
      if (slopes[rise] > slopes[rise - 1] && slopes[rise] >= slopes[rise + 1]) {
        int pause = Numbers.argMin(slopes, rise, main);
        double height =
            levels[Numbers.argMax(levels, rise, Math.min(pause, rise + echo) + 1)]
                - levels[Numbers.argMax(levels, 0, Math.max(1, rise - echo + 1))];
        double inward = inside - Numbers.refinePeak(slopes, rise);
        boolean isIntima =
            inward * mmPerRow < THICKEST_INTIMA_MEDIA_MM
                && height > FAINTEST_INTIMA_SHARE * wallHeight
                && slopes[pause] < PAUSE_SHARE * slopes[rise];
        double dip =
            levels[Numbers.argMax(levels, rise, pause + 1)]
                - levels[Numbers.argMin(levels, pause, main + 1)];
        boolean isSheet =
            inward < SHALLOW_SHARE * widthRows
                ? height > FAINTEST_SHEET_SHARE * wallHeight && dip > 0
                : height > DEEP_SHEET_SHARE * wallHeight && dip > LEAST_DIP_SHARE * wallHeight;
        if ((isIntima || isSheet)
            && height > FAINTEST_LEVELS * image.gain()
            && band.holds(Numbers.median(path) + wall.inward() * inward)) {
          return new WallLining(echo, inward, pause - rise, outward);
        }
      }
    }
    return new WallLining(echo, 0, 0, outward);
  }

  boolean hasInnerLayer() {
    return thicknessRows > 0;
  }
}
