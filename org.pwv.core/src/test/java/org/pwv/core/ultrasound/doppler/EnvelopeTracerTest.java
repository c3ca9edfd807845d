package org.pwv.core.ultrasound.doppler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.core.ultrasound.doppler.Sketch.BEAT_COLUMNS;
import static org.pwv.core.ultrasound.doppler.Sketch.FOOT_COLUMN;
import static org.pwv.core.ultrasound.doppler.Sketch.PEAK_ROWS;
import static org.pwv.core.ultrasound.doppler.Sketch.cutOffColumns;
import static org.pwv.core.ultrasound.doppler.Sketch.peakRows;
import static org.pwv.core.ultrasound.doppler.Sketch.pulse;
import static org.pwv.core.ultrasound.doppler.Sketch.status;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.FlowSide;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.Result;
import org.pwv.core.ultrasound.tracing.TracingCode;

/** The expected heights are those of the sketch's geometry. */
class EnvelopeTracerTest {
  private static void assertPeakIsRight(Result result) {
    assertThat(peakRows(result)).isCloseTo(PEAK_ROWS, within(3.0));
    assertThat(cutOffColumns(result)).isZero();
  }

  /** The upstroke climbs six rows a column, so a row and a half is a millisecond. */
  @Test
  void followsTheUpstrokeWithoutLagAlthoughAClickComesJustBeforeIt() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    column >= FOOT_COLUMN - 7 && column < FOOT_COLUMN - 3 && height < 110
                        ? 200
                        : -1);
    double[] found = sketch.withBaseline().trace().tracing().unsmoothedPx().values();

    for (int column = FOOT_COLUMN + 2; column <= FOOT_COLUMN + 16; column++) {
      assertThat(found[BEAT_COLUMNS + column]).isCloseTo(pulse(column), within(1.5));
    }
    assertThat(found[BEAT_COLUMNS + FOOT_COLUMN - 5]).isNaN();
  }

  /** The trace is three columns wide on the upstroke, and lies evenly about the flow's edge. */
  @Test
  void theScannersOwnTraceDoesNotDelayTheUpstroke() throws UnmeasurableException {
    double[] found =
        Sketch.ofPulses().withTrace().withBaseline().trace().tracing().unsmoothedPx().values();

    assertThat(
            IntStream.rangeClosed(FOOT_COLUMN + 4, FOOT_COLUMN + 12)
                .mapToDouble(column -> found[BEAT_COLUMNS + column] - pulse(column))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(3.0));
  }

  @Test
  void rejectsPeaksThatEndLevelAndHangFromTheOtherEdge() throws UnmeasurableException {
    Sketch aliased =
        Sketch.ofNoise()
            .add((column, height) -> height > 0 && height < Math.min(100, pulse(column)) ? 150 : -1)
            .add((column, height) -> height + 180 < pulse(column) ? 150 : -1);

    assertThat(cutOffColumns(aliased.withBaseline().trace())).isGreaterThan(100);
  }

  @Test
  void followsAFadingJetToItsEnd() throws UnmeasurableException {
    assertPeakIsRight(
        Sketch.ofNoise()
            .add(
                (column, height) ->
                    height > 0 && height < pulse(column)
                        ? 45 + 170 * StrictMath.exp(-height / 35.0)
                        : -1)
            .withBaseline()
            .trace());
  }

  @Test
  void leavesOutAFringeThatIsAsDimAsThatJet() throws UnmeasurableException {
    assertPeakIsRight(
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    height >= pulse(column) && height < 1.15 * pulse(column) ? 45 : -1)
            .withBaseline()
            .trace());
  }

  @Test
  void leavesOutTheMirrorImageOfInflow() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    Math.abs(height) < 0.5 * pulse(column - 100) ? (height < 0 ? 170 : 80) : -1);
    double[] heights = sketch.withBaseline().trace().tracing().heightPx().values();

    assertThat(heights[BEAT_COLUMNS + 155]).isCloseTo(0, within(3.0));
  }

  @Test
  void passesOverWrappedInflowWithACaution() throws UnmeasurableException {
    Result result =
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    (height < 0 && -height < 1.3 * pulse(column - 100))
                            || 260 - height < 1.3 * pulse(column - 100)
                        ? 150
                        : -1)
            .withBaseline()
            .trace();

    assertPeakIsRight(result);
    assertThat(status(result).has(DopplerCode.SPECTRUM_WRAPS)).isTrue();
  }

  @Test
  void marksFlowAsCutOffWhereTheDataEndShortOfTheBox() throws UnmeasurableException {
    Result result =
        Sketch.ofPulses().add((column, height) -> height > 100 ? 0 : -1).withBaseline().trace();

    // As all four half-sines are cut, their upper halves count: above 50 rows for 52 columns.
    assertThat(cutOffColumns(result)).isBetween(4L * 50, 4L * 56);
  }

  @Test
  void passesOverAMenuAndMarksThePeakThatItHides() throws UnmeasurableException {
    assertPeakIsRight(Sketch.ofPulses().withBaseline().box(300, 110, 110, 150, 0x585858).trace());

    Result hidden = Sketch.ofPulses().withBaseline().box(200, 180, 110, 80, 0x585858).trace();
    assertThat(hidden.tracing().cutOff()[BEAT_COLUMNS + 55]).isTrue();
    assertThat(hidden.tracing().cutOff()[55]).isFalse();
  }

  /** A bold E, 15 rows tall, stands three rows off the first peak. */
  @Test
  void aLetterOnAPeakIsNotTraced() throws UnmeasurableException {
    int top = Sketch.BASELINE_ROW + PEAK_ROWS + 3;
    Sketch sketch = Sketch.ofPulses().withBaseline().box(48, top, 4, 15, 0xffffff);
    for (int bar = 0; bar < 3; bar++) {
      sketch.box(48, top + 6 * bar, 15, 3, 0xffffff);
    }

    assertPeakIsRight(sketch.trace());
  }

  @Test
  void theHissOfAnOverloadedReceiverIsNotTraced() throws UnmeasurableException {
    assertPeakIsRight(
        Sketch.ofNoise()
            .add((column, height) -> pulse(column) > 40 ? 30 : -1)
            .add((column, height) -> height > 0 && height < 0.3 * pulse(column) ? 220 : -1)
            .add(
                (column, height) ->
                    height >= 0.3 * pulse(column) && height < pulse(column) && pulse(column) > 0
                        ? 220 - height
                        : -1)
            .withBaseline()
            .trace());
  }

  /** The jet of 172 rows fades to a sixth of its light, just short of the edge at 179. */
  @Test
  void theFaintTipOfATallJetIsNotTakenForHiss() throws UnmeasurableException {
    Result result =
        Sketch.ofNoise()
            .add(
                (column, height) ->
                    height > 0 && height < 1.32 * pulse(column)
                        ? 35 + 170 * StrictMath.exp(-height / 35.0)
                        : -1)
            .add((column, height) -> height < 0 && pulse(column) > 0 ? 120 : -1)
            .withBaseline()
            .trace(FlowSide.BELOW);

    assertThat(peakRows(result)).isCloseTo(1.32 * PEAK_ROWS, within(5.0));
  }

  @Test
  void cautionsWhereTheSystolicFlowIsFarTheSlower() throws UnmeasurableException {
    Result result =
        Sketch.ofNoise()
            .add((column, height) -> height < 0 && -height < 0.4 * pulse(column) ? 150 : -1)
            .add((column, height) -> height > 0 && height < pulse(column - 100) ? 150 : -1)
            .withBaseline()
            .trace();

    assertThat(peakRows(result)).isCloseTo(0.4 * PEAK_ROWS, within(3.0));
    assertThat(status(result).has(DopplerCode.FLOW_SIDE_UNCERTAIN)).isTrue();
  }

  @Test
  void inflowWithNoEjectionBesideItIsTracedWithACaution() throws UnmeasurableException {
    Result result =
        Sketch.ofNoise()
            .add((column, height) -> height < 0 && -height < 0.15 * pulse(column) ? 150 : -1)
            .add((column, height) -> height > 0 && height < pulse(column - 100) ? 150 : -1)
            .withBaseline()
            .trace();

    assertPeakIsRight(result);
    assertThat(status(result).has(TracingCode.NO_SYSTOLIC_RISE)).isTrue();
  }

  /** Three pulses of 208 rows run over the edge at 179; the first is dark above 150. */
  @Test
  void aPulseThatFadesShortOfTheEdgeIsCutOffWhereTheOthersAre() throws UnmeasurableException {
    Result result =
        Sketch.ofNoise()
            .add((column, height) -> height > 0 && height < 1.6 * pulse(column) ? 150 : -1)
            .box(0, Sketch.BASELINE_ROW + 150, BEAT_COLUMNS, 30, 0x0a0a0a)
            .withBaseline()
            .trace();

    assertThat(result.tracing().cutOff()[55]).isTrue();
  }

  /** Three grey letters C, 11 rows tall, lie across the first peak's tip. */
  @Test
  void aGreyReadingOnAPeakIsNotTraced() throws UnmeasurableException {
    int top = Sketch.BASELINE_ROW + PEAK_ROWS + 3;
    Sketch sketch = Sketch.ofPulses().withBaseline();
    for (int left = 38; left < 72; left += 12) {
      sketch
          .box(left, top, 3, 11, 0x909090)
          .box(left, top, 10, 3, 0x909090)
          .box(left, top + 8, 10, 3, 0x909090);
    }

    assertPeakIsRight(sketch.trace());
  }

  /** Each pulse is 14 rows tall and 70 columns long, like a word. */
  @Test
  void aLowPulseIsNotPaintedOutAsText() throws UnmeasurableException {
    Result result =
        Sketch.ofNoise()
            .add((column, height) -> height > 2 && height < 0.13 * pulse(column) ? 200 : -1)
            .withBaseline()
            .trace();

    assertThat(peakRows(result)).isCloseTo(0.13 * PEAK_ROWS, within(1.5));
  }

  @Test
  void tracesAPrintOnWhite() throws UnmeasurableException {
    assertPeakIsRight(
        Sketch.ofPulses().line(Sketch.BASELINE_ROW, 0xffffff).printedOnWhite().trace());
  }

  @Test
  void cautionsWhenThePeaksSinkIntoTheNoise() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofNoise()
            .add(
                (column, height) ->
                    height > 0 && height < pulse(column)
                        ? 10 + 240 * StrictMath.exp(-height / 25.0)
                        : -1);

    assertThat(
            status(
                    sketch
                        .add((column, height) -> Math.abs(height) < 25 ? 220 : -1)
                        .withBaseline()
                        .trace())
                .has(DopplerCode.SPECTRUM_FAINT))
        .isTrue();
  }

  @Test
  void refusesNoise() {
    assertThatThrownBy(() -> Sketch.ofNoise().withBaseline().trace())
        .isInstanceOfSatisfying(
            UnmeasurableException.class,
            e -> assertThat(e.status().has(DopplerCode.NO_SPECTRAL_FLOW)).isTrue());
  }

  @Test
  void keepsTheSharpPeakOfAFetusUnlessToldNotTo() throws UnmeasurableException {
    Sketch fetus = Sketch.ofPulses().withBaseline().beatsAMinute(220);
    var plain =
        new EnvelopeTracer(
            Double.NaN,
            Double.NaN,
            FlowSide.AUTOMATIC,
            EnvelopeTracer.USUAL_THRESHOLD,
            Sketch.PAPER_SPLINE,
            false,
            List.of());
    Result smoothed = plain.trace(fetus.strip(), fetus.rPeaksS());

    assertPeakIsRight(fetus.trace());
    assertThat(peakRows(smoothed)).isLessThan(0.92 * PEAK_ROWS);
    assertThat(status(smoothed).has(DopplerCode.PEAK_SMOOTHED_AWAY)).isTrue();
  }

  @Test
  void refusesAMouseUnderAnAdultsSplineAndMeasuresItUnderItsOwn() throws UnmeasurableException {
    Sketch mouse = Sketch.ofPulses().withBaseline().beatsAMinute(600);
    Result quick = mouse.trace(new SmoothingSpline(60));

    assertThat(status(mouse.trace()).codes()).isEqualTo("peak-smoothed-away");
    assertThat(status(mouse.trace()).isUsable()).isFalse();
    assertPeakIsRight(quick);
    assertThat(status(quick).isOk()).isTrue();
  }

  @Test
  void refusesBeatsThatEachHoldTwoOfAMousesPulses() throws UnmeasurableException {
    Sketch mouse = Sketch.ofPulses().withBaseline().beatsAMinute(600);
    Result result =
        EnvelopeTracer.automatic(new SmoothingSpline(60))
            .trace(mouse.strip(), new double[] {0, 0.2, 0.4});

    assertThat(status(result).codes()).isEqualTo("pulses-outnumber-beats");
  }

  @Test
  void doubtsASweepThatLeavesABeatFewColumns() {
    assertThat(SweepCheck.of(new BeatTimescale(0.02, 0.6), new double[0]).isOk()).isTrue();
    assertThat(SweepCheck.of(new BeatTimescale(0.04, 0.6), new double[0]).text())
        .startsWith("ok: a beat spans");
    assertThat(SweepCheck.of(new BeatTimescale(0.02, 0.15), new double[0]).isUsable()).isFalse();
  }
}
