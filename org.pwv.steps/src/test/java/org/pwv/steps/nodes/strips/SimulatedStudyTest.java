package org.pwv.steps.nodes.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.DicomWriter.Encoding;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.EcgStyle.Place;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;

/** From simulated DICOM loops to PWV with no settings. The truth is the simulated artery's. */
class SimulatedStudyTest {
  static Stream<Arguments> studies() {
    return Stream.of(
        Arguments.of(
            3, scanner(Layout.SMALL, EcgStyle.GREEN, Place.BELOW, true).frameRateHz(15).noise(2)),
        Arguments.of(
            4,
            scanner(Layout.FULL_SCREEN, EcgStyle.BLUE, Place.INSIDE_TOP, false)
                .leaflets(true)
                .callipers(true)
                .spectrumColour(Scanner.ORANGE_SPECTRUM)),
        Arguments.of(
            5.5,
            scanner(Layout.SIDE_BY_SIDE, EcgStyle.GREY, Place.ABOVE, true)
                .scrolling(true)
                .flowUpward(true)
                .noise(3)),
        Arguments.of(
            7,
            scanner(Layout.STANDARD, EcgStyle.WHITE, Place.INSIDE_BOTTOM, false)
                .secondsPerColumn(0.0035, 0.007)
                .frameRateHz(5)
                .spectrumColour(Scanner.BLUE_SPECTRUM)),
        Arguments.of(
            8.5,
            scanner(Layout.STANDARD, EcgStyle.TEAL, Place.ACROSS_BOTTOM, true)
                .scrolling(true)
                .secondsPerColumn(0.007, 0.004)
                .encoding(Encoding.RLE)
                .flowUpward(true)
                .spectrumColour(Scanner.YELLOW_SPECTRUM)),
        Arguments.of(
            10, scanner(Layout.LARGE, EcgStyle.GREEN, Place.INSIDE_BOTTOM, false).callipers(true)));
  }

  @ParameterizedTest(name = "{0} m/s")
  @MethodSource("studies")
  void theErrorIsWithinSixPercent(double pwv, Scanner scanner, @TempDir Path folder)
      throws IOException {
    scanner.writeStudy(folder, "s", Artery.withPwv(pwv), 2, 1);
    Exam exam = Exam.of(folder).trace();

    assertThat(exam.problems()).isEmpty();
    assertThat(exam.pwv().number("pwv_m_per_s")).isCloseTo(pwv, withinPercentage(6));
  }

  private static Scanner scanner(Layout layout, int ecgColour, Place place, boolean inverted) {
    return new Scanner().durationS(6).layout(layout).ecg(EcgStyle.of(ecgColour, place, inverted));
  }
}
