package org.pwv.core.ultrasound.tissue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Stretch;

/** Loops drawn from formulas, with 0.2 mm pixels and 0.1 mm/s levels. */
class TissueWallTracerTest {
  private static final int COLUMNS = 48;
  private static final int ROWS = 120;
  private static final int FRAMES = 200;
  private static final double RANGE = 12.7;
  private static final double NONE = Double.NaN;

  private interface Scene {
    double velocity(int frame, int column, int row);
  }

  private static VelocityLoop loop(Scene scene) {
    byte[][] frames = new byte[FRAMES][COLUMNS * ROWS];
    for (int frame = 0; frame < FRAMES; frame++) {
      for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
        double velocity =
            Math.IEEEremainder(scene.velocity(frame, cell % COLUMNS, cell / COLUMNS), 2 * RANGE);
        frames[frame][cell] =
            (byte) (Math.abs(velocity) >= 0.05 ? 128 + Math.round(10 * velocity) : 0);
      }
    }
    return new VelocityLoop(
        new VelocityLoop.Grid(Box.ofSize(COLUMNS, ROWS), 1, 1, 0.2, 0.2),
        new VelocityLoop.Scale(-RANGE, RANGE, true),
        IntStream.range(0, FRAMES).mapToDouble(frame -> frame / 100.0).toArray(),
        false,
        Raster.black(COLUMNS, ROWS),
        frames);
  }

  private static double pulse(int frame) {
    return Math.exp(-Math.pow((frame % 80 - 30) / 4.0, 2));
  }

  /** Walls 14 rows thick on either side of a lumen of 31. */
  private static double artery(double belowCentre, double outward, double lumen) {
    double distance = Math.abs(belowCentre);
    return distance <= 15 ? lumen : distance < 30 ? -Math.signum(belowCentre) * outward : NONE;
  }

  private static void assertTraces(TracedWalls walls, double peak, double tolerance) {
    double[] expected =
        Arrays.stream(walls.timesS())
            .map(t -> 2 * peak * pulse((int) Math.round(100 * t)))
            .toArray();
    for (int line = 0; line < walls.lines().count(); line++) {
      assertThat(walls.wallVelocity(line)).containsExactly(expected, within(tolerance));
    }
  }

  /**
   * By hand: the ten samples from the lumen are 1 to 10, the third is lost, and weights fall by
   * 0.1.
   */
  @Test
  void weightsTenSamplesFromTheLumenAndSkipsADropout() throws UnmeasurableException {
    VelocityLoop loop =
        loop(
            (frame, column, row) ->
                row < 40 && row != 37 ? Math.min(12, 40 - row) : row > 70 ? -2 : NONE);
    var options =
        new WallOptions(
            4,
            2,
            false,
            Optional.empty(),
            OptionalDouble.empty(),
            Optional.of(new Stretch(10, 50)),
            Optional.of(new Stretch(60, 100)));
    double near = (22 - 3 * 0.8) / (5.5 - 0.8);
    var sampler = new WallSampler(loop, new WallRegion(49, 0, 40, -1), options);
    assertThat(sampler.trace(new Stretch(0, 3))[0]).isCloseTo(near, within(1e-9));
  }

  @Test
  void unwrapsAliasingAndReadsRestAsZero() throws UnmeasurableException {
    TracedWalls walls =
        TissueWallTracer.trace(
            loop((frame, column, row) -> artery(row - 60, 21 * pulse(frame), NONE)),
            WallOptions.DEFAULTS);
    assertTraces(walls, 21, 0.11);
    assertThat(walls.aliasedShare()).isGreaterThan(0.05);
    assertThat(walls.lumenMm()).isCloseTo(6.2, within(0.5));
  }

  @Test
  void followsATiltedArteryWhoseLumenIsFullOfNoise() throws UnmeasurableException {
    var random = new Random(1);
    TracedWalls walls =
        TissueWallTracer.trace(
            loop(
                (frame, column, row) ->
                    artery(row - 50 - 0.25 * column, 8 * pulse(frame), 25 * random.nextDouble())),
            WallOptions.DEFAULTS);
    assertThat(walls.tiltDegrees()).isCloseTo(Math.toDegrees(Math.atan(0.25)), within(1.5));
    assertTraces(walls, 8, 0.3);
  }

  @Test
  void takesTheVesselThatMovesMostUnlessGivenAnother() throws UnmeasurableException {
    VelocityLoop loop =
        loop(
            (frame, column, row) ->
                row < 60
                    ? artery(1.2 * (row - 27), 3 * pulse(frame), NONE)
                    : artery(1.2 * (row - 90), 8 * pulse(frame), NONE));
    assertTraces(TissueWallTracer.trace(loop, WallOptions.DEFAULTS), 8, 0.11);
    var upper =
        new WallOptions(
            0,
            2,
            true,
            Optional.empty(),
            OptionalDouble.of(27),
            Optional.empty(),
            Optional.empty());
    assertTraces(TissueWallTracer.trace(loop, upper), 3, 0.11);
  }

  @Test
  void findsLinesThatAreNoWholeNumberOfPixelsWide() {
    for (int count : new int[] {5, 11, 16}) {
      VelocityLoop loop =
          loop(
              (frame, column, row) ->
                  5
                      + new Random(
                              7919L * frame * row
                                  + 104_729L * (int) ((column + 0.5) * count / COLUMNS))
                          .nextGaussian());
      ScanLines lines = ScanLines.find(loop, new Stretch(0, COLUMNS));
      assertThat(lines.count()).isEqualTo(count);
      assertThat(lines.width()).isCloseTo((double) COLUMNS / count, within(0.02 * COLUMNS / count));
    }
  }

  @Test
  void dropsFramesThatWereStoredTwice() throws UnmeasurableException {
    var walls =
        TissueWallTracer.trace(
            loop(
                (frame, column, row) ->
                    artery(
                        row - 60,
                        8 * pulse(frame & ~1),
                        row == 60 && column == frame / 2 % COLUMNS ? 1 : NONE)),
            WallOptions.DEFAULTS);
    assertThat(walls.frameRateHz()).isCloseTo(50, within(1e-9));
    assertTraces(walls, 8, 0.11);
  }

  @Test
  void aDropoutOnTheUpstrokeIsMissingAndNotZero() throws UnmeasurableException {
    VelocityLoop loop =
        loop(
            (frame, column, row) ->
                frame == 27 && column < 6 ? NONE : artery(row - 60, 8 * pulse(frame), NONE));
    assertThat(TissueWallTracer.trace(loop, WallOptions.DEFAULTS).wallVelocity(0)[27]).isNaN();
  }

  @Test
  void tissueThatMovesAsOneAroundADarkGapHasNoWalls() {
    assertNoWalls(
        (frame, column, row) ->
            Math.abs(artery(row - 60, 8 * pulse(frame), NONE)) * (row < 60 ? 1 : 0.8));
  }

  @Test
  void bandsThatEachDriftInTheirOwnWayAreNoWalls() {
    assertNoWalls(
        (frame, column, row) ->
            artery(row - 60, 6 * Math.sin(0.13 * frame * (1 + column / 3) + column / 3), NONE));
  }

  @Test
  void aVeinThatFollowsBreathingIsNoArtery() {
    assertNoWalls(
        (frame, column, row) -> artery(row - 60, 6 * Math.sin(2 * Math.PI * frame / 400), NONE));
  }

  private static void assertNoWalls(Scene velocity) {
    assertThatThrownBy(() -> TissueWallTracer.trace(loop(velocity), WallOptions.DEFAULTS))
        .isInstanceOfSatisfying(
            UnmeasurableException.class,
            refusal -> assertThat(refusal.status().has(TissueCode.NO_WALLS)).isTrue());
  }

  @Test
  void oneWallAloneGivesAReason() {
    VelocityLoop loop =
        loop((frame, column, row) -> row < 60 ? artery(row - 60, 8 * pulse(frame), NONE) : NONE);
    assertThatThrownBy(() -> TissueWallTracer.trace(loop, WallOptions.DEFAULTS))
        .hasMessageContaining("no two walls");
  }
}
