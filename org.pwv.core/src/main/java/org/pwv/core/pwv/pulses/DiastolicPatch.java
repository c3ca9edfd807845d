package org.pwv.core.pwv.pulses;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/**
 * The usual proximal foot, from late diastole into the upstroke, to be slid along a pulse. The
 * sites may differ in level, size and unit, and in their diastolic decay, so level and trend are
 * free and each beat is divided by its steepest slope. A free gain would shrink the patch into the
 * start of a rounder foot.
 *
 * @param fromS where it starts, counted from the tangents' crossing
 */
record DiastolicPatch(double[] shape, double fromS, double stepS) {
  /** Holds the trough, and the end of the decay before it. A longer one misreads real Doppler. */
  private static final double DIASTOLE_S = 0.05;

  /** It runs to the steepest point, and at least over a short upstroke. */
  private static final double LEAST_UPSTROKE_S = 0.05;

  private static final double SEARCHED_S = 0.04;
  private static final double STEP_S = 0.001;

  static DiastolicPatch of(SitePulse proximal) {
    List<Foot> feet = proximal.usableFeet();
    double steepestS =
        Numbers.median(feet.stream().mapToDouble(f -> f.steepestS() - f.tangentS()).toArray());
    double toS = Math.max(LEAST_UPSTROKE_S / proximal.slowing(), steepestS);
    double fromS = -DIASTOLE_S / proximal.slowing();
    double stepS = STEP_S / proximal.slowing();
    int size = (int) ((toS - fromS) / stepS) + 1;
    double[][] stretches =
        feet.stream()
            .map(
                foot ->
                    Arrays.stream(read(proximal.signal(), foot.tangentS() + fromS, stepS, size))
                        .map(value -> (value - foot.level()) / foot.slope())
                        .toArray())
            .toArray(double[][]::new);
    return new DiastolicPatch(Numbers.medianOfEach(stretches, size), fromS, stepS);
  }

  SitePulse fittedTo(SitePulse site) {
    return site.withFeet(
        site.feet().stream().map(foot -> foot.withPatch(fitS(site.signal(), foot))).toList());
  }

  /** NaN when the best fit lies at an end of the search. */
  private double fitS(Signal pulse, Foot foot) {
    int reach = (int) Math.round(SEARCHED_S / STEP_S);
    double earliestS = foot.tangentS() - reach * stepS;
    double[] searched = read(pulse, earliestS + fromS, stepS, shape.length + 2 * reach);
    double[] fits = new double[2 * reach + 1];
    double[] places = IntStream.range(0, shape.length).asDoubleStream().toArray();
    double[] misfit = new double[shape.length];
    for (int shift = 0; shift < fits.length; shift++) {
      for (int i = 0; i < shape.length; i++) {
        misfit[i] = searched[shift + i] / foot.slope() - shape[i];
      }
      double sd = Numbers.sd(misfit);
      fits[shift] = sd == 0 ? 0 : -sd * sd * (1 - LineFit.of(places, misfit).r2());
    }
    int best = Numbers.argMax(fits, 0, fits.length);
    return best == 0 || best == 2 * reach
        ? Double.NaN
        : earliestS + Numbers.refinePeak(fits, best) * stepS;
  }

  private static double[] read(Signal pulse, double startS, double stepS, int size) {
    return IntStream.range(0, size).mapToDouble(i -> pulse.valueAt(startS + i * stepS)).toArray();
  }
}
