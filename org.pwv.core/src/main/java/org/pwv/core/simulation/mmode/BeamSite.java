package org.pwv.core.simulation.mmode;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Where the M-mode beam is aimed. */
public enum BeamSite {
  /** Through the aortic valve. The root slides across the beam, which distorts its width. */
  AORTIC_ROOT,
  /** Beyond the valve, as Negoita et al. (2018) record. The width is the artery's own. */
  ASCENDING_AORTA,
  /** A common carotid with a faint intima, often under the jugular vein. */
  CAROTID,
  /** No artery: the left ventricle. */
  VENTRICLE,
  /** No artery: the left ventricle at its mitral valve. */
  MITRAL_VALVE,
  /** No artery: the tricuspid annulus, from the apex. */
  TRICUSPID_ANNULUS,
  /** No artery: the inferior vena cava, through the liver. */
  VENA_CAVA;

  /**
   * One patient's anatomy during one recording.
   *
   * @param patient the seed of everything that differs between patients
   * @param rPeaksS ascending
   * @param diameterMm the artery's inner diameter at each time; the heart is scaled to fit it
   */
  public Scene scene(long patient, double[] rPeaksS, DoubleUnaryOperator diameterMm) {
    var lot = new Lot(new Random(new Random(patient).nextLong()));
    var heart = new HeartMotion(rPeaksS, lot);
    return switch (this) {
      case AORTIC_ROOT, ASCENDING_AORTA ->
          new AortaScene(heart, diameterMm, this == AORTIC_ROOT, lot);
      case CAROTID -> new CarotidScene(heart, diameterMm, lot);
      case VENTRICLE, MITRAL_VALVE -> new VentricleScene(heart, this == MITRAL_VALVE, lot);
      case TRICUSPID_ANNULUS -> new AnnulusScene(heart, lot);
      case VENA_CAVA -> new VenaCavaScene(heart, lot);
    };
  }
}
