package org.pwv.core.pwv.visco;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;

/** Viscosity, stiffness and PWV(P) for each beat of pressure and diameter (Raj Kiran et al.). */
public final class ViscoEstimator {
  private static final int FEWEST_SAMPLES = 16;
  private static final double LEAST_RATE_HZ = 20;
  private static final double LEAST_LINEAR_R2 = 0.5;

  /** No artery's diameter changes, relatively, by more than its pressure does. */
  private static final double LEAST_BETA = 1;

  private ViscoEstimator() {}

  /** From the rows of a table, which may be unsorted, uneven or missing. */
  public static ViscoResult estimate(
      double[] timesS, double[] pressureMmHg, double[] diameterMm, ViscoOptions options)
      throws UnmeasurableException {
    SampleClock clock = SampleClock.of(timesS);
    var recorded =
        new Waveforms(clock.signal("pressure", pressureMmHg), clock.signal("diameter", diameterMm));
    checkSampling(recorded.pressure());
    checkPulsing("pressure", recorded.pressure());
    checkPulsing("diameter", recorded.diameter());
    Waveforms smooth = recorded.conditioned(options);
    List<PressureLoop> loops = smooth.loops();
    boolean periodic = loops.isEmpty() && recorded.isPeriodic();
    if (periodic) {
      loops = periodicLoops(recorded, options);
    }
    if (loops.isEmpty()) {
      throw UnmeasurableException.because(
          "no whole beat in %.2f s; give at least one beat from foot to foot without gaps, or exactly"
              + " one cycle, with time in seconds",
          smooth.pressure().size() * clock.stepS());
    }
    return new ViscoResult(
        smooth, loops.stream().map(loop -> analyse(loop, options)).toList(), periodic);
  }

  /** One period's loops, taken from the middle of three so that the filter meets no end. */
  private static List<PressureLoop> periodicLoops(Waveforms recorded, ViscoOptions options) {
    Waveforms repeated = recorded.repeated();
    double periodS = repeated.pressure().size() * repeated.pressure().stepS() / 3;
    double fromS = recorded.pressure().startS() - periodS / 4;
    List<PressureLoop> loops =
        repeated.conditioned(options).loops().stream()
            .filter(loop -> loop.startS() >= fromS)
            .toList();
    return loops.stream()
        .filter(loop -> loop.startS() < loops.get(0).startS() + 0.9 * periodS)
        .toList();
  }

  private static void checkSampling(Signal signal) throws UnmeasurableException {
    if (signal.size() < FEWEST_SAMPLES) {
      throw UnmeasurableException.because(
          "too few samples: %d; give at least one whole beat", signal.size());
    }
    if (signal.rateHz() < 0.999 * LEAST_RATE_HZ) {
      throw UnmeasurableException.because(
          "%.3g samples/s are too few to follow the upstroke; record 100 or more, or check that the"
              + " time column is in seconds",
          signal.rateHz());
    }
  }

  private static void checkPulsing(String name, Signal signal) throws UnmeasurableException {
    double least = Numbers.min(signal.values());
    if (!(Numbers.max(signal.values()) - least > 1e-9 * Math.abs(least))) {
      throw UnmeasurableException.because("the %s is flat; check that column and its sensor", name);
    }
    if (!(Numbers.quantile(signal.values(), 0.25) > 0)) {
      throw UnmeasurableException.because(
          "the %s is not positive; give its absolute value, not its change over the beat", name);
    }
  }

  private static ViscoBeat analyse(PressureLoop loop, ViscoOptions options) {
    String unfit = whyUnfit(loop);
    if (!unfit.isEmpty()) {
      return new ViscoBeat(loop, Optional.empty(), unfit);
    }
    WallFit fit = WallFit.of(loop, options);
    return new ViscoBeat(loop, Optional.of(fit), fault(fit, options));
  }

  private static String whyUnfit(PressureLoop loop) {
    if (loop.hasGap()) {
      return "the beat has a gap; record without interruption";
    }
    if (!(Numbers.min(loop.pressureMmHg()) > 0 && Numbers.min(loop.diameterMm()) > 0)) {
      return "pressure or diameter falls to zero; give absolute values, and leave lost samples empty";
    }
    return "";
  }

  private static String fault(WallFit fit, ViscoOptions options) {
    if (!(fit.wall().beta() > 0 && fit.linearR2() >= LEAST_LINEAR_R2)) {
      return "the diameter does not rise and fall with the pressure; check both columns, and that"
          + " they were recorded together";
    }
    if (fit.betaRef() < LEAST_BETA) {
      return "the diameter changes relatively more than the pressure; check whether the two columns"
          + " are swapped, or the diameter lacks its diastolic part";
    }
    if (fit.r2() >= options.leastR2()
        && Double.isFinite(fit.chordPwvMPerS() + fit.curve().systolicMPerS())) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "the exponential fits the loop too poorly (r2 below %.2f); check for noise, movement and a"
            + " sensor lag",
        options.leastR2());
  }
}
