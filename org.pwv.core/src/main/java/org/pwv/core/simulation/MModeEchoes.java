package org.pwv.core.simulation;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Box;

/** A parasternal M-mode line: chest, outflow tract, both walls of the aorta, and left atrium. */
final class MModeEchoes implements StripContent {
  private static final double WALL_MM = 3;
  private static final double GRAIN_MM = 0.7;
  private static final double GRAIN_S = 0.06;
  private static final double BREATH_S = 4.3;
  private static final double BREATH_MM = 0.8;

  private final Pulse pulse;
  private final double depthMm;
  private final double mmPerRow;
  private final double blurMm;
  private final double rootMotionMm;
  private final double noise;
  private final boolean leaflets;
  private final double breathPhase;
  private final Speckle tissue;
  private final Speckle hiss;

  MModeEchoes(Scanner scanner, Pulse pulse, long seed) {
    int rows = scanner.layout.strip().height();
    this.pulse = pulse;
    depthMm = scanner.depthMm;
    mmPerRow = depthMm / rows;
    blurMm = Math.max(1, 2.5 * mmPerRow);
    rootMotionMm = scanner.rootMotionMm;
    noise = scanner.noise;
    leaflets = scanner.leaflets;
    breathPhase = Seeds.random(seed, "breath").nextDouble();
    tissue = new Speckle(Seeds.derive(seed, 2), (int) (depthMm / GRAIN_MM));
    hiss = new Speckle(Seeds.derive(seed, 3), rows);
  }

  /** The depths of the inner edges of the near and the far wall. */
  double[] wallsMm(double timeS) {
    double breath = BREATH_MM * FastMath.sin(2 * Math.PI * (timeS / BREATH_S + breathPhase));
    double centre = 0.48 * depthMm + breath - rootMotionMm * (pulse.excursion(timeS) - 0.3);
    double radius = pulse.diameterMm(timeS) / 2;
    return new double[] {centre - radius, centre + radius};
  }

  @Override
  public void draw(int column, double timeS, int[] rows) {
    double[] walls = wallsMm(timeS);
    double near = walls[0];
    double far = walls[1];
    double centre = (near + far) / 2;
    double opening = leaflets ? pulse.valveOpening(timeS) : 0;
    double leafletReach = 0.36 * (far - near) * opening;
    double chest = 0.1 * depthMm;
    double atrium = 0.83 * depthMm + 0.1 * (centre - 0.48 * depthMm);
    tissue.moveTo(timeS / GRAIN_S);
    hiss.moveTo(column);
    for (int row = 0; row < rows.length; row++) {
      double mm = row * mmPerRow;
      double level =
          135 * (1 - Curves.edge(mm - chest, 3))
              + 32 * Curves.band(mm, chest, near - WALL_MM, 3)
              + 195 * Curves.band(mm, near - WALL_MM, near, blurMm)
              + 210 * Curves.band(mm, far, far + WALL_MM, blurMm)
              + 24 * Curves.band(mm, far + WALL_MM, atrium, 3)
              + 130 * Curves.band(mm, atrium, atrium + WALL_MM, 2);
      if (leaflets) {
        level +=
            (150 - 30 * opening)
                * Curves.band(
                    Math.abs(mm - centre), leafletReach - 0.6, leafletReach + 0.6, blurMm);
      }
      // Speckle belongs to the tissue, so it moves with the nearest wall.
      double anchor = mm < chest ? 0 : mm < centre ? near : mm < atrium - 2 ? far : atrium;
      double echo = Speckle.mottle(level + 6, tissue.at((mm - anchor) / GRAIN_MM), contrast());
      rows[row] = Paint.shade(0xffffff, echo + 9 * noise * hiss.at(row));
    }
  }

  private double contrast() {
    return 0.6 * Math.sqrt(noise);
  }

  @Override
  public double unitsPerRow() {
    return mmPerRow;
  }

  @Override
  public int zeroRow() {
    return 0;
  }

  @Override
  public double labelStep() {
    return 20;
  }

  @Override
  public String label(int steps) {
    return Integer.toString(2 * steps);
  }

  @Override
  public Attributes region(Box box, double secondsPerColumn) {
    return Regions.mMode(box, secondsPerColumn, mmPerRow);
  }
}
