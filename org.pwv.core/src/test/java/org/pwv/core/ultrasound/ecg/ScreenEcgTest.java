package org.pwv.core.ultrasound.ecg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;

/** Lines are drawn here with a peak every 200 columns, from column 100. */
class ScreenEcgTest {
  private static final int WIDTH = 1000;
  private static final int DATA_TOP = 60;
  private static final int HEIGHT = 360;
  private static final double[] PEAK_COLUMNS = {100, 300, 500, 700, 900};

  private final Raster image = Raster.black(WIDTH, HEIGHT);

  @ParameterizedTest
  @CsvSource({
    "b4b4b4, 30",
    "b4b4b4, 75",
    "303030, 75",
    "004000, 200",
    "f0f0f0, 350",
    "40e040, 700"
  })
  void findsAGreyOrFaintEcgAtTheTopEdgeAmongClicksAtAnyRate(String colour, double perMinute) {
    int rgb = Integer.parseInt(colour, 16);
    draw(rgb, x -> DATA_TOP - 2 - 30 * bump(x, 0, 3) - 8 * bump(x, 60, 12));
    for (int column = 190; column < WIDTH; column += 200) {
      fill(rgb, column, DATA_TOP - 2, DATA_TOP + 40);
    }
    double stepS = 60 / perMinute / 200;

    assertThat(ScreenEcg.find(strip(stepS)).orElseThrow().peaks().timesS())
        .containsExactly(Arrays.stream(PEAK_COLUMNS).map(c -> c * stepS).toArray(), within(stepS));
  }

  @Test
  void aStoredStripGivesItsEcgWithoutItsPixels() throws UnmeasurableException {
    draw(0x40_e040, x -> DATA_TOP - 2 - 30 * bump(x, 0, 3) - 8 * bump(x, 60, 12));
    byte[] stored = StripCodec.encode(ScreenEcg.searched(strip(0.004)));

    assertThat(ScreenEcg.find(StripCodec.decodeWithoutPixels(stored)).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(ScreenEcg.find(strip(0.004)).orElseThrow());
  }

  /** Print leaves the line a chroma of 13, and the ground far from black. */
  @Test
  void findsAPaleEcgOfThreeBeatsOnAGreyGround() {
    Arrays.fill(image.rgb(), 0x28_2828);
    draw(0x4c_6a68, x -> 100 - (x < 600 ? 30 * bump(x, 0, 3) + 8 * bump(x, 60, 12) : 0));
    Strip narrow =
        new Strip(
            Mode.DOPPLER,
            image.crop(0, 0, 600, HEIGHT),
            DATA_TOP,
            300,
            0.004,
            1,
            Double.NaN,
            new int[0],
            null);

    assertThat(ScreenEcg.find(narrow).orElseThrow().peaks().timesS())
        .containsExactly(new double[] {0.4, 1.2, 2.0}, within(0.004));
  }

  /** At half their height the complexes are 130 ms wide, and each peak must lie within its own. */
  @Test
  void findsAColouredEcgWithTheWideComplexesOfAPacedHeart() {
    draw(
        0x40_e040,
        x -> 20 + Math.min(30, 60 * bump(x, 0, 10)) + 1.5 * bump(x, 0, 5) - 5 * bump(x, 80, 20));

    assertThat(ScreenEcg.find(strip(0.004)).orElseThrow().peaks().timesS())
        .containsExactly(Arrays.stream(PEAK_COLUMNS).map(c -> c * 0.004).toArray(), within(0.065));
  }

  @Test
  void bluntWavesOfTwoKindsAreNoEcg() {
    draw(0x40_e040, x -> 30 + 25 * bump(x, 0, 16) - 8 * bump(x, 70, 16));

    assertThat(ScreenEcg.find(strip(0.004))).isEmpty();
  }

  @Test
  void theScannersTraceOfANarrowFlowPeakIsNoEcg() {
    DoubleUnaryOperator envelope = x -> 250 - 50 * bump(x, 0, 6) - 8 * bump(x, 60, 12);
    for (int column = 0; column < WIDTH; column++) {
      fill(0x90_9090, column, (int) envelope.applyAsDouble(column), 270);
    }
    draw(0xf0_e040, envelope);

    assertThat(ScreenEcg.find(strip(0.004))).isEmpty();
  }

  @Test
  void theEdgeOfAMenuWithItsDividersIsNoEcg() {
    draw(0x80_8080, x -> 330 + (phase(x) < 1.5 ? 15 : 0));

    assertThat(ScreenEcg.find(strip(0.004))).isEmpty();
  }

  private Strip strip(double stepS) {
    return new Strip(Mode.DOPPLER, image, DATA_TOP, 300, stepS, 1, Double.NaN, new int[0], null);
  }

  private void draw(int rgb, DoubleUnaryOperator row) {
    for (int column = 0; column < WIDTH; column++) {
      double[] rows = {row.applyAsDouble(column - 0.5), row.applyAsDouble(column + 0.5)};
      Arrays.sort(rows);
      fill(rgb, column, (int) Math.round(rows[0]), (int) Math.round(rows[1]) + 1);
    }
  }

  private void fill(int rgb, int column, int fromRow, int toRow) {
    for (int row = fromRow; row < toRow; row++) {
      image.rgb()[row * WIDTH + column] = rgb;
    }
  }

  private static double phase(double column) {
    return Math.abs((column + 400) % 200 - 100);
  }

  private static double bump(double column, double delay, double sd) {
    double sds = phase(column - delay) / sd;
    return StrictMath.exp(-sds * sds / 2);
  }
}
