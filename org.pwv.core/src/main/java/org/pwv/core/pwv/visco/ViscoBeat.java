package org.pwv.core.pwv.visco;

import java.util.Optional;
import org.pwv.core.status.Status;

/**
 * One beat's result.
 *
 * @param fit absent when the loop has a gap or no pulse
 * @param status has a reason when the beat is left out
 */
public record ViscoBeat(PressureLoop loop, Optional<WallFit> fit, Status status) {
  public Optional<WallFit> usedFit() {
    return status.isUsable() ? fit : Optional.empty();
  }
}
