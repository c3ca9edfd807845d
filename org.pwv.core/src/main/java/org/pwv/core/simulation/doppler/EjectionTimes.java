package org.pwv.core.simulation.doppler;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** When any velocity's pulses start and end, which times the valves and the heart's other flows. */
record EjectionTimes(
    DoubleUnaryOperator velocity, double periodS, double[] openingsS, double[] closingsS) {
  private static final int SAMPLES_A_BEAT = 400;
  private static final double BREATH_BEATS = 4.3;

  /**
   * Finds each pulse above half the peak, and follows it down on both sides.
   *
   * @param velocity in usual peaks
   */
  static EjectionTimes of(DoubleUnaryOperator velocity, double periodS, double durationS) {
    double stepS = periodS / SAMPLES_A_BEAT;
    double[] values = new double[(int) (durationS / stepS) + 2 * SAMPLES_A_BEAT];
    Arrays.setAll(values, i -> velocity.applyAsDouble(i * stepS - periodS));
    DoubleStream.Builder openings = DoubleStream.builder().add(-3 * periodS);
    DoubleStream.Builder closings = DoubleStream.builder().add(-2.6 * periodS);
    for (int i = 1; i < values.length; i++) {
      if (values[i] > 0.6 && values[i - 1] <= 0.6) {
        int start = i;
        while (start > 0 && values[start] > 0.02 && values[start - 1] < values[start]) {
          start--;
        }
        int end = i;
        while (end < values.length - 1 && values[end] > 0.02 && end - i < 0.45 * SAMPLES_A_BEAT) {
          end++;
        }
        openings.add(start * stepS - periodS);
        closings.add(end * stepS - periodS);
        i = end;
      }
    }
    return new EjectionTimes(
        velocity,
        periodS,
        openings.add(durationS + 2 * periodS).build().toArray(),
        closings.add(durationS + 2.4 * periodS).build().toArray());
  }

  BeamSignal.Moment at(double timeS) {
    int beat = 0;
    while (beat < openingsS.length - 2 && openingsS[beat + 1] <= timeS) {
      beat++;
    }
    double diastole = (timeS - closingsS[beat]) / (openingsS[beat + 1] - closingsS[beat]);
    double adultSecondS = Heartbeats.adultSecondS(periodS);
    return new BeamSignal.Moment(
        velocity.applyAsDouble(timeS),
        (timeS - openingsS[diastole > 0.5 ? beat + 1 : beat]) / adultSecondS,
        (timeS - closingsS[beat]) / adultSecondS,
        diastole,
        FastMath.sin(2 * Math.PI * timeS / (BREATH_BEATS * periodS)));
  }
}
