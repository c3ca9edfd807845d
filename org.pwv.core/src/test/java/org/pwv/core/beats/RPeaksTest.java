package org.pwv.core.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Signal;
import org.pwv.core.ultrasound.ecg.QrsCheck;

class RPeaksTest {
  private static final double[] TRUE_S = {0.5, 1.3, 2.15, 2.9, 3.75, 4.55, 5.4, 6.2};

  /** The beats are those that the database's cardiologists annotated. */
  @Test
  void makesAtMostSixErrorsOnFourMitBihRecords() throws IOException {
    long errors = 0;
    int beats = 0;
    for (String name :
        List.of("100_normal", "108_inverted_qrs", "113_tall_t", "121_baseline_wander")) {
      double[] foundS = RPeaks.adaptive(new Signal(0, 1 / 360.0, secondColumn(name)));
      double[] trueS = secondColumn(name + "_beats");
      errors += unmatched(foundS, trueS) + unmatched(trueS, foundS);
      beats += trueS.length;
    }

    assertThat(beats).isEqualTo(394);
    assertThat(errors).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 0.3, 0", "1000, -1, 0.3, 0", "250, 1, 1.5, 0", "500, -300, 1, 2"})
  void adaptiveSurvivesPolarityUnitTallTWavesAndWander(
      double rateHz, double gain, double tWave, double wander) {
    Signal ecg = ecg(rateHz, gain, tWave, wander);

    assertThat(RPeaks.adaptive(ecg)).containsExactly(TRUE_S, within(0.003));
    assertThat(QrsCheck.passes(ecg, TRUE_S)).isTrue();
  }

  @Test
  void thePapersRuleTakesWhateverExceedsItsFraction() {
    assertThat(RPeaks.aboveFraction(ecg(500, -1, 0.6, 0), 0.8))
        .containsExactly(TRUE_S, within(0.002));
    assertThat(RPeaks.aboveFraction(ecg(500, 1, 0.6, 0), 0.5)).hasSize(2 * TRUE_S.length);
  }

  @Test
  void neitherNoiseNorAFlatLineIsAnEcg() {
    var noise = new Signal(0, 0.004, new Random(1).doubles(5000).toArray());

    assertThat(QrsCheck.passes(noise, RPeaks.adaptive(noise))).isFalse();
    assertThat(RPeaks.adaptive(new Signal(0, 0.004, new double[500]))).isEmpty();
  }

  private static Signal ecg(double rateHz, double gain, double tWave, double wander) {
    double[] values = new double[(int) (7 * rateHz)];
    for (int i = 0; i < values.length; i++) {
      double timeS = i / rateHz;
      double waves =
          Arrays.stream(TRUE_S)
              .map(r -> bump(timeS - r, 0.012) + tWave * bump(timeS - r - 0.28, 0.045))
              .sum();
      values[i] = gain * (waves + wander * Math.sin(2 * timeS));
    }
    return new Signal(0, 1 / rateHz, values);
  }

  private static double bump(double timeS, double sdS) {
    return Math.exp(-0.5 * timeS * timeS / (sdS * sdS));
  }

  private static long unmatched(double[] timesS, double[] othersS) {
    return Arrays.stream(timesS)
        .filter(t -> Arrays.stream(othersS).noneMatch(o -> Math.abs(o - t) <= 0.15))
        .count();
  }

  private static double[] secondColumn(String name) throws IOException {
    return Files.readAllLines(Outside.reference("ecg/mitdb" + name + ".csv")).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
        .toArray();
  }
}
