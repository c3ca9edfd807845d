package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/**
 * The liver, and under it a vein that collapses with each breath and empties a little in systole.
 */
final class VenaCavaScene implements Scene {
  private final HeartMotion heart;
  private final Strata skin;
  private final Strata liver;
  private final Strata behind;
  private final double widthMm;
  private final double collapseShare;
  private final double pulseShare;
  private final double breathMm;
  private final double bloodLevel;
  private final LayeredWall nearWall;
  private final LayeredWall farWall;

  VenaCavaScene(HeartMotion heart, Lot lot) {
    this.heart = heart;
    skin = Strata.chest(1, lot);
    liver = new Strata(lot.between(55, 95), lot.between(70, 130), 1.5, Texture.STILL, lot);
    behind = Strata.behindHeart(lot);
    widthMm = lot.between(12, 26);
    collapseShare = lot.between(0.1, 0.7);
    pulseShare = lot.between(0, 0.15);
    breathMm = lot.between(0, 4);
    bloodLevel = lot.between(-10, 40);
    nearWall = new LayeredWall(heart, 1, bloodLevel, lot);
    farWall = new LayeredWall(heart, 1.3, bloodLevel, lot);
  }

  @Override
  public double depthMm() {
    return liver.thicknessMm() + widthMm + 45;
  }

  @Override
  public List<Layer> layers(double timeS) {
    double breath = (1 + heart.breath(timeS)) / 2;
    double far = liver.thicknessMm() + widthMm - breathMm * breath;
    double near =
        far - widthMm * (1 - collapseShare * breath) * (1 - pulseShare * heart.wave(timeS, 0.25));
    var layers = new ArrayList<Layer>();
    layers.add(Layer.of(Texture.BLOOD, 0, far, bloodLevel));
    layers.add(Layer.of(Texture.STILL, 0, near - 10, 90));
    liver.addTo(layers, near - liver.thicknessMm());
    skin.addTo(layers, 0);
    behind.addTo(layers, far);
    nearWall.addTo(layers, timeS, near, -1);
    farWall.addTo(layers, timeS, far, 1);
    return layers;
  }
}
