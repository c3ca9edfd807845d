package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.CoarseSpectrum.Levels;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.FlowSide;
import org.pwv.core.ultrasound.spectrogram.Spectrogram;
import org.pwv.core.ultrasound.tracing.TracingCode;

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

  /** Flow of half the peak's speed, which even a femoral pulse has passed within systole. */
  private static final double INFLOW_SHARE = 0.25;

  /** This is flow of 60% of the other side's speed, at which the beam was probably aimed. */
  private static final double OUTSHONE_SHARE = 0.36;

  /**
   * Beside a real leak, ejection has a sixth of its moment. With less than this, the beam lies in
   * the inflow or the R peaks are false, and the beats' grades will say so of the stronger side.
   */
  private static final double LEAST_SYSTOLIC_SHARE = 0.1;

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
      BeatTimescale timescale) {
    Spectrum upper = Spectrum.of(picture, baselineRow, -1);
    Spectrum lower = Spectrum.of(picture, baselineRow, 1);
    boolean[] clicks = ValveClicks.across(upper, lower, timescale);
    CoarseSpectrum coarseUpper = CoarseSpectrum.of(upper, clicks, timescale);
    CoarseSpectrum coarseLower = CoarseSpectrum.of(lower, clicks, timescale);
    Levels levels = Levels.of(coarseUpper, coarseLower);
    var above = new FlowMap(coarseUpper, coarseLower, levels, timescale);
    var below = new FlowMap(coarseLower, coarseUpper, levels, timescale);
    Strength up = Strength.of(above, rPeaksS, timescale);
    Strength down = Strength.of(below, rPeaksS, timescale);
    boolean bySystole =
        Math.max(up.inSystole, down.inSystole)
            >= LEAST_SYSTOLIC_SHARE * Math.max(up.ever, down.ever);
    boolean isAbove =
        side == FlowSide.AUTOMATIC ? up.by(bySystole) > down.by(bySystole) : side == FlowSide.ABOVE;
    Strength own = isAbove ? up : down;
    Status status =
        side == FlowSide.AUTOMATIC ? own.against(isAbove ? down : up, bySystole) : Status.OK;
    if (own.inSystole < INFLOW_SHARE * own.ever) {
      status =
          status.caution(
              TracingCode.NO_SYSTOLIC_RISE,
              "the flow comes long after the R peak, as the heart's inflow does: check the site, the R peaks and the flow side");
    }
    FlowMap flow = isAbove ? above : below;
    double[] reaches = IntStream.range(0, flow.steps()).mapToDouble(flow::reach).toArray();
    double reach =
        Math.max(
            timescale.usualPeak(reaches, flow.coarse().stride()), Numbers.quantile(reaches, 0.98));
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
  Status wrapping(BeatTimescale timescale) {
    int stride = flow.coarse().stride();
    long wraps =
        Stretch.where(flow.steps(), step -> flow.isLitAtEdge(step) && otherSide.isLitAtEdge(step))
            .stream()
            .filter(run -> run.size() * stride >= timescale.columns(SHORTEST_WRAP_S))
            .mapToInt(
                run ->
                    (int)
                        (run.from() * stride * timescale.secondsPerColumn() / timescale.periodS()))
            .distinct()
            .count();
    double beats = timescale.beats(spectrum().columns());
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
  boolean hasAliasedTops(double[] extents, BeatTimescale timescale) {
    double peak = timescale.usualPeak(extents, 1);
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
  Status faintness(double[] extents, BeatTimescale timescale) {
    double peak = timescale.usualPeak(extents, 1);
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

  /** A side's usual peak {@link FlowMap#moment}, in systole and at any time. */
  private record Strength(double inSystole, double ever) {
    static Strength of(FlowMap side, double[] rPeaksS, BeatTimescale timescale) {
      double stepS = side.coarse().stride() * timescale.secondsPerColumn();
      double[] moments = IntStream.range(0, side.steps()).mapToDouble(side::moment).toArray();
      double[] inSystole =
          Arrays.stream(rPeaksS)
              .boxed()
              .flatMapToInt(
                  peakS ->
                      IntStream.range(
                          (int) Math.max(0, (peakS + timescale.seconds(SYSTOLE_FROM_S)) / stepS),
                          (int)
                              Math.min(
                                  side.steps(), (peakS + timescale.seconds(SYSTOLE_TO_S)) / stepS)))
              .mapToDouble(step -> moments[step])
              .toArray();
      double ever = Numbers.quantile(moments, PEAK_OF_BEAT);
      return new Strength(
          inSystole.length > 0 ? Numbers.quantile(inSystole, PEAK_OF_SYSTOLE) : ever, ever);
    }

    double by(boolean systole) {
      return systole ? inSystole : ever;
    }

    /** Whether this side was the clear choice. */
    Status against(Strength other, boolean bySystole) {
      if (other.by(bySystole) > RIVAL_SHARE * by(bySystole)) {
        return Status.OK.caution(
            DopplerCode.FLOW_SIDE_UNCERTAIN,
            "there is as much flow on the other side of the baseline: check the flow side");
      }
      return ever < OUTSHONE_SHARE * other.ever
          ? Status.OK.caution(
              DopplerCode.FLOW_SIDE_UNCERTAIN,
              "the flow in systole was traced, but far faster flow lies on the other side of the baseline: check the flow side")
          : Status.OK;
    }
  }
}
