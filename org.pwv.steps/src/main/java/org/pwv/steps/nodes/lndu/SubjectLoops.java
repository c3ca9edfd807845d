package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.LoopRules;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.nodes.traced.Recorded;
import org.pwv.steps.nodes.traced.TracedBeat;
import org.pwv.steps.nodes.traced.TracedRun;
import org.pwv.steps.nodes.traced.TracedTable;

/** Makes the loops of one subject, finding each beat's onset once. */
final class SubjectLoops {
  /** A beat as the pairs table names it. */
  record BeatName(TracedTable table, String recording, int number) {}

  private final Grouping.Key key;
  private final List<TracedRun> diameters;
  private final List<TracedRun> velocities;
  private final Corrections corrections;
  private final LoopRules rules;
  private final Map<BeatName, Wave> waves = new HashMap<>();

  SubjectLoops(
      Grouping.Key key,
      List<TracedRun> diameters,
      List<TracedRun> velocities,
      Corrections corrections,
      LoopRules rules) {
    this.key = key;
    this.diameters = diameters;
    this.velocities = velocities;
    this.corrections = corrections;
    this.rules = rules;
  }

  /** A status that flags velocities in a wrong unit. That of diameter cancels in d(ln D). */
  String unitStatus() {
    double[] values =
        velocities.stream()
            .flatMap(run -> run.beats().stream())
            .filter(beat -> StatusText.isUsable(beat.status()))
            .flatMapToDouble(beat -> Arrays.stream(beat.values()))
            .toArray();
    return Plausible.check(Columns.VELOCITY_M_PER_S, values)
        .map(doubt -> StatusText.caution(StatusText.OK, doubt))
        .orElse(StatusText.OK);
  }

  PairedLoop loop(BeatName diameterBeat, BeatName velocityBeat, Recorded recorded)
      throws UnmeasurableException {
    Wave diameter = wave(diameterBeat);
    Wave velocity = wave(velocityBeat);
    Optional<Correction> fitEnd =
        Stream.concat(fitEnds(diameter, velocity).stream(), fitEnds(velocity, diameter).stream())
            .max(Comparator.comparingInt(Correction::number));
    return PairedLoop.of(diameter, velocity, recorded, fitEnd, rules);
  }

  private List<Correction> fitEnds(Wave wave, Wave other) {
    return corrections
        .of(key.subject(), wave.handle())
        .take(
            c ->
                wave.holds(c.timeS())
                    && (c.otherRecording().isEmpty() || c.otherRecording().equals(other.handle()))
                    && (Double.isNaN(c.otherTimeS()) || other.holds(c.otherTimeS())),
            Kind.FIT_END);
  }

  private Wave wave(BeatName name) throws UnmeasurableException {
    Wave wave = waves.get(name);
    if (wave == null) {
      TracedBeat beat =
          run(name.table(), name.recording())
              .flatMap(run -> run.beat(name.number()))
              .orElseThrow(
                  () ->
                      new UnmeasurableException(
                          "the "
                              + name.table().name()
                              + " table lacks this beat; connect the"
                              + " tables from which the pairs were made"));
      String handle = handle(name);
      wave = Wave.of(name.table(), beat, handle, corrections.of(key.subject(), handle), rules);
      waves.put(name, wave);
    }
    return wave;
  }

  /**
   * A correction must not reach a run of the same name in the other table, or another replicate.
   */
  private String handle(BeatName name) {
    boolean shared =
        run(DIAMETER, name.recording()).isPresent() && run(VELOCITY, name.recording()).isPresent();
    return key.title(
        shared ? name.recording() + " (" + name.table().name() + ")" : name.recording());
  }

  private Optional<TracedRun> run(TracedTable table, String recording) {
    return (table.equals(DIAMETER) ? diameters : velocities)
        .stream().filter(run -> run.recording().equals(recording)).findFirst();
  }
}
