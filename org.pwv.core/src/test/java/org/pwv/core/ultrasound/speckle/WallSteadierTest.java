package org.pwv.core.ultrasound.speckle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Echoes;

/** The expected widths are those drawn here, and the yardstick is a threshold half-way up. */
class WallSteadierTest {
  private static final int BEAT_COLUMNS = 250;
  private static final int ROWS = 120;
  private static final double STEP_S = 0.0035;
  private static final double WALL_LEVEL = 170;
  private static final int WALL_ROWS = 9;

  /**
   * Two walls that swing together and part by three rows in each beat.
   *
   * @param speckle the SD of the wall's brightness, as a share of it
   * @param thinning the share of its inner edge's movement that a wall's outer edge lacks
   * @param fading the share of their brightness that the walls lose at the height of the pulse
   */
  private record Drawing(int beats, double speckle, double thinning, double fading) {
    double[] each(DoubleUnaryOperator ofColumn) {
      return IntStream.range(0, beats * BEAT_COLUMNS).asDoubleStream().map(ofColumn).toArray();
    }

    double[] widths() {
      return each(c -> 2 * radius(c));
    }

    Strip strip() {
      Raster image = Raster.black(beats * BEAT_COLUMNS, ROWS);
      var random = new Random(1);
      for (int side : new int[] {-1, 1}) {
        double[][] grains = new double[WALL_ROWS][];
        Arrays.setAll(grains, grain -> drifting(random, image.width()));
        for (int c = 0; c < image.width(); c++) {
          drawWall(image, c, side, grains, random);
        }
      }
      return new Strip(Mode.M_MODE, image, 0, ROWS, STEP_S, 0.3, Double.NaN, new int[0], null);
    }

    private void drawWall(Raster image, int c, int side, double[][] grains, Random random) {
      double thickness = WALL_ROWS - 1.5 * thinning * pulse(c);
      for (int row = side < 0 ? 0 : ROWS / 2; row < (side < 0 ? ROWS / 2 : ROWS); row++) {
        double depth = side * (row - centre(c)) - radius(c);
        double grain = Math.max(0, Math.min(grains.length - 1, depth / 2.5 + 2));
        double[] mottle = Arrays.stream(grains).mapToDouble(line -> line[c]).toArray();
        double level =
            WALL_LEVEL
                * (1 - fading * pulse(c))
                * (edge(depth) - edge(depth - thickness))
                * (1 + speckle * Numbers.interpolate(mottle, grain));
        int grey = (int) Math.max(0, Math.min(255, 12 + level + 3 * random.nextGaussian()));
        image.rgb()[row * image.width() + c] = Raster.pack(grey, grey, grey);
      }
    }
  }

  /** The widths by a threshold, and steadied. */
  private record Widths(double[] crossed, double[] steadied) {
    static Widths of(Drawing drawing) throws UnmeasurableException {
      Strip strip = drawing.strip();
      Echoes echoes = Echoes.of(strip, List.of());
      double[][] crossings = {
        drawing.each(c -> crossing(echoes.column((int) c), -1)),
        drawing.each(c -> crossing(echoes.column((int) c), 1))
      };
      double[] startsS =
          IntStream.rangeClosed(0, drawing.beats())
              .mapToDouble(i -> i * BEAT_COLUMNS * STEP_S)
              .toArray();
      double[][] walls = new WallSteadier(echoes, strip, 3, 1, startsS).steadied(crossings);
      return new Widths(
          Numbers.difference(crossings[1], crossings[0]), Numbers.difference(walls[1], walls[0]));
    }
  }

  @Test
  void speckleMovesTheWidthHalfAsMuchAsItMovesAThreshold() throws UnmeasurableException {
    var drawing = new Drawing(10, 0.15, 0, 0);
    Widths widths = Widths.of(drawing);

    assertThat(error(widths.steadied(), drawing))
        .isLessThan(0.5 * error(widths.crossed(), drawing));
    assertThat(Numbers.mean(widths.steadied()))
        .isCloseTo(Numbers.mean(widths.crossed()), within(0.05));
  }

  @Test
  void oneBeatIsNoWorseThanByAThreshold() throws UnmeasurableException {
    var drawing = new Drawing(1, 0.15, 0, 0);
    Widths widths = Widths.of(drawing);

    assertThat(error(widths.steadied(), drawing)).isLessThan(error(widths.crossed(), drawing));
  }

  @Test
  void thePulseIsThatOfTheInnerEdgeWhenTheWallThins() throws UnmeasurableException {
    var drawing = new Drawing(10, 0.1, 0.5, 0);

    assertThat(gain(Widths.of(drawing).steadied(), drawing)).isCloseTo(1, within(0.02));
  }

  @Test
  void aWallThatFadesInSystoleDoesNotSeemToMove() throws UnmeasurableException {
    var drawing = new Drawing(10, 0.05, 0, 0.3);
    Widths widths = Widths.of(drawing);

    assertThat(gain(widths.crossed(), drawing)).isGreaterThan(1.15);
    assertThat(gain(widths.steadied(), drawing)).isCloseTo(1, within(0.03));
  }

  private static double error(double[] widths, Drawing drawing) {
    return Numbers.sd(Numbers.difference(widths, drawing.widths()));
  }

  private static double gain(double[] widths, Drawing drawing) {
    return LineFit.of(drawing.widths(), widths).slope();
  }

  /** From 0 to 1, with a quick rise and a slow fall. */
  private static double pulse(double column) {
    double phase = column % BEAT_COLUMNS / 40;
    return phase * phase * StrictMath.exp(2 - 2 * phase);
  }

  private static double radius(double column) {
    return 30 + 1.5 * pulse(column);
  }

  private static double centre(double column) {
    return ROWS / 2.0 + 4 * StrictMath.sin(2 * Math.PI * column / BEAT_COLUMNS) + column / 900;
  }

  private static double edge(double rows) {
    return 1 / (1 + StrictMath.exp(-rows / 0.6));
  }

  /** Normal deviates that last about 50 ms. */
  private static double[] drifting(Random random, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextGaussian());
    double[] smooth = Filters.gaussian(values, 6);
    double sd = Numbers.sd(smooth);
    return Arrays.stream(smooth).map(value -> value / sd).toArray();
  }

  private static double crossing(int[] column, int outward) {
    double level = 12 + WALL_LEVEL / 2;
    for (int row = ROWS / 2; row > 0 && row < ROWS - 1; row += outward) {
      if (column[row + outward] >= level) {
        return row + outward * (level - column[row]) / (column[row + outward] - column[row]);
      }
    }
    return Double.NaN;
  }
}
