package org.pwv.core.pwv.lndu;

import java.util.List;
import org.pwv.core.pwv.lndu.pairing.LoopSide;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;

/**
 * Whether a subject's unsmoothed samples may stand for its waveforms. Smoothing only one of the two
 * can halve or double the result.
 *
 * @param ofDiameter the mean difference of its two columns over their size; NaN without both
 */
record UnsmoothedColumns(double ofDiameter, double ofVelocity) {
  /** A spline keeps the mean. Beyond this difference, one of the two columns was edited. */
  private static final double SAME_MEAN_SHARE = 0.02;

  static UnsmoothedColumns of(List<TracedRun> runs) {
    return new UnsmoothedColumns(
        difference(runs, LoopSide.DIAMETER), difference(runs, LoopSide.VELOCITY));
  }

  boolean areUsed(LoopSide side) {
    return !isEdited() && !Double.isNaN(side == LoopSide.DIAMETER ? ofDiameter : ofVelocity);
  }

  Status status() {
    if (isEdited()) {
      return Status.OK.caution(
          LoopCode.UNSMOOTHED_IGNORED,
          "a waveform differs from its unsmoothed column, so the smoothed ones were used, which is"
              + " less accurate; change both columns alike");
    }
    return Double.isNaN(ofDiameter) == Double.isNaN(ofVelocity)
        ? Status.OK
        : Status.OK.caution(
            LoopCode.SMOOTHING_MAY_DIFFER,
            "only one waveform has an unsmoothed column; if the other was smoothed, the result is"
                + " far off, so delete that column");
  }

  private boolean isEdited() {
    return Math.abs(ofDiameter) > SAME_MEAN_SHARE || Math.abs(ofVelocity) > SAME_MEAN_SHARE;
  }

  private static double difference(List<TracedRun> runs, LoopSide side) {
    double difference = 0;
    double size = 0;
    for (TracedRun run : runs) {
      for (TracedBeat beat : run.side() == side ? run.accepted() : List.<TracedBeat>of()) {
        double[] differences = Numbers.difference(beat.values(), beat.unsmoothed());
        for (int i = 0; i < differences.length; i++) {
          if (!Double.isNaN(differences[i])) {
            difference += differences[i];
            size += Math.abs(beat.values()[i]);
          }
        }
      }
    }
    return difference / size;
  }
}
