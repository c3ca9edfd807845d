package org.pwv.core.pwv.transit;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * The wavelet cross-spectrum of Bargiotas et al. (2015), by pseudo-frequency and then by time.
 *
 * @param frequenciesHz ascending
 * @param weights the modulus, over its sum on the systolic upslope
 * @param delaysS the phase over 2πf; positive when the descending curve is later
 */
public record CrossSpectrum(
    double[] frequenciesHz, double[] timesS, double[][] weights, double[][] delaysS) {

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
    double total = 0;
    for (int row = 0; row < scales.size(); row++) {
      int scale = scales.to() - 1 - row;
      Cgau4 wavelet = Cgau4.atScale(scale);
      frequenciesHz[row] = Cgau4.CENTRE_FREQUENCY / (scale * ascending.stepS());
      for (int i = 0; i < frames.size(); i++) {
        int frame = frames.from() + i;
        // PyWavelets' wavelet is the conjugate of the paper's, so the conjugate changes sides.
        Complex first = wavelet.coefficient(ascending.values(), frame).conjugate();
        Complex cross = first.multiply(wavelet.coefficient(descending, frame));
        weights[row][i] = cross.abs();
        delaysS[row][i] =
            FastMath.atan2(cross.getImaginary(), cross.getReal())
                / (2 * Math.PI * frequenciesHz[row]);
        total += frame >= upslope.from() && frame < upslope.to() ? weights[row][i] : 0;
      }
    }
    for (double[] row : weights) {
      for (int i = 0; i < row.length; i++) {
        row[i] /= total;
      }
    }
    double[] timesS = ascending.slice(frames.from(), frames.to()).timesS();
    return new CrossSpectrum(frequenciesHz, timesS, weights, delaysS);
  }

  /** The paper's equation 5, rounded up at both ends of the band. */
  private static Stretch scales(FlowBeat beat, double highestHz) throws UnmeasurableException {
    double lowestHz = 1 / beat.ascending().systoleS();
    if (!(lowestHz < highestHz)) {
      throw UnmeasurableException.because(
          "systole lasts %.3g ms, so its fundamental lies above %.3g Hz; check the unit of time,"
              + " or raise the highest frequency",
          1000 / lowestHz, highestHz);
    }
    return new Stretch(scale(highestHz, beat.frameS()), scale(lowestHz, beat.frameS()) + 1);
  }

  private static int scale(double frequencyHz, double frameS) {
    // The margin keeps a whole number whole, however the times were rounded.
    return (int) Math.max(1, Math.ceil(Cgau4.CENTRE_FREQUENCY / (frequencyHz * frameS) - 1e-6));
  }
}
