package org.pwv.core.ultrasound.doppler;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SmoothingSpline;
import org.pwv.core.status.Status;

/**
 * A speckled spectrum of half-sine pulses, drawn from geometry alone so that its edge is known.
 * Flow is drawn downward; heights count in rows from the baseline, and are negative above it.
 */
final class Sketch {
  static final int BASELINE_ROW = 80;
  static final int PEAK_ROWS = 130;
  static final int BEAT_COLUMNS = 200;
  static final int FOOT_COLUMN = 20;
  static final int PULSE_COLUMNS = 70;
  static final SmoothingSpline PAPER_SPLINE = new SmoothingSpline(8.1);
  private static final int BEATS = 4;
  private static final int ROWS = 260;

  /** The brightness of a pixel before speckle, or a negative number to leave it as it is. */
  @FunctionalInterface
  interface Layer {
    double brightness(int columnOfBeat, int height);
  }

  private final Raster image = Raster.black(BEATS * BEAT_COLUMNS + 10, ROWS);
  private final Random random = new Random(1);
  private double secondsPerColumn = 0.004;
  private double headerRow = Double.NaN;

  static Sketch ofNoise() {
    return new Sketch().add((column, height) -> 10);
  }

  static Sketch ofPulses() {
    return ofNoise().add((column, height) -> height > 0 && height < pulse(column) ? 150 : -1);
  }

  static double pulse(double columnOfBeat) {
    double phase = (columnOfBeat - FOOT_COLUMN) / PULSE_COLUMNS;
    return phase > 0 && phase < 1 ? PEAK_ROWS * StrictMath.sin(Math.PI * phase) : 0;
  }

  Sketch add(Layer layer) {
    for (int y = 0; y < ROWS; y++) {
      for (int x = 0; x < image.width(); x++) {
        double level = layer.brightness(x % BEAT_COLUMNS, y - BASELINE_ROW);
        if (level >= 0) {
          image.rgb()[y * image.width() + x] =
              0x010101 * (int) Math.min(255, level * random.nextDouble(0.75, 1.25));
        }
      }
    }
    return this;
  }

  /** Steady flow on both sides of the baseline, with no gap between. */
  Sketch withSteadyFlow() {
    return add((column, height) -> height > -22 - column / 20 && height < 35 ? 150 : -1);
  }

  /** A green line along the pulses' edge. */
  Sketch withTrace() {
    for (int x = 0; x < image.width(); x++) {
      double before = pulse(x % BEAT_COLUMNS - 1.5);
      double after = pulse(x % BEAT_COLUMNS + 1.5);
      int top = BASELINE_ROW + (int) Math.min(before, after);
      box(x, top, 1, 2 + (int) Math.abs(after - before), 0x40e040);
    }
    return this;
  }

  Sketch withBaseline() {
    return line(BASELINE_ROW, 0xb06820);
  }

  Sketch line(int row, int colour) {
    return box(0, row, image.width(), 1, colour);
  }

  Sketch box(int left, int top, int width, int height, int colour) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        image.rgb()[y * image.width() + x] = colour;
      }
    }
    return this;
  }

  Sketch header(double row) {
    headerRow = row;
    return this;
  }

  Sketch beatsAMinute(double rate) {
    secondsPerColumn = 60 / rate / BEAT_COLUMNS;
    return this;
  }

  Sketch printedOnWhite() {
    IntStream.range(0, image.rgb().length).forEach(i -> image.rgb()[i] ^= 0xffffff);
    return this;
  }

  Strip strip() {
    return new Strip(
        Mode.DOPPLER, image, 0, ROWS, secondsPerColumn, 0.01, headerRow, new int[0], null);
  }

  double[] rPeaksS() {
    return IntStream.rangeClosed(0, BEATS)
        .mapToDouble(beat -> beat * BEAT_COLUMNS * secondsPerColumn)
        .toArray();
  }

  EnvelopeTracer.Result trace() throws UnmeasurableException {
    return trace(PAPER_SPLINE);
  }

  EnvelopeTracer.Result trace(SmoothingSpline spline) throws UnmeasurableException {
    return EnvelopeTracer.automatic(spline).trace(strip(), rPeaksS());
  }

  EnvelopeTracer.Result trace(EnvelopeTracer.FlowSide side) throws UnmeasurableException {
    return new EnvelopeTracer(
            Double.NaN,
            Double.NaN,
            side,
            EnvelopeTracer.USUAL_THRESHOLD,
            PAPER_SPLINE,
            true,
            List.of())
        .trace(strip(), rPeaksS());
  }

  static double peakRows(EnvelopeTracer.Result result) {
    return Numbers.max(result.tracing().heightPx().values());
  }

  static Status status(EnvelopeTracer.Result result) {
    return Status.sum(result.tracing().findings());
  }

  static long cutOffColumns(EnvelopeTracer.Result result) {
    boolean[] cutOff = result.tracing().cutOff();
    return IntStream.range(0, cutOff.length).filter(c -> cutOff[c]).count();
  }
}
