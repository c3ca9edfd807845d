package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.CoarseSpectrum.Levels;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.FlowSide;

/**
 * The side of the baseline that is traced, with the other.
 *
 * @param usualReach the places that the flow covers at its peak; zero without flow
 * @param clicks the columns that a valve click or a cursor hides
 * @param status whether the choice was clear
 */
record ForwardFlow(
    FlowMap flow, FlowMap otherSide, double usualReach, boolean[] clicks, Status status) {
  /**
   * After the R peak: from the valve's opening to the peak in a leg, before the ventricle fills.
   */
  private static final double SYSTOLE_FROM_S = 0.05;

  private static final double SYSTOLE_TO_S = 0.35;

  /** A pulse is near its peak for a quarter of systole, and for a tenth of the whole beat. */
  private static final double PEAK_OF_SYSTOLE = 0.75;

  private static final double PEAK_OF_BEAT = 0.9;

  /** The moment goes with the square of velocity, so this is flow of 85% of the speed. */
  private static final double RIVAL_SHARE = 0.72;

  /** This is flow of 60% of the other side's speed, at which the beam was probably aimed. */
  private static final double OUTSHONE_SHARE = 0.36;

  /**
   * Ejection has a quarter of the speed of the fastest leak. With far less, the R peaks are false
   * or the flow is not an artery's, and the beats' grades will say so of the stronger side.
   */
  private static final double LEAST_SYSTOLIC_SHARE = 0.04;

  /**
   * The search line lies this factor beyond the usual peak, which leaves room for a strong beat.
   */
  private static final double ROOM_FOR_STRONG_BEAT = 1.3;

  /** Lettering and ticks may light both edges in a beat or two, but not in this share of them. */
  private static final double WRAPPED_SHARE = 0.45;

  /** Above this share of its height a pulse is level enough to measure its brightness. */
  private static final double TOP_OF_PULSE = 0.85;

  /** A round top is within 3% of its peak for under half of its length; a cut one for most. */
  private static final double LEVEL_WITHIN = 0.03;

  private static final double LEAST_LEVEL_SHARE = 0.55;

  /** Flow that is barely brighter than the faintest that counts has no edge but the noise's. */
  private static final double LEAST_CLEAR_LIGHT = 1.4;

  /** Longer than a valve click, which lights both edges too. */
  private static final double SHORTEST_WRAP_S = 0.04;

  static ForwardFlow find(
      Spectrogram picture,
      double baselineRow,
      FlowSide side,
      double[] rPeaksS,
      HeartRateCheck pace) {
    Spectrum upper = Spectrum.of(picture, baselineRow, -1);
    Spectrum lower = Spectrum.of(picture, baselineRow, 1);
    boolean[] clicks = ValveClicks.across(upper, lower, pace);
    CoarseSpectrum coarseUpper = CoarseSpectrum.of(upper, clicks, pace);
    CoarseSpectrum coarseLower = CoarseSpectrum.of(lower, clicks, pace);
    Levels levels = Levels.of(coarseUpper, coarseLower);
    var above = new FlowMap(coarseUpper, coarseLower, levels, pace);
    var below = new FlowMap(coarseLower, coarseUpper, levels, pace);
    boolean isAbove = side == FlowSide.ABOVE;
    Status status = Status.OK;
    if (side == FlowSide.AUTOMATIC) {
      double up = systolicMoment(above, rPeaksS, pace);
      double down = systolicMoment(below, rPeaksS, pace);
      double upEver = systolicMoment(above, new double[0], pace);
      double downEver = systolicMoment(below, new double[0], pace);
      if (Math.max(up, down) < LEAST_SYSTOLIC_SHARE * Math.max(upEver, downEver)) {
        up = upEver;
        down = downEver;
      }
      isAbove = up > down;
      if (Math.min(up, down) > RIVAL_SHARE * Math.max(up, down)) {
        status =
            status.caution(
                DopplerCode.FLOW_SIDE_UNCERTAIN,
                "there is as much flow on the other side of the baseline: check the flow side");
      } else if ((isAbove ? upEver / downEver : downEver / upEver) < OUTSHONE_SHARE) {
        status =
            status.caution(
                DopplerCode.FLOW_SIDE_UNCERTAIN,
                "the flow in systole was traced, but far faster flow lies on the other side of the baseline: check the flow side");
      }
    }
    FlowMap flow = isAbove ? above : below;
    double[] reaches = IntStream.range(0, flow.steps()).mapToDouble(flow::reach).toArray();
    double reach =
        Math.max(pace.usualPeak(reaches, flow.coarse().stride()), Numbers.quantile(reaches, 0.98));
    return new ForwardFlow(flow, isAbove ? below : above, reach, clicks, status);
  }

  Spectrum spectrum() {
    return flow.coarse().spectrum();
  }

  /** A row well beyond the fastest flow. */
  double rowBeyondFlow() {
    return spectrum().row(ROOM_FOR_STRONG_BEAT * usualReach + 2 * flow.coarse().height());
  }

  /** A caution if flow leaves one edge and enters at the other, in many beats. */
  Status wrapping(HeartRateCheck pace) {
    int stride = flow.coarse().stride();
    long wraps =
        Stretch.where(flow.steps(), step -> flow.isLitAtEdge(step) && otherSide.isLitAtEdge(step))
            .stream()
            .filter(run -> run.size() * stride >= pace.columns(SHORTEST_WRAP_S))
            .mapToInt(run -> (int) (run.from() * stride * pace.secondsPerColumn() / pace.periodS()))
            .distinct()
            .count();
    double beats = spectrum().columns() * pace.secondsPerColumn() / pace.periodS();
    return wraps >= Math.max(1, Math.round(WRAPPED_SHARE * beats))
        ? Status.OK.caution(
            DopplerCode.SPECTRUM_WRAPS,
            "flow wraps round from one edge of the strip to the other: record with a wider scale, or shift the baseline")
        : Status.OK;
  }

  /**
   * Whether the pulses end level, and their tops hang from the other side's edge. That shows them
   * to be cut off even where an ECG, or a box that is too tall, hides this side's edge.
   */
  boolean hasAliasedTops(double[] extents, HeartRateCheck pace) {
    double peak = pace.usualPeak(extents, 1);
    int[] tops = columnsWhere(c -> extents[c] > TOP_OF_PULSE * peak).toArray();
    long level =
        Arrays.stream(tops).filter(c -> Math.abs(extents[c] - peak) < LEVEL_WITHIN * peak).count();
    double light =
        Numbers.median(
            Arrays.stream(tops).mapToDouble(c -> flow.lightUnder(c, extents[c])).toArray());
    double gained =
        usualLightAtOtherEdge(Arrays.stream(tops))
            - usualLightAtOtherEdge(columnsWhere(c -> extents[c] < TOP_OF_PULSE * peak));
    return level > LEAST_LEVEL_SHARE * tops.length && gained > MirrorImage.BRIGHTEST_SHARE * light;
  }

  private double usualLightAtOtherEdge(IntStream columns) {
    return Numbers.median(columns.mapToDouble(otherSide::lightAtEdge).toArray());
  }

  private IntStream columnsWhere(IntPredicate holds) {
    return IntStream.range(0, spectrum().columns()).filter(holds);
  }

  /** A caution if the peaks sink into the noise, so that the flow may be faster than is seen. */
  Status faintness(double[] extents, HeartRateCheck pace) {
    double peak = pace.usualPeak(extents, 1);
    double light =
        Numbers.median(
            IntStream.range(0, extents.length)
                .filter(c -> extents[c] > TOP_OF_PULSE * peak)
                .mapToDouble(c -> flow.lightUnder(c, extents[c]))
                .toArray());
    return light < LEAST_CLEAR_LIGHT * flow.levels().faintest()
        ? Status.OK.caution(
            DopplerCode.SPECTRUM_FAINT,
            "the peaks fade into the noise, and may read low: record with more gain or a better window")
        : Status.OK;
  }

  private static double systolicMoment(FlowMap side, double[] rPeaksS, HeartRateCheck pace) {
    double stepS = side.coarse().stride() * pace.secondsPerColumn();
    double[] inSystole =
        Arrays.stream(rPeaksS)
            .boxed()
            .flatMapToInt(
                peakS ->
                    IntStream.range(
                        (int) Math.max(0, (peakS + pace.seconds(SYSTOLE_FROM_S)) / stepS),
                        (int) Math.min(side.steps(), (peakS + pace.seconds(SYSTOLE_TO_S)) / stepS)))
            .mapToDouble(side::moment)
            .toArray();
    return inSystole.length > 0
        ? Numbers.quantile(inSystole, PEAK_OF_SYSTOLE)
        : Numbers.quantile(
            IntStream.range(0, side.steps()).mapToDouble(side::moment).toArray(), PEAK_OF_BEAT);
  }
}
