package org.pwv.steps.nodes.matcher;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.nodes.matcher.Match.Choice;
import org.pwv.steps.nodes.matcher.Match.Pair;
import org.pwv.steps.nodes.traced.TracedBeat;
import org.pwv.steps.nodes.traced.TracedRun;
import org.pwv.steps.nodes.traced.TracedTable;

/** Pairs each heartbeat with itself, in waveforms that were recorded together. */
final class SameBeats {
  private SameBeats() {}

  /** Runs belong together by name. A subject's only two do so whatever they are called. */
  static Match match(List<TracedRun> diameters, List<TracedRun> velocities) {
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
    diameters.forEach(run -> choices.add(choice(DIAMETER, run, ofDiameter)));
    velocities.forEach(run -> choices.add(choice(VELOCITY, run, ofVelocity)));
    return new Match(choices, pairs);
  }

  /** By time, since two tables need not number their beats alike. */
  private static List<Pair> pairs(TracedRun diameters, TracedRun velocities) {
    List<TracedBeat> partners = accepted(velocities);
    var pairs = new ArrayList<Pair>();
    for (TracedBeat diameter : accepted(diameters)) {
      partners.stream()
          .filter(velocity -> holdsMiddle(diameter, velocity) && holdsMiddle(velocity, diameter))
          .findFirst()
          .ifPresent(velocity -> pairs.add(new Pair(diameter, velocity)));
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

  private static Choice choice(TracedTable table, TracedRun run, Set<TracedBeat> paired) {
    List<TracedBeat> beats = run.beats().stream().filter(paired::contains).toList();
    if (!beats.isEmpty()) {
      return new Choice(table, run, beats, StatusText.OK);
    }
    return new Choice(
        table,
        run,
        beats,
        accepted(run).isEmpty()
            ? Match.whyEmpty(run)
            : "the other waveform has no accepted beat at the same time; waveforms recorded"
                + " together need one recording name and one clock");
  }

  private static List<TracedBeat> accepted(TracedRun run) {
    return run.beats().stream().filter(beat -> StatusText.isUsable(beat.status())).toList();
  }
}
