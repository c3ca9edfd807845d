package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pwv.core.simulation.mmode.Layer.Texture;

/**
 * From the chest down: right ventricular wall, outflow tract, aorta, left atrium, its back wall.
 */
final class AortaScene implements Scene {
  private static final double ADULT_AORTA_MM = 30;

  /** The near wall may trail a haze into the lumen, which fades in so many steps. */
  private static final int HAZE_STEPS = 5;

  private final HeartMotion heart;
  private final DoubleUnaryOperator diameterMm;
  private final double size;
  private final double swingMm;
  private final double slideMm;
  private final double breathMm;
  private final double centreMm;
  private final double backWallMm;
  private final double backWallSwingMm;
  private final double depthMm;
  private final double frontWallSwingMm;
  private final double frontWallLevel;
  private final double lumenLevel;
  private final double tractLevel;
  private final double atriumLevel;
  private final double hazeLevel;
  private final double fringeMm;
  private final double ghostSeen;
  private final double tailSeen;
  private final Strata chest;
  private final Strata behind;
  private final LayeredWall nearWall;
  private final LayeredWall farWall;
  private final LayeredWall backWall;
  private final @Nullable AorticValve valve;

  AortaScene(HeartMotion heart, DoubleUnaryOperator diameterMm, boolean atValve, Lot lot) {
    this.heart = heart;
    this.diameterMm = diameterMm;
    double restMm = diameterMm.applyAsDouble(0);
    size = Math.min(1.1, restMm / ADULT_AORTA_MM);
    boolean isWeak = lot.chance(0.2);
    swingMm = size * (isWeak ? lot.between(1.5, 3.5) : lot.between(4, 12));
    slideMm = atValve ? swingMm * lot.between(-0.05, 0.3) : 0;
    breathMm = size * lot.between(0, 2);

    // The aorta's neighbours are mostly darker than it is.
    lumenLevel = lot.bloodLevel();
    tractLevel = lumenLevel + lot.between(-45, 15);
    atriumLevel = lumenLevel + lot.between(-55, 5);
    hazeLevel = lot.between(-10, 30);
    chest = Strata.chest(size, lot);
    behind = Strata.behindHeart(lot);
    double wallSize = Math.sqrt(size);
    nearWall = new LayeredWall(heart, wallSize, lumenLevel + hazeLevel / 2, lot);
    farWall = new LayeredWall(heart, wallSize, lumenLevel + hazeLevel / 2, lot);
    backWall = new LayeredWall(heart, 1.3 * wallSize, lumenLevel + 40, lot);
    valve = atValve ? new AorticValve(heart, lumenLevel, lot) : null;

    double tractMm = size * lot.between(18, 34);
    centreMm = chest.thicknessMm() + 4 * size + tractMm + nearWall.thicknessMm() + restMm / 2;
    double atriumMm = size * (isWeak ? lot.between(28, 48) : lot.between(18, 36));
    backWallMm = centreMm + restMm / 2 + farWall.thicknessMm() + atriumMm;
    backWallSwingMm = swingMm * (isWeak ? lot.between(-0.2, 0.7) : lot.between(-0.2, 0.25));
    depthMm = backWallMm * (lot.chance(0.15) ? lot.between(0.85, 1) : lot.between(1.08, 1.45));
    frontWallSwingMm =
        lot.chance(0.15) ? swingMm * lot.between(0, 0.3) : -tractMm * lot.between(0, 0.45);
    frontWallLevel = Math.max(0, tractLevel) + lot.between(25, 110);
    fringeMm = lot.chance(0.4) ? size * lot.between(2, 9) : 0;
    tailSeen = lot.chance(0.3) ? lot.between(0.03, 0.1) : 0;
    ghostSeen = lot.chance(0.25) ? lot.between(0.1, 0.35) : 0;
  }

  @Override
  public double depthMm() {
    return depthMm;
  }

  @Override
  public double[] wallsMm(double timeS) {
    double contraction = heart.contraction(timeS);
    double centre = centreMm + breathMm * heart.breath(timeS) - swingMm * contraction;
    double radius = (diameterMm.applyAsDouble(timeS) + slideMm * contraction) / 2;
    return new double[] {centre - radius, centre + radius};
  }

  @Override
  public List<Layer> layers(double timeS) {
    double[] walls = wallsMm(timeS);
    double near = walls[0];
    double far = walls[1];
    double contraction = heart.contraction(timeS);
    double front = chest.thicknessMm() + 4 * size - frontWallSwingMm * contraction;
    double back = backWallMm + breathMm * heart.breath(timeS) - backWallSwingMm * contraction;
    double outside = near - nearWall.thicknessMm();

    var layers = new ArrayList<Layer>();
    layers.add(Layer.of(Texture.BLOOD, 0, near, tractLevel));
    layers.add(Layer.of(Texture.BLOOD, far, back, atriumLevel));
    layers.add(Layer.of(Texture.BLOOD, near, far, lumenLevel + hazeLevel * contraction));
    for (int step = HAZE_STEPS; step > 0; step--) {
      double reach = 0.35 * (far - near) * step / HAZE_STEPS;
      layers.add(
          Layer.of(Texture.BLOOD, near, near + reach, Math.max(0, lumenLevel) + 110)
              .seen(tailSeen));
    }
    layers.add(Layer.of(Texture.MOVING, front - 30, front, frontWallLevel));
    layers.add(Layer.line(front, size, frontWallLevel + 30).seen(1 - contraction));
    chest.addTo(layers, 0);
    // Tissue beside the root swings into the beam, and a reverberation copies a wall.
    layers.add(Layer.of(Texture.MOVING, outside - fringeMm * contraction, outside, frontWallLevel));
    layers.add(Layer.line(far + 0.5 * (far - near), 2 * size, 200).seen(ghostSeen));
    behind.addTo(layers, back);
    backWall.addTo(layers, timeS, back, 1);
    if (valve != null) {
      valve.addTo(layers, timeS, near, far);
    }
    nearWall.addTo(layers, timeS, near, -1);
    farWall.addTo(layers, timeS, far, 1);
    return layers;
  }
}
