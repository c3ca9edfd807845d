package org.pwv.core.pwv.lndu.mean;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;

/**
 * The noise that is left in a mean beat, as two variances.
 *
 * @param white new in each sample, as electronic noise is
 * @param lasting fading over {@code memoryS}, as speckle does
 */
record MeanBeatNoise(double white, double lasting, double memoryS) {
  /** With the noise of another waveform, of which a unit counts as {@code factor} of this one's. */
  MeanBeatNoise plus(MeanBeatNoise other, double factor) {
    return new MeanBeatNoise(
        white + factor * factor * other.white, lasting + factor * factor * other.lasting, memoryS);
  }

  /** With an error of this SD, in both parts. */
  MeanBeatNoise plus(double sd) {
    return plus(new MeanBeatNoise(1, 1, memoryS), sd);
  }

  RealMatrix covariance(double[] timesS) {
    double[][] matrix = new double[timesS.length][timesS.length];
    for (int i = 0; i < timesS.length; i++) {
      for (int k = 0; k < i; k++) {
        matrix[i][k] = lasting * FastMath.exp((timesS[k] - timesS[i]) / memoryS);
        matrix[k][i] = matrix[i][k];
      }
      matrix[i][i] = white + lasting;
    }
    return new Array2DRowRealMatrix(matrix, false);
  }
}
