package org.pwv.core.pwv.tdi;

import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.Trust;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/** PWV from the delays between the wall velocities of all pairs of lines (Persson et al. 2001). */
public final class TdiEstimator {
  /** With this much of the delay's information at the top of the band, more lies beyond it. */
  private static final double ALIASED_SHARE = 0.4;

  /** A whole pulse's correlation is swayed by aliasing far sooner. */
  private static final double PAPER_ALIASED_SHARE = 0.16;

  /** At the paper's frame rate a sharp upstroke is a caution, and never a reason. */
  private static final double AMPLE_FRAME_RATE_HZ = 100;

  /** Whole pulses whose delay differs from their upstrokes' by this share are biased. */
  private static final double REFLECTED_SHARE = 0.12;

  private final WallVelocities velocities;
  private final TdiOptions options;
  private final PulseWindows windows;

  private TdiEstimator(WallVelocities velocities, TdiOptions options, PulseWindows windows) {
    this.velocities = velocities;
    this.options = options;
    this.windows = windows;
  }

  /** Throws when no delay can be measured; a delay that gives no PWV is a result with a reason. */
  public static TdiResult estimate(WallVelocities velocities, TdiOptions options)
      throws UnmeasurableException {
    return new TdiEstimator(velocities, options, windows(velocities, options)).estimate();
  }

  private TdiResult estimate() throws UnmeasurableException {
    var correlator = new Correlator(velocities, options.interpolation(), windows);
    List<BeatScreen.Beat> all =
        new BeatScreen(correlator, velocities.positionsMm(), options).screen(windows.windows());
    List<BeatScreen.Beat> used = all.stream().filter(BeatScreen.Beat::isUsed).toList();
    if (used.isEmpty()) {
      throw UnmeasurableException.because(
          TdiCode.LINES_DISAGREE,
          "no beat has two lines without gaps that correlate by %.2f or more; check that the table"
              + " holds the wall velocity of a pulsing artery",
          options.leastCorrelation());
    }
    List<Correlator.Pulse> pulses = used.stream().map(BeatScreen.Beat::pulse).toList();
    List<PairDelay> ofPulses = correlator.delays(pulses);
    var timer = new UpstrokeTimer(velocities, windows.cycle(), options.interpolation());
    List<List<PairDelay>> upstrokes = used.stream().map(timer::retimed).toList();
    List<PairDelay> ofUpstrokes = timer.pooled(ofPulses, upstrokes);
    boolean isPaper = options.procedure() == TdiOptions.Procedure.PAPER;
    List<PairDelay> pairs = isPaper ? ofPulses : ofUpstrokes;
    double measured = PairDelay.slowness(pairs);
    double sign = directionSign(measured + options.scanSlowness());
    double slowness = sign * (measured + options.scanSlowness());
    var error =
        SlownessError.of(
            isPaper ? correlator.contributions(pulses, pairs) : upstrokes,
            velocities.positionsMm());
    var quality =
        new TdiQuality(
            used.size(),
            (int) pulses.stream().flatMap(p -> p.lines().keySet().stream()).distinct().count(),
            Numbers.median(PairDelay.correlations(pairs)),
            r2(pairs, measured),
            error.standardError() / Math.abs(slowness),
            error.likeliest() / Math.abs(slowness),
            correlator.topOfBandShare(pulses, ofPulses));
    Status status = judge(slowness, quality);
    if (isPaper) {
      status = status.and(ofReflections(measured, PairDelay.slowness(ofUpstrokes)));
    }
    return new TdiResult(
        status.isUsable() ? reciprocal(slowness, error, used.size()) : Estimate.MISSING,
        status,
        measured,
        pairs,
        all.stream()
            .map(
                beat ->
                    describe(
                        beat, isPaper || !beat.isUsed() ? beat.pairs() : timer.retimed(beat), sign))
            .toList(),
        quality,
        windows.cycle());
  }

  private static PulseWindows windows(WallVelocities velocities, TdiOptions options)
      throws UnmeasurableException {
    requireFrameRate(velocities, options, CycleScale.HUMAN);
    Signal mean = velocities.mean();
    if (!(Numbers.max(mean.values()) > Numbers.min(mean.values()))) {
      throw UnmeasurableException.because(
          SignalCode.FLAT_SIGNAL, "the wall velocity is flat; check the velocity column");
    }
    PulseWindows found = PulseWindows.find(mean);
    requireFrameRate(velocities, options, found.cycle());
    if (found.windows().isEmpty()) {
      throw UnmeasurableException.because(
          PwvCode.NO_WHOLE_BEAT,
          "no whole pulse %s %.2f s; record several beats, each from before its foot until after"
              + " systole",
          Stretch.betweenGaps(mean.values()).size() > 1 ? "between the gaps in" : "in",
          mean.size() * mean.stepS());
    }
    return found;
  }

  private static void requireFrameRate(
      WallVelocities velocities, TdiOptions options, CycleScale cycle)
      throws UnmeasurableException {
    // Rounded times may put a nominal rate a hair below the limit.
    if (velocities.frameRateHz() < 0.999 * cycle.frequencyHz(options.leastFrameRateHz())) {
      throw UnmeasurableException.because(
          PwvCode.LOW_SAMPLING_RATE,
          "the frame rate, %.3g frames/s, is too low to resolve the delay; record at %.0f frames/s"
              + " or more, or check that the time column is in seconds",
          velocities.frameRateHz(),
          cycle.frequencyHz(AMPLE_FRAME_RATE_HZ));
    }
  }

  private double directionSign(double slowness) {
    return switch (options.direction()) {
      case INCREASING -> 1;
      case DECREASING -> -1;
      case EITHER -> slowness < 0 ? -1 : 1;
    };
  }

  private double r2(List<PairDelay> pairs, double measured) {
    double residual = 0;
    double total = 0;
    for (PairDelay pair : pairs) {
      double error = pair.delayMs() - measured * pair.distanceMm();
      double corrected = pair.trueDelayMs(options);
      residual += error * error;
      total += corrected * corrected;
    }
    return 1 - residual / total;
  }

  private Status judge(double slowness, TdiQuality quality) {
    Status ofNoise =
        slowness == 0 ? Status.OK : Trust.ofNoise(quality.noiseShare(), TdiQuality.FAIR_ERROR);
    return Status.all(
        List.of(
            ofNoise.isUsable()
                ? ofNoise
                : ofNoise.advising(
                    PwvCode.NOISY_DELAY,
                    "record with a higher frame rate, a wider box or more beats"),
            ofSampling(quality),
            slowness > 0
                ? Trust.ofSpeed(1 / slowness)
                : Status.refused(
                    PwvCode.DELAY_NOT_POSITIVE,
                    "the delay along the artery is not positive; if the wave travels the other way"
                        + " along the positions, change the wave direction, and check the sign of"
                        + " the scan velocity"),
            ofEvidence(quality)));
  }

  private Status ofSampling(TdiQuality quality) {
    double rateHz = velocities.frameRateHz();
    boolean isPaper = options.procedure() == TdiOptions.Procedure.PAPER;
    if (quality.topOfBandShare() > (isPaper ? PAPER_ALIASED_SHARE : ALIASED_SHARE)
        && rateHz < windows.cycle().frequencyHz(AMPLE_FRAME_RATE_HZ)) {
      return Status.refused(
          PwvCode.LOW_SAMPLING_RATE,
          "the frame rate, %.0f frames/s, is too low for this wall's upstroke, whose aliasing would"
              + " falsify the delay; record at a higher frame rate",
          rateHz);
    }
    return quality.isCoarselySampled()
        ? Status.OK.caution(
            PwvCode.LOW_SAMPLING_RATE, "the frame rate barely follows the wall's upstroke")
        : Status.OK;
  }

  private static Status ofEvidence(TdiQuality quality) {
    if (Double.isNaN(quality.noiseShare())) {
      return Status.OK.caution(
          PwvCode.NOISY_DELAY, "one beat on so few lines cannot show what noise does to it");
    }
    return quality.linesAgree()
        ? Status.OK
        : Status.OK.caution(
            TdiCode.LINES_DISAGREE, "the lines agree poorly, so repeat the recording if you can");
  }

  private Status ofReflections(double ofPulses, double ofUpstrokes) {
    return Math.abs(ofPulses - ofUpstrokes)
            > REFLECTED_SHARE * Math.abs(ofUpstrokes + options.scanSlowness())
        ? Status.OK.caution(
            PwvCode.REFLECTIONS_BIAS_DELAY,
            "the upstroke alone gives another delay, so reflections likely bias this one")
        : Status.OK;
  }

  /** The interval is made for the slowness, whose errors are normal, and then inverted. */
  private static Estimate reciprocal(double slowness, SlownessError error, int beats) {
    Estimate range = Estimate.student(slowness, error.standardError(), error.freedom(), beats);
    return new Estimate(
        1 / slowness, 1 / range.high(), range.low() > 0 ? 1 / range.low() : Double.NaN, beats);
  }

  private TdiBeat describe(BeatScreen.Beat beat, List<PairDelay> pairs, double sign) {
    Signal clock = velocities.lines().get(0);
    double slowness = sign * (PairDelay.slowness(pairs) + options.scanSlowness());
    Status status = beat.status();
    // Noise may do this to one beat, which still counts toward the recording's delay.
    if (!(slowness > 0)) {
      status = status.caution(PwvCode.DELAY_NOT_POSITIVE, "this beat's own delay is not positive");
    } else if (!Trust.ofSpeed(1 / slowness).isUsable()) {
      status = status.caution(PwvCode.IMPOSSIBLE_SPEED, "this beat's own speed is no artery's");
    }
    return new TdiBeat(
        clock.timeS(beat.window().from()),
        clock.timeS(beat.window().to()),
        slowness,
        beat.correlation(),
        beat.pulse().lines().size(),
        status);
  }
}
