package org.pwv.core.pwv.transit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Stretch;
import org.pwv.core.stats.Estimate;

/** The transit time between two flow curves, by every method. */
public final class TransitTimes {
  /** The paper's upper limit for wavelets and harmonics. */
  public static final double PAPER_HIGHEST_HZ = 10;

  /** Identical curves differ by rounding, far below this. */
  private static final double LEAST_DELAY_S = 1e-5;

  private static final double LONGEST_DELAY_SHARE = 0.25;
  private static final double DOUBTFUL_NOISE_SHARE = 0.15;
  private static final int DOUBTFUL_FRAMES = 15;
  private static final double DOUBTFUL_DELAY_FRAMES = 0.25;

  private final List<FlowBeat> beats;
  private final double highestHz;
  private final List<CrossSpectrum> spectra = new ArrayList<>();
  private final Set<String> cautions;
  private final Estimate robustS;

  private TransitTimes(List<FlowBeat> beats, double highestHz, Set<String> cautions)
      throws UnmeasurableException {
    this.beats = beats;
    this.highestHz = highestHz;
    this.cautions = cautions;
    robustS = meanOverBeats(TransitMethod.ROBUST);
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
    Set<String> cautions = new LinkedHashSet<>();
    var times = new TransitTimes(cut(curves, blockSize, cautions), highestHz, cautions);
    times.judge();
    return times;
  }

  public List<FlowBeat> beats() {
    return beats;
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

  /** The mean over beats, with an interval when there are several. It is always positive. */
  public Estimate transitS(TransitMethod method) throws UnmeasurableException {
    Estimate transitS = method == TransitMethod.ROBUST ? robustS : meanOverBeats(method);
    if (!(transitS.value() > LEAST_DELAY_S)) {
      throw UnmeasurableException.because(
          "the delay by this method is not positive (%.1f ms), from reflections or noise; use"
              + " another method's row",
          1000 * transitS.value());
    }
    return transitS;
  }

  /** Why a method's value is to be doubted; mostly nothing. */
  public List<String> cautions(TransitMethod method) {
    List<String> all = new ArrayList<>(cautions);
    boolean usesPhase = method == TransitMethod.WAVELET || method == TransitMethod.FOURIER;
    if (usesPhase && robustS.value() > 0.5 / highestHz) {
      all.add("the delay exceeds half a cycle of the highest frequency, so its phase wraps");
    }
    return all;
  }

  private Estimate meanOverBeats(TransitMethod method) throws UnmeasurableException {
    double[] delaysS = new double[beats.size()];
    for (int i = 0; i < delaysS.length; i++) {
      FlowBeat beat = beats.get(i);
      delaysS[i] =
          switch (method) {
            case WAVELET -> spectrum(i).transitS();
            case FOURIER -> TransitMethod.fourierS(beat, highestHz);
            case UPSLOPE -> TransitMethod.upslopeS(beat);
            case FOOT -> TransitMethod.footS(beat);
            case ROBUST -> RobustDelay.transitS(beat);
          };
    }
    return Estimate.ofMean(delaysS);
  }

  private static List<FlowBeat> cut(FlowCurves curves, int blockSize, Set<String> cautions)
      throws UnmeasurableException {
    List<FlowBeat> beats = new ArrayList<>();
    List<UnmeasurableException> failures = new ArrayList<>();
    for (Stretch period : BeatCutter.periods(curves.ascending())) {
      try {
        beats.add(BeatCutter.beat(curves, period, blockSize, cautions));
      } catch (UnmeasurableException e) {
        failures.add(e);
      }
    }
    if (beats.size() <= failures.size()) {
      throw failures.get(0);
    }
    if (!failures.isEmpty()) {
      cautions.add("beats left out: " + failures.size() + " (" + failures.get(0).reason() + ")");
    }
    return beats;
  }

  /** The steadiest method decides for all whether the curves make a pair. */
  private void judge() throws UnmeasurableException {
    FlowBeat beat = beats.get(0);
    double delayS = robustS.value();
    if (!(Math.abs(delayS) < LONGEST_DELAY_SHARE * beat.periodS())) {
      throw new UnmeasurableException(
          "the two upstrokes lie more than a quarter of a beat apart, so they are not one wave;"
              + " check that both curves have the same trigger");
    }
    if (delayS < -LEAST_DELAY_S) {
      throw UnmeasurableException.because(
          "the delay is not positive: the descending curve leads by %.1f ms, so the curves may be"
              + " swapped; check the two flow columns",
          -1000 * delayS);
    }
    if (delayS <= LEAST_DELAY_S) {
      throw new UnmeasurableException(
          "the delay is not positive: both curves rise together; check the two flow columns");
    }
    double noiseS = RobustDelay.noiseS(beat) / Math.sqrt(beats.size());
    if (beat.frameCount() < DOUBTFUL_FRAMES) {
      cautions.add("only " + beat.frameCount() + " frames a beat, which barely show the upstroke");
    } else if (delayS < DOUBTFUL_DELAY_FRAMES * beat.frameS()) {
      cautions.add("the delay is under a quarter of a frame, so it is imprecise");
    } else if (noiseS > DOUBTFUL_NOISE_SHARE * delayS) {
      cautions.add("noise could change the delay by over 30%");
    }
  }
}
