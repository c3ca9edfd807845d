package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pwv.core.pwv.transit.FramedCurves.PERIOD_S;
import static org.pwv.core.pwv.transit.TransitMethod.ROBUST;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;

/** The expected transit time is the delay that the curves were made with. */
class TransitTimesTest {
  private static final double DELAY_S = 0.023;

  private final FramedCurves curves = FramedCurves.delayed(DELAY_S, 40, 0.007);

  @ParameterizedTest
  @CsvSource({"WAVELET, 20", "FOURIER, 0.1", "UPSLOPE, 1", "FOOT, 5", "ROBUST, 0.5"})
  void readsAPureDelayWhereverTheTriggerFalls(TransitMethod method, double percent)
      throws Exception {
    for (double triggerS = 0; triggerS < PERIOD_S; triggerS += 0.0131) {
      assertThat(FramedCurves.delayed(DELAY_S, 40, triggerS).transitS(method))
          .as("trigger at %.3f s", triggerS)
          .isCloseTo(DELAY_S, withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.03, 0.012", "0.03, 0.03", "0.05, 0.012", "0.07, 0.025"})
  void robustReadsASmoothPulseToo(double widthS, double delayS) throws Exception {
    DoubleUnaryOperator bell =
        time -> Math.exp(-Math.pow(Math.IEEEremainder(time, PERIOD_S) / widthS, 2) / 2);
    for (double triggerS = 0; triggerS < 0.02; triggerS += 0.001) {
      assertThat(FramedCurves.delayed(bell, PERIOD_S, delayS, 40, triggerS).transitS(ROBUST))
          .isCloseTo(delayS, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void signScaleOffsetAndRowOrderChangeNothing(TransitMethod method) throws Exception {
    double[] negative = Arrays.stream(curves.descending()).map(flow -> 9 - 0.06 * flow).toArray();
    var other =
        new FramedCurves(
            reversed(curves.timesS()), reversed(curves.ascending()), reversed(negative));
    assertThat(other.transitS(method)).isCloseTo(curves.transitS(method), within(1e-7));
  }

  @Test
  void aRepeatOfTheFirstSampleDoesNotLengthenTheBeat() throws Exception {
    FramedCurves open = FramedCurves.delayed(DELAY_S, 40, 0.09);
    FramedCurves closed = FramedCurves.delayed(FramedCurves::halfSine, 0.82, DELAY_S, 41, 0.09);
    assertThat(closed.transitS(ROBUST)).isCloseTo(open.transitS(ROBUST), within(1e-9));
  }

  @Test
  void takesUnevenSamples() throws Exception {
    var random = new Random(3);
    double[] timesS = new double[60];
    Arrays.setAll(timesS, i -> (i + 0.6 * random.nextDouble()) * PERIOD_S / 60);
    var uneven =
        new FramedCurves(
            timesS,
            Arrays.stream(timesS).map(FramedCurves::halfSine).toArray(),
            Arrays.stream(timesS).map(time -> FramedCurves.halfSine(time - DELAY_S)).toArray());
    assertThat(uneven.transitS(ROBUST)).isCloseTo(DELAY_S, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.009", "3, 0.009", "4, 0.009", "7, 0.009", "7, 0.1"})
  void blocksAreMeansOfWholeFrames(int block, double triggerS) throws Exception {
    FramedCurves fine = FramedCurves.delayed(DELAY_S, 120, triggerS);
    TransitTimes times =
        TransitTimes.of(fine.timesS(), fine.ascending(), fine.descending(), block, 10);
    var frames = times.beats().get(0).ascending().frames();
    assertThat(frames.size()).isEqualTo(120 / block);
    assertThat(frames.valueAt((block - 1) / 2.0 * PERIOD_S / 120))
        .isCloseTo(Arrays.stream(fine.ascending(), 0, block).sum() / block, within(1e-9));
    assertThat(times.result(ROBUST).transitS().value()).isCloseTo(DELAY_S, withinPercentage(2));
  }

  @Test
  void aVeryDenseCurveIsAveragedDown() throws Exception {
    TransitTimes times = FramedCurves.delayed(DELAY_S, 8000, 0).analysed();
    assertThat(times.beats().get(0).frameCount()).isEqualTo(1000);
    assertThat(times.result(ROBUST).transitS().value()).isCloseTo(DELAY_S, withinPercentage(0.5));
  }

  @Test
  void oneBeatHasNoInterval() throws Exception {
    Estimate transitS = curves.analysed().result(ROBUST).transitS();
    assertThat(transitS.n()).isOne();
    assertThat(transitS.low()).isNaN();
  }

  @ParameterizedTest
  @EnumSource
  void theIntervalOverSeveralBeatsCoversTheLongRunValue(TransitMethod method) throws Exception {
    var random = new Random(11);
    Estimate[] repeats = new Estimate[600];
    for (int i = 0; i < repeats.length; i++) {
      double triggerS = PERIOD_S * random.nextDouble();
      repeats[i] =
          FramedCurves.delayed(FramedCurves::halfSine, 4.8, DELAY_S, 203, triggerS)
              .noisy(0.02, random)
              .analysed()
              .result(method)
              .transitS();
    }
    double longRun = Arrays.stream(repeats).mapToDouble(Estimate::value).average().orElseThrow();
    long covering =
        Arrays.stream(repeats).filter(e -> e.low() <= longRun && longRun <= e.high()).count();
    assertThat(covering / 600.0).isBetween(0.90, 0.98);
  }

  @Test
  void saysWhyCurvesCannotBeTimed() {
    double[] timesS = curves.timesS();
    double[] noise = new Random(5).doubles(40).toArray();
    refuses(FramedCurves.delayed(DELAY_S, 6, 0), "too few samples");
    refuses(
        new FramedCurves(timesS, curves.ascending(), new double[40]), "descending curve is flat");
    refuses(new FramedCurves(timesS, noise, curves.descending()), "flat apart from noise");
    refuses(new FramedCurves(timesS, curves.descending(), curves.ascending()), "swapped");
    refuses(new FramedCurves(timesS, curves.ascending(), curves.ascending()), "not positive");
    refuses(FramedCurves.delayed(0.3, 40, 0), "quarter of a beat");
    refuses(FramedCurves.delayed(FramedCurves::halfSine, 0.5, DELAY_S, 50, 0.13), "do not meet");
  }

  @Test
  void onlyAShortGapAwayFromTheUpstrokeIsFilled() throws Exception {
    refuses(without(5, 6), "hides part of the upstroke");
    refuses(without(25, 30), "a gap of 120 ms");
    refuses(without(36, 40), "a gap of 100 ms");
    double[] untimed = curves.timesS().clone();
    untimed[0] = Double.NaN;
    refuses(new FramedCurves(untimed, curves.ascending(), curves.descending()), "have no time");
    TransitTimes filled = without(25, 26).analysed();
    assertThat(filled.result(ROBUST).transitS().value())
        .isCloseTo(curves.transitS(ROBUST), within(1e-6));
    assertThat(filled.result(ROBUST).status().findings())
        .singleElement()
        .asString()
        .contains("filled in");
  }

  @Test
  void flagsADelayThatNoiseCouldChangeMuch() throws Exception {
    assertThat(curves.noisy(0.01, new Random(1)).analysed().result(ROBUST).status().findings())
        .isEmpty();
    assertThat(curves.noisy(0.06, new Random(1)).analysed().result(ROBUST).status().findings())
        .singleElement()
        .asString()
        .contains("noise");
  }

  @Test
  void warnsThatPhaseWrapsAtLongDelays() throws Exception {
    TransitTimes times = FramedCurves.delayed(0.08, 40, 0).analysed();
    assertThat(times.result(TransitMethod.WAVELET).status().message()).contains("wraps");
    assertThat(times.result(ROBUST).status().findings()).isEqualTo(List.of());
    assertThat(times.result(ROBUST).transitS().value()).isCloseTo(0.08, withinPercentage(1));
  }

  /** The expected SD is that of 400 repeats. */
  @ParameterizedTest
  @EnumSource
  void theNoiseShareIsTheScatterOfRepeats(TransitMethod method) throws Exception {
    var random = new Random(7);
    double[] delaysS = new double[400];
    double[] statedS = new double[delaysS.length];
    for (int i = 0; i < delaysS.length; i++) {
      TransitResult result = curves.noisy(0.01, random).analysed().result(method);
      delaysS[i] = result.transitS().value();
      statedS[i] = result.noiseShare() * delaysS[i];
    }
    assertThat(Numbers.mean(statedS)).isCloseTo(Numbers.sd(delaysS), withinPercentage(25));
  }

  /** The same curves eight times as fast are a mouse's, at 600 beats a minute. */
  @ParameterizedTest
  @EnumSource
  void aMouseGetsTheSameShareOfItsCycle(TransitMethod method) throws Exception {
    assertThat(8 * inTime(1 / 8.0).transitS(method))
        .isCloseTo(curves.transitS(method), within(1e-7));
  }

  @Test
  void aBeatThatNoHeartHasIsRefused() {
    refuses(inTime(1000), "no heart's");
    refuses(inTime(1 / 60.0), "no heart's");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.02", "0.09, 0.03", "0.12, 0.02", "0.2, 0.04", "0.1, 0.01"})
  void aScanThatMissesTheFootIsRefusedWhateverItsClock(double triggerS, double frameS) {
    int frames = (int) (0.65 / frameS);
    FramedCurves late =
        FramedCurves.delayed(FramedCurves::halfSine, frames * frameS, DELAY_S, frames, triggerS);
    double[] fromTrigger = Arrays.stream(late.timesS()).map(t -> t + triggerS).toArray();
    refuses(late, "starts on the upstroke");
    refuses(
        new FramedCurves(fromTrigger, late.ascending(), late.descending()),
        "starts on the upstroke");
  }

  @Test
  void oneNoisyFirstFrameIsNoUpstroke() throws Exception {
    curves.ascending()[0] = 0.2 * Numbers.max(curves.ascending());
    assertThat(curves.analysed().result(TransitMethod.FOURIER).status().isUsable()).isTrue();
  }

  @Test
  void aCurveThatDecaysThroughDiastoleIsAPressure() {
    DoubleUnaryOperator pressure =
        time -> {
          double sinceS = (time + PERIOD_S) % PERIOD_S;
          return 80 + 40 * Math.min(sinceS / 0.1, (PERIOD_S - sinceS) / (PERIOD_S - 0.1));
        };
    refuses(FramedCurves.delayed(pressure, PERIOD_S, 0.07, 200, 0.5), "as pressures");
    refuses(FramedCurves.delayed(pressure, 6 * PERIOD_S, 0.07, 900, 0.5), "as pressures");
  }

  /**
   * Half as much again arrives 60 ms after the first wave, which the whole beat's phase takes in.
   */
  @Test
  void aMethodThatAnEchoBiasesIsCautioned() throws Exception {
    DoubleUnaryOperator echoed =
        time ->
            FramedCurves.halfSine(time - DELAY_S)
                + FramedCurves.halfSine(time - DELAY_S - 0.06) / 2;
    TransitTimes times =
        FramedCurves.of(FramedCurves::halfSine, echoed, PERIOD_S, 40, 0).analysed();
    assertThat(times.result(TransitMethod.FOURIER).status().has(PwvCode.REFLECTIONS_BIAS_DELAY))
        .isTrue();
    assertThat(times.result(ROBUST).transitS().value()).isCloseTo(DELAY_S, withinPercentage(10));
  }

  private FramedCurves inTime(double factor) {
    double[] timesS = Arrays.stream(curves.timesS()).map(time -> factor * time).toArray();
    return new FramedCurves(timesS, curves.ascending(), curves.descending());
  }

  private FramedCurves without(int from, int to) {
    double[] holed = curves.descending().clone();
    Arrays.fill(holed, from, to, Double.NaN);
    return new FramedCurves(curves.timesS(), curves.ascending(), holed);
  }

  private static void refuses(FramedCurves curves, String reason) {
    assertThatThrownBy(curves::analysed)
        .isInstanceOf(UnmeasurableException.class)
        .hasMessageContaining(reason);
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }
}
