package org.pwv.core.ultrasound.ecg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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

  /** A valve's click at the QRS complex gives less. */
  private static final double ENVELOPE_CORRELATION = 0.7;

  /** Reads each peak at half its height, within it and beside it, and beyond its tip. */
  static PeakGround of(Raster image, ScreenEcg line) {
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
      double own = brightest(image, column, stroke);
      double beside =
          Math.min(
              mean(image, besidePeak(height, column, -1), row),
              mean(image, besidePeak(height, column, 1), row));
      double beyond = mean(image, column, tip - inward * Math.max(CLEAR_PX, half));
      boolean hollow = half >= stroke.size() + CLEAR_PX;
      insides.add(hollow ? mean(image, column, row) / own : 0);
      outsides.add(Math.max(beside, beyond) / own);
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
    Stretch[] strokes = line.strokes();
    return correlation(line, c -> echoes(strip, c, strokes[c])) > ENVELOPE_CORRELATION
        || correlation(line, c -> echoesAlongPeaks(strip, c, line)) > ENVELOPE_CORRELATION;
  }

  /** The usual correlation, about a peak, of the line's height with a measure of each column. */
  private static double correlation(ScreenEcg line, IntToDoubleFunction measure) {
    double reachS = COMPARED_EACH_SIDE_S / line.peaks().slowing();
    Signal height = line.peaks().ecg();
    var correlations = DoubleStream.builder();
    for (double peakS : line.peaks().timesS()) {
      int[] columns =
          IntStream.rangeClosed(
                  (int) height.indexAt(peakS - reachS), (int) height.indexAt(peakS + reachS))
              .filter(c -> c >= 0 && c < height.size() && line.strokes()[c].size() > 0)
              .toArray();
      LineFit fit =
          LineFit.of(
              Arrays.stream(columns).mapToDouble(c -> Math.abs(height.values()[c])).toArray(),
              Arrays.stream(columns).mapToDouble(measure).toArray());
      correlations.add(fit.slope() > 0 ? Math.sqrt(fit.r2()) : 0);
    }
    return Numbers.median(correlations.build().toArray());
  }

  /** The mean brightness of a column's rows of data, away from the line. */
  private static double echoes(Strip strip, int column, Stretch stroke) {
    double sum = 0;
    int count = 0;
    for (int row = strip.dataTop(); row < strip.dataBottom(); row++) {
      if (row < stroke.from() - 1 || row > stroke.to()) {
        sum += Raster.luma(strip.pixels().at(column, row));
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  /**
   * How high the bright echoes of a column lie, in the direction of the line's peaks. A hollow
   * spectrum gets no brighter in systole, but it moves with its trace.
   */
  private static double echoesAlongPeaks(Strip strip, int column, ScreenEcg line) {
    Stretch stroke = line.strokes()[column];
    // Where nothing is lit, one bright pixel at the line's usual row decides.
    double weights = WHITE * WHITE;
    double rows = 0;
    double restRow = (stroke.from() + stroke.to()) / 2.0 + line.peaks().ecg().values()[column];
    for (int row = strip.dataTop(); row < strip.dataBottom(); row++) {
      if (row < stroke.from() - 1 || row > stroke.to()) {
        double luma = Raster.luma(strip.pixels().at(column, row));
        weights += luma * luma;
        rows += luma * luma * (row - restRow);
      }
    }
    return -Math.signum(line.peaks().ecg().valueAt(line.peaks().timesS()[0])) * rows / weights;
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
