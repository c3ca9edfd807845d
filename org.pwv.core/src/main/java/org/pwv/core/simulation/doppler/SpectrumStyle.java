package org.pwv.core.simulation.doppler;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * One patient's window with one scanner's controls, all drawn at random. As in a scanner, the power
 * of each line of the spectrum is speckled, put on a logarithmic scale, stretched over the pixels
 * and coloured.
 */
public final class SpectrumStyle {
  /** The colour of mid-brightness in each map; all run from black to near white. */
  private static final int[] MAPS = {
    0x808080, 0x808080, 0x808080, 0xb87830, 0x988818, 0x7878a0, 0x3878b8, 0xd05010
  };

  private static final int[] LINE_COLOURS = {
    0xb06820, 0xc8c8c8, 0x707070, 0x40b0b0, 0xb0b070, 0xffffff
  };
  private static final int[] TRACE_COLOURS = {0xffe080, 0xd02020, 0x30e0e0, 0x40e040, 0xffffff};

  private static final double BLOTCH_GRAINS = 4;

  private final BeamSignal beam;
  private final int forwardRowStep;
  private final double forwardShare;
  private final double peakShareOfRoom;
  private final double grainRows;
  private final double grainS;
  private final int looks;
  private final double raggedness;
  private final double blotchDb;
  private final double blackDb;
  private final double whiteDb;
  private final int map;
  private final int lineColour;
  private final int lineRows;
  private final double lineOpacity;
  private final int traceColour;
  private final boolean tracesMean;

  SpectrumStyle(boolean isInHeart, boolean isContinuousWave, boolean isCutOff, Random random) {
    beam = new BeamSignal(isInHeart, isContinuousWave, random);
    forwardRowStep = (random.nextInt(5) > 0) == isInHeart ? 1 : -1;
    forwardShare = random.nextDouble(0.5, 0.88);
    peakShareOfRoom = isCutOff ? random.nextDouble(1.12, 1.5) : random.nextDouble(0.4, 0.82);
    grainRows = random.nextDouble(2.5, 8);
    grainS = random.nextDouble(0.003, 0.007);
    looks = 1 + random.nextInt(2);
    raggedness = random.nextDouble(0.01, 0.045);
    blotchDb = random.nextDouble(1, 3.5);
    blackDb = random.nextDouble(-4, 4);
    whiteDb = beam.flowDb * random.nextDouble(1.05, 1.7);
    map = MAPS[random.nextInt(MAPS.length)];
    lineColour = LINE_COLOURS[random.nextInt(LINE_COLOURS.length)];
    lineRows = random.nextInt(3) == 0 ? 3 : 1;
    lineOpacity = new double[] {0, 0.15, 0.3, 1, 1, 1, 1, 1, 1, 1}[random.nextInt(10)];
    traceColour = random.nextInt(3) == 0 ? TRACE_COLOURS[random.nextInt(TRACE_COLOURS.length)] : 0;
    tracesMean = random.nextInt(3) == 0;
  }

  /** Pulsed Doppler of the ascending aorta, on a scale that holds its peaks. */
  public static SpectrumStyle ofAorta(long seed) {
    return new SpectrumStyle(true, false, false, generator(seed));
  }

  /** {@link Random}'s first numbers are alike for seeds that are near each other. */
  static Random generator(long seed) {
    return new Random(new Random(seed).nextLong() * 0x9e3779b97f4a7c15L);
  }

  /** The row of zero velocity in a strip of this height. */
  public int baselineRow(int rows) {
    return (int) (rows * (forwardRowStep < 0 ? forwardShare : 1 - forwardShare));
  }

  /** The rows from the baseline to the usual peak. */
  public double peakRows(int rows) {
    return rows * forwardShare * peakShareOfRoom;
  }

  /** The row at which a velocity, in usual peaks, is drawn. */
  double row(double velocity, int rows) {
    return baselineRow(rows) + forwardRowStep * velocity * peakRows(rows);
  }

  /** Whether the other side's flow goes well beyond its edge, and enters the forward side. */
  boolean wrapsOtherFlow() {
    return beam.aliases()
        && beam.otherSideSpeed() * peakShareOfRoom * forwardShare > 1 - forwardShare;
  }

  /**
   * Draws the spectrum, with its baseline and the scanner's own traces. Column 0 is at time zero.
   *
   * @param velocity of forward flow by time, in usual peaks; it is read from a beat before the
   *     start to a beat after the end
   */
  public Raster draw(
      DoubleUnaryOperator velocity, double periodS, Box size, double secondsPerColumn, long seed) {
    Random random = generator(seed);
    var times = EjectionTimes.of(velocity, periodS, size.width() * secondsPerColumn);
    double columnsALine = Math.max(1, grainS * Heartbeats.adultSecondS(periodS) / secondsPerColumn);
    Raster image = Raster.black(size.width(), size.height());
    int[] colours = colours();
    double[] blotches = new double[(int) (size.height() / (BLOTCH_GRAINS * grainRows)) + 3];
    double[] before = line(times.at(0), size.height(), blotches, random);
    double[] after = before;
    for (int x = 0, drawn = 0; x < image.width(); x++) {
      while (drawn * columnsALine < x) {
        before = after;
        after =
            line(
                times.at(++drawn * columnsALine * secondsPerColumn),
                size.height(),
                blotches,
                random);
      }
      double early = drawn - x / columnsALine;
      for (int y = 0; y < image.height(); y++) {
        double level = early * before[y] + (1 - early) * after[y];
        image.rgb()[y * image.width() + x] = colours[(int) Math.max(0, Math.min(255, level))];
      }
    }
    drawLines(image, x -> velocity.applyAsDouble(x * secondsPerColumn), random);
    return image;
  }

  /**
   * The brightness of each row at one moment.
   *
   * @param blotches normal deviates that drift from line to line: the last stretches the
   *     velocities, and the others mottle the flow
   */
  private double[] line(BeamSignal.Moment now, int rows, double[] blotches, Random random) {
    for (int i = 0; i < blotches.length; i++) {
      double memory = i == blotches.length - 1 ? 0.3 : 0.7;
      blotches[i] = memory * blotches[i] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }
    double stretch = 1 + raggedness * blotches[blotches.length - 1];
    double[] speckleDb = new double[(int) (rows / grainRows) + 2];
    for (int grain = 0; grain < speckleDb.length; grain++) {
      double product = 1;
      for (int look = 0; look < looks; look++) {
        product *= 1 - random.nextDouble();
      }
      // The mean of so many exponential powers, kept from the deepest nulls as a window does.
      speckleDb[grain] = decibels(0.1 - FastMath.log(product) / looks);
    }
    double[] meanDb = new double[rows / 2 + 2];
    for (int pair = 0; pair < meanDb.length; pair++) {
      double at = (2 * pair - baselineRow(rows)) * forwardRowStep / peakRows(rows);
      double power = beam.bloodPower(now, at / stretch) + beam.tissuePower(now, at);
      if (beam.aliases()) {
        power += beam.bloodPower(now, at - Math.copySign(rows / peakRows(rows), at));
      }
      double blotch = between(blotches, Math.min(rows - 1, 2 * pair) / (BLOTCH_GRAINS * grainRows));
      power *= FastMath.exp(blotchDb * blotch / 4.343);
      meanDb[pair] = beam.passed(at) * (decibels(1 + power) + 10) - 10;
    }
    double[] levels = new double[rows];
    for (int y = 0; y < rows; y++) {
      levels[y] =
          255
              * (between(meanDb, y / 2.0) + between(speckleDb, y / grainRows) - blackDb)
              / (whiteDb - blackDb);
    }
    return levels;
  }

  private void drawLines(Raster image, DoubleUnaryOperator velocityAtColumn, Random random) {
    int rows = image.height();
    new OverlayPainter(image, lineColour, lineOpacity)
        .fill(Box.at(0, baselineRow(rows) - lineRows / 2, image.width(), lineRows));
    if (traceColour != 0) {
      // A scanner's trace is a little off the true edge, late and jagged.
      double gain = random.nextDouble(0.95, 1.07);
      double[] jags = random.doubles(image.width() / 4 + 2, -2, 2).toArray();
      DoubleUnaryOperator edge =
          x ->
              row(gain * Math.max(0, velocityAtColumn.applyAsDouble(x - 1)), rows)
                  + between(jags, x / 4);
      new OverlayPainter(image, 0, 0.6).curve(edge, 1.8);
      new OverlayPainter(image, traceColour, 1).curve(edge, 0.8);
      if (tracesMean) {
        new OverlayPainter(image, 0x2090e0, 1)
            .curve(x -> row(0.6 * velocityAtColumn.applyAsDouble(x), rows), 0.8);
      }
    }
  }

  private int[] colours() {
    int[] colours = new int[256];
    for (int level = 0; level < colours.length; level++) {
      colours[level] =
          level < 128
              ? OverlayPainter.mix(0, map, level / 128.0)
              : OverlayPainter.mix(map, 0xffffff, (level - 128) / 140.0);
    }
    return colours;
  }

  private static double between(double[] values, double index) {
    int left = (int) index;
    return values[left] + (index - left) * (values[left + 1] - values[left]);
  }

  private static double decibels(double power) {
    return 4.343 * FastMath.log(power);
  }
}
