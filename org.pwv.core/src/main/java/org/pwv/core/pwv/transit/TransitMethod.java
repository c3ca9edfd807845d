package org.pwv.core.pwv.transit;

import java.util.Locale;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;

/** The ways to time the descending curve against the ascending. */
public enum TransitMethod {
  /** The wavelet cross-spectrum on the upslope (Bargiotas et al. 2015). */
  WAVELET,
  /** The harmonics of the whole beat, weighted by their energy (their equation 1). */
  FOURIER,
  /** The shift that best overlays the scaled upslopes. */
  UPSLOPE,
  /** Intersecting tangents. */
  FOOT,
  /** See {@link RobustDelay}. */
  ROBUST;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The value of the {@code method} column. */
  public String label() {
    return label;
  }

  static double fourierS(FlowBeat beat, double highestHz) throws UnmeasurableException {
    int frames = beat.frameCount();
    int harmonics = (int) Math.min(highestHz * beat.periodS() + 1e-6, (frames - 1) / 2.0);
    if (harmonics < 1) {
      throw UnmeasurableException.because(
          "the beat lasts %.3g ms, so its fundamental lies above %.3g Hz; check the unit of time,"
              + " or raise the highest frequency",
          1000 * beat.periodS(), highestHz);
    }
    double[] up = beat.ascending().spectrum();
    double[] down = beat.descending().spectrum();
    double[] cross = Fft.crossSpectrum(down, up);
    double sumS = 0;
    double total = 0;
    for (int k = 1; k <= harmonics; k++) {
      double energy = up[2 * k] * up[2 * k] + up[2 * k + 1] * up[2 * k + 1];
      double phase = FastMath.atan2(cross[2 * k + 1], cross[2 * k]);
      sumS += energy * phase * beat.periodS() / (2 * Math.PI * k);
      total += energy;
    }
    return sumS / total;
  }

  /** Walks downhill from the delay at half height, and ends on a parabola. */
  static double upslopeS(FlowBeat beat) {
    FlowPulse ascending = beat.ascending();
    double stepS = ascending.stepS() / 2;
    double shiftS = beat.descending().arrivalS(0.5) - ascending.arrivalS(0.5);
    double footS = ascending.footS();
    double[] misfits = new double[3];
    for (int i = 0; i < 3; i++) {
      misfits[i] = misfit(beat, footS, shiftS + (i - 1) * stepS);
    }
    if (misfits[0] < misfits[2]) {
      stepS = -stepS;
      misfits = new double[] {misfits[2], misfits[1], misfits[0]};
    }
    while (misfits[2] < misfits[1] && Math.abs(shiftS) < beat.periodS()) {
      shiftS += stepS;
      misfits = new double[] {misfits[1], misfits[2], misfit(beat, footS, shiftS + stepS)};
    }
    return shiftS + (Numbers.refinePeak(misfits, 1) - 1) * stepS;
  }

  static double footS(FlowBeat beat) {
    return beat.descending().footS() - beat.ascending().footS();
  }

  private static double misfit(FlowBeat beat, double footS, double shiftS) {
    FlowPulse ascending = beat.ascending();
    double sum = 0;
    for (double timeS = ascending.peakS(); timeS >= footS; timeS -= ascending.stepS()) {
      double difference = beat.descending().upslopeAt(timeS + shiftS) - ascending.upslopeAt(timeS);
      sum += difference * difference;
    }
    return sum;
  }
}
