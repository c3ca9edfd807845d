package org.pwv.core.pwv.lndu;

import java.util.List;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.status.Status;

/** How one procedure treats the beats and loops of one subject. */
interface LoopFitter {
  /** Makes an accepted beat ready, with the onset that the user gave or else its own. */
  Wave wave(TracedBeat beat, OptionalDouble movedOnsetS) throws UnmeasurableException;

  /** Fits a loop, for as long as the user said or else as the procedure finds. */
  Loop.Fit fit(AlignedBeats beats, OptionalDouble durationS) throws UnmeasurableException;

  /** A caution for a fit whose length the procedure chose. */
  default Status status(Loop.Fit fit) {
    return Status.OK;
  }

  /** What holds for all the subject's loops. */
  Status status(List<PairedLoop> loops);
}
