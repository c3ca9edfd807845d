package org.pwv.core.simulation.tree;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The waves in a tree under one inflow, on the inflow's own samples. */
public final class TreeFlow {
  public static final double STEP_S = 0.001;

  static final double PASCALS_PER_MMHG = 133.322387415;

  private static final double M3_PER_ML = 1e-6;

  private final TreeResponse response;
  private final double[][] inflowSpectrum;

  TreeFlow(TreeResponse response, double[] inflowMlPerS) {
    this.response = response;
    inflowSpectrum = new double[][] {inflowMlPerS.clone(), new double[inflowMlPerS.length]};
    transform(inflowSpectrum, TransformType.FORWARD);
  }

  /** Above the pressure that the outlets drain to. */
  public double[] pressureMmHg(Place place) {
    Phasors[] waves = response.at(place);
    return inTime(waves.length, k -> inMmHg(waves[k]));
  }

  /** The part of the pressure that stretches the wall: the rest is spent on its viscosity. */
  public double[] elasticPressureMmHg(Place place) {
    Phasors[] waves = response.at(place);
    double relaxationS = place.vessel().materials().wallRelaxationS();
    return inTime(
        waves.length,
        k -> inMmHg(waves[k]).divide(new Complex(1, response.radPerS(k) * relaxationS)));
  }

  public double[] flowMlPerS(Place place) {
    Phasors[] waves = response.at(place);
    return inTime(waves.length, k -> waves[k].flow());
  }

  private static Complex inMmHg(Phasors wave) {
    return wave.pressure().multiply(M3_PER_ML / PASCALS_PER_MMHG);
  }

  /** The real part of twice the positive harmonics is the whole signal. */
  private double[] inTime(int harmonics, IntFunction<Complex> gain) {
    double[][] spectrum = new double[2][inflowSpectrum[0].length];
    for (int k = 0; k < harmonics; k++) {
      var inflow = new Complex(inflowSpectrum[0][k], inflowSpectrum[1][k]);
      Complex value = gain.apply(k).multiply(inflow).multiply(k == 0 ? 1 : 2);
      spectrum[0][k] = value.getReal();
      spectrum[1][k] = value.getImaginary();
    }
    transform(spectrum, TransformType.INVERSE);
    return spectrum[0];
  }

  private static void transform(double[][] realAndImaginary, TransformType direction) {
    FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.STANDARD, direction);
  }
}
