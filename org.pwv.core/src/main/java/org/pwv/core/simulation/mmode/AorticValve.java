package org.pwv.core.simulation.mmode;

import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/** Two leaflets: one line in diastole, and a box in systole. They may be thick, or hug a wall. */
final class AorticValve {
  /** The gap between an open leaflet and its wall, as a share of the lumen. */
  private record Leaflet(double gapShare, double level, Fading fading) {}

  private final HeartMotion heart;
  private final double thicknessShare;
  private final double closedShare;
  private final double closedSeen;
  private final Leaflet near;
  private final Leaflet far;

  AorticValve(HeartMotion heart, double bloodLevel, Lot lot) {
    this.heart = heart;
    thicknessShare = lot.chance(0.25) ? lot.between(0.1, 0.25) : lot.between(0.025, 0.07);
    closedShare = lot.between(0.4, 0.6);
    closedSeen = lot.between(0.2, 1.3);
    near = leaflet(bloodLevel, lot);
    far = leaflet(bloodLevel, lot);
  }

  private Leaflet leaflet(double bloodLevel, Lot lot) {
    double gap = lot.chance(0.3) ? lot.between(0.01, 0.05) : lot.between(0.05, 0.2);
    return new Leaflet(
        Math.min(gap, 0.36 - thicknessShare),
        lot.between(Math.max(0, bloodLevel) + 50, 245),
        Fading.upTo(1.4, heart, lot));
  }

  void addTo(List<Layer> layers, double timeS, double nearMm, double farMm) {
    double width = farMm - nearMm;
    double opening = heart.aorticOpening(timeS);
    double half = thicknessShare * width / 2;
    double closedMm = nearMm + closedShare * width;
    for (int side : new int[] {-1, 1}) {
      Leaflet leaflet = side < 0 ? near : far;
      double openMm = (side < 0 ? nearMm : farMm) - side * (leaflet.gapShare * width + half);
      double mm = closedMm + opening * (openMm - closedMm);
      Texture texture = thicknessShare > 0.1 ? Texture.MOVING : Texture.MIRROR;
      layers.add(
          Layer.of(texture, mm - half, mm + half, leaflet.level)
              .seen(leaflet.fading.seen(timeS) * (opening + (1 - opening) * closedSeen)));
    }
  }
}
