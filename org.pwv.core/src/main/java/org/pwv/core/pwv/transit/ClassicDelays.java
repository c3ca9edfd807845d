package org.pwv.core.pwv.transit;

import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;

/** The three methods that the wavelet is compared with. Noise is carried through to first order. */
final class ClassicDelays {
  private ClassicDelays() {}

  static Delay fourier(FlowBeat beat, double highestHz) throws UnmeasurableException {
    int frames = beat.frameCount();
    int harmonics = (int) Math.min(highestHz * beat.periodS() + 1e-6, (frames - 1) / 2.0);
    if (harmonics < 1) {
      throw UnmeasurableException.because(
          TransitCode.BAND_UNSUITABLE,
          "the beat lasts %.3g ms, so its fundamental lies above %.3g Hz",
          1000 * beat.periodS(),
          highestHz);
    }
    double[] up = beat.ascending().spectrum();
    double[] cross = beat.crossSpectrum();
    double sumS = 0;
    double total = 0;
    double spread = 0;
    for (int k = 1; k <= harmonics; k++) {
      double energy = up[2 * k] * up[2 * k] + up[2 * k + 1] * up[2 * k + 1];
      double secondsARadian = beat.periodS() / (2 * Math.PI * k);
      sumS += energy * FastMath.atan2(cross[2 * k + 1], cross[2 * k]) * secondsARadian;
      total += energy;
      spread += energy * secondsARadian * secondsARadian;
    }
    double noise = beat.noise() * beat.ascending().height();
    return new Delay(sumS / total, noise * Math.sqrt(spread * frames / 2) / total);
  }

  /** Walks downhill from the delay at half height, and ends on a parabola. */
  static Delay upslope(FlowBeat beat) {
    FlowPulse ascending = beat.ascending();
    double[] rising = ascending.upslope();
    double stepS = ascending.stepS() / 2;
    double shiftS = beat.descending().arrivalS(0.5) - ascending.arrivalS(0.5);
    double behind = misfit(beat, rising, shiftS - stepS);
    double here = misfit(beat, rising, shiftS);
    double ahead = misfit(beat, rising, shiftS + stepS);
    if (behind < ahead) {
      stepS = -stepS;
      double swapped = behind;
      behind = ahead;
      ahead = swapped;
    }
    while (ahead < here && Math.abs(shiftS) < beat.periodS()) {
      shiftS += stepS;
      behind = here;
      here = ahead;
      ahead = misfit(beat, rising, shiftS + stepS);
    }
    double steps = Numbers.refinePeak(new double[] {behind, here, ahead}, 1) - 1;
    return new Delay(shiftS + steps * stepS, beat.noise() * overlayGainS(beat, rising));
  }

  static Delay foot(FlowBeat beat) {
    double first = beat.ascendingNoise() * beat.ascending().footNoiseGainS();
    double second = beat.descendingNoise() * beat.descending().footNoiseGainS();
    return new Delay(
        beat.descending().footS() - beat.ascending().footS(),
        Math.sqrt(first * first + second * second));
  }

  private static double misfit(FlowBeat beat, double[] rising, double shiftS) {
    double peakS = beat.ascending().peakS() + shiftS;
    double stepS = beat.ascending().stepS();
    double sum = 0;
    for (int i = 0; i < rising.length; i++) {
      double difference = beat.descending().upslopeAt(peakS - i * stepS) - rising[i];
      sum += difference * difference;
    }
    return sum;
  }

  /**
   * The overlay's SD for unit noise: of the frames on the slope, and of the peak that scales it.
   */
  private static double overlayGainS(FlowBeat beat, double[] rising) {
    double steepness = 0;
    for (int i = 1; i < rising.length; i++) {
      steepness += (rising[i - 1] - rising[i]) * (rising[i - 1] - rising[i]);
    }
    steepness /= beat.ascending().stepS();
    // An error in the peak moves the slope by half as much, on average.
    double ofPeak = 0.25 * beat.ascending().pointVariance() / (steepness * steepness);
    return Math.sqrt(beat.frameS() / steepness + ofPeak);
  }
}
