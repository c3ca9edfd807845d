package org.pwv.core.mr.flow;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;

/** Arithmetic on angles that wrap. */
final class Phases {
  static final double TURN = 2 * Math.PI;

  private static final int TABLE_SIZE = 4096;
  private static final double[] COSINES =
      IntStream.range(0, TABLE_SIZE)
          .mapToDouble(i -> FastMath.cos(TURN * i / TABLE_SIZE))
          .toArray();

  private Phases() {}

  /** The phase, give or take whole turns, that is nearest to what is expected. */
  static double nearest(double phase, double expected) {
    return phase + TURN * Math.rint((expected - phase) / TURN);
  }

  /**
   * Some pixels' summed signal over their summed magnitude. Aliasing among them does not upset its
   * phase, and its size is 1 when they agree.
   */
  static Complex mean(PhaseContrast recording, int frame, int[] pixels) {
    double real = 0;
    double imaginary = 0;
    double total = Double.MIN_NORMAL;
    for (int pixel : pixels) {
      int angle = (recording.phases()[frame][pixel] + 8) >> 4;
      int magnitude = recording.magnitudes()[frame][pixel];
      total += magnitude;
      real += magnitude * COSINES[angle & (TABLE_SIZE - 1)];
      imaginary += magnitude * COSINES[(angle - TABLE_SIZE / 4) & (TABLE_SIZE - 1)];
    }
    return new Complex(real / total, imaginary / total);
  }

  /**
   * Unwraps one beat's phases in place, so that each is near the one before and most are near zero.
   * If the beat then fails to close by one turn, the upstroke outran the frames, and the step that
   * most looks like it is mended.
   *
   * @return whether the beat ends where it starts
   */
  static boolean unwrapBeat(double[] phases) {
    int count = phases.length;
    double[] steps = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      steps[i] = nearest(phases[(i + 1) % count] - phases[i], 0);
      total += steps[i];
    }
    long turns = Math.round(total / TURN);
    if (turns != 0) {
      int worst = turns > 0 ? Numbers.argMax(steps, 0, count) : Numbers.argMin(steps, 0, count);
      if (Math.abs(turns) > 1 || Math.abs(steps[worst]) < Math.PI / 2) {
        return false;
      }
      steps[worst] -= turns * TURN;
    }
    for (int i = 1; i < count; i++) {
      phases[i] = phases[i - 1] + steps[i - 1];
    }
    double shift = TURN * Math.rint(Numbers.median(phases) / TURN);
    for (int i = 0; i < count; i++) {
      phases[i] -= shift;
    }
    return true;
  }
}
