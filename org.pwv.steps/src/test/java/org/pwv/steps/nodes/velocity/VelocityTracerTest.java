package org.pwv.steps.nodes.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.imaging.Chroma;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.simulation.Scanner;
import org.pwv.steps.nodes.strips.Exam;
import org.pwv.steps.nodes.strips.Screen;

/** The expected velocities are the simulator's own, whose brief reverse flow reads as zero. */
class VelocityTracerTest {
  private static final double TOLERANCE_M_PER_S = 0.07;
  private static final int BASELINE_ROW = 53;

  @ParameterizedTest
  @CsvSource({"ffffff, false", "ffd850, true", "ffa040, false", "90c0ff, true", "2050ff, false"})
  void tracesASpectrumOfAnyColourOnEitherSide(String colour, boolean upward) {
    Screen screen =
        Screen.doppler(
            Screen.scanner().spectrumColour(Integer.parseInt(colour, 16)).flowUpward(upward));
    Exam exam = screen.exam().trace();

    assertThat(screen.worstError(exam.velocity())).isLessThan(TOLERANCE_M_PER_S);
    assertThat(Numbers.mean(screen.errors(exam.velocity()))).isCloseTo(0, within(0.01));
    assertThat(exam.velocityQuality().texts("grade")).containsOnly("good");
  }

  @ParameterizedTest
  @CsvSource({"NaN, true", "140, true", "-400, true", "NaN, false", "200, false", "53, false"})
  void findsABaselineThatTheHeaderLacksOrMisplaces(double headerRow, boolean drawn) {
    Screen screen = Screen.doppler(Screen.scanner()).header(headerRow, new int[0], null);
    if (!drawn) {
      screen.box(0, 99, BASELINE_ROW, BASELINE_ROW + 1, 0);
    }
    Exam exam = screen.exam().trace();

    assertThat(Numbers.mean(screen.errors(exam.velocity()))).isCloseTo(0, within(0.012));
    assertThat(exam.velocityQuality().texts("grade"))
        .containsOnly(drawn || headerRow == BASELINE_ROW ? "good" : "fair");
  }

  @Test
  void passesOverClicksGridLinesAndAWhiteEcgOnTheFlow() {
    Screen screen =
        Screen.doppler(
            Screen.scanner()
                .flowUpward(true)
                .ecg(EcgStyle.of(EcgStyle.WHITE, Place.INSIDE_TOP, true)));
    for (double peakS : screen.rPeaksS()) {
      screen.box(peakS + 0.03, peakS + 0.04, 80, 260, 0xf0f0f0);
    }
    screen.paint(
        (timeS, row, pixel) ->
            row == 120 || (row == 90 && timeS % 0.04 < 0.015) ? 0xd0d0d0 : pixel);

    assertThat(screen.worstError(screen.exam().trace().velocity())).isLessThan(TOLERANCE_M_PER_S);
  }

  @Test
  void followsTheRimOfAHollowSpectrum() {
    Screen screen = Screen.doppler(Screen.scanner());
    double perRow = screen.strip().unitsPerRow();
    screen.paint(
        (timeS, row, pixel) ->
            row > BASELINE_ROW + 12
                    && (row - BASELINE_ROW) * perRow < screen.pulse.velocityMPerS(timeS) - 0.25
                ? 0x080808
                : pixel);

    assertThat(screen.worstError(screen.exam().trace().velocity())).isLessThan(TOLERANCE_M_PER_S);
  }

  @Test
  void takesTheSideOfSystoleAlthoughFillingIsLargerOnTheOther() {
    Screen screen = Screen.doppler(Screen.scanner().flowUpward(true));
    for (double peakS : screen.rPeaksS()) {
      screen.box(peakS + 0.45, peakS + 0.8, 218, 240, 0xc0c0c0);
    }
    Exam forced = screen.exam();
    forced.envelope.set("flow-side", "below");

    assertThat(screen.worstError(screen.exam().trace().velocity())).isLessThan(TOLERANCE_M_PER_S);
    assertThat(Numbers.max(forced.trace().velocity().numbers("velocity_m_per_s"))).isLessThan(0.25);
  }

  @Test
  void aDropoutRejectsThatBeatAlone() {
    Screen screen = Screen.doppler(Screen.scanner());
    double startS = screen.rPeaksS()[1];
    screen.box(startS + 0.06, startS + 0.17, BASELINE_ROW + 2, 235, 0x0c0c0c);

    assertThat(screen.exam().trace().velocityQuality().texts("grade"))
        .startsWith("good", "poor", "good");
  }

  @Test
  void flowBeyondTheSearchLineIsRejectedAsCutOff() {
    Exam exam =
        Screen.doppler(Screen.scanner()).exam().correct("r", "search-line", "row_px", 150).trace();

    assertThat(exam.velocityQuality().texts("status"))
        .allMatch(status -> status.startsWith("the flow is cut off"));
    assertThat(exam.problems()).singleElement().asString().contains("cut off");
  }

  @Test
  void baselineAndThresholdAreTakenFromSettingsAndCorrections() {
    Screen screen = Screen.doppler(Screen.scanner());
    double usual = peak(screen.exam());
    Exam bySetting = screen.exam();
    bySetting.envelope.set("baseline-px", BASELINE_ROW + 3);
    double shifted = peak(screen.exam().correct("r", "baseline", "row_px", BASELINE_ROW + 3));

    assertThat(usual - shifted).isCloseTo(3 * screen.strip().unitsPerRow(), within(0.003));
    assertThat(peak(bySetting)).isEqualTo(shifted);
    assertThat(usual - peak(screen.exam().correct("r", "envelope-threshold", "value", 0.7)))
        .isBetween(0.01, 0.08);
  }

  @Test
  void aBoxRemovesABlotBesideTheFlow() {
    Screen screen = Screen.doppler(Screen.scanner());
    double fromS = screen.rPeaksS()[1] + 0.55;
    screen.box(fromS, fromS + 0.08, 70, 130, 0xe0e0e0);
    Exam boxed = screen.exam().box(fromS - 0.01, fromS + 0.09, 68, 132).trace();

    assertThat(screen.worstError(screen.exam().trace().velocity())).isGreaterThan(0.3);
    assertThat(screen.worstError(boxed.velocity())).isLessThan(TOLERANCE_M_PER_S);
    assertThat(boxed.problems()).isEmpty();
  }

  @Test
  void aStripWithoutFlowGivesAReason() {
    Screen screen = Screen.doppler(Screen.scanner().spectrumColour(Scanner.GREY_SPECTRUM));
    var random = new Random(1);
    Exam exam =
        screen
            .paint(
                (timeS, row, pixel) ->
                    Chroma.squared(pixel) > 100 ? pixel : 0x010101 * random.nextInt(40))
            .exam()
            .trace();

    assertThat(exam.velocity().texts("status"))
        .isNotEmpty()
        .noneMatch(status -> status.startsWith("ok"));
    assertThat(exam.problems()).singleElement().asString().doesNotContain("internal error");
  }

  private static double peak(Exam exam) {
    return Numbers.mean(exam.trace().velocityQuality().numbers("max_velocity_m_per_s"));
  }
}
