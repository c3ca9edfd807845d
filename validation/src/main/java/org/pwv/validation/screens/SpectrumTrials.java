package org.pwv.validation.screens;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.doppler.SpectrumScreen;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.nodes.Scratch;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Check;

/** Peak velocity from random screenshots of spectral Doppler, given only their two scales. */
public final class SpectrumTrials {
  /** The tracer was designed on lower seeds. */
  private static final long FIRST_SEED = 9_700_000;

  /** Of 200, chance alone would decide whether one in a hundred is wrong. */
  private static final int CASES = 1000;

  private static final double TOLERANCE_PERCENT = 8;
  private static final float JPEG_QUALITY = 0.85f;

  /** How one screen fared. */
  enum Outcome {
    /**
     * The usable beats' median peak is within tolerance, or peaks that are cut off are not good.
     */
    RIGHT,
    /** No beat is usable, although the peaks are on the screen. */
    REFUSED,
    /** Usable beats have other peaks, or flow that is cut off is graded good. */
    WRONG
  }

  private SpectrumTrials() {}

  public static List<Check> checks() {
    List<Outcome> outcomes =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .mapToObj(SpectrumTrials::measure)
            .toList();
    int right = Collections.frequency(outcomes, Outcome.RIGHT);
    int wrong = Collections.frequency(outcomes, Outcome.WRONG);
    return List.of(
        Check.atLeast(95, CASES + " Doppler screenshots: peak within 8%", 100.0 * right / CASES),
        Check.atMost(1, "Screenshots: usable but wrong", 100.0 * wrong / CASES));
  }

  /** Every other screen is saved as a JPEG. */
  static Outcome measure(long seed) {
    SpectrumScreen screen = SpectrumScreen.random(seed);
    return judge(screen, beats(screen, seed % 2 == 0, NodeCall.named("velocity-tracer")));
  }

  /** Velocity Tracer's row for each beat. */
  static Rows beats(SpectrumScreen screen, boolean asJpeg, NodeCall tracer) {
    return Scratch.use(
        folder -> {
          Path file = folder.resolve(asJpeg ? "screen.jpg" : "screen.png");
          Files.write(
              file,
              asJpeg
                  ? Pictures.jpeg(screen.pixels(), JPEG_QUALITY)
                  : Pictures.png(screen.pixels()));
          Rows recordings =
              Chains.reader(file)
                  .with("ms-per-pixel", 1000 * screen.secondsPerColumn())
                  .with("cm-per-s-per-pixel", 100 * screen.mPerSPerRow())
                  .run()
                  .table("recordings");
          Rows beats = Chains.beats(recordings);
          return tracer.run(recordings, beats).table("velocity_quality");
        });
  }

  static Outcome judge(SpectrumScreen screen, Rows beats) {
    Rows good = beats.where("grade", "good");
    Rows usable = beats.usable();
    if (usable.rows().isEmpty()) {
      return screen.isCutOff() ? Outcome.RIGHT : Outcome.REFUSED;
    }
    double[] startsS = usable.numbers("start_s");
    double[] endsS = usable.numbers("end_s");
    double[] errors = usable.numbers("max_velocity_m_per_s");
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Attempt.errorPercent(errors[i], screen.peakMPerS(startsS[i], endsS[i]));
    }
    boolean isRight =
        Math.abs(Numbers.median(errors)) <= TOLERANCE_PERCENT
            && (!screen.isCutOff() || good.rows().isEmpty());
    return isRight ? Outcome.RIGHT : Outcome.WRONG;
  }
}
