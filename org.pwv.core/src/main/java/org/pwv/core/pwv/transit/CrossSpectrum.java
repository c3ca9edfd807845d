package org.pwv.core.pwv.transit;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * The wavelet cross-spectrum of Bargiotas et al. (2015), by pseudo-frequency and then by time.
 *
 * @param frequenciesHz ascending
 * @param weights the modulus, over its sum on the systolic upslope
 * @param delaysS the phase over 2πf; positive when the descending curve is later
 * @param noiseS roughly the SD that noise gives to the transit time
 */
public record CrossSpectrum(
    double[] frequenciesHz,
    double[] timesS,
    double[][] weights,
    double[][] delaysS,
    double noiseS) {

  /** The part from foot to peak, which gives the transit time. */
  static CrossSpectrum ofUpslope(FlowBeat beat, double highestHz) throws UnmeasurableException {
    return of(beat, highestHz, beat.upslopeFrames());
  }

  static CrossSpectrum ofWholeBeat(FlowBeat beat, double highestHz) throws UnmeasurableException {
    return of(beat, highestHz, new Stretch(0, beat.frameCount()));
  }

  /** The paper's equation 7, for a spectrum of the upslope. */
  double transitS() {
    double sum = 0;
    for (int row = 0; row < frequenciesHz.length; row++) {
      sum += weightedDelayS(row);
    }
    return sum;
  }

  /** The total weight of one frequency. */
  public double weight(int row) {
    double sum = 0;
    for (double weight : weights[row]) {
      sum += weight;
    }
    return sum;
  }

  /** The weighted mean delay of one frequency. */
  public double delayS(int row) {
    return weightedDelayS(row) / weight(row);
  }

  private double weightedDelayS(int row) {
    double sum = 0;
    for (int i = 0; i < timesS.length; i++) {
      sum += weights[row][i] * delaysS[row][i];
    }
    return sum;
  }

  private static CrossSpectrum of(FlowBeat beat, double highestHz, Stretch frames)
      throws UnmeasurableException {
    Signal ascending = beat.ascending().frames();
    double[] descending = beat.descending().frames().values();
    Stretch scales = scales(beat, highestHz);
    Stretch upslope = beat.upslopeFrames();
    double[] frequenciesHz = new double[scales.size()];
    double[][] weights = new double[scales.size()][frames.size()];
    double[][] delaysS = new double[scales.size()][frames.size()];
    double[] swaysS = new double[scales.size()];
    double total = 0;
    for (int row = 0; row < scales.size(); row++) {
      int scale = scales.to() - 1 - row;
      Cgau4 wavelet = Cgau4.atScale(scale);
      frequenciesHz[row] = Cgau4.CENTRE_FREQUENCY / (scale * ascending.stepS());
      double[] first = wavelet.coefficients(ascending.values(), frames);
      // PyWavelets' wavelet is the conjugate of the paper's, so the conjugate changes sides.
      double[] cross = Fft.crossSpectrum(first, wavelet.coefficients(descending, frames));
      double secondsARadian = 1 / (2 * Math.PI * frequenciesHz[row]);
      for (int i = 0; i < frames.size(); i++) {
        weights[row][i] = modulus(cross, i);
        delaysS[row][i] = FastMath.atan2(cross[2 * i + 1], cross[2 * i]) * secondsARadian;
        if (frames.from() + i >= upslope.from() && frames.from() + i < upslope.to()) {
          total += weights[row][i];
          swaysS[row] += weights[row][i] * secondsARadian / modulus(first, i);
        }
      }
    }
    for (double[] row : weights) {
      for (int i = 0; i < row.length; i++) {
        row[i] /= total;
      }
    }
    double[] timesS = ascending.slice(frames.from(), frames.to()).timesS();
    // Half of a coefficient's noise turns its phase.
    double noise = beat.noise() * beat.ascending().height() / Math.sqrt(2);
    double noiseS = noise * jointSwayS(swaysS, frequenciesHz) / total;
    return new CrossSpectrum(frequenciesHz, timesS, weights, delaysS, noiseS);
  }

  /** An upslope is shorter than a wavelet, so its frames share their noise; scales do in part. */
  private static double jointSwayS(double[] swaysS, double[] frequenciesHz) {
    double variance = 0;
    for (int a = 0; a < swaysS.length; a++) {
      variance += swaysS[a] * swaysS[a];
      for (int b = 0; b < a; b++) {
        variance +=
            2 * swaysS[a] * swaysS[b] * Cgau4.correlation(frequenciesHz[a], frequenciesHz[b]);
      }
    }
    return Math.sqrt(variance);
  }

  private static double modulus(double[] pairs, int index) {
    return Math.sqrt(
        pairs[2 * index] * pairs[2 * index] + pairs[2 * index + 1] * pairs[2 * index + 1]);
  }

  /** The paper's equation 5, rounded up at both ends of the band. */
  private static Stretch scales(FlowBeat beat, double highestHz) throws UnmeasurableException {
    double lowestHz = 1 / beat.ascending().systoleS();
    if (!(lowestHz < highestHz)) {
      throw UnmeasurableException.because(
          TransitCode.BAND_UNSUITABLE,
          "systole lasts %.3g ms, so its fundamental lies above %.3g Hz",
          1000 / lowestHz,
          highestHz);
    }
    return new Stretch(scale(highestHz, beat.frameS()), scale(lowestHz, beat.frameS()) + 1);
  }

  private static int scale(double frequencyHz, double frameS) {
    // The margin keeps a whole number whole, however the times were rounded.
    return (int) Math.max(1, Math.ceil(Cgau4.CENTRE_FREQUENCY / (frequencyHz * frameS) - 1e-6));
  }
}
