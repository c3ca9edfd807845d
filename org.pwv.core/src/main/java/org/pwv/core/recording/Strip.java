package org.pwv.core.recording;

import org.jspecify.annotations.Nullable;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Signal;

/**
 * An M-mode or Doppler recording as one image, with time running left to right from zero.
 *
 * @param pixels the strip with a margin above and below it, where the ECG may be drawn
 * @param dataTop the first row of the strip proper
 * @param dataBottom the row after its last; pictures show these rows only
 * @param secondsPerColumn NaN when unknown
 * @param unitsPerRow positive, in mm for M-mode and m/s for Doppler; NaN when unknown
 * @param baselineRow the row of zero velocity that the header or the user gives, or NaN
 * @param breaks ascending columns at which time jumps; no beat may span one
 * @param storedEcg an ECG stored as numbers, on the strip's clock
 * @param baselineIsGiven whether the baseline is the user's, which nothing overrules
 * @param ecgLine the ECG among the pixels; null until it has been sought at this time scale
 */
public record Strip(
    Mode mode,
    Raster pixels,
    int dataTop,
    int dataBottom,
    double secondsPerColumn,
    double unitsPerRow,
    double baselineRow,
    int[] breaks,
    @Nullable Signal storedEcg,
    boolean baselineIsGiven,
    @Nullable EcgLine ecgLine) {

  /** A strip whose baseline, if it has one, is the header's. */
  public Strip(
      Mode mode,
      Raster pixels,
      int dataTop,
      int dataBottom,
      double secondsPerColumn,
      double unitsPerRow,
      double baselineRow,
      int[] breaks,
      @Nullable Signal storedEcg) {
    this(
        mode,
        pixels,
        dataTop,
        dataBottom,
        secondsPerColumn,
        unitsPerRow,
        baselineRow,
        breaks,
        storedEcg,
        false,
        null);
  }

  public double durationS() {
    return pixels.width() * secondsPerColumn;
  }

  public Strip withScales(double newSecondsPerColumn, double newUnitsPerRow) {
    return new Strip(
        mode,
        pixels,
        dataTop,
        dataBottom,
        newSecondsPerColumn,
        newUnitsPerRow,
        baselineRow,
        breaks,
        storedEcg,
        baselineIsGiven,
        newSecondsPerColumn == secondsPerColumn ? ecgLine : null);
  }

  /** This strip with the user's baseline. */
  public Strip withGivenBaseline(double row) {
    return new Strip(
        mode,
        pixels,
        dataTop,
        dataBottom,
        secondsPerColumn,
        unitsPerRow,
        row,
        breaks,
        storedEcg,
        true,
        ecgLine);
  }

  public Strip withEcgLine(EcgLine line) {
    return new Strip(
        mode,
        pixels,
        dataTop,
        dataBottom,
        secondsPerColumn,
        unitsPerRow,
        baselineRow,
        breaks,
        storedEcg,
        baselineIsGiven,
        line);
  }
}
