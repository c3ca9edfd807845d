package org.pwv.core.simulation.mmode;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.simulation.mmode.Layer.Texture;

/** Tissue with bright sheets in it that all move together, such as the chest wall or the liver. */
final class Strata {
  private final double thicknessMm;
  private final double level;
  private final Texture texture;
  private final List<Layer> sheets = new ArrayList<>();

  /** Has a sheet of about {@code sheetMm} in every six of that thickness. */
  Strata(double thicknessMm, double level, double sheetMm, Texture texture, Lot lot) {
    this.thicknessMm = thicknessMm;
    this.level = level;
    this.texture = texture;
    for (double mm = sheetMm; mm < thicknessMm; mm += sheetMm * lot.between(2, 10)) {
      sheets.add(Layer.line(mm, sheetMm * lot.between(0.5, 1.4), level + lot.between(-30, 110)));
    }
  }

  static Strata chest(double size, Lot lot) {
    return new Strata(size * lot.between(11, 24), lot.between(60, 190), size, Texture.STILL, lot);
  }

  /** The lung or mediastinum, which fills the rest of the strip. */
  static Strata behindHeart(Lot lot) {
    return new Strata(120, lot.between(0, 130), 2, Texture.MOVING, lot);
  }

  double thicknessMm() {
    return thicknessMm;
  }

  void addTo(List<Layer> layers, double topMm) {
    layers.add(Layer.of(texture, topMm, topMm + thicknessMm, level));
    for (Layer sheet : sheets) {
      layers.add(Layer.of(texture, topMm + sheet.topMm(), topMm + sheet.bottomMm(), sheet.level()));
    }
  }
}
