package org.pwv.steps.nodes.ecg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.beats.BeatCode;
import org.pwv.core.beats.Pulsation;
import org.pwv.core.beats.PulseFeet.Upstroke;
import org.pwv.core.beats.RPeaks;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer;
import org.pwv.core.ultrasound.ecg.ScreenEcg;
import org.pwv.core.ultrasound.mmode.MModeSurvey;
import org.pwv.core.ultrasound.mmode.WallTracer;
import org.pwv.steps.nodes.strips.StripCorrections;
import org.pwv.steps.nodes.strips.TracerStep;

/**
 * The signal that times a recording's beats, and the peaks found in it.
 *
 * @param unit that of its values
 * @param isEcg false for a diameter or velocity, whose feet stand in for R peaks
 * @param status what holds for every beat
 */
record BeatSource(Signal signal, String unit, boolean isEcg, double[] peaksS, Status status) {
  /** About the time from an R peak to ejection, so that a beat still holds its whole upstroke. */
  private static final double BEFORE_FOOT_S = 0.1;

  /** In a quick heart, this share of the cycle. */
  private static final double BEFORE_FOOT_SHARE = 0.2;

  /** A smaller upstroke is the flicker of an edge between two rows. */
  private static final double LEAST_RISE_PX = 0.3;

  /** Chooses the R peaks of an ECG, given those that the adaptive detector found. */
  @FunctionalInterface
  interface Detector {
    double[] peaksS(RPeaks found);
  }

  /** An ECG that was stored as numbers, and so may be any signal at all. */
  static BeatSource ofNumbers(Signal ecg, Detector detector) {
    return ofEcg(RPeaks.of(ecg), "mV", detector);
  }

  private static BeatSource ofEcg(RPeaks found, String unit, Detector detector) {
    double[] peaksS = detector.peaksS(found);
    return new BeatSource(found.ecg(), unit, true, peaksS, found.judge(peaksS));
  }

  /** The strip's stored ECG, or else the one drawn on it. */
  static Optional<BeatSource> ofStrip(Strip strip, Detector detector) {
    Optional<BeatSource> stored =
        Optional.ofNullable(strip.storedEcg())
            .map(ecg -> ofNumbers(ecg, detector).within(strip))
            .filter(source -> source.peaksS.length > 1);
    return stored
        .filter(source -> source.status.isOk())
        .or(() -> ScreenEcg.find(strip).map(ecg -> ofEcg(ecg.peaks(), "px", detector)))
        .or(() -> stored.filter(source -> source.status.isUsable()));
  }

  /** A stored ECG may run on beyond its strip. */
  private BeatSource within(Strip strip) {
    double[] shownS = Arrays.stream(peaksS).filter(t -> t >= 0 && t <= strip.durationS()).toArray();
    return new BeatSource(signal, unit, isEcg, shownS, status);
  }

  static Signal checkRate(Signal ecg) throws UnmeasurableException {
    if (ecg.rateHz() < RPeaks.LOWEST_RATE_HZ) {
      throw UnmeasurableException.because(
          BeatCode.ECG_UNDERSAMPLED,
          "%.3g samples a second cannot show a QRS complex; if the times are in ms, name the column \"time_ms\"",
          ecg.rateHz());
    }
    return ecg;
  }

  /** No signal, to which corrections may still add peaks. */
  static BeatSource none(Strip strip) {
    var flat = new Signal(0, strip.secondsPerColumn(), new double[strip.pixels().width()]);
    return new BeatSource(flat, "px", false, new double[0], Status.OK);
  }

  /** The waveform itself, traced with the usual settings and the recording's corrections. */
  static BeatSource ofFeet(StripCorrections corrected) throws UnmeasurableException {
    Strip strip = corrected.timedStrip();
    try {
      if (strip.mode() == Mode.M_MODE) {
        WallTracer tracer = corrected.correct(WallTracer.automatic(TracerStep.PAPER_SPLINE));
        MModeSurvey survey = tracer.survey(strip, new double[0]);
        if (!survey.hasSpace()) {
          // The tracer's own settings may yet give it bands, and it then needs beats to write.
          return withoutEcg(none(strip).signal, survey.beatStartsS(new double[0]));
        }
        Signal diameter = tracer.trace(survey).heightPx();
        return withoutEcg(diameter, survey.beatStartsS(startsS(diameter)));
      }
      Signal velocity =
          corrected
              .correct(EnvelopeTracer.automatic(TracerStep.PAPER_SPLINE))
              .trace(strip, new double[0])
              .tracing()
              .heightPx();
      return withoutEcg(velocity, startsS(velocity));
    } catch (UnmeasurableException untraceable) {
      // The tracer meets the same fault, and reports it beside the strip.
      return none(strip);
    }
  }

  private static double[] startsS(Signal waveform) {
    List<Upstroke> upstrokes = Pulsation.upstrokes(waveform);
    double[] feetS = upstrokes.stream().mapToDouble(Upstroke::footS).toArray();
    boolean pulses =
        Numbers.median(upstrokes.stream().mapToDouble(Upstroke::rise).toArray()) >= LEAST_RISE_PX;
    double beforeS = Math.min(BEFORE_FOOT_S, BEFORE_FOOT_SHARE * Rhythm.usualCycleS(feetS));
    return Arrays.stream(feetS).map(s -> s - beforeS).filter(s -> pulses && s >= 0).toArray();
  }

  private static BeatSource withoutEcg(Signal waveform, double[] startsS) {
    return new BeatSource(
        waveform,
        "px",
        false,
        startsS,
        Status.OK.caution(
            BeatCode.NO_ECG, "no ECG, so the beat is timed by the waveform's own feet"));
  }
}
