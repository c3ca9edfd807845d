package org.pwv.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/** Measures noiseless pictures in the plainest way, and expects the waves that they came from. */
class PicturesOfTheTruthTest {
  private static final Artery ARTERY = Artery.withPwv(5).reflection(0.2);

  private final Scanner scanner =
      new Scanner()
          .layout(Layout.SMALL)
          .durationS(1)
          .noise(0)
          .ecg(EcgStyle.of(EcgStyle.GREEN, EcgStyle.Place.BELOW, false));

  @Test
  void theWallsLieOneDiameterApart() {
    CineLoop loop = scanner.mMode(ARTERY, 1);
    int centre = loop.dataTop() + (int) (42 / loop.unitsPerRow());
    for (int x = 0; x < loop.strip().width(); x++) {
      double rows = crossing(loop, x, centre, 1, 111) - crossing(loop, x, centre, -1, 103.5);
      assertThat(rows * loop.unitsPerRow())
          .isCloseTo(loop.pulse().diameterMm(x * loop.secondsPerColumn()), within(0.06));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEnvelopeIsTheVelocity(boolean upward) {
    CineLoop loop = scanner.flowUpward(upward).doppler(ARTERY, 1);
    int[] fast =
        IntStream.range(0, loop.strip().width())
            .filter(x -> loop.pulse().velocityMPerS(x * loop.secondsPerColumn()) > 0.3)
            .toArray();
    assertThat(fast).hasSizeGreaterThan(40);
    for (int x : fast) {
      double edge =
          upward
              ? crossing(loop, x, loop.dataTop(), 1, 92)
              : crossing(loop, x, loop.dataBottom() - 1, -1, 92);
      assertThat(Math.abs(edge - loop.baselineRow()) * loop.unitsPerRow())
          .isCloseTo(loop.pulse().velocityMPerS(x * loop.secondsPerColumn()), within(0.005));
    }
  }

  @Test
  void aScrollingFrameShowsTheLatestColumns() {
    CineLoop loop = scanner.noise(1).scrolling(true).mMode(ARTERY, 1);
    Box box = Layout.SMALL.strip();
    // Half a second at 3.5 ms a column is 143 columns; the part chosen has no ticks.
    assertThat(loop.frame(1).crop(box.left(), box.top(), 100, 190).rgb())
        .isEqualTo(loop.strip().crop(143, 0, 100, 190).rgb());
  }

  @Test
  void coloursReadOffTheBarGiveTheWallVelocity() {
    ColourLoop loop =
        new TissueScanner().noise(0).dropouts(0).durationS(1).colourLoop(Artery.carotid(4), 1);
    for (int frame = 0; frame < loop.frameCount(); frame++) {
      double truth = loop.pulse().wallVelocityMmPerS(frame / 114.0, 0);
      if (Math.abs(truth) > 4) {
        Raster screen = loop.frame(frame);
        assertThat(firstVelocity(loop, screen, -1) - firstVelocity(loop, screen, 1))
            .isCloseTo(truth, within(0.5));
      }
    }
  }

  @Test
  void phaseSummedOverALumenGivesItsFlow() {
    Gating gating = Gating.of(ARTERY, 10, 0, 1);
    double[] truth = gating.average(time -> gating.pulse().flowMlPerS(time, 0)).values();
    var slice = new ChestSlice(gating, 120, 4);
    for (int frame = 0; frame < 5; frame++) {
      int[] phase = slice.images(frame, 1.5, 0, new Random(1)).phase();
      int[] around =
          new Raster(ChestSlice.WIDTH, ChestSlice.HEIGHT, phase).crop(45, 17, 25, 26).rgb();
      double flow =
          Arrays.stream(around).mapToDouble(v -> (v / 2048.0 - 1) * 1.5 * 1.6 * 1.6).sum();
      assertThat(flow).isCloseTo(truth[frame], within(15.0));
    }
  }

  /** The row at which brightness first rises through a level. */
  private static double crossing(CineLoop loop, int x, int from, int step, double level) {
    int row = from;
    while (Raster.luma(loop.strip().at(x, row + step)) < level) {
      row += step;
    }
    int before = Raster.luma(loop.strip().at(x, row));
    return row + step * (level - before) / (Raster.luma(loop.strip().at(x, row + step)) - before);
  }

  private static double firstVelocity(ColourLoop loop, Raster screen, int step) {
    int x = loop.colourBox().left();
    int row = loop.colourBox().top() + loop.colourBox().height() / 2;
    while (screen.at(x, row) == 0) {
      row += step;
    }
    int colour = screen.at(x, row);
    Box bar = loop.colourBar();
    int level =
        IntStream.range(0, bar.height())
            .filter(y -> screen.at(bar.left(), bar.top() + y) == colour)
            .findFirst()
            .orElse(63);
    return 16.0 * (63 - level) / 63;
  }
}
