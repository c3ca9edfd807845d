package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/** A wall of up to three bright sheets with dimmer tissue between, each fading in its own way. */
final class LayeredWall {
  private record Sheet(double fromMm, double toMm, double level, Texture texture, Fading fading) {}

  private final List<Sheet> sheets = new ArrayList<>();
  private final double fillLevel;
  private final Fading fading;

  /** A wall over blood of some level, with thicknesses in units of {@code size} mm. */
  LayeredWall(HeartMotion heart, double size, double bloodLevel, Lot lot) {
    double floor = Math.max(0, bloodLevel);
    double level = lot.between(floor + 85, 255);
    int count = lot.chance(0.5) ? 1 : lot.chance(0.6) ? 2 : 3;
    double from = 0;
    for (int i = 0; i < count; i++) {
      double to = from + size * (count == 1 ? lot.between(1.3, 4) : lot.between(0.9, 1.8));
      Texture texture = lot.chance(0.5) ? Texture.MIRROR : Texture.MOVING;
      double own = floor + (level - floor) * lot.between(0.7, 1.1);
      sheets.add(new Sheet(from, to, own, texture, Fading.upTo(0.75, heart, lot)));
      from = to + size * lot.between(0.4, 1.4);
    }
    fillLevel = floor + (level - floor) * lot.between(0.15, 0.55);
    fading = Fading.upTo(0.7, heart, lot);
  }

  double thicknessMm() {
    return sheets.get(sheets.size() - 1).toMm;
  }

  /** Adds the wall from its inner edge: upward when {@code outward} is -1, and downward for 1. */
  void addTo(List<Layer> layers, double timeS, double edgeMm, int outward) {
    var fill = new Sheet(0, thicknessMm(), fillLevel, Texture.MOVING, fading);
    layers.add(layer(fill, timeS, edgeMm, outward));
    sheets.forEach(sheet -> layers.add(layer(sheet, timeS, edgeMm, outward)));
  }

  private static Layer layer(Sheet sheet, double timeS, double edgeMm, int outward) {
    double inner = edgeMm + outward * sheet.fromMm;
    double outer = edgeMm + outward * sheet.toMm;
    return Layer.of(sheet.texture, Math.min(inner, outer), Math.max(inner, outer), sheet.level)
        .seen(sheet.fading.seen(timeS));
  }
}
