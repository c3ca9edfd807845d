package org.pwv.core.pwv.lndu.pairing;

import java.util.Locale;

/** The two waveforms of a loop. */
public enum LoopSide {
  DIAMETER,
  VELOCITY;

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
