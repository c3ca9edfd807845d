package org.pwv.core.pwv.transit;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/** Cuts flow curves into periods, and lays each out with its systole clear of the ends. */
final class BeatCutter {
  private static final double ARMING_LEVEL = 0.2;
  private static final double FIRING_LEVEL = 0.5;

  /** The share of a period that comes before the ascending peak. */
  private static final double LEAD_SHARE = 0.4;

  private static final int MOST_FRAMES = 1024;

  /** A gap of 20 ms in a person's beat is bridged without harm. */
  private static final double HARMLESS_GAP_S = 0.02;

  private static final double LONGEST_GAP_FRAMES = 2.5;
  private static final double LONGEST_GAP_SHARE = 0.06;

  private BeatCutter() {}

  /** A record with one upstroke is one period, wherever the trigger fell. */
  static List<Stretch> periods(Signal ascending) {
    List<Integer> rises = rises(ascending.values());
    int size = ascending.size();
    if (rises.size() < 2) {
      return List.of(new Stretch(0, size));
    }
    int first = rises.get(0);
    int usual = Math.round((rises.get(rises.size() - 1) - first) / (rises.size() - 1f));
    int lead = usual / 3;
    List<Stretch> periods = new ArrayList<>();
    for (int i = 0; i < rises.size(); i++) {
      int next = i + 1 < rises.size() ? rises.get(i + 1) : rises.get(i) + usual;
      if (rises.get(i) >= lead && next - lead <= size) {
        periods.add(new Stretch(rises.get(i) - lead, next - lead));
      }
    }
    return periods.isEmpty() ? List.of(new Stretch(0, rises.get(1) - first)) : periods;
  }

  /**
   * One period, averaged in blocks. Blocks keep step with the period's first frame, and frames that
   * fill no block are dropped in mid-diastole.
   */
  static FlowBeat beat(FlowCurves curves, Stretch period, int blockSize)
      throws UnmeasurableException {
    int block = blockSize * ((period.size() / blockSize - 1) / MOST_FRAMES + 1);
    if (period.size() / Math.max(1, block) < FlowCurves.FEWEST_FRAMES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few samples: %d in a beat, where at least %d are needed; %s",
          period.size() / blockSize,
          FlowCurves.FEWEST_FRAMES,
          blockSize > 1 ? "average fewer frames" : "record more frames a beat");
    }
    Signal ascending = curves.ascending().slice(period.from(), period.to());
    Signal descending = curves.descending().slice(period.from(), period.to());
    int peak = Numbers.argMax(ascending.values(), 0, period.size());
    int start = block * (int) Math.round((peak - LEAD_SHARE * period.size()) / block);
    return FlowBeat.of(
        new FlowPulse(blocks(ascending, start, block)),
        new FlowPulse(blocks(descending, start, block)));
  }

  /** The cautions of a beat that was cut from a period; it throws a reason. */
  static Status check(FlowCurves curves, Stretch period, FlowBeat beat)
      throws UnmeasurableException {
    Status status =
        ofGaps(curves, period, beat)
            .and(
                BeatChecks.ofJoin(
                    curves.ascending().slice(period.from(), period.to()),
                    curves.descending().slice(period.from(), period.to()),
                    beat));
    if (!status.isUsable()) {
      throw new UnmeasurableException(status);
    }
    return status;
  }

  private static Status ofGaps(FlowCurves curves, Stretch period, FlowBeat beat)
      throws UnmeasurableException {
    Status status = Status.OK;
    Signal clock = curves.ascending();
    double harmlessS = new CycleScale(beat.periodS()).durationS(HARMLESS_GAP_S);
    for (FlowCurves.Gap gap : curves.gaps()) {
      if (gap.toS() > clock.timeS(period.from())
          && gap.fromS() < clock.timeS(period.to() - 1)
          && gap.durationS() > harmlessS) {
        requireBridgeable(gap, clock.stepS(), period.size() * clock.stepS(), beat);
        status =
            status.caution(
                SignalCode.SIGNAL_GAP, "a short gap away from the upstroke was filled in");
      }
    }
    return status;
  }

  private static List<Integer> rises(double[] flow) {
    double median = Numbers.median(flow);
    double height = Numbers.quantile(flow, 1 - FlowCurves.STRAY_SHARE) - median;
    List<Integer> rises = new ArrayList<>();
    boolean armed = false;
    for (int i = 0; i < flow.length; i++) {
      if (armed && flow[i] > median + FIRING_LEVEL * height) {
        rises.add(i);
        armed = false;
      }
      armed |= flow[i] < median + ARMING_LEVEL * height;
    }
    return rises;
  }

  private static Signal blocks(Signal period, int start, int block) {
    double[] means = new double[period.size() / block];
    for (int i = 0; i < means.length * block; i++) {
      means[i / block] += period.values()[Math.floorMod(start + i, period.size())] / block;
    }
    return new Signal(period.timeS(start + (block - 1) / 2.0), block * period.stepS(), means);
  }

  private static void requireBridgeable(
      FlowCurves.Gap gap, double stepS, double periodS, FlowBeat beat)
      throws UnmeasurableException {
    double fromS = Math.min(beat.ascending().footS(), beat.descending().footS());
    double toS = Math.max(beat.ascending().peakS(), beat.descending().peakS());
    double apartS = Math.IEEEremainder((gap.fromS() + gap.toS() - fromS - toS) / 2, periodS);
    boolean onUpstroke = Math.abs(apartS) < (gap.durationS() + toS - fromS) / 2;
    double longestS = Math.max(LONGEST_GAP_FRAMES * stepS, LONGEST_GAP_SHARE * periodS);
    if (onUpstroke || gap.durationS() > longestS) {
      throw UnmeasurableException.because(
          SignalCode.SIGNAL_GAP,
          "a gap of %.0f ms after %.3f s%s; supply the missing samples",
          1000 * gap.durationS(),
          gap.fromS(),
          onUpstroke ? " hides part of the upstroke" : "");
    }
  }
}
