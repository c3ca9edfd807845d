package org.pwv.core.pwv.transit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;

/** The length of a vessel from points along its middle. */
public final class CentreLine {
  private static final int STEPS_A_CHORD = 16;

  /** No aorta turns by more than 120 degrees between three points that describe it. */
  private static final double SHARPEST_TURN_COSINE = -0.5;

  private CentreLine() {}

  /**
   * The length of the natural cubic spline through the points, in their order. Straight chords
   * would cut the arch's corners.
   */
  public static double lengthMm(List<double[]> pointsMm) throws UnmeasurableException {
    List<double[]> points = distinct(pointsMm);
    double[] knots = new double[points.size()];
    for (int i = 1; i < knots.length; i++) {
      knots[i] = knots[i - 1] + MathArrays.distance(points.get(i - 1), points.get(i));
      requireOnward(points, i);
    }
    if (knots.length == 2) {
      return knots[1];
    }
    List<UnivariateFunction> axes = new ArrayList<>();
    for (int axis = 0; axis < points.get(0).length; axis++) {
      int chosen = axis;
      double[] values = points.stream().mapToDouble(point -> point[chosen]).toArray();
      axes.add(new SplineInterpolator().interpolate(knots, values));
    }
    int steps = STEPS_A_CHORD * (knots.length - 1);
    double length = 0;
    double[] before = points.get(0);
    for (int step = 1; step <= steps; step++) {
      double along = knots[knots.length - 1] * (step / (double) steps);
      double[] point = axes.stream().mapToDouble(axis -> axis.value(along)).toArray();
      length += MathArrays.distance(before, point);
      before = point;
    }
    return length;
  }

  private static List<double[]> distinct(List<double[]> given) throws UnmeasurableException {
    List<double[]> points = new ArrayList<>();
    for (double[] point : given) {
      if (!Arrays.stream(point).allMatch(Double::isFinite)) {
        throw UnmeasurableException.because(
            PwvCode.NO_PATH_LENGTH,
            "a centre-line point lacks a coordinate; complete or remove it");
      }
      if (points.isEmpty() || MathArrays.distance(point, points.get(points.size() - 1)) > 1e-6) {
        points.add(point);
      }
    }
    if (points.size() < 2) {
      throw UnmeasurableException.because(
          PwvCode.NO_PATH_LENGTH,
          "the centre line has fewer than two points; give points from one site to the other");
    }
    return points;
  }

  private static void requireOnward(List<double[]> points, int i) throws UnmeasurableException {
    if (i + 1 < points.size()
        && MathArrays.cosAngle(
                MathArrays.ebeSubtract(points.get(i), points.get(i - 1)),
                MathArrays.ebeSubtract(points.get(i + 1), points.get(i)))
            < SHARPEST_TURN_COSINE) {
      throw UnmeasurableException.because(
          PwvCode.NO_PATH_LENGTH,
          "the centre line doubles back at point %d; list the points in order along the vessel, and"
              + " add more where it bends",
          i + 1);
    }
  }
}
