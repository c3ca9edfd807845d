package org.pwv.core.ultrasound.speckle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.Cancelling;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.ultrasound.tracing.Echoes;
import org.pwv.core.ultrasound.tracing.Edge;

/**
 * Measures how two walls move from their whole echoes. Speckle shifts the place where an echo
 * crosses a threshold by as much as a stiff aorta widens in its first 20 ms.
 *
 * @param echoRows about the thickness of an echo
 * @param tempo how many times quicker than a resting adult's the systole is
 * @param beatStartsS ascending
 */
public record WallSteadier(
    Echoes echoes, Strip strip, int echoRows, double tempo, double[] beatStartsS) {
  /** Keeps the swing of a wall, and little of its speckle. */
  private static final double GUIDE_HZ = 15;

  /**
   * A wall thins as it stretches, so the pulse below this frequency comes from its inner edge
   * alone. Above it the whole wall moves as one, and speckle is too slow to matter.
   */
  private static final double INNER_EDGE_HZ = 12;

  /** The band of the slow weights: from about 3 Hz, which is above breathing, to 12 Hz. */
  private static final double SLOW_BLOCK_S = 0.03;

  private static final double SLOW_REACH_S = 0.08;

  /** The quick weights hold from about 12 Hz. */
  private static final double QUICK_REACH_S = 0.017;

  private static final int SAMPLES_AN_ECHO = 3;

  /** On each side of the edge, a little over an echo; and outward, through most walls. */
  private static final int EDGE_SAMPLES = 4;

  private static final int WALL_SAMPLES = 12;

  /** The second pass is guided by the first, and so hardly depends on the threshold's errors. */
  private static final int PASSES = 2;

  /**
   * The rows of the near and of the far wall. Each keeps its median, and its NaN where it was not
   * seen.
   *
   * @param crossings the rows at which the two cross their thresholds
   */
  public double[][] steadied(double[][] crossings) {
    if (Arrays.stream(crossings).anyMatch(rows -> Numbers.finite(rows).length == 0)) {
      return crossings;
    }
    double[][] walls = crossings;
    for (int pass = 0; pass < PASSES; pass++) {
      Cancelling.check();
      walls = measured(profiles(walls[0], -1), profiles(walls[1], 1));
      for (int wall = 0; wall < walls.length; wall++) {
        keepTo(crossings[wall], walls[wall]);
      }
    }
    return walls;
  }

  private EchoProfiles profiles(double[] rows, int outward) {
    int step = outward * Math.max(1, Math.round((float) echoRows / SAMPLES_AN_ECHO));
    return EchoProfiles.along(
        echoes,
        smooth(rows, GUIDE_HZ),
        IntStream.rangeClosed(-EDGE_SAMPLES, WALL_SAMPLES).map(i -> i * step).toArray());
  }

  private double[][] measured(EchoProfiles near, EchoProfiles far) {
    int[] starts =
        Arrays.stream(beatStartsS)
            .mapToInt(timeS -> (int) Math.round(timeS / strip.secondsPerColumn()))
            .toArray();
    int ofEdge = 2 * EDGE_SAMPLES + 1;
    int ofWall = EDGE_SAMPLES + WALL_SAMPLES + 1;
    double[][] slow =
        new SpeckleRegression(starts, columns(SLOW_BLOCK_S), columns(SLOW_REACH_S))
            .corrected(near.fit(ofEdge), far.fit(ofEdge));
    double[][] walls =
        new SpeckleRegression(starts, 1, columns(QUICK_REACH_S))
            .corrected(near.fit(ofWall), far.fit(ofWall));
    for (int wall = 0; wall < walls.length; wall++) {
      double[] excess = smooth(Numbers.difference(walls[wall], slow[wall]), INNER_EDGE_HZ);
      walls[wall] = Numbers.difference(walls[wall], excess);
    }
    return walls;
  }

  /** A row that lies over an echo from its crossing belongs to something else. */
  private void keepTo(double[] crossings, double[] rows) {
    double[] apart = Numbers.difference(rows, crossings);
    double usual = Numbers.median(apart);
    Arrays.setAll(rows, c -> Math.abs(apart[c] - usual) <= echoRows ? rows[c] - usual : Double.NaN);
  }

  private double[] smooth(double[] rows, double restingHz) {
    return Edge.smooth(rows, strip, new SmoothingSpline(restingHz * tempo));
  }

  private int columns(double restingS) {
    return (int) Math.max(1, Math.round(restingS / tempo / strip.secondsPerColumn()));
  }
}
