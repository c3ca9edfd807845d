package org.pwv.steps.nodes.lndu;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.Beats;
import org.pwv.core.pwv.lndu.LoopRules;
import org.pwv.core.pwv.lndu.Onset;
import org.pwv.core.signal.Signal;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.nodes.traced.TracedBeat;
import org.pwv.steps.nodes.traced.TracedTable;

/**
 * A beat made ready for its loops.
 *
 * @param handle its recording's name in the corrections table
 * @param signal ln D or U; null when the status gives a reason
 */
record Wave(
    TracedTable table,
    TracedBeat beat,
    String handle,
    @Nullable Signal signal,
    double onsetS,
    String status,
    boolean isOnsetMoved) {

  static Wave of(
      TracedTable table,
      TracedBeat beat,
      String handle,
      Corrections.OfRecording corrections,
      LoopRules rules) {
    Optional<Correction> moved =
        corrections.last(c -> c.isIn(beat.startS(), beat.endS()), Kind.ONSET);
    try {
      if (!StatusText.isUsable(beat.status())) {
        throw new UnmeasurableException(beat.status());
      }
      Signal traced = rules.smooth(Beats.evenly(beat.timesS(), beat.values()));
      Signal signal = table.equals(TracedTable.DIAMETER) ? Beats.logarithm(traced) : traced;
      double onsetS =
          moved.isPresent()
              ? moved.get().timeS()
              : Onset.findS(
                  rules.procedure() == LoopRules.Procedure.PAPER ? traced : signal, rules);
      return new Wave(table, beat, handle, signal, onsetS, beat.status(), moved.isPresent());
    } catch (UnmeasurableException e) {
      return new Wave(
          table,
          beat,
          handle,
          null,
          Double.NaN,
          table.name() + ": " + e.reason(),
          moved.isPresent());
    }
  }

  boolean corrected() {
    return beat.corrected() || isOnsetMoved;
  }

  /** The time by which a correction names this beat. */
  double middleS() {
    return (beat.startS() + beat.endS()) / 2;
  }

  boolean holds(double timeS) {
    return timeS >= beat.startS() && timeS < beat.endS();
  }

  String label() {
    return beat.recording() + " beat " + beat.number();
  }

  Signal measured() throws UnmeasurableException {
    if (signal == null) {
      throw new UnmeasurableException(status);
    }
    return signal;
  }
}
