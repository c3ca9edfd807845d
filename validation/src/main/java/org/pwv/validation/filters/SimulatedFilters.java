package org.pwv.validation.filters;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Fft;
import org.pwv.core.simulation.tree.ArterialTree;
import org.pwv.core.simulation.tree.Physique;
import org.pwv.core.simulation.tree.Place;
import org.pwv.core.simulation.tree.TreeFlow;

/**
 * Draws vessels at random. Each is given as the second site's flow over the first's, without the
 * delay, at any number of cycles a delay.
 */
final class SimulatedFilters {
  private static final int SAMPLES = 2048;

  /** The tree is solved up to 100 Hz. */
  private static final int HIGHEST_BIN = 200;

  private SimulatedFilters() {}

  /** Any adult's arch, cut by a slice at any level. */
  static DoubleFunction<Complex> arch(Random random) {
    ArterialTree tree =
        ArterialTree.of(
                new Physique(
                    between(3.8, 13, random),
                    between(26, 36, random),
                    between(0.9, 1.1, random),
                    between(0.85, 1.35, random),
                    between(0.8, 1.5, random)))
            .varied(random);
    Place first = tree.beyond(tree.ascendingAorta(), 30 * (random.nextDouble() - 0.5));
    double pathMm = between(90, 220, random);
    Place second = tree.beyond(first, pathMm);
    double delayS = pathMm / 1000 / first.transitSpeedMPerS(second);
    double[] impulse = new double[SAMPLES];
    impulse[0] = 1;
    TreeFlow flow = tree.drivenBy(impulse);
    double[] entering = Fft.spectrum(flow.flowMlPerS(first), SAMPLES);
    double[] leaving = Fft.spectrum(flow.flowMlPerS(second), SAMPLES);
    double cyclesABin = delayS / (SAMPLES * TreeFlow.STEP_S);
    var ratios = new Complex[HIGHEST_BIN + 1];
    for (int k = 0; k < ratios.length; k++) {
      ratios[k] =
          new Complex(leaving[2 * k], leaving[2 * k + 1])
              .divide(new Complex(entering[2 * k], entering[2 * k + 1]))
              .multiply(delayed(-1, k * cyclesABin));
    }
    return cycles -> {
      double bin = Math.min(HIGHEST_BIN, cycles / cyclesABin);
      int below = Math.min(HIGHEST_BIN - 1, (int) bin);
      return ratios[below].add(ratios[below + 1].subtract(ratios[below]).multiply(bin - below));
    };
  }

  /** A uniform tube, whose end sends back a damped share of each wave. Times are in delays. */
  static DoubleFunction<Complex> tube(Random random) {
    double reflected = 0.55 * random.nextDouble();
    double toEnd = between(2.5, 5, random);
    double damping = between(1, 4, random);
    return cycles -> {
      Complex backward =
          delayed(2 * toEnd, cycles)
              .multiply(reflected)
              .divide(new Complex(1, 2 * Math.PI * cycles * damping));
      return Complex.ONE
          .subtract(backward.multiply(delayed(-2, cycles)))
          .divide(Complex.ONE.subtract(backward));
    };
  }

  private static Complex delayed(double delays, double cyclesADelay) {
    return new Complex(0, -2 * Math.PI * delays * cyclesADelay).exp();
  }

  /** Evenly in the logarithm. */
  private static double between(double least, double most, Random random) {
    return least * FastMath.pow(most / least, random.nextDouble());
  }
}
