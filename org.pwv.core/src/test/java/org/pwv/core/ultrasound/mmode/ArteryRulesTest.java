package org.pwv.core.ultrasound.mmode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.core.ultrasound.mmode.DrawnMMode.contraction;
import static org.pwv.core.ultrasound.mmode.DrawnMMode.pulse;
import static org.pwv.core.ultrasound.mmode.DrawnMMode.rPeaksS;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tracing.Tracing;

/** One rule of the choice at a time, on schematic M-modes. The expected walls are those drawn. */
class ArteryRulesTest {
  private static final WallTracer TRACER = WallTracer.automatic(new SmoothingSpline(8.1));
  private static final double[] NO_ECG = {};
  private static final int ROWS = 300;

  /** The chest wall, the outflow tract, a root from 50 to 80 mm, and the atrium to 112 mm. */
  private static DrawnMMode parasternal(double nearSwingMm, double farSwingMm, double backMm) {
    return new DrawnMMode(140)
        .tissue(s -> -1, s -> 22 + 5 * contraction(s), 130)
        .walls(
            s -> 50 - nearSwingMm * contraction(s), s -> 80 - farSwingMm * contraction(s), 3, 210)
        .tissue(s -> 112 - backMm * contraction(s), s -> 141, 150);
  }

  /** An artery from 18 to 25 mm deep, which widens by 6%, over muscle. */
  private static DrawnMMode carotid(int wallLevel) {
    return new DrawnMMode(40)
        .tissue(s -> -1, s -> 6, 200)
        .tissue(s -> 27, s -> 41, wallLevel / 2)
        .walls(s -> 18 - 0.25 * pulse(s), s -> 25 + 0.17 * pulse(s), 2, wallLevel);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 140, 300, 700})
  void theSizeOfThePictureDoesNotMatter(int rows) throws UnmeasurableException {
    Strip strip = parasternal(8, 6, 1).strip(3, rows);

    assertTraced(strip, rPeaksS(3), 50, 80, 1);
    assertTraced(strip, NO_ECG, 50, 80, 1);
  }

  @Test
  void aWeakRootIsToldFromAnAtriumThatSwingsWithIt() throws UnmeasurableException {
    assertTraced(parasternal(2.4, 1.2, 1.2).strip(3, ROWS), rPeaksS(3), 50, 80, 0.5);
  }

  @Test
  void aStillRootIsKnownByItsValveAlone() throws UnmeasurableException {
    assertTraced(parasternal(0, 0, 0).valve(s -> 65).strip(3, ROWS), rPeaksS(3), 50, 80, 0.5);
    assertThat(isUsed(parasternal(0, 0, 0).strip(3, ROWS), rPeaksS(3))).isFalse();
  }

  /** This root rises only as its valve shuts, so its motion would start the beats 0.15 s late. */
  @Test
  void withoutAnEcgTheValveTimesTheBeats() throws UnmeasurableException {
    DoubleUnaryOperator riseMm = s -> 2 * contraction((s + 0.85) % 1);
    Strip strip =
        new DrawnMMode(140)
            .tissue(s -> -1, s -> 22 + 5 * contraction(s), 130)
            .walls(s -> 50 - riseMm.applyAsDouble(s), s -> 80 - riseMm.applyAsDouble(s), 3, 210)
            .valve(s -> 65 - riseMm.applyAsDouble(s))
            .tissue(s -> 112, s -> 141, 150)
            .strip(3, ROWS);

    assertTraced(strip, NO_ECG, 50, 80, 0.5);
    assertThat(Arrays.copyOf(TRACER.survey(strip, NO_ECG).beatStartsS(NO_ECG), 3))
        .containsExactly(rPeaksS(2), within(0.08));
  }

  /** Faint walls that widen alike in three beats are an artery; in one they may be chance. */
  @Test
  void aLoneBeatNeedsPlainWalls() throws UnmeasurableException {
    int faint = 25;

    assertTraced(carotid(210).strip(1, ROWS), rPeaksS(1), 18, 25, 0.2);
    assertTraced(carotid(faint).strip(3, ROWS), rPeaksS(3), 18, 25, 0.2);
    assertThat(isUsed(carotid(faint).strip(1, ROWS), rPeaksS(1))).isFalse();
  }

  /** The vein swells by an eighth in diastole, which without an ECG might be anyone's systole. */
  @Test
  void aJugularVeinIsNoRivalOfTheCarotidUnderIt() throws UnmeasurableException {
    Strip strip = carotid(210).tissue(s -> 5, s -> 8 - pulse((s + 0.5) % 1), 200).strip(4, ROWS);

    assertTraced(strip, NO_ECG, 18, 25, 0.2);
  }

  @Test
  void twoArteriesAreBothOfferedAndNeitherIsUsed() throws UnmeasurableException {
    Strip strip =
        new DrawnMMode(40)
            .tissue(s -> -1, s -> 8 - 0.2 * pulse(s), 200)
            .tissue(s -> 15 + 0.2 * pulse(s), s -> 23 - 0.2 * pulse(s), 200)
            .tissue(s -> 30 + 0.2 * pulse(s), s -> 41, 200)
            .strip(3, ROWS);
    MModeSurvey survey = TRACER.survey(strip, rPeaksS(3));

    assertThat(Status.sum(TRACER.trace(survey).findings()))
        .matches(status -> !status.isUsable() && status.has(ArteryCode.ARTERY_DOUBTFUL));
    assertThat(
            survey.offers().stream()
                .mapToDouble(offer -> Numbers.mean(offer.nearRows()) * strip.unitsPerRow())
                .toArray())
        .containsExactly(new double[] {8, 23}, within(0.5));
  }

  private static boolean isUsed(Strip strip, double[] peaksS) throws UnmeasurableException {
    return TRACER.survey(strip, peaksS).doubt().isUsable();
  }

  /** The depths are those at the first R peak. */
  private static void assertTraced(
      Strip strip, double[] peaksS, double nearMm, double farMm, double withinMm)
      throws UnmeasurableException {
    Tracing tracing = TRACER.trace(TRACER.survey(strip, peaksS));
    int column = (int) (rPeaksS(0)[0] / strip.secondsPerColumn());

    assertThat(tracing.findings()).isEmpty();
    assertThat(
            tracing.edges().stream()
                .mapToDouble(edge -> edge.smoothed()[column] * strip.unitsPerRow())
                .toArray())
        .containsExactly(new double[] {nearMm, farMm}, within(withinMm));
  }
}
