package org.pwv.core.pwv.visco;

import java.util.List;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.Trust;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.status.Status;

/** Viscosity, stiffness and PWV(P) for each beat of pressure and diameter (Raj Kiran et al.). */
public final class ViscoEstimator {
  private static final int FEWEST_SAMPLES = 16;
  private static final double LEAST_RATE_HZ = 20;
  private static final double AMPLE_RATE_HZ = 100;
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
    CycleScale cycle = recorded.cycle().orElse(CycleScale.HUMAN);
    Waveforms smooth = recorded.conditioned(options, cycle);
    List<PressureLoop> loops = smooth.loops(cycle);
    Status ofRecord = Status.OK;
    if (loops.isEmpty() && recorded.isPeriodic()) {
      cycle = new CycleScale(recorded.pressure().size() * clock.stepS());
      smooth = recorded.conditioned(options, cycle);
      loops = periodicLoops(recorded, options, cycle);
      ofRecord =
          ofRecord.caution(
              ViscoCode.TAKEN_AS_PERIODIC,
              "the record was taken as periodic and joined end to start");
    }
    if (loops.isEmpty()) {
      throw UnmeasurableException.because(
          PwvCode.NO_WHOLE_BEAT,
          "no whole beat in %.2f s; give at least one beat from foot to foot without gaps, or exactly"
              + " one cycle, with time in seconds",
          smooth.pressure().size() * clock.stepS());
    }
    checkRate(recorded.pressure(), cycle);
    if (options.lowPassHz(cycle) != options.lowPassHz()) {
      ofRecord =
          ofRecord.caution(
              PwvCode.SCALED_TO_CYCLE,
              "at %.0f beats a minute the cut-off is %.0f Hz, in place of the paper's 15",
              cycle.beatsAMinute(),
              options.lowPassHz(cycle));
    }
    List<ViscoBeat> beats = loops.stream().map(loop -> analyse(loop, options)).toList();
    return new ViscoResult(smooth, beats, cycle, ofRecord);
  }

  /** One period's loops, taken from the middle of three so that the filter meets no end. */
  private static List<PressureLoop> periodicLoops(
      Waveforms recorded, ViscoOptions options, CycleScale cycle) {
    Waveforms repeated = recorded.repeated();
    double periodS = repeated.pressure().size() * repeated.pressure().stepS() / 3;
    double fromS = recorded.pressure().startS() - periodS / 4;
    List<PressureLoop> loops =
        repeated.conditioned(options, cycle).loops(cycle).stream()
            .filter(loop -> loop.startS() >= fromS)
            .toList();
    return loops.stream()
        .filter(loop -> loop.startS() < loops.get(0).startS() + 0.9 * periodS)
        .toList();
  }

  private static void checkSampling(Signal signal) throws UnmeasurableException {
    if (signal.size() < FEWEST_SAMPLES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few samples: %d; give at least one whole beat",
          signal.size());
    }
    checkRate(signal, CycleScale.HUMAN);
  }

  private static void checkRate(Signal signal, CycleScale cycle) throws UnmeasurableException {
    // Rounded times may put a nominal rate a hair below the limit.
    if (signal.rateHz() < 0.999 * cycle.frequencyHz(LEAST_RATE_HZ)) {
      throw UnmeasurableException.because(
          PwvCode.LOW_SAMPLING_RATE,
          "%.3g samples/s are too few to follow the upstroke; record %.0f or more, or check that the"
              + " time column is in seconds",
          signal.rateHz(),
          cycle.frequencyHz(AMPLE_RATE_HZ));
    }
  }

  private static void checkPulsing(String name, Signal signal) throws UnmeasurableException {
    double least = Numbers.min(signal.values());
    if (!(Numbers.max(signal.values()) - least > 1e-9 * Math.abs(least))) {
      throw UnmeasurableException.because(
          SignalCode.FLAT_SIGNAL, "the %s is flat; check that column and its sensor", name);
    }
    if (!(Numbers.quantile(signal.values(), 0.25) > 0)) {
      throw UnmeasurableException.because(
          ViscoCode.NOT_ABSOLUTE,
          "the %s is not positive; give its absolute value, not its change over the beat",
          name);
    }
  }

  private static ViscoBeat analyse(PressureLoop loop, ViscoOptions options) {
    Cancelling.check();
    Status ofLoop = judge(loop);
    if (!ofLoop.isUsable()) {
      return new ViscoBeat(loop, Optional.empty(), ofLoop);
    }
    WallFit fit = WallFit.of(loop, options);
    return new ViscoBeat(loop, Optional.of(fit), judge(fit, options));
  }

  private static Status judge(PressureLoop loop) {
    if (loop.hasGap()) {
      return Status.refused(
          SignalCode.SIGNAL_GAP, "the beat has a gap; record without interruption");
    }
    return Numbers.min(loop.pressureMmHg()) > 0 && Numbers.min(loop.diameterMm()) > 0
        ? Status.OK
        : Status.refused(
            ViscoCode.NOT_ABSOLUTE,
            "pressure or diameter falls to zero; give absolute values, and leave lost samples empty");
  }

  private static Status judge(WallFit fit, ViscoOptions options) {
    if (!(fit.wall().beta() > 0 && fit.linearR2() >= LEAST_LINEAR_R2)) {
      return Status.refused(
          ViscoCode.NOT_ONE_WALL,
          "the diameter does not rise and fall with the pressure; check both columns, and that"
              + " they were recorded together");
    }
    if (fit.betaRef() < LEAST_BETA) {
      return Status.refused(
          ViscoCode.NOT_ONE_WALL,
          "the diameter changes relatively more than the pressure; check whether the two columns"
              + " are swapped, or the diameter lacks its diastolic part");
    }
    if (fit.r2() >= options.leastR2()
        && Double.isFinite(fit.chordPwvMPerS() + fit.curve().systolicMPerS())) {
      return Status.all(
          List.of(Trust.ofSpeed(fit.chordPwvMPerS()), Trust.ofSpeed(fit.diastolicPwvMPerS())));
    }
    return Status.refused(
        ViscoCode.NOT_EXPONENTIAL,
        "the exponential fits the loop too poorly (r2 below %.2f); check for noise, movement and a"
            + " sensor lag",
        options.leastR2());
  }
}
