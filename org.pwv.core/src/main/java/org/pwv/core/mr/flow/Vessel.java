package org.pwv.core.mr.flow;

import static org.pwv.core.mr.flow.Outline.RAYS;

import java.util.Arrays;
import org.pwv.core.recording.PhaseContrast.Grid;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;

/**
 * A vessel in systole, outlined from a point inside it.
 *
 * @param pulse the mean phase within it, whose sign is the direction of flow
 * @param contrast the fall across the border's weaker parts, where 1 is from blood to nothing
 */
record Vessel(Outline outline, double pulse, double contrast) {
  private static final double MOST_RADIUS_MM = 35;
  private static final double SEED_RADIUS_PIXELS = 2;
  private static final double STEP_PIXELS = 0.5;

  /** An edge is the fall from this many steps inside to as many outside. */
  private static final int EDGE_STEPS = 2;

  private static final int MOST_SWERVE_STEPS = 3;
  private static final double SWERVE_COST = 0.04;
  private static final int SHAPE_HARMONICS = 3;
  private static final int RECENTRINGS = 4;

  static Vessel around(Systole systole, Point seed) {
    Vessel vessel = traced(systole, seed);
    for (int i = 0; i < RECENTRINGS; i++) {
      vessel = traced(systole, vessel.outline.centroid());
    }
    return vessel;
  }

  /** Peak flow in arbitrary units. */
  double flow() {
    return Math.abs(pulse) * outline.areaMm2();
  }

  /** An aorta, cut across, is a round and sharply bounded stream. */
  double likeness() {
    return flow() * Math.max(0, contrast) * outline.roundness() * outline.roundness();
  }

  private static Vessel traced(Systole systole, Point centre) {
    Grid grid = systole.magnitude().grid();
    double stepMm = STEP_PIXELS * Outline.pixelMm(grid);
    double[][] edges = edges(systole, Outline.circle(grid, centre, 0), stepMm);
    int[] path = strongestLoop(edges);
    double[] radiiMm = new double[RAYS];
    double[] falls = new double[RAYS];
    Arrays.setAll(radiiMm, ray -> (path[ray] + EDGE_STEPS) * stepMm);
    Arrays.setAll(falls, ray -> edges[ray][path[ray]]);
    var outline = new Outline(grid, centre, smoothed(radiiMm, stepMm));
    return new Vessel(outline, systole.pulse().meanWithin(outline), Numbers.quantile(falls, 0.25));
  }

  /**
   * By ray and distance. Blood is bright and moves as the centre does. The inside of an edge is the
   * least such likeness so far, so that no ray crosses a wall to reach a stronger edge.
   */
  private static double[][] edges(Systole systole, Outline rays, double stepMm) {
    Grid grid = rays.grid();
    double seedMm = SEED_RADIUS_PIXELS * Outline.pixelMm(grid);
    double brightness = Math.max(1, systole.magnitude().meanAround(rays.centre(), seedMm));
    double speed = systole.pulse().meanAround(rays.centre(), seedMm);
    int steps = (int) Math.min(MOST_RADIUS_MM / stepMm, grid.width() / (4 * STEP_PIXELS)) + 1;
    double[][] edges = new double[RAYS][steps];
    double[] blood = new double[steps + 2 * EDGE_STEPS];
    for (int ray = 0; ray < RAYS; ray++) {
      for (int i = 0; i < blood.length; i++) {
        Point at = rays.along(ray, i * stepMm);
        double bright = Math.min(1, systole.magnitude().at(at.x(), at.y()) / brightness);
        double moving = speed == 0 ? 0 : 3 * systole.pulse().at(at.x(), at.y()) / speed;
        blood[i] = bright * (1 + Math.max(0, Math.min(1, moving))) / 2;
      }
      double inside = 1;
      for (int i = 0; i < steps; i++) {
        inside = Math.min(inside, blood[i]);
        edges[ray][i] = inside - blood[i + 2 * EDGE_STEPS];
      }
    }
    return edges;
  }

  /** Dynamic programming over three turns, of which the middle one closes on itself. */
  private static int[] strongestLoop(double[][] edges) {
    int steps = edges[0].length;
    int[][] from = new int[3 * RAYS][steps];
    double[] totals = new double[steps];
    for (int ray = 0; ray < from.length; ray++) {
      double[] next = new double[steps];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < steps; i++) {
        int last = Math.min(steps - 1, i + MOST_SWERVE_STEPS);
        for (int j = Math.max(0, i - MOST_SWERVE_STEPS); j <= last; j++) {
          double total = totals[j] + edges[ray % RAYS][i] - SWERVE_COST * (i - j) * (i - j);
          if (total > next[i]) {
            next[i] = total;
            from[ray][i] = j;
          }
        }
      }
      totals = next;
    }
    int[] path = new int[RAYS];
    int step = Numbers.argMax(totals, 0, steps);
    for (int ray = from.length - 1; ray >= RAYS; ray--) {
      path[ray % RAYS] = step;
      step = from[ray][step];
    }
    return path;
  }

  private static double[] smoothed(double[] radiiMm, double leastMm) {
    double[] spectrum = Fft.spectrum(radiiMm, RAYS);
    Arrays.fill(spectrum, 2 * (SHAPE_HARMONICS + 1), 2 * (RAYS - SHAPE_HARMONICS), 0);
    return Arrays.stream(Fft.realInverse(spectrum)).map(mm -> Math.max(leastMm, mm)).toArray();
  }
}
