package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.validation.nodes.Rows;

/** A subject of the reference data: its row of truth, and one period of its waveforms. */
record ReferenceSubject(Rows truth, Rows period) {
  static final String TREE = "Reference tree";

  /** The reference tree's own cine loops are scaled to this, and to a peak of 1 m/s. */
  private static final double SCALED_DIAMETER_MM = 28;

  static List<ReferenceSubject> ofTree(Path reference) {
    return read(reference.resolve("tree/truth.csv"), reference.resolve("tree/beats.csv"));
  }

  static List<ReferenceSubject> read(Path truthFile, Path periodsFile) {
    Rows truth = Rows.read(truthFile);
    return Rows.read(periodsFile).by("subject").entrySet().stream()
        .map(each -> new ReferenceSubject(truth.where("subject", each.getKey()), each.getValue()))
        .toList();
  }

  /** A column at any time. It is a spline, since straight lines would blur a delay. */
  DoubleUnaryOperator repeating(String column) {
    double[] samples = period.numbers(column);
    double periodS = truth.number("period_s");
    double[] timesS = new double[3 * samples.length];
    double[] values = new double[timesS.length];
    Arrays.setAll(timesS, i -> i * periodS / samples.length - periodS);
    Arrays.setAll(values, i -> samples[i % samples.length]);
    UnivariateFunction spline = new SplineInterpolator().interpolate(timesS, values);
    return timeS -> spline.value(timeS % periodS);
  }

  /** The ascending aorta of a tree's subject, scaled at its own wave speed. */
  Artery aorta() {
    double[] diameter = period.numbers("ascending_diameter_mm");
    double[] velocity = period.numbers("ascending_velocity_m_per_s");
    double gain = 1 / Numbers.max(velocity);
    double leastMm = Numbers.min(diameter);
    double stepS = period.numbers("time_s")[1];
    return Artery.replaying(
        truth.number("ascending_m_per_s"),
        new Signal(
            0,
            stepS,
            Arrays.stream(diameter)
                .map(mm -> SCALED_DIAMETER_MM * FastMath.pow(mm / leastMm, gain))
                .toArray()),
        new Signal(0, stepS, Arrays.stream(velocity).map(each -> gain * each).toArray()));
  }
}
