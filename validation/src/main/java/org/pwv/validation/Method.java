package org.pwv.validation;

import java.util.Locale;

/** The values of the {@code method} column. */
enum Method {
  LNDU(Family.LOOP),
  /** The same node with the procedure "paper". */
  LNDU_PAPER(Family.LOOP),
  TDI(Family.TISSUE_DOPPLER),
  VISCO_BH(Family.PRESSURE),
  BRAMWELL_HILL(Family.PRESSURE),
  WAVELET(Family.TRANSIT),
  FOURIER(Family.TRANSIT),
  UPSLOPE(Family.TRANSIT),
  FOOT(Family.TRANSIT),
  ROBUST(Family.TRANSIT);

  private final Family family;

  Method(Family family) {
    this.family = family;
  }

  Family family() {
    return family;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String inMarkdown() {
    return "`" + label() + "`";
  }
}
