package org.pwv.core.simulation;

import java.util.Locale;
import org.pwv.core.imaging.Box;

/** A Doppler spectrum in the strip, with its scale in m/s. */
interface SpectrumContent extends StripContent {
  @Override
  default double labelStep() {
    return 0.5;
  }

  @Override
  default String label(int steps) {
    return String.format(Locale.ROOT, "%.1f", -steps * labelStep());
  }

  @Override
  default Attributes region(Box box, double secondsPerColumn) {
    return Regions.doppler(box, secondsPerColumn, unitsPerRow(), zeroRow());
  }
}
