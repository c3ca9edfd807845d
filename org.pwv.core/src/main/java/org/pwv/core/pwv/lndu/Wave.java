package org.pwv.core.pwv.lndu;

import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

/**
 * A beat made ready for its loops.
 *
 * @param signal ln D or U; null when the status gives a reason
 */
public record Wave(
    TracedBeat beat, @Nullable Signal signal, double onsetS, Status status, boolean isOnsetMoved) {

  static Wave failed(TracedBeat beat, Status reason, boolean isOnsetMoved) {
    return new Wave(
        beat,
        null,
        Double.NaN,
        reason.reworded(text -> beat.side().noun() + ": " + text),
        isOnsetMoved);
  }

  Signal measured() throws UnmeasurableException {
    if (signal == null) {
      throw new UnmeasurableException(status);
    }
    return signal;
  }
}
