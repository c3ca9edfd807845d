package org.pwv.core.pwv.transit;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.Trust;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;

/** The transit time between two flow curves, by every method. */
public final class TransitTimes {
  /** The paper's upper limit for wavelets and harmonics. For a small animal it is scaled. */
  public static final double PAPER_HIGHEST_HZ = 10;

  /** Identical curves differ by rounding, far below this. */
  private static final double LEAST_DELAY_S = 1e-5;

  /** A wave crosses the whole body in less than this share of a beat. */
  private static final double LONGEST_DELAY_SHARE = 0.25;

  /** With fewer frames, or a shorter delay, one frame holds most of what is timed. */
  private static final int DOUBTFUL_FRAMES = 15;

  private static final double DOUBTFUL_DELAY_FRAMES = 0.25;

  /** So many beats show by their scatter what noise does, in systole too. */
  private static final int BEATS_TO_SHOW_NOISE = 5;

  /** A delay that differs from the robust one by this share, and beyond noise, is biased. */
  private static final double REFLECTED_SHARE = 0.25;

  /** With this posterior SD, one result in twelve is over 20% wrong. */
  private static final double DOUBTFUL_ROBUST_SD = 0.116;

  private static final double SURE_SDS = 2;
  private static final Status REFLECTED =
      Status.OK.caution(
          PwvCode.REFLECTIONS_BIAS_DELAY,
          "the delay is over a quarter away from the robust one, so reflections likely bias it");

  private static final Status HIDDEN_ECHOES =
      Status.OK.caution(
          PwvCode.NOISY_DELAY,
          "noise or long frames hide the early reflections, which could change the result by over 20%");

  /** The mean of the beats' delays, and its SDs as in {@link Delay}. */
  private record Mean(Estimate transitS, double noiseS, double echoS) {}

  private final List<FlowBeat> beats;
  private final CycleScale cycle;
  private final double highestHz;
  private final boolean isBandScaled;
  private final List<CrossSpectrum> spectra = new ArrayList<>();
  private final Mean robust;
  private final Status ofCurves;

  private TransitTimes(List<FlowBeat> beats, double givenHz, Status ofBeats)
      throws UnmeasurableException {
    this.beats = beats;
    cycle = new CycleScale(beats.get(0).periodS());
    cycle.requireHeartbeat();
    isBandScaled = givenHz == PAPER_HIGHEST_HZ && cycle.isSmallAnimal();
    highestHz = isBandScaled ? cycle.frequencyHz(givenHz) : givenHz;
    robust = meanOverBeats(TransitMethod.ROBUST);
    requireOneWave();
    ofCurves = ofBeats.and(ofFrames());
  }

  /**
   * Prepares a table's columns, whose rows may be in any order and whose missing cells are NaN.
   *
   * @param blockSize how many frames are averaged into one
   * @throws UnmeasurableException when no method can time these curves
   */
  public static TransitTimes of(
      double[] timesS, double[] ascending, double[] descending, int blockSize, double highestHz)
      throws UnmeasurableException {
    FlowCurves curves = FlowCurves.of(timesS, ascending, descending);
    List<FlowBeat> beats = new ArrayList<>();
    List<Status> reasons = new ArrayList<>();
    Status status = Status.OK;
    for (Stretch period : BeatCutter.periods(curves.ascending())) {
      Cancelling.check();
      try {
        FlowBeat beat = BeatCutter.beat(curves, period, blockSize);
        status = status.and(BeatCutter.check(curves, period, beat));
        beats.add(beat);
      } catch (UnmeasurableException e) {
        reasons.add(e.status());
      }
    }
    BeatChecks.requireFlow(beats);
    if (beats.size() <= reasons.size()) {
      throw new UnmeasurableException(reasons.get(0));
    }
    if (!reasons.isEmpty()) {
      status =
          status.caution(
              GeneralCode.MANY_UNUSED,
              "beats left out: %d (%s)",
              reasons.size(),
              reasons.get(0).message());
    }
    return new TransitTimes(beats, highestHz, status);
  }

  public List<FlowBeat> beats() {
    return beats;
  }

  public CycleScale cycle() {
    return cycle;
  }

  /** The cross-spectrum of one beat's upslope. */
  public CrossSpectrum spectrum(int beat) throws UnmeasurableException {
    while (spectra.size() <= beat) {
      spectra.add(CrossSpectrum.ofUpslope(beats.get(spectra.size()), highestHz));
    }
    return spectra.get(beat);
  }

  /** The cross-spectrum of the whole of one beat. */
  public CrossSpectrum wholeSpectrum(int beat) throws UnmeasurableException {
    return CrossSpectrum.ofWholeBeat(beats.get(beat), highestHz);
  }

  /** One method's transit time, which is positive, or the reason why it has none. */
  public TransitResult result(TransitMethod method) {
    Mean mean;
    try {
      mean = method == TransitMethod.ROBUST ? robust : meanOverBeats(method);
    } catch (UnmeasurableException e) {
      return TransitResult.refused(method, Double.NaN, e.status());
    }
    double delayS = mean.transitS.value();
    double noiseShare = mean.noiseS / Math.abs(delayS);
    Status status =
        method == TransitMethod.ROBUST ? ofRobustDoubt(noiseShare) : Trust.ofNoise(noiseShare);
    if (status.isUsable() && !(delayS > LEAST_DELAY_S)) {
      status =
          Status.refused(
              PwvCode.DELAY_NOT_POSITIVE,
              "the delay by this method is not positive (%.1f ms), from reflections or noise; use"
                  + " another method's row",
              1000 * delayS);
    }
    if (!status.isUsable()) {
      return TransitResult.refused(method, noiseShare, status);
    }
    status =
        ofCurves
            .and(status)
            .and(ofReflections(mean))
            .and(method.usesPhase() ? ofBand() : Status.OK);
    return new TransitResult(method, mean.transitS, noiseShare, Estimate.MISSING, status);
  }

  private Mean meanOverBeats(TransitMethod method) throws UnmeasurableException {
    double[] delaysS = new double[beats.size()];
    double variance = 0;
    double echoS = 0;
    for (int i = 0; i < delaysS.length; i++) {
      Cancelling.check();
      FlowBeat beat = beats.get(i);
      Delay delay =
          switch (method) {
            case WAVELET -> new Delay(spectrum(i).transitS(), spectrum(i).noiseS());
            case FOURIER -> ClassicDelays.fourier(beat, highestHz);
            case UPSLOPE -> ClassicDelays.upslope(beat);
            case FOOT -> ClassicDelays.foot(beat);
            case ROBUST -> RobustDelay.of(beat);
          };
      delaysS[i] = delay.seconds();
      variance += delay.noiseS() * delay.noiseS() / delaysS.length;
      echoS += delay.echoS() / delaysS.length;
    }
    double sdS = Math.sqrt(variance);
    if (delaysS.length >= BEATS_TO_SHOW_NOISE) {
      sdS = Math.max(sdS, Numbers.sd(delaysS));
    }
    return new Mean(Estimate.ofMean(delaysS), sdS / Math.sqrt(delaysS.length), echoS);
  }

  /** The steadiest method decides for all whether the curves make a pair. */
  private void requireOneWave() throws UnmeasurableException {
    double delayS = robust.transitS.value();
    if (!(Math.abs(delayS) < LONGEST_DELAY_SHARE * cycle.cycleS())) {
      throw UnmeasurableException.because(
          TransitCode.NOT_ONE_WAVE,
          "the two upstrokes lie more than a quarter of a beat apart, so they are not one wave;"
              + " check that both curves have the same trigger");
    }
    if (Math.abs(delayS) <= LEAST_DELAY_S) {
      throw UnmeasurableException.because(
          PwvCode.DELAY_NOT_POSITIVE,
          "the delay is not positive: both curves rise together; check the two flow columns");
    }
    if (delayS < 0) {
      Status ofNoise = Trust.ofNoise(robust.noiseS / -delayS);
      throw ofNoise.isUsable()
          ? UnmeasurableException.because(
              PwvCode.DELAY_NOT_POSITIVE,
              "the delay is not positive: the descending curve leads by %.1f ms, so the curves may"
                  + " be swapped; check the two flow columns",
              -1000 * delayS)
          : new UnmeasurableException(ofNoise);
    }
  }

  /** Every beat has the same echoes, so more beats lessen only the noise. */
  private Status ofRobustDoubt(double noiseShare) {
    double echoShare = robust.echoS / robust.transitS.value();
    Status status = Trust.ofNoise(noiseShare, DOUBTFUL_ROBUST_SD);
    return status.isOk()
            && Math.sqrt(noiseShare * noiseShare + echoShare * echoShare) > DOUBTFUL_ROBUST_SD
        ? HIDDEN_ECHOES
        : status;
  }

  private Status ofReflections(Mean mean) {
    double firstWaveS = robust.transitS.value();
    double apartS = Math.abs(mean.transitS.value() - firstWaveS);
    double noiseS = Math.sqrt(mean.noiseS * mean.noiseS + robust.noiseS * robust.noiseS);
    return apartS > REFLECTED_SHARE * firstWaveS && apartS > SURE_SDS * noiseS
        ? REFLECTED
        : Status.OK;
  }

  private Status ofFrames() {
    FlowBeat beat = beats.get(0);
    if (beat.frameCount() < DOUBTFUL_FRAMES) {
      return Status.OK.caution(
          PwvCode.LOW_SAMPLING_RATE,
          "only %d frames a beat, which barely show the upstroke",
          beat.frameCount());
    }
    return robust.transitS.value() < DOUBTFUL_DELAY_FRAMES * beat.frameS()
        ? Status.OK.caution(
            PwvCode.LOW_SAMPLING_RATE,
            "the delay is under a quarter of a frame, so it is imprecise")
        : Status.OK;
  }

  private Status ofBand() {
    if (robust.transitS.value() > 0.5 / highestHz) {
      return Status.OK.caution(
          TransitCode.BAND_UNSUITABLE,
          "the delay exceeds half a cycle of the highest frequency, so its phase wraps");
    }
    return isBandScaled
        ? Status.OK.caution(
            PwvCode.SCALED_TO_CYCLE,
            "at %.0f beats a minute the band reaches %.0f Hz, in place of the paper's 10",
            cycle.beatsAMinute(),
            highestHz)
        : Status.OK;
  }
}
