package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.simulation.mmode.Layer.Texture;

/**
 * Skin and muscle, often the jugular vein, and a carotid: intima, dark media, bright adventitia.
 */
final class CarotidScene implements Scene {
  private static final double INTIMA_MM = 0.28;

  private final HeartMotion heart;
  private final DoubleUnaryOperator diameterMm;
  private final double restMm;
  private final double veinMm;
  private final double veinPulseShare;
  private final double nearShare;
  private final double breathMm;
  private final double intimaMediaMm;
  private final double adventitiaMm;
  private final double bloodLevel;
  private final double wallLevel;
  private final double nearIntimaShare;
  private final double farIntimaShare;
  private final double depthMm;
  private final Strata above;
  private final Strata below;

  CarotidScene(HeartMotion heart, DoubleUnaryOperator diameterMm, Lot lot) {
    this.heart = heart;
    this.diameterMm = diameterMm;
    restMm = diameterMm.applyAsDouble(0);
    veinMm = lot.chance(0.6) ? lot.between(3, 10) : 0;
    veinPulseShare = lot.between(0.02, 0.2);
    nearShare = lot.between(0.35, 0.9);
    breathMm = lot.between(0, 0.35);
    intimaMediaMm = lot.between(0.55, 1);
    adventitiaMm = lot.between(0.6, 1.4);
    bloodLevel = lot.between(-10, 35);
    wallLevel = lot.between(170, 250);
    nearIntimaShare = lot.between(0.2, 0.5);
    farIntimaShare = lot.between(0.25, 0.6);
    above = new Strata(lot.between(7, 14), lot.between(50, 120), 0.4, Texture.STILL, lot);
    below = new Strata(40, lot.between(40, 120), 0.5, Texture.STILL, lot);
    depthMm = above.thicknessMm() + veinMm + restMm + lot.between(8, 18);
  }

  @Override
  public double depthMm() {
    return depthMm;
  }

  @Override
  public double[] wallsMm(double timeS) {
    double diameter = diameterMm.applyAsDouble(timeS);
    double near =
        above.thicknessMm()
            + veinMm
            + adventitiaMm
            + intimaMediaMm
            + breathMm * heart.breath(timeS)
            - nearShare * (diameter - restMm);
    return new double[] {near, near + diameter};
  }

  @Override
  public List<Layer> layers(double timeS) {
    double[] walls = wallsMm(timeS);
    double outside = walls[0] - intimaMediaMm - adventitiaMm;
    // The vein empties in systole, and swells as the patient breathes out.
    double vein =
        veinMm * (1 - veinPulseShare * (heart.wave(timeS, 0.25) + 0.7 * heart.breath(timeS)));
    var layers = new ArrayList<Layer>();
    layers.add(Layer.of(Texture.BLOOD, 0, depthMm, bloodLevel));
    layers.add(Layer.of(Texture.STILL, -1, outside - vein - 1, 110));
    above.addTo(layers, outside - vein - above.thicknessMm());
    layers.add(Layer.line(outside - vein - 0.2, 0.4, wallLevel - 30));
    below.addTo(layers, walls[1] + intimaMediaMm);
    addWall(layers, walls[0], -1, nearIntimaShare);
    addWall(layers, walls[1], 1, farIntimaShare);
    return layers;
  }

  private void addWall(List<Layer> layers, double edgeMm, int outward, double intimaShare) {
    double floor = Math.max(0, bloodLevel);
    double intima = floor + intimaShare * (wallLevel - floor);
    layers.add(
        Layer.line(edgeMm + outward * intimaMediaMm / 2, intimaMediaMm, (2 * floor + intima) / 3));
    layers.add(Layer.line(edgeMm + outward * INTIMA_MM / 2, INTIMA_MM, intima));
    layers.add(
        Layer.line(edgeMm + outward * (intimaMediaMm + adventitiaMm / 2), adventitiaMm, wallLevel));
  }
}
