package org.pwv.core.pwv.tdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.core.stats.Estimate;

/** Every expected speed is the one that the simulator was given. */
class TdiEstimatorTest {
  private static final double SCAN = 17.2;
  private static final TdiOptions SWEPT = TdiOptions.DEFAULTS.withScanVelocity(SCAN);

  private static final TdiOptions PAPER = SWEPT.withProcedure(TdiOptions.Procedure.PAPER);

  private static WallVelocities record(TissueScanner scanner, double pwv, long seed) {
    var made = scanner.wallVelocities(Artery.carotid(pwv), seed);
    return new WallVelocities(made.positionsMm(), made.lines());
  }

  private static WallVelocities quiet(double pwv) {
    return record(new TissueScanner().noise(0.003), pwv, 1);
  }

  private static double pwv(WallVelocities velocities, TdiOptions options)
      throws UnmeasurableException {
    return TdiEstimator.estimate(velocities, options).pwv().value();
  }

  @Test
  void isWithinFourPercentInBothSweepsWhenTheRecordIsCutAtAPeak() throws UnmeasurableException {
    for (double truth : new double[] {5, 7.5, 10, 12}) {
      for (double scan : new double[] {SCAN, -SCAN}) {
        WallVelocities whole =
            record(new TissueScanner().noise(0.003).scanVelocityMPerS(scan), truth, (long) truth);
        double[] mean = whole.mean().values();
        int from = Numbers.argMax(mean, 0, 120);
        int to = Numbers.argMax(mean, mean.length - 120, mean.length);
        var cut =
            new WallVelocities(
                whole.positionsMm(), whole.lines().stream().map(l -> l.slice(from, to)).toList());
        assertThat(pwv(cut, SWEPT.withScanVelocity(scan))).isCloseTo(truth, withinPercentage(4));
      }
    }
  }

  @Test
  void aPulseThatNeverRestsIsReadExactly() throws UnmeasurableException {
    double[] positions = {0, 6, 12, 18};
    List<Signal> lines = new ArrayList<>();
    for (double x : positions) {
      double[] values = new double[600];
      Arrays.setAll(values, i -> Math.exp(Math.sin(7 * (i / 114.0 - x / 4000))));
      lines.add(new Signal(0, 1 / 114.0, values));
    }
    assertThat(pwv(new WallVelocities(positions, lines), TdiOptions.DEFAULTS))
        .isCloseTo(4, withinPercentage(0.5));
  }

  @Test
  void onlyThePapersProcedureIsBiasedByAStrongReflectionAndSaysSo() throws UnmeasurableException {
    var made = new TissueScanner().noise(0).wallVelocities(Artery.carotid(7).reflection(0.6), 1);
    var velocities = new WallVelocities(made.positionsMm(), made.lines());
    assertThat(pwv(velocities, SWEPT)).isCloseTo(7, withinPercentage(2));
    TdiResult paper = TdiEstimator.estimate(velocities, PAPER);
    assertThat(paper.pwv().value()).isGreaterThan(1.2 * 7);
    assertThat(paper.status().has(PwvCode.REFLECTIONS_BIAS_DELAY)).isTrue();
  }

  @Test
  void theGainAndOffsetOfALineDoNotMatter() throws UnmeasurableException {
    WallVelocities velocities = quiet(7);
    for (int line = 0; line < velocities.lines().size(); line++) {
      double[] values = velocities.lines().get(line).values();
      double gain = 1 + 0.04 * line;
      Arrays.setAll(values, i -> gain * (values[i] + 3));
    }
    assertThat(pwv(velocities, SWEPT)).isCloseTo(pwv(quiet(7), SWEPT), withinPercentage(0.5));
  }

  /** A person's record, played nine times as fast over a ninth of the length. */
  @Test
  void aMouseIsMeasuredOrRefusedForItsFrameRate() throws UnmeasurableException {
    WallVelocities human = quiet(4);
    double[] positionsMm = Arrays.stream(human.positionsMm()).map(x -> x / 9).toArray();
    List<Signal> lines =
        human.lines().stream().map(l -> new Signal(0, l.stepS() / 9, l.values())).toList();
    TdiResult result = TdiEstimator.estimate(new WallVelocities(positionsMm, lines), SWEPT);
    assertThat(result.pwv().value()).isCloseTo(4, withinPercentage(2));
    assertThat(result.cycle().beatsAMinute()).isCloseTo(9 * 65, withinPercentage(5));

    List<Signal> coarse =
        lines.stream()
            .map(l -> new Signal(0, 4 * l.stepS(), Numbers.everyNth(l.values(), 4)))
            .toList();
    assertThatThrownBy(() -> pwv(new WallVelocities(positionsMm, coarse), SWEPT))
        .hasMessageContaining("too low");
  }

  @Test
  void aSpeedThatNoArteryHasGivesAReason() throws UnmeasurableException {
    WallVelocities velocities = record(new TissueScanner().noise(0).scanVelocityMPerS(0), 7, 1);
    double[] tenfold = Arrays.stream(velocities.positionsMm()).map(x -> 10 * x).toArray();
    TdiResult result =
        TdiEstimator.estimate(new WallVelocities(tenfold, velocities.lines()), TdiOptions.DEFAULTS);
    assertThat(result.status().has(PwvCode.IMPOSSIBLE_SPEED)).isTrue();
    assertThat(result.pwv().value()).isNaN();
  }

  @Test
  void anUncorrectedSweepReadsAsTheoryPredicts() throws UnmeasurableException {
    assertThat(pwv(quiet(7.5), TdiOptions.DEFAULTS))
        .isCloseTo(1 / (1 / 7.5 - 1 / SCAN), withinPercentage(3));
  }

  @Test
  void splitInterpolationAgreesWithOneStep() throws UnmeasurableException {
    for (double truth : new double[] {5, 12}) {
      WallVelocities velocities = record(new TissueScanner().durationS(3), truth, 2);
      assertThat(pwv(velocities, SWEPT))
          .isCloseTo(
              pwv(velocities, SWEPT.withInterpolation(Interpolation.ONE_STEP)),
              withinPercentage(0.5));
    }
  }

  @Test
  void readsTheShiftOfAGaussianToOne512thOfAFrame() {
    double[] first =
        IntStream.range(0, 64).mapToDouble(i -> Math.exp(-Math.pow((i - 30) / 3.0, 2))).toArray();
    double[] second =
        IntStream.range(0, 64)
            .mapToDouble(i -> Math.exp(-Math.pow((i - 28.623) / 3.0, 2)))
            .toArray();
    double[] cross = Fft.crossSpectrum(Fft.spectrum(first, 64), Fft.spectrum(second, 64));
    for (Interpolation interpolation : Interpolation.values()) {
      Interpolation.Peak peak = interpolation.peak(cross, 10);
      assertThat(peak.lagFrames()).isCloseTo(-1.377, within(1 / 1024.0));
      assertThat(peak.height()).isCloseTo(3 * Math.sqrt(Math.PI / 2), withinPercentage(0.01));
    }
  }

  @Test
  void leavesOutANoisyLineADeadLineAndAGap() throws UnmeasurableException {
    WallVelocities velocities = quiet(7);
    var random = new Random(1);
    Arrays.setAll(velocities.lines().get(0).values(), i -> 30 * random.nextGaussian());
    Arrays.fill(velocities.lines().get(13).values(), 0);
    velocities.lines().forEach(line -> Arrays.fill(line.values(), 300, 400, Double.NaN));
    TdiResult result = TdiEstimator.estimate(velocities, SWEPT);
    assertThat(result.pwv().value()).isCloseTo(7, withinPercentage(4));
    assertThat(result.quality().lines()).isEqualTo(12);
    assertThat(result.beats())
        .noneMatch(beat -> beat.startS() < 400 / 114.0 && beat.endS() > 301 / 114.0);
  }

  @Test
  void leavesOutABeatWithAJoltOnAllLines() throws UnmeasurableException {
    WallVelocities velocities = quiet(7);
    int frame = Numbers.argMax(velocities.mean().values(), 300, 420) + 50;
    velocities.lines().forEach(line -> line.values()[frame] += 12);
    TdiResult result = TdiEstimator.estimate(velocities, SWEPT);
    assertThat(result.pwv().value()).isCloseTo(7, withinPercentage(2));
    assertThat(result.beats())
        .filteredOn(beat -> beat.status().has(PwvCode.OUTLYING_DELAY))
        .hasSize(1);
  }

  @Test
  void theVelocitysSignDoesNotMatter() throws UnmeasurableException {
    WallVelocities velocities = quiet(7);
    double upright = pwv(velocities, SWEPT);
    velocities.lines().forEach(line -> Arrays.setAll(line.values(), i -> -line.values()[i]));
    assertThat(pwv(velocities, SWEPT)).isCloseTo(upright, within(1e-9));
  }

  @Test
  void gradesFallWithNoiseUntilTheDelayIsNotResolved() throws UnmeasurableException {
    assertThat(TdiEstimator.estimate(quiet(7), SWEPT).quality().grade())
        .isEqualTo(TdiQuality.Grade.GOOD);
    assertThat(
            TdiEstimator.estimate(record(new TissueScanner().noise(0.07), 7, 1), SWEPT)
                .quality()
                .grade())
        .isEqualTo(TdiQuality.Grade.POOR);
    TdiResult narrow =
        TdiEstimator.estimate(record(new TissueScanner().noise(0.05).lines(8, 0.05), 7, 1), SWEPT);
    assertThat(narrow.status().message()).contains("not resolved");
    assertThat(narrow.pwv().value()).isNaN();
  }

  @Test
  void aLowFrameRateGivesAReason() throws UnmeasurableException {
    assertThatThrownBy(() -> pwv(record(new TissueScanner().frameRateHz(30), 7, 1), SWEPT))
        .hasMessageContaining("frame rate, 30.0 frames/s, is too low");
    assertThat(
            TdiEstimator.estimate(record(new TissueScanner().noise(0).frameRateHz(50), 7, 1), PAPER)
                .status()
                .message())
        .contains("aliasing");
  }

  @Test
  void noiseAloneGivesAReason() {
    var random = new Random(4);
    WallVelocities velocities = quiet(7);
    velocities.lines().forEach(line -> Arrays.setAll(line.values(), i -> random.nextGaussian()));
    assertThatThrownBy(() -> pwv(velocities, SWEPT)).isInstanceOf(UnmeasurableException.class);
  }

  /** Each repeat has new noise, a new phase of the frames, and where asked new errors that last. */
  private static double coverage(double durationS, double lastingSdS) throws UnmeasurableException {
    Pulse pulse = Artery.carotid(7).pulse(60, 1);
    double[] positions = IntStream.range(0, 8).mapToDouble(i -> 2.4 * i).toArray();
    var random = new Random(5);
    List<Estimate> estimates = new ArrayList<>();
    for (int repeat = 0; repeat < 500; repeat++) {
      double startS = 50 * random.nextDouble();
      List<Signal> lines = new ArrayList<>();
      for (double x : positions) {
        double fromS = startS + lastingSdS * random.nextGaussian();
        double[] clean = new double[(int) (114 * durationS)];
        Arrays.setAll(clean, i -> pulse.wallVelocityMmPerS(fromS + i / 114.0, x));
        lines.add(Noise.white(new Signal(0, 1 / 114.0, clean), 0.01, random.nextLong()));
      }
      estimates.add(
          TdiEstimator.estimate(new WallVelocities(positions, lines), TdiOptions.DEFAULTS).pwv());
    }
    double longRun = Numbers.median(estimates.stream().mapToDouble(Estimate::value).toArray());
    return estimates.stream().filter(e -> e.low() <= longRun && !(e.high() < longRun)).count()
        / 500.0;
  }

  @Test
  void theIntervalCoversTheLongRunValue() throws UnmeasurableException {
    assertThat(coverage(6, 0)).as("noise").isBetween(0.9, 0.98);
    assertThat(coverage(6, 1.5e-4)).as("errors that stay with a line").isBetween(0.9, 0.98);
    assertThat(coverage(1.7, 0)).as("mostly one beat").isBetween(0.9, 0.98);
  }
}
