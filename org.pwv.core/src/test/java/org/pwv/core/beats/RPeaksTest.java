package org.pwv.core.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;

class RPeaksTest {
  private static final double[] TRUE_S = {0.5, 1.3, 2.15, 2.9, 3.75, 4.55, 5.4, 6.2};

  /** The beats are those that the database's cardiologists annotated. */
  @Test
  void makesAtMostFourErrorsOnFourMitBihRecords() throws IOException {
    long errors = 0;
    int beats = 0;
    for (String name :
        List.of("100_normal", "108_inverted_qrs", "113_tall_t", "121_baseline_wander")) {
      double[] foundS = RPeaks.of(new Signal(0, 1 / 360.0, secondColumn(name))).timesS();
      double[] trueS = secondColumn(name + "_beats");
      errors += unmatched(foundS, trueS) + unmatched(trueS, foundS);
      beats += trueS.length;
    }

    assertThat(beats).isEqualTo(394);
    assertThat(errors).isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"100, 1, 0.3, 0", "1000, -1, 0.3, 0", "250, 1, 1.5, 0", "500, -300, 1, 2"})
  void adaptiveSurvivesPolarityUnitTallTWavesAndWander(
      double rateHz, double gain, double tWave, double wander) {
    Signal ecg = ecg(rateHz, gain, tWave, wander);

    assertThat(RPeaks.of(ecg).timesS()).containsExactly(TRUE_S, within(0.003));
    assertThat(RPeaks.of(ecg).check().passes()).isTrue();
  }

  @Test
  void thePapersRuleTakesWhateverExceedsItsFraction() {
    assertThat(RPeaks.of(ecg(500, -1, 0.6, 0)).aboveFraction(0.8))
        .containsExactly(TRUE_S, within(0.002));
    assertThat(RPeaks.of(ecg(500, 1, 0.6, 0)).aboveFraction(0.5)).hasSize(2 * TRUE_S.length);
  }

  @Test
  void neitherNoiseNorAFlatLineIsAnEcg() {
    var noise = new Signal(0, 0.004, new Random(1).doubles(5000).toArray());

    assertThat(RPeaks.of(noise).timesS()).isEmpty();
    assertThat(RPeaks.of(new Signal(0, 0.004, new double[500])).timesS()).isEmpty();
  }

  /** The counts come with the files. */
  @ParameterizedTest
  @CsvSource({"rat-350, 58, 0", "mouse-real, 75, 2", "peaked-t, 12, 0", "asystole, 0, 0"})
  void countsTheBeatsOfRodentsPeakedTWavesAndAsystole(String name, int count, int give)
      throws IOException {
    RPeaks peaks = RPeaks.of(new Signal(0, 0.001, column("faults/ecg/" + name + ".csv")));

    assertThat(peaks.timesS().length).isCloseTo(count, within(give));
    if (count > 0) {
      assertThat(peaks.judge(peaks.timesS())).isEqualTo(Status.OK);
    }
  }

  /** Each wave shortens as the cycle, or as its root (Bazett), which brackets real animals. */
  @ParameterizedTest
  @ValueSource(ints = {30, 45, 100, 160, 200, 225, 260, 350, 450, 560, 700})
  void findsEveryComplexAtAnyHeartRate(int perMinute) {
    double cycleS = 60.0 / perMinute;
    double[] trueS =
        IntStream.range(0, 14).mapToDouble(i -> cycleS * (i + 0.6 + 0.03 * Math.sin(i))).toArray();
    for (double size : new double[] {Math.min(1, cycleS / 0.8), Math.sqrt(cycleS) * 0.9}) {
      Signal ecg = sample(14.3 * cycleS, 0.02, t -> sum(trueS, r -> normalBeat((t - r) / size)));
      RPeaks peaks = RPeaks.of(ecg);

      assertThat(peaks.timesS()).containsExactly(trueS, within(0.003));
      assertThat(peaks.judge(peaks.timesS()).isUsable()).isTrue();
      assertThat(peaks.aboveFraction(0.7)).containsExactly(trueS, within(0.005));
    }
  }

  /** At a human pace, only the tallest complex of each breath is seen, about once a second. */
  @Test
  void aMouseWhoseComplexesSwellWithItsBreathIsNoHuman() {
    double[] trueS = IntStream.range(0, 80).mapToDouble(i -> 0.07 + 0.11 * i).toArray();
    Signal ecg =
        sample(
            8.85,
            0.01,
            t ->
                (1 + 0.25 * Math.sin(2 * Math.PI * t / 0.88))
                    * sum(trueS, r -> bump(t - r, 0.002)));
    assertThat(RPeaks.of(ecg).timesS()).containsExactly(trueS, within(0.003));
  }

  @ParameterizedTest
  @CsvSource({"0.012, 0.8", "0.018, 1.5", "0.022, 2.5", "0.03, -3"})
  void aNarrowTWaveIsNoBeat(double sdS, double height) {
    double[] trueS = IntStream.range(0, 10).mapToDouble(i -> 0.5 + 0.9 * i).toArray();
    Signal ecg =
        sample(
            9.3,
            0.01,
            t -> sum(trueS, r -> bump(t - r, 0.008) + height * bump(t - r - 0.28, sdS + 0.004)));

    assertThat(RPeaks.of(ecg).timesS()).containsExactly(trueS, within(0.003));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void findsWideEctopicBeatsAmongNormalOnes(int every) {
    double[] trueS =
        IntStream.range(0, 21).mapToDouble(i -> i * 0.8 + (i % every == 1 ? 0.2 : 0.5)).toArray();
    IntPredicate ectopic = i -> i % every == 1;
    Signal ecg =
        sample(
            17,
            0.01,
            t ->
                IntStream.range(0, trueS.length)
                    .mapToDouble(
                        i ->
                            ectopic.test(i)
                                ? 1.2 * bump(t - trueS[i], 0.03)
                                    - 0.4 * bump(t - trueS[i] - 0.26, 0.06)
                                : normalBeat(t - trueS[i]))
                    .sum());

    assertThat(RPeaks.of(ecg).timesS()).containsExactly(trueS, within(0.01));
  }

  @Test
  void inventsNoBeatInAPauseWithPWavesOrInABurstOfNoise() {
    double[] atrialS = IntStream.range(0, 50).mapToDouble(i -> 0.5 + 0.8 * i).toArray();
    double[] trueS = Arrays.stream(atrialS).filter(t -> t < 10 || t > 28).toArray();
    var random = new Random(5);
    Signal ecg =
        sample(
            40,
            0.01,
            t ->
                sum(trueS, r -> normalBeat(t - r))
                    + (t > 10 && t < 20 ? sum(atrialS, r -> 0.15 * bump(t - r + 0.16, 0.025)) : 0)
                    + (t > 21 && t < 27 ? 0.8 * random.nextGaussian() : 0));

    assertThat(RPeaks.of(ecg).timesS()).containsExactly(trueS, within(0.003));
  }

  @Test
  void aThresholdThatCountsTWavesIsRefused() {
    RPeaks peaks = RPeaks.of(ecg(500, 1, 0.6, 0));

    assertThat(peaks.judge(peaks.aboveFraction(0.5)).has(BeatCode.WRONG_HEART_RATE)).isTrue();
  }

  private static double normalBeat(double timeS) {
    return 0.15 * bump(timeS + 0.16, 0.025)
        + bump(timeS, 0.01)
        - 0.2 * bump(timeS - 0.03, 0.01)
        + 0.3 * bump(timeS - 0.26, 0.045);
  }

  private static double sum(double[] timesS, DoubleUnaryOperator wave) {
    return Arrays.stream(timesS).map(wave).sum();
  }

  private static Signal sample(double durationS, double noise, DoubleUnaryOperator ecg) {
    var random = new Random(2);
    double[] values = new double[(int) (1000 * durationS)];
    Arrays.setAll(values, i -> ecg.applyAsDouble(i / 1000.0) + noise * random.nextGaussian());
    return new Signal(0, 0.001, values);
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
    return column("ecg/mitdb" + name + ".csv");
  }

  private static double[] column(String file) throws IOException {
    return Files.readAllLines(Outside.reference(file)).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
        .toArray();
  }
}
