package org.pwv.core.pwv.visco;

import java.util.Arrays;
import org.pwv.core.signal.Numbers;

/**
 * The unsigned area of the loop of P - eta dD/dt against D, in mmHg mm. It sums the loop's height
 * over thin slices of diameter, so the lobes of a loop that crosses itself add and never cancel.
 */
final class LoopArea {
  private static final int SLICES = 256;

  /** At each slice, the value on the way up less that on the way down. */
  private final double[] pressureHeights = new double[SLICES];

  private final double[] rateHeights = new double[SLICES];
  private final double sliceMm;

  LoopArea(PressureLoop loop) {
    double[] diameter = loop.diameterMm();
    double least = Numbers.min(diameter);
    sliceMm = (Numbers.max(diameter) - least) / SLICES;
    for (int i = 0; i < diameter.length; i++) {
      int next = (i + 1) % diameter.length;
      double from = (diameter[i] - least) / sliceMm - 0.5;
      double to = (diameter[next] - least) / sliceMm - 0.5;
      for (int slice = (int) Math.ceil(Math.min(from, to)); slice < Math.max(from, to); slice++) {
        double share = (slice - from) / (to - from);
        double sign = Math.signum(to - from);
        pressureHeights[slice] += sign * between(loop.pressureMmHg(), i, next, share);
        rateHeights[slice] += sign * between(loop.rateMmPerS(), i, next, share);
      }
    }
  }

  double at(double eta) {
    double sum = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      sum += Math.abs(pressureHeights[slice] - eta * rateHeights[slice]);
    }
    return sum * sliceMm;
  }

  /** The viscosity at which the signed area is zero. */
  double etaOfZeroSignedArea() {
    return Arrays.stream(pressureHeights).sum() / Arrays.stream(rateHeights).sum();
  }

  private static double between(double[] values, int from, int to, double share) {
    return values[from] + share * (values[to] - values[from]);
  }
}
