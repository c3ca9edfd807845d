package org.pwv.steps.nodes.traced;

import java.util.List;
import java.util.Optional;

/**
 * One recording of a diameter or velocity table.
 *
 * @param beats by rising number
 * @param failure the status of its rows that belong to no beat, or empty
 */
public record TracedRun(
    String recording, List<TracedBeat> beats, String failure, boolean corrected) {
  public Optional<TracedBeat> beat(int number) {
    return beats.stream().filter(beat -> beat.number() == number).findFirst();
  }
}
