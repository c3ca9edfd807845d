package org.pwv.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;

/** Small simulated studies. */
final class Studies {
  private Studies() {}

  static Scanner scanner() {
    return new Scanner().layout(Layout.SMALL).durationS(7);
  }

  /** One run of each mode: {@code m-mode-1.dcm} and {@code doppler-1.dcm}. */
  static Path write(Path folder, String patientId, double pwvMPerS) throws IOException {
    scanner().writeStudy(folder, patientId, Artery.withPwv(pwvMPerS), 1, Math.round(10 * pwvMPerS));
    return folder;
  }
}
