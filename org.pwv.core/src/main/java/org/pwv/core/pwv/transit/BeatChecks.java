package org.pwv.core.pwv.transit;

import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;

/** Refuses beats that could be timed, but would give a wrong number. */
final class BeatChecks {
  /** Ends that differ by so many of the greatest step between frames do not meet. */
  private static final double JUMP_RATIO = 4;

  /** A frame above this share of the pulse is on the upstroke. */
  private static final double RISEN = 0.15;

  /** A frame below this share, apart from noise, has seen nothing of the upstroke. */
  private static final double AT_REST = 0.03;

  /** In frames longer than this share of systole, even a whole upstroke may start at a jump. */
  private static final double FINE_FRAME_SHARE = 0.12;

  private static final double NEAR_HALF = 0.45;
  private static final double NEAR_PEAK = 0.85;

  /** A whole upstroke's first step is under twice its second, and seldom over 1.25 times. */
  private static final double SUDDEN_START = 2;

  private static final double STEEP_START = 1.25;

  /** A scan of the whole cycle starts within so many frames of its trigger. */
  private static final double PROMPT_FRAMES = 1.5;

  /** The shares of the beat, from the foot, that lie early and late in diastole. */
  private static final double[] EARLY_DIASTOLE = {0.5, 0.7};

  private static final double[] LATE_DIASTOLE = {0.75, 0.95};

  /**
   * Between them a pressure falls by 0.12 to 0.3 of its pulse, and aortic flow by next to nothing.
   */
  private static final double PRESSURE_DECAY = 0.08;

  private static final double SURE_SDS = 3;

  private BeatChecks() {}

  /**
   * A record of one beat is joined end to start, which invents a foot if the scan missed it.
   *
   * @param ascending the frames as they were recorded
   */
  static Status ofJoin(Signal ascending, Signal descending, FlowBeat beat) {
    double[] flow = ascending.values();
    double first = beat.ascending().scaled(flow[0]);
    double last = beat.ascending().scaled(flow[flow.length - 1]);
    // Noise alone can lift one frame a little, but seldom two.
    boolean hasRisen =
        first > NEAR_HALF || Math.min(first, beat.ascending().scaled(flow[1])) > RISEN;
    if (hasRisen && last < AT_REST + beat.ascendingNoise()) {
      boolean isSudden = startsSuddenly(ascending, descending, beat);
      boolean showsAFoot = ascending.stepS() < FINE_FRAME_SHARE * beat.ascending().systoleS();
      if (startsLate(ascending) || (isSudden && (showsAFoot || first > NEAR_PEAK))) {
        return Status.refused(
            TransitCode.UPSTROKE_CUT_OFF,
            "the record starts on the upstroke or later in systole, and its ends do not meet; scan"
                + " with retrospective gating or a shorter trigger delay, so that the foot is seen");
      }
      if (isSudden) {
        return Status.OK.caution(
            TransitCode.UPSTROKE_CUT_OFF,
            "the first frame is on the upstroke, so the scan may have missed the foot");
      }
    }
    return jumpsAtTheJoin(flow)
        ? Status.refused(
            TransitCode.UPSTROKE_CUT_OFF,
            "the ascending curve starts or ends in systole and its ends do not meet; supply a whole"
                + " beat, or at least the whole upstroke and some diastole")
        : Status.OK;
  }

  /** A pressure or a diameter falls through all of diastole, while flow rests. */
  static void requireFlow(List<FlowBeat> beats) throws UnmeasurableException {
    int decaying = 0;
    for (FlowBeat beat : beats) {
      decaying += decays(beat) ? 1 : 0;
    }
    if (2 * decaying > beats.size()) {
      throw UnmeasurableException.because(
          TransitCode.NOT_FLOW_CURVES,
          "the curves fall through diastole as pressures or diameters do, and those change shape"
              + " as they travel");
    }
  }

  private static boolean decays(FlowBeat beat) {
    Stretch early = frames(beat, EARLY_DIASTOLE);
    Stretch late = frames(beat, LATE_DIASTOLE);
    double decay = level(beat.ascending(), early) - level(beat.ascending(), late);
    double sd = beat.ascendingNoise() * Math.sqrt(1.0 / early.size() + 1.0 / late.size());
    // Where systole takes half of the beat, flow too is still falling. It has stopped by the
    // middle.
    double lateDecay =
        level(beat.ascending(), new Stretch((early.from() + early.to()) / 2, late.from()))
            - level(beat.ascending(), late);
    return decay > Math.max(PRESSURE_DECAY, SURE_SDS * sd) && lateDecay > PRESSURE_DECAY / 2;
  }

  private static Stretch frames(FlowBeat beat, double[] shares) {
    double foot = beat.ascending().frames().indexAt(beat.ascending().footS());
    return new Stretch(
        (int) Math.ceil(foot + shares[0] * beat.frameCount()),
        (int) Math.ceil(foot + shares[1] * beat.frameCount()));
  }

  private static double level(FlowPulse pulse, Stretch frames) {
    double sum = 0;
    for (int i = frames.from(); i < frames.to(); i++) {
      sum += pulse.scaledFrame(i);
    }
    return sum / frames.size();
  }

  /** Times that count from a trigger show the delay. Far later ones count from something else. */
  private static boolean startsLate(Signal curve) {
    double startFrames = curve.startS() / curve.stepS();
    return startFrames > PROMPT_FRAMES && startFrames < curve.size() / 2.0;
  }

  private static boolean startsSuddenly(Signal ascending, Signal descending, FlowBeat beat) {
    double first = beat.ascending().scaled(ascending.values()[0]);
    double secondStep =
        beat.ascending().scaled(ascending.values()[1]) - first + SURE_SDS * beat.ascendingNoise();
    boolean bothRisen =
        first > NEAR_HALF && beat.descending().scaled(descending.values()[0]) > RISEN;
    return first > (bothRisen ? STEEP_START : SUDDEN_START) * secondStep;
  }

  private static boolean jumpsAtTheJoin(double[] flow) {
    double greatest = 0;
    for (int i = 1; i < flow.length; i++) {
      greatest = Math.max(greatest, Math.abs(flow[i] - flow[i - 1]));
    }
    return Math.abs(flow[0] - flow[flow.length - 1]) > JUMP_RATIO * greatest;
  }
}
