package org.pwv.core.pwv.lndu.pairing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Choice;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.status.Status;

/** Pairs each heartbeat with itself, in waveforms that were recorded together. */
final class SameBeats {
  private SameBeats() {}

  /** Runs belong together by name. A subject's only two do so whatever they are called. */
  static BeatMatch match(List<TracedRun> diameters, List<TracedRun> velocities) {
    boolean onlyTwo = diameters.size() == 1 && velocities.size() == 1;
    var pairs = new ArrayList<Pair>();
    for (TracedRun diameter : diameters) {
      velocities.stream()
          .filter(velocity -> onlyTwo || velocity.recording().equals(diameter.recording()))
          .forEach(velocity -> pairs.addAll(pairs(diameter, velocity)));
    }
    Set<TracedBeat> ofDiameter = pairs.stream().map(Pair::diameter).collect(Collectors.toSet());
    Set<TracedBeat> ofVelocity = pairs.stream().map(Pair::velocity).collect(Collectors.toSet());
    var choices = new ArrayList<Choice>();
    diameters.forEach(run -> choices.add(choice(run, ofDiameter)));
    velocities.forEach(run -> choices.add(choice(run, ofVelocity)));
    return new BeatMatch(choices, pairs);
  }

  /** By time, since two tables need not number their beats alike. */
  private static List<Pair> pairs(TracedRun diameters, TracedRun velocities) {
    List<TracedBeat> partners = velocities.accepted();
    var pairs = new ArrayList<Pair>();
    for (TracedBeat diameter : diameters.accepted()) {
      partners.stream()
          .filter(velocity -> holdsMiddle(diameter, velocity) && holdsMiddle(velocity, diameter))
          .findFirst()
          .ifPresent(velocity -> pairs.add(new Pair(diameter, velocity, Recorded.TOGETHER)));
    }
    return pairs;
  }

  private static boolean holdsMiddle(TracedBeat beat, TracedBeat other) {
    double middleS = (other.startS() + lastS(other)) / 2;
    return middleS > beat.startS() && middleS < lastS(beat);
  }

  private static double lastS(TracedBeat beat) {
    return beat.timesS()[beat.timesS().length - 1];
  }

  private static Choice choice(TracedRun run, Set<TracedBeat> paired) {
    List<TracedBeat> beats = run.beats().stream().filter(paired::contains).toList();
    if (!beats.isEmpty()) {
      return new Choice(run, beats, Status.OK);
    }
    return new Choice(
        run,
        beats,
        run.accepted().isEmpty()
            ? run.whyEmpty()
            : Status.refused(
                PairingCode.NO_COMMON_CLOCK,
                "the other waveform has no accepted beat at the same time; waveforms recorded"
                    + " together need one recording name and one clock"));
  }
}
