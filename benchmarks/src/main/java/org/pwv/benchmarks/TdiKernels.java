package org.pwv.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.tdi.Interpolation;
import org.pwv.core.pwv.tdi.TdiEstimator;
import org.pwv.core.pwv.tdi.TdiOptions;
import org.pwv.core.pwv.tdi.WallVelocities;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.TissueScanner;

/** TDI PWV with its 4:128 interpolation, against interpolating 512 times in one step. */
@State(Scope.Benchmark)
public class TdiKernels {
  private static final double SCAN_VELOCITY_M_PER_S = 17.2;

  private final WallVelocities velocities = simulate(7);

  @Benchmark
  public double split() throws UnmeasurableException {
    return pwvMPerS(velocities, Interpolation.SPLIT);
  }

  @Benchmark
  public double oneStep() throws UnmeasurableException {
    return pwvMPerS(velocities, Interpolation.ONE_STEP);
  }

  static List<Figure> splitAgainstOneStep() throws RunnerException, UnmeasurableException {
    Jmh.Time split = Jmh.time(TdiKernels.class, "split");
    Jmh.Time oneStep = Jmh.time(TdiKernels.class, "oneStep");
    double worst = 0;
    for (int truth : new int[] {5, 7, 9, 12}) {
      WallVelocities made = simulate(truth);
      worst =
          Math.max(
              worst,
              PwvResults.percentApart(
                  pwvMPerS(made, Interpolation.SPLIT), pwvMPerS(made, Interpolation.ONE_STEP)));
    }
    return List.of(
        split.figure("One recording, 4:128 interpolation"),
        oneStep.figure("One recording, ×512 in one step"),
        Figure.atLeast("Speed-up", oneStep.meanMs() / split.meanMs(), 50, ""),
        Figure.atMost("Largest difference in PWV, at 5, 7, 9 and 12 m/s", worst, 0.5, "%"));
  }

  private static WallVelocities simulate(int pwvMPerS) {
    TissueScanner.WallVelocities made =
        new TissueScanner()
            .scanVelocityMPerS(SCAN_VELOCITY_M_PER_S)
            .wallVelocities(Artery.carotid(pwvMPerS), pwvMPerS);
    return new WallVelocities(made.positionsMm(), made.lines());
  }

  private static double pwvMPerS(WallVelocities velocities, Interpolation interpolation)
      throws UnmeasurableException {
    TdiOptions options =
        TdiOptions.DEFAULTS
            .withScanVelocity(SCAN_VELOCITY_M_PER_S)
            .withInterpolation(interpolation);
    return TdiEstimator.estimate(velocities, options).pwv().value();
  }
}
