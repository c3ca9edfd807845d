package org.pwv.core.pwv.lndu.mean;

import org.pwv.core.signal.Signal;

/** Values between samples. Straight lines would round the foot, the more the slower the sweep. */
final class Cubic {
  private static final double ROUNDING = 1e-6;

  private Cubic() {}

  /** Catmull and Rom's cubic; NaN in a gap and beyond the ends. */
  static double at(Signal signal, double timeS) {
    double[] values = signal.values();
    double index = signal.indexAt(timeS);
    if (!(index >= -ROUNDING && index <= values.length - 1 + ROUNDING)) {
      return Double.NaN;
    }
    int i = Math.max(0, Math.min(values.length - 2, (int) index));
    double x = index - i;
    double rise = values[i + 1] - values[i];
    double bendIn = i > 0 ? (values[i + 1] - values[i - 1]) / 2 - rise : 0;
    double bendOut = i + 2 < values.length ? (values[i + 2] - values[i]) / 2 - rise : 0;
    double bend = (1 - x) * bendIn - x * bendOut;
    return values[i] + x * rise + (Double.isNaN(bend) ? 0 : x * (1 - x) * bend);
  }

  /** The same, held level beyond the ends. */
  static double held(Signal signal, double timeS) {
    return at(signal, Math.max(signal.startS(), Math.min(signal.timeS(signal.size() - 1), timeS)));
  }
}
