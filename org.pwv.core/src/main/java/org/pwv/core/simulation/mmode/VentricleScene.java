package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/** Right ventricle, septum, left ventricle and its back wall, with the mitral valve or chordae. */
final class VentricleScene implements Scene {
  private final HeartMotion heart;
  private final boolean atValve;
  private final Strata chest;
  private final Strata behind;
  private final double septumTopMm;
  private final double muscleMm;
  private final double cavityMm;
  private final double septumSwingMm;
  private final double backSwingMm;
  private final double thickening;
  private final double breathMm;
  private final double bloodLevel;
  private final double muscleLevel;
  private final double liningLevel;
  private final double driftShare;
  private final double depthMm;
  private final Fading lining;
  private final Fading leaflets;

  VentricleScene(HeartMotion heart, boolean atValve, Lot lot) {
    this.heart = heart;
    this.atValve = atValve;
    chest = Strata.chest(1, lot);
    behind = Strata.behindHeart(lot);
    boolean isWeak = lot.chance(0.25);
    septumTopMm = chest.thicknessMm() + lot.between(14, 30);
    muscleMm = lot.between(7, 13);
    cavityMm = isWeak ? lot.between(52, 70) : lot.between(36, 54);
    // After surgery, or with a full right ventricle, the septum moves toward the probe.
    septumSwingMm = lot.chance(0.2) ? lot.between(0, 4) : -lot.between(isWeak ? 1 : 4, 8);
    backSwingMm = isWeak ? lot.between(4, 7) : lot.between(8, 14);
    thickening = isWeak ? lot.between(0.1, 0.3) : lot.between(0.3, 0.6);
    breathMm = lot.between(0, 2);
    bloodLevel = lot.bloodLevel();
    muscleLevel = Math.max(0, bloodLevel) + lot.between(20, 90);
    liningLevel = muscleLevel + lot.between(30, 110);
    driftShare = lot.between(0.1, 0.65);
    depthMm = (septumTopMm + 2 * muscleMm + cavityMm) * lot.between(1.1, 1.4);
    lining = Fading.upTo(0.7, heart, lot);
    leaflets = Fading.upTo(0.7, heart, lot);
  }

  @Override
  public double depthMm() {
    return depthMm;
  }

  @Override
  public List<Layer> layers(double timeS) {
    double contraction = heart.contraction(timeS);
    double muscle = muscleMm * (1 + thickening * contraction);
    double rest = septumTopMm + muscleMm + breathMm * heart.breath(timeS);
    double septum = rest - septumSwingMm * contraction;
    double back = rest + cavityMm - backSwingMm * contraction;
    var layers = new ArrayList<Layer>();
    layers.add(Layer.of(Texture.BLOOD, 0, back, bloodLevel));
    layers.add(Layer.of(Texture.MOVING, 0, chest.thicknessMm() + 4 + 3 * contraction, muscleLevel));
    chest.addTo(layers, 0);
    layers.add(Layer.of(Texture.MOVING, septum - muscle, septum, muscleLevel));
    layers.add(Layer.of(Texture.MOVING, back, back + muscle, muscleLevel));
    behind.addTo(layers, back + muscle);
    for (double mm : new double[] {septum - muscle, septum, back}) {
      layers.add(Layer.line(mm, 1.5, liningLevel).seen(lining.seen(timeS)));
    }
    layers.add(Layer.line(back + muscle + 1, 3, 250));
    double closed = septum + 0.72 * (back - septum);
    if (atValve) {
      double opening = heart.mitralOpening(timeS, driftShare);
      for (double openMm : new double[] {septum + 0.12 * cavityMm, back - 0.1 * cavityMm}) {
        layers.add(
            Layer.line(closed + opening * (openMm - closed), 2, liningLevel)
                .seen(leaflets.seen(timeS)));
      }
    } else {
      layers.add(Layer.line(closed + 4, 1, liningLevel).seen(leaflets.seen(timeS) - 0.4));
    }
    return layers;
  }
}
