package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/** The beam runs down the right ventricle's wall, all of which is drawn toward the apex. */
final class AnnulusScene implements Scene {
  private final HeartMotion heart;
  private final Strata chest;
  private final Strata behind;
  private final double annulusMm;
  private final double atriumMm;
  private final double swingMm;
  private final double bloodLevel;
  private final List<Layer> trabeculae = new ArrayList<>();
  private final List<Fading> fadings = new ArrayList<>();
  private final LayeredWall annulus;

  AnnulusScene(HeartMotion heart, Lot lot) {
    this.heart = heart;
    chest = Strata.chest(1, lot);
    behind = Strata.behindHeart(lot);
    annulusMm = lot.between(80, 110);
    atriumMm = lot.between(30, 50);
    swingMm = lot.between(12, 28);
    bloodLevel = lot.bloodLevel();
    annulus = new LayeredWall(heart, 2.5, bloodLevel, lot);
    for (double mm = 35; mm < annulusMm + 20; mm += lot.between(5, 25)) {
      double level = Math.max(0, bloodLevel) + lot.between(20, 110);
      trabeculae.add(Layer.of(Texture.MOVING, mm, mm + lot.between(2, 10), level));
      fadings.add(Fading.upTo(1.5, heart, lot));
    }
  }

  @Override
  public double depthMm() {
    return annulusMm + atriumMm + 15;
  }

  @Override
  public List<Layer> layers(double timeS) {
    double shift = swingMm * heart.contraction(timeS) + 1.5 * heart.breath(timeS);
    var layers = new ArrayList<Layer>();
    layers.add(Layer.of(Texture.BLOOD, 0, depthMm(), bloodLevel));
    for (int i = 0; i < trabeculae.size(); i++) {
      Layer rest = trabeculae.get(i);
      double own = shift * Math.min(1, rest.topMm() / annulusMm);
      layers.add(
          Layer.of(rest.texture(), rest.topMm() - own, rest.bottomMm() - own, rest.level())
              .seen(fadings.get(i).seen(timeS)));
    }
    chest.addTo(layers, 0);
    behind.addTo(layers, annulusMm + atriumMm - 0.1 * shift);
    annulus.addTo(layers, timeS, annulusMm - shift, 1);
    return layers;
  }
}
