package org.pwv.steps.nodes.lndu;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pwv.core.pwv.lndu.SubjectLoops;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.grouping.Grouping;

/** The corrections of one subject's onsets and fits, and the names by which they know its runs. */
record LoopCorrections(Grouping.Key key, List<TracedRun> runs, Corrections corrections)
    implements SubjectLoops.Overrides {
  @Override
  public OptionalDouble onsetS(TracedBeat beat) {
    return of(beat).last(c -> beat.holds(c.timeS()), Kind.ONSET).stream()
        .mapToDouble(Correction::timeS)
        .findFirst();
  }

  @Override
  public OptionalDouble fitDurationS(Pair pair) {
    return fitEnd(pair.diameter(), pair.velocity()).stream()
        .mapToDouble(Correction::value)
        .findFirst();
  }

  /** The last correction of the end of this loop's fit. */
  Optional<Correction> fitEnd(TracedBeat diameter, TracedBeat velocity) {
    return Stream.concat(fitEnds(diameter, velocity), fitEnds(velocity, diameter))
        .max(Comparator.comparingInt(Correction::number));
  }

  /** The name of a beat's run: not that of a run in the other table, or in another replicate. */
  String handle(TracedBeat beat) {
    boolean isShared =
        runs.stream().filter(run -> run.recording().equals(beat.recording())).count() > 1;
    return key.title(beat.recording() + (isShared ? " (" + beat.side().noun() + ")" : ""));
  }

  private Stream<Correction> fitEnds(TracedBeat beat, TracedBeat other) {
    return of(beat)
        .take(
            c ->
                beat.holds(c.timeS())
                    && (c.otherRecording().isEmpty() || c.otherRecording().equals(handle(other)))
                    && (Double.isNaN(c.otherTimeS()) || other.holds(c.otherTimeS())),
            Kind.FIT_END)
        .stream();
  }

  private Corrections.OfRecording of(TracedBeat beat) {
    return corrections.of(key.subject(), handle(beat));
  }
}
