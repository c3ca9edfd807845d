package org.pwv.core.pwv.visco;

import java.util.Optional;

/**
 * One beat's result.
 *
 * @param fit absent when the loop has a gap or no pulse
 * @param fault why the beat is left out; empty when it is used
 */
public record ViscoBeat(PressureLoop loop, Optional<WallFit> fit, String fault) {
  public Optional<WallFit> usedFit() {
    return fault.isEmpty() ? fit : Optional.empty();
  }
}
