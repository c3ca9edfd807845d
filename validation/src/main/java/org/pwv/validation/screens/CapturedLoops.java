package org.pwv.validation.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Capture;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.core.ultrasound.StripReader;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.screen.ScreenFrames;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Check;

/** Joins simulated loops as a video capture leaves them, given only their two scales. */
public final class CapturedLoops {
  private static final double NOISE_SD = 4;
  private static final double FLICKER_SD = 0.02;
  private static final double TARGET_PERCENT = 2;
  private static final int LOOPS = 40;

  /** Seeds below this were used while the joiner was designed. */
  private static final long FIRST_SEED = 1_370_000;

  private static final List<Layout> LAYOUTS =
      List.of(Layout.SMALL, Layout.STANDARD, Layout.SIDE_BY_SIDE);

  /** What else befalls the frames. */
  enum Mishap {
    NONE("Noisy captures: length within 2%"),
    /** A fifth of the frames, in place of others. */
    REPEATS("Captures with repeated frames"),
    /** Of 1 to 4 s. It must leave one break in the strip. */
    FREEZE("Captures with a freeze");

    private final String label;

    Mishap(String label) {
      this.label = label;
    }
  }

  /**
   * One simulated capture.
   *
   * @param shown for each captured frame, the loop's own
   */
  record Trial(CineLoop loop, Mode mode, Layout layout, int[] shown, double rateHz, long seed) {
    static Trial random(boolean scrolls, Mishap mishap, long seed) {
      var random = new Random(seed * 0x9e37_79b9_7f4a_7c15L);
      Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
      double rateHz = 15 + random.nextInt(46);
      double secondsPerColumn = 0.003 + 0.005 * random.nextDouble();
      EcgStyle.Place[] places = EcgStyle.Place.values();
      Scanner scanner =
          new Scanner()
              .layout(layout)
              .scrolling(scrolls)
              .frameRateHz(rateHz)
              .durationS(6 + 6 * random.nextDouble())
              .secondsPerColumn(secondsPerColumn, secondsPerColumn)
              .noise(0.2 + 1.3 * random.nextDouble())
              .callipers(random.nextInt(4) == 0)
              .flowUpward(random.nextBoolean())
              .ecg(EcgStyle.of(EcgStyle.GREEN, places[random.nextInt(places.length)], false));
      if (random.nextBoolean()) {
        scanner = scanner.site(BeamSite.AORTIC_ROOT, seed).realisticSpectra(seed);
      }
      Artery artery = Artery.withPwv(4 + 6 * random.nextDouble());
      Mode mode = random.nextBoolean() ? Mode.M_MODE : Mode.DOPPLER;
      CineLoop loop =
          mode == Mode.M_MODE ? scanner.mMode(artery, seed) : scanner.doppler(artery, seed);
      return new Trial(
          loop, mode, layout, shown(loop.frameCount(), mishap, rateHz, random), rateHz, seed);
    }

    private static int[] shown(int count, Mishap mishap, double rateHz, Random random) {
      int frozen = mishap == Mishap.FREEZE ? (int) (rateHz * (1 + 3 * random.nextDouble())) : 0;
      int frozenAt = count / 8 + random.nextInt(3 * count / 4);
      int[] shown = new int[count + frozen];
      for (int i = 1; i < shown.length; i++) {
        boolean repeats = mishap == Mishap.REPEATS && i < count - 1 && random.nextInt(5) == 0;
        shown[i] =
            repeats ? shown[i - 1] : Math.min(i, frozenAt) + Math.max(0, i - frozenAt - frozen);
      }
      return shown;
    }

    ScreenFrames frames() {
      return new ScreenFrames(
          Box.ofSize(layout.width(), layout.height()),
          shown.length,
          IntStream.range(0, shown.length).mapToDouble(i -> i / rateHz).toArray(),
          (frame, part) ->
              Capture.of(
                  part.of(loop.frame(shown[frame])), NOISE_SD, FLICKER_SD, 10_000 * seed + frame));
    }

    Hints scales() {
      return new Hints(
          Optional.empty(),
          Optional.empty(),
          loop.secondsPerColumn(),
          mode == Mode.M_MODE ? loop.unitsPerRow() : Double.NaN,
          mode == Mode.DOPPLER ? loop.unitsPerRow() : Double.NaN,
          Double.NaN,
          Hints.USUAL_DOPPLER_BELOW_HZ);
    }

    /** In percent; NaN if it is refused, or has a wrong number of breaks. */
    double lengthError() {
      try {
        Strip strip = StripReader.read(frames(), scales()).strip();
        return strip.breaks().length == (shown.length > loop.frameCount() ? 1 : 0)
            ? Attempt.errorPercent(
                strip.durationS(), loop.strip().width() * loop.secondsPerColumn())
            : Double.NaN;
      } catch (UnmeasurableException refused) {
        return Double.NaN;
      }
    }
  }

  private CapturedLoops() {}

  /** Half of the loops sweep, and half scroll. */
  public static List<Check> checks() {
    var checks = new ArrayList<Check>();
    for (Mishap mishap : Mishap.values()) {
      long first = FIRST_SEED + (long) checks.size() * LOOPS;
      long met =
          IntStream.range(0, LOOPS)
              .mapToDouble(i -> Trial.random(i >= LOOPS / 2, mishap, first + i).lengthError())
              .filter(error -> Math.abs(error) <= TARGET_PERCENT)
              .count();
      checks.add(
          new Check(mishap.label, Integer.toString(LOOPS), Long.toString(met), met == LOOPS));
    }
    return checks;
  }
}
