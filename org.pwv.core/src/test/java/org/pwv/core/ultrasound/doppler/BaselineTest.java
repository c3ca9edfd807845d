package org.pwv.core.ultrasound.doppler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.core.ultrasound.doppler.Sketch.BASELINE_ROW;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.Result;
import org.pwv.core.ultrasound.spectrogram.BaselineCode;

/** The expected row is the one that the sketch was drawn about. */
class BaselineTest {
  @ParameterizedTest
  @ValueSource(ints = {0xffffff, 0x505050, 0xb88a50, 0x30b0b0})
  void findsALineOfAnyColourInsideTheFlow(int colour) throws UnmeasurableException {
    Result result = Sketch.ofPulses().withSteadyFlow().line(BASELINE_ROW, colour).trace();

    assertThat(result.baselineRow()).isEqualTo(BASELINE_ROW);
    assertThat(Sketch.status(result).isOk()).isTrue();
  }

  @Test
  void findsAFaintLineAmongBrighterOnes() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses().line(BASELINE_ROW, 0x242424).line(20, 0xffffff).line(230, 0xffffff);

    assertThat(
            sketch.add((column, height) -> height > 0 && height < 4 ? 5 : -1).trace().baselineRow())
        .isEqualTo(BASELINE_ROW);
  }

  @Test
  void takesTheWallFiltersGapWithACautionWhereNoLineIsDrawn() throws UnmeasurableException {
    Result result =
        Sketch.ofPulses()
            .withSteadyFlow()
            .add((column, height) -> Math.abs(height) <= 6 ? 0 : -1)
            .trace();

    assertThat(result.baselineRow()).isCloseTo(BASELINE_ROW, within(1.0));
    assertThat(Sketch.status(result).isUsable()).isTrue();
    assertThat(Sketch.status(result).has(BaselineCode.BASELINE_UNCERTAIN)).isTrue();
  }

  @Test
  void takesTheGapInTheNoiseUnderAHollowSpectrum() throws UnmeasurableException {
    var grains = new Random(2);
    Result result =
        Sketch.ofNoise()
            .add((column, height) -> Math.abs(height) > 5 ? grains.nextDouble(10, 50) : 0)
            .add(
                (column, height) ->
                    Math.abs(height - 55 - 0.5 * Sketch.pulse(column)) < 15 ? 200 : -1)
            .trace();

    assertThat(result.baselineRow()).isCloseTo(BASELINE_ROW, within(1.0));
    assertThat(Sketch.status(result).isUsable()).isTrue();
  }

  /** The steady flow reaches 12 rows beyond a baseline that is not drawn. */
  @Test
  void refusesToTakeTheEndOfTheFlowForIt() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    height > -16 && height < 40 ? Math.min(150, 20 * (height + 16)) : -1);

    assertThat(Sketch.status(sketch.trace()).isUsable()).isFalse();
  }

  @Test
  void takesTheEdgeAtWhichTheBrightestFlowIsCutWithACaution() throws UnmeasurableException {
    Result result =
        Sketch.ofPulses()
            .add(
                (column, height) ->
                    height > 0 && height < 30 ? Math.min(200, 240 - 6 * height) : -1)
            .trace();

    assertThat(result.baselineRow()).isCloseTo(BASELINE_ROW, within(1.0));
    assertThat(Sketch.status(result).isUsable()).isTrue();
    assertThat(Sketch.status(result).has(BaselineCode.BASELINE_UNCERTAIN)).isTrue();
  }

  @Test
  void takesTheLineAndNotItsShadow() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses()
            .withSteadyFlow()
            .line(BASELINE_ROW, 0x969696)
            .add((column, height) -> height == 1 || height == 2 ? 70 : -1);

    assertThat(sketch.trace().baselineRow()).isEqualTo(BASELINE_ROW);
  }

  @Test
  void refusesWhereNothingShowsIt() throws UnmeasurableException {
    Sketch sketch =
        Sketch.ofPulses()
            .add(
                (column, height) -> height <= 0 && -height < 0.5 * Sketch.pulse(column) ? 150 : -1);

    assertThat(Sketch.status(sketch.trace()).isUsable()).isFalse();
    assertThat(
            Sketch.status(sketch.header(BASELINE_ROW).trace()).has(BaselineCode.BASELINE_UNCERTAIN))
        .isFalse();
  }

  @Test
  void obeysAHeaderThatTheFlowAllows() throws UnmeasurableException {
    assertThat(Sketch.ofPulses().withSteadyFlow().header(BASELINE_ROW + 9).trace().baselineRow())
        .isEqualTo(BASELINE_ROW + 9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-300, 5, 245, 900})
  void overrulesAHeaderFarFromTheFlow(double row) throws UnmeasurableException {
    assertThat(Sketch.ofPulses().withBaseline().header(row).trace().baselineRow())
        .isEqualTo(BASELINE_ROW);
  }

  @Test
  void obeysTheUserAgainstADrawnLine() throws UnmeasurableException {
    Sketch sketch = Sketch.ofPulses().withBaseline();
    Strip strip = sketch.strip().withGivenBaseline(BASELINE_ROW + 30);
    Result result = EnvelopeTracer.automatic(Sketch.PAPER_SPLINE).trace(strip, sketch.rPeaksS());

    assertThat(Sketch.peakRows(result)).isCloseTo(Sketch.PEAK_ROWS - 30, within(2.0));
  }
}
