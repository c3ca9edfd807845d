package org.pwv.steps.nodes.strips;

import java.util.Arrays;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Scanner;
import org.pwv.steps.Sheet;

/**
 * A simulated strip with its truth, which a test may paint on as a scanner or a poor window would.
 */
public final class Screen {
  private static final Artery AORTA = Artery.withPwv(5);

  public final Pulse pulse;
  private final Raster image;
  private Strip strip;

  private Screen(Mode mode, CineLoop loop) {
    pulse = loop.pulse();
    image = loop.strip();
    double baselineRow = mode == Mode.DOPPLER ? loop.baselineRow() : Double.NaN;
    strip =
        new Strip(
            mode,
            image,
            loop.dataTop(),
            loop.dataBottom(),
            loop.secondsPerColumn(),
            loop.unitsPerRow(),
            baselineRow,
            new int[0],
            null);
  }

  /** About six beats. */
  public static Scanner scanner() {
    return new Scanner().durationS(4).secondsPerColumn(0.005, 0.005);
  }

  public static Screen mMode(Scanner scanner) {
    return new Screen(Mode.M_MODE, scanner.mMode(AORTA, 1));
  }

  public static Screen doppler(Scanner scanner) {
    return new Screen(Mode.DOPPLER, scanner.doppler(AORTA, 1));
  }

  /** The colour of a pixel, from its time, its row and its present colour. */
  @FunctionalInterface
  public interface Brush {
    int colour(double timeS, int row, int pixel);
  }

  public Screen paint(Brush brush) {
    for (int row = 0; row < image.height(); row++) {
      for (int column = 0; column < image.width(); column++) {
        image.rgb()[row * image.width() + column] =
            brush.colour(column * strip.secondsPerColumn(), row, image.at(column, row));
      }
    }
    return this;
  }

  public Screen box(double fromS, double toS, double top, double bottom, int rgb) {
    return paint(
        (timeS, row, pixel) ->
            timeS >= fromS && timeS < toS && row >= top && row < bottom ? rgb : pixel);
  }

  public Screen scales(double secondsPerColumn, double unitsPerRow) {
    strip = strip.withScales(secondsPerColumn, unitsPerRow);
    return this;
  }

  public Screen header(double baselineRow, int[] breaks, Signal storedEcg) {
    strip =
        new Strip(
            strip.mode(),
            image,
            strip.dataTop(),
            strip.dataBottom(),
            strip.secondsPerColumn(),
            strip.unitsPerRow(),
            baselineRow,
            breaks,
            storedEcg);
    return this;
  }

  public Strip strip() {
    return strip;
  }

  /** An exam of this strip alone, as the recording "r". */
  public Exam exam() {
    return new Exam().add("r", strip);
  }

  /** The true R peaks that lie on the strip. */
  public double[] rPeaksS() {
    return Arrays.stream(pulse.rPeaksS())
        .filter(t -> t > 0.02 && t < strip.durationS() - 0.02)
        .toArray();
  }

  /** Each traced value less the true one, smoothed alike. */
  public double[] errors(Sheet traced) {
    boolean isMMode = strip.mode() == Mode.M_MODE;
    Signal truth =
        TracerStep.PAPER_SPLINE.smooth(
            pulse.sample(1000, isMMode ? pulse::diameterMm : pulse::velocityMPerS));
    return Numbers.difference(
        traced.numbers(isMMode ? "diameter_mm" : "velocity_m_per_s"),
        Arrays.stream(traced.numbers("time_s")).map(truth::valueAt).toArray());
  }

  public double worstError(Sheet traced) {
    return Arrays.stream(errors(traced)).map(Math::abs).max().orElseThrow();
  }
}
