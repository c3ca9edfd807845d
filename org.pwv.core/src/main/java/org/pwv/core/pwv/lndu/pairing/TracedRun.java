package org.pwv.core.pwv.lndu.pairing;

import java.util.List;
import java.util.Optional;
import org.pwv.core.status.Status;

/**
 * One recording of diameter or velocity.
 *
 * @param beats by rising number
 * @param failure why rows of it belong to no beat; otherwise ok
 */
public record TracedRun(
    LoopSide side, String recording, List<TracedBeat> beats, Status failure, boolean corrected) {
  public Optional<TracedBeat> beat(int number) {
    return beats.stream().filter(beat -> beat.number() == number).findFirst();
  }

  public List<TracedBeat> accepted() {
    return beats.stream().filter(beat -> beat.status().isUsable()).toList();
  }

  /** Why a run has no accepted beat. */
  Status whyEmpty() {
    if (!beats.isEmpty()) {
      return Status.commonest(beats.stream().map(TracedBeat::status).toList())
          .reworded(reason -> "no beat was accepted, mostly because: " + reason);
    }
    return failure.isUsable()
        ? Status.refused(PairingCode.RUN_EMPTY, "no beats; check the beat and time columns")
        : failure;
  }
}
