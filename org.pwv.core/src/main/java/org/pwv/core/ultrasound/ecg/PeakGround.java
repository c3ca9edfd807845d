package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * What a line's peaks are drawn on. An ECG has the same ground on both sides; a scanner's envelope
 * trace, the edge of a spectrum and a wall have echoes on one side only.
 *
 * @param inside the usual brightness just within the peaks, as a share of the line's own
 * @param outside the same around them
 */
record PeakGround(double inside, double outside) {
  /** Nearer to a line than this is its own blur. */
  private static final int CLEAR_PX = 4;

  /** Echoes of a quarter of a line's brightness are plain to see. */
  private static final double DARK_SHARE = 0.25;

  private static final double WHITE = 255;
  private static final double ONE_SIDED_FACTOR = 3;

  /** Holds the upstroke and the fall of a flow peak. */
  private static final double COMPARED_EACH_SIDE_S = 0.15;

  /** So many peaks, from all along the line, give a steady median. */
  private static final int COMPARED_PEAKS = 9;

  /** A valve's click at the QRS complex gives less. */
  private static final double ENVELOPE_CORRELATION = 0.7;

  /** Reads each peak at half its height, within it and beside it, and beyond its tip. */
  static PeakGround of(Raster image, ScreenEcg line, double black) {
    Signal height = line.peaks().ecg();
    var insides = DoubleStream.builder();
    var outsides = DoubleStream.builder();
    for (double peakS : line.peaks().timesS()) {
      int column = nearestShown(line.strokes(), (int) Math.round(height.indexAt(peakS)));
      Stretch stroke = line.strokes()[column];
      double tipPx = height.values()[column];
      int inward = tipPx > 0 ? 1 : -1;
      int tip = tipPx > 0 ? stroke.from() : stroke.to() - 1;
      int half = (int) Math.ceil(Math.abs(tipPx) / 2);
      int row = tip + inward * half;
      double own = Math.max(1, brightest(image, column, stroke) - black);
      double beside =
          Math.min(
              mean(image, besidePeak(height, column, -1), row),
              mean(image, besidePeak(height, column, 1), row));
      double beyond = mean(image, column, tip - inward * Math.max(CLEAR_PX, half));
      boolean hollow = half >= stroke.size() + CLEAR_PX;
      insides.add(hollow ? (mean(image, column, row) - black) / own : 0);
      outsides.add((Math.max(beside, beyond) - black) / own);
    }
    return new PeakGround(
        Numbers.median(insides.build().toArray()), Numbers.median(outsides.build().toArray()));
  }

  /** A column clear of the peak's flank, where that is at half its height. */
  private static int besidePeak(Signal height, int tip, int direction) {
    double[] px = height.values();
    int column = tip;
    while (column > 0 && column < px.length - 1 && px[column] / px[tip] > 0.5) {
      column += direction;
    }
    return Math.max(0, Math.min(px.length - 1, column + direction * CLEAR_PX));
  }

  private static int nearestShown(Stretch[] strokes, int column) {
    return IntStream.range(0, 2 * strokes.length)
        .map(step -> column + (step % 2 == 0 ? step : -step - 1) / 2)
        .filter(other -> other >= 0 && other < strokes.length && strokes[other].size() > 0)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Whether the strip holds more echoes just where the line peaks, as under a scanner's trace of
   * the greatest or the mean velocity. Flow follows a QRS complex, and outlasts it.
   */
  static boolean risesWithEchoes(Strip strip, ScreenEcg line) {
    double reachS = COMPARED_EACH_SIDE_S / line.peaks().slowing();
    Signal height = line.peaks().ecg();
    double[] peaksS = line.peaks().timesS();
    var withLight = DoubleStream.builder();
    var withPlace = DoubleStream.builder();
    for (double peakS :
        Numbers.everyNth(peaksS, Numbers.strideFor(peaksS.length, COMPARED_PEAKS))) {
      int[] columns =
          IntStream.rangeClosed(
                  (int) height.indexAt(peakS - reachS), (int) height.indexAt(peakS + reachS))
              .filter(c -> c >= 0 && c < height.size() && line.strokes()[c].size() > 0)
              .toArray();
      double[] sizes =
          Arrays.stream(columns).mapToDouble(c -> Math.abs(height.values()[c])).toArray();
      List<Light> lights = Arrays.stream(columns).mapToObj(c -> Light.of(strip, c, line)).toList();
      withLight.add(correlation(sizes, lights.stream().mapToDouble(Light::mean).toArray()));
      withPlace.add(correlation(sizes, lights.stream().mapToDouble(Light::alongPeaks).toArray()));
    }
    return Numbers.median(withLight.build().toArray()) > ENVELOPE_CORRELATION
        || Numbers.median(withPlace.build().toArray()) > ENVELOPE_CORRELATION;
  }

  private static double correlation(double[] one, double[] other) {
    LineFit fit = LineFit.of(one, other);
    return fit.slope() > 0 ? Math.sqrt(fit.r2()) : 0;
  }

  /**
   * The echoes in a column's rows of data, away from the line.
   *
   * @param mean their brightness
   * @param alongPeaks how high the bright ones lie, in the direction of the line's peaks. A hollow
   *     spectrum gets no brighter in systole, but it moves with its trace.
   */
  private record Light(double mean, double alongPeaks) {
    static Light of(Strip strip, int column, ScreenEcg line) {
      Stretch stroke = line.strokes()[column];
      int[] rgb = strip.pixels().rgb();
      int width = strip.pixels().width();
      int above = stroke.from() - 1;
      int below = stroke.to();
      int count = 0;
      int sum = 0;
      long squares = 0;
      long rows = 0;
      for (int row = strip.dataTop(); row < strip.dataBottom(); row++) {
        if (row < above || row > below) {
          int luma = Raster.luma(rgb[row * width + column]);
          long square = (long) luma * luma;
          count++;
          sum += luma;
          squares += square;
          rows += square * row;
        }
      }
      Signal height = line.peaks().ecg();
      double restRow = (stroke.from() + stroke.to()) / 2.0 + height.values()[column];
      // Where nothing is lit, one bright pixel at the line's usual row decides.
      double belowRest = (rows - restRow * squares) / (squares + WHITE * WHITE);
      return new Light(
          count == 0 ? 0 : (double) sum / count,
          -Math.signum(height.valueAt(line.peaks().timesS()[0])) * belowRest);
    }
  }

  boolean isOutlineOfData() {
    return inside > DARK_SHARE && inside > ONE_SIDED_FACTOR * outside;
  }

  boolean isFilled() {
    return inside > 2 * DARK_SHARE;
  }

  boolean isDark() {
    return Math.max(inside, outside) < DARK_SHARE;
  }

  private static int brightest(Raster image, int column, Stretch rows) {
    int brightest = 1;
    for (int row = rows.from(); row < rows.to(); row++) {
      brightest = Math.max(brightest, Raster.luma(image.at(column, row)));
    }
    return brightest;
  }

  /** Of three rows; black beyond the picture. */
  private static double mean(Raster image, int column, int middle) {
    return IntStream.rangeClosed(middle - 1, middle + 1)
            .filter(row -> row >= 0 && row < image.height())
            .map(row -> Raster.luma(image.at(column, row)))
            .sum()
        / 3.0;
  }
}
