package org.pwv.steps.nodes.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.PulseFeet;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer;
import org.pwv.core.ultrasound.ecg.QrsCheck;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.mmode.WallTracer;
import org.pwv.core.ultrasound.tracing.Tracing;
import org.pwv.steps.nodes.strips.StripCorrections;
import org.pwv.steps.nodes.strips.TracerStep;

/**
 * The signal that times a recording's beats, and the peaks found in it.
 *
 * @param unit that of its values
 * @param isEcg false for a diameter or velocity, whose feet stand in for R peaks
 * @param findings what holds for every beat
 */
record BeatSource(
    Signal signal, String unit, boolean isEcg, double[] peaksS, List<Status> findings) {
  /** About the time from an R peak to ejection, so that a beat still holds its whole upstroke. */
  private static final double BEFORE_FOOT_S = 0.1;

  private static final double LOWEST_RATE_HZ = 30;

  /** Finds the R peaks of an ECG. */
  @FunctionalInterface
  interface Detector {
    double[] peaksS(Signal ecg);
  }

  /** An ECG that was stored as numbers, and so may be any signal at all. */
  static BeatSource ofNumbers(Signal ecg, Detector detector) {
    double[] adaptiveS = RPeaks.adaptive(ecg);
    boolean doubtful = adaptiveS.length > 1 && !QrsCheck.passes(ecg, adaptiveS);
    var doubt =
        Status.OK.caution(
            GeneralCode.UNCODED,
            "the signal has no clear QRS complexes: check that it is an ECG, and the unit of its times");
    return new BeatSource(
        ecg, "mV", true, detector.peaksS(ecg), doubtful ? List.of(doubt) : List.of());
  }

  /** The strip's stored ECG, or else the one drawn on it. */
  static Optional<BeatSource> ofStrip(Strip strip, Detector detector) {
    Optional<BeatSource> stored =
        Optional.ofNullable(strip.storedEcg()).map(ecg -> ofNumbers(ecg, detector).within(strip));
    return stored
        .filter(source -> source.findings.isEmpty() && source.peaksS.length > 1)
        .or(
            () ->
                ScreenEcg.find(strip)
                    .map(
                        ecg ->
                            new BeatSource(
                                ecg.signal(),
                                "px",
                                true,
                                detector.peaksS(ecg.signal()),
                                List.of())))
        .or(() -> stored.filter(source -> source.peaksS.length > 1));
  }

  /** A stored ECG may run on beyond its strip. */
  private BeatSource within(Strip strip) {
    double[] shownS = Arrays.stream(peaksS).filter(t -> t >= 0 && t <= strip.durationS()).toArray();
    return new BeatSource(signal, unit, isEcg, shownS, findings);
  }

  static Signal checkRate(Signal ecg) throws UnmeasurableException {
    if (ecg.rateHz() < LOWEST_RATE_HZ) {
      throw UnmeasurableException.because(
          "%.3g samples a second cannot show a QRS complex; if the times are in ms, name the column \"time_ms\"",
          ecg.rateHz());
    }
    return ecg;
  }

  /** No signal, to which corrections may still add peaks. */
  static BeatSource none(Strip strip) {
    var flat = new Signal(0, strip.secondsPerColumn(), new double[strip.pixels().width()]);
    return new BeatSource(flat, "px", false, new double[0], List.of());
  }

  /** The waveform itself, traced with the usual settings and the recording's corrections. */
  static BeatSource ofFeet(StripCorrections corrected) throws UnmeasurableException {
    Strip strip = corrected.timedStrip();
    Tracing tracing;
    try {
      tracing =
          strip.mode() == Mode.M_MODE
              ? corrected.correct(WallTracer.automatic(TracerStep.PAPER_SPLINE)).trace(strip)
              : corrected
                  .correct(EnvelopeTracer.automatic(TracerStep.PAPER_SPLINE))
                  .trace(strip, new double[0])
                  .tracing();
    } catch (UnmeasurableException untraceable) {
      // The tracer meets the same fault, and reports it beside the strip.
      return none(strip);
    }
    double[] startsS =
        PulseFeet.upstrokes(tracing.heightPx()).stream()
            .mapToDouble(upstroke -> upstroke.footS() - BEFORE_FOOT_S)
            .filter(timeS -> timeS >= 0)
            .toArray();
    return new BeatSource(
        tracing.heightPx(),
        "px",
        false,
        startsS,
        List.of(
            Status.OK.caution(
                GeneralCode.UNCODED, "no ECG, so the beat is timed by the waveform's own feet")));
  }
}
