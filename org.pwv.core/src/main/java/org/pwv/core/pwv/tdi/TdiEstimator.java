package org.pwv.core.pwv.tdi;

import java.util.List;
import java.util.Locale;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.stats.Estimate;

/** PWV from the delays between the wall velocities of all pairs of lines (Persson et al. 2001). */
public final class TdiEstimator {
  /** A slowness within this many standard errors of zero is not resolved. */
  private static final double RESOLVED_ERRORS = 3;

  /** With this much of the delay's information at the top of the band, more lies beyond it. */
  private static final double ALIASED_SHARE = 0.16;

  private final WallVelocities velocities;
  private final TdiOptions options;

  private TdiEstimator(WallVelocities velocities, TdiOptions options) {
    this.velocities = velocities;
    this.options = options;
  }

  /** Throws when no delay can be measured; a delay that gives no PWV is a result with a fault. */
  public static TdiResult estimate(WallVelocities velocities, TdiOptions options)
      throws UnmeasurableException {
    return new TdiEstimator(velocities, options).estimate();
  }

  private TdiResult estimate() throws UnmeasurableException {
    List<Stretch> windows = windows();
    var correlator = new Correlator(velocities, options.interpolation(), windows);
    List<BeatScreen.Beat> all =
        new BeatScreen(correlator, velocities.positionsMm(), options).screen(windows);
    List<BeatScreen.Beat> used = all.stream().filter(BeatScreen.Beat::isUsed).toList();
    if (used.isEmpty()) {
      throw UnmeasurableException.because(
          "no beat has two lines without gaps that correlate by %.2f or more; check that the table"
              + " holds the wall velocity of a pulsing artery",
          options.leastCorrelation());
    }
    List<Correlator.Pulse> pulses = used.stream().map(BeatScreen.Beat::pulse).toList();
    List<PairDelay> pairs = correlator.delays(pulses);
    double measured = PairDelay.slowness(pairs);
    double sign = directionSign(measured + options.scanSlowness());
    double slowness = sign * (measured + options.scanSlowness());
    var error = SlownessError.of(correlator.contributions(pulses, pairs), velocities.positionsMm());
    var quality =
        new TdiQuality(
            used.size(),
            (int)
                pulses.stream()
                    .flatMap(pulse -> pulse.lines().keySet().stream())
                    .distinct()
                    .count(),
            Numbers.median(PairDelay.correlations(pairs)),
            r2(pairs, measured),
            error.standardError() / Math.abs(slowness),
            correlator.topOfBandShare(pulses, pairs));
    String fault = fault(slowness, quality);
    return new TdiResult(
        fault.isEmpty() ? reciprocal(slowness, error, used.size()) : Estimate.MISSING,
        fault,
        measured,
        pairs,
        all.stream().map(beat -> describe(beat, sign)).toList(),
        quality);
  }

  private List<Stretch> windows() throws UnmeasurableException {
    // Rounded times may put a nominal rate a hair below the limit.
    if (velocities.frameRateHz() < 0.999 * options.leastFrameRateHz()) {
      throw UnmeasurableException.because(
          "the frame rate, %.3g frames/s, is too low to resolve the delay; record at 100 frames/s or"
              + " more, or check that the time column is in seconds",
          velocities.frameRateHz());
    }
    Signal mean = velocities.mean();
    if (!(Numbers.max(mean.values()) > Numbers.min(mean.values()))) {
      throw new UnmeasurableException("the wall velocity is flat; check the velocity column");
    }
    List<Stretch> windows = PulseWindows.find(mean);
    if (windows.isEmpty()) {
      throw UnmeasurableException.because(
          "no whole pulse %s %.2f s; record several beats, each from before its foot until after"
              + " systole",
          Stretch.betweenGaps(mean.values()).size() > 1 ? "between the gaps in" : "in",
          mean.size() * mean.stepS());
    }
    return windows;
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

  private String fault(double slowness, TdiQuality quality) {
    double rateHz = velocities.frameRateHz();
    if (slowness != 0 && quality.relativeError() > 1 / RESOLVED_ERRORS) {
      return String.format(
          Locale.ROOT,
          "the delay is not resolved: its standard error is %.0f%% of it at a frame rate of %.0f"
              + " frames/s; record with a higher frame rate, a wider box or more beats",
          100 * quality.relativeError(),
          rateHz);
    }
    if (quality.topOfBandShare() > ALIASED_SHARE) {
      return String.format(
          Locale.ROOT,
          "the frame rate, %.0f frames/s, is too low for this wall's upstroke, whose aliasing would"
              + " falsify the delay; record at a higher frame rate",
          rateHz);
    }
    return slowness > 0
        ? ""
        : "the delay along the artery is not positive; if the wave travels the other way along the"
            + " positions, change the wave direction, and check the sign of the scan velocity";
  }

  /** The interval is made for the slowness, whose errors are normal, and then inverted. */
  private static Estimate reciprocal(double slowness, SlownessError error, int beats) {
    Estimate range = Estimate.student(slowness, error.standardError(), error.freedom(), beats);
    return new Estimate(
        1 / slowness, 1 / range.high(), range.low() > 0 ? 1 / range.low() : Double.NaN, beats);
  }

  private TdiBeat describe(BeatScreen.Beat beat, double sign) {
    Signal clock = velocities.lines().get(0);
    return new TdiBeat(
        clock.timeS(beat.window().from()),
        clock.timeS(beat.window().to()),
        sign * (beat.slowness() + options.scanSlowness()),
        beat.correlation(),
        beat.pulse().lines().size(),
        beat.fault());
  }
}
