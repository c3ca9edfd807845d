package org.pwv.core.pwv.transit.filter;

import static org.pwv.core.pwv.transit.filter.FilterFamily.FIRST_MODE;
import static org.pwv.core.pwv.transit.filter.FilterFamily.MEAN;
import static org.pwv.core.pwv.transit.filter.FilterFamily.REST_VARIANCE;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.RidgeFit;

/**
 * How well one delay explains the descending curve, over all the filters of one kind of vessel. The
 * descending curve, moved back by the delay, is the ascending one through the mean filter, plus
 * normal amounts of each mode, plus noise. That is linear, so the amounts integrate out.
 */
final class FilterFit {
  /** Scaling both curves to one energy leaves their gain this unsure. */
  private static final double GAIN_SD = 0.1;

  /**
   * In a living artery the peak of a wave gains on its foot by this share of a usual delay, since
   * the blood carries it and the stretched wall is stiffer; more so where waves are slower. Blood
   * at 0.6 m/s alone gives a tenth. The SD spans both a linear model and a stiffening wall.
   */
  private static final double PEAK_LEAD = 0.1;

  private static final double PEAK_LEAD_SD = 0.2;

  /** How well the errors' size is known, in degrees of freedom: few, as the model errs too. */
  private static final double NOISE_FREEDOM = 4;

  /** The change in the delay's logarithm over which a slope is taken. */
  private static final double SLOPE_STEP = 0.01;

  private final Harmonics curves;
  private final VesselKind vessel;
  private final double delayShare;

  /** These have been divided by the SD of each harmonic's error, which is 1 over its weight. */
  private final double[][] columns;

  private final double[] unexpected;
  private final double[] weights;

  /** The share of that SD that is noise. */
  private final double[] noiseShares;

  /** Takes the delay as a share of the period. */
  FilterFit(Harmonics curves, VesselKind vessel, double delayShare) {
    this.curves = curves;
    this.vessel = vessel;
    this.delayShare = delayShare;
    int modes = vessel.filters().modes();
    columns = new double[modes + (vessel.steepens() ? 2 : 1)][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new double[2 * curves.count];
    }
    unexpected = new double[2 * curves.count];
    weights = new double[curves.count];
    noiseShares = new double[curves.count];
    double[] row = new double[vessel.filters().rowLength()];
    double cosTurn = FastMath.cos(2 * Math.PI * delayShare);
    double sinTurn = FastMath.sin(2 * Math.PI * delayShare);
    double cos = 1;
    double sin = 0;
    for (int i = 0; i < curves.count; i++) {
      double next = cos * cosTurn - sin * sinTurn;
      sin = sin * cosTurn + cos * sinTurn;
      cos = next;
      vessel.filters().interpolate((i + 1) * delayShare, row);
      weigh(i, row);
      fill(i, row, cos, sin);
    }
  }

  /** Up to a constant that all delays and vessels share. */
  double logLikelihood() {
    var fit = new RidgeFit(columns, ones(columns.length));
    double product = 1;
    for (double weight : weights) {
      product *= weight;
    }
    // Student's form, since the errors' size is itself unsure.
    return 2 * FastMath.log(product)
        - fit.logDeterminant() / 2
        - (NOISE_FREEDOM / 2 + curves.count)
            * FastMath.log(1 + fit.misfit(unexpected) / NOISE_FREEDOM);
  }

  /** The SD that noise alone gives to the best delay, as a share of it. */
  double noiseShare() {
    var longer = new FilterFit(curves, vessel, delayShare * (1 + SLOPE_STEP));
    double[] slope = new double[unexpected.length];
    double[] noise = new double[unexpected.length];
    for (int i = 0; i < slope.length; i++) {
      double moved = longer.unexpected[i] * weights[i / 2] / longer.weights[i / 2];
      slope[i] = (moved - unexpected[i]) / SLOPE_STEP;
      noise[i] = noiseShares[i / 2];
    }
    double[][] withDelay = Arrays.copyOf(columns, columns.length + 1);
    withDelay[columns.length] = slope;
    double[] penalties = Arrays.copyOf(ones(columns.length), withDelay.length);
    return new RidgeFit(withDelay, penalties).noiseSd(columns.length, noise);
  }

  private void weigh(int index, double[] row) {
    double rest = row[REST_VARIANCE] + vessel.modelError() * vessel.modelError();
    double filterPower = rest;
    for (int i = MEAN; i < row.length; i++) {
      filterPower += row[i] * row[i];
    }
    double real = curves.ascending[2 * index];
    double imaginary = curves.ascending[2 * index + 1];
    double noise = curves.descendingVariance + filterPower * curves.ascendingVariance[index];
    double misses =
        (1 + filterPower) * curves.aliasVariance[index]
            + rest / 2 * (real * real + imaginary * imaginary);
    weights[index] = 1 / Math.sqrt(noise + misses);
    noiseShares[index] = Math.sqrt(noise) * weights[index];
  }

  /** The cosine and sine turn this harmonic back by the delay. */
  private void fill(int index, double[] row, double cos, double sin) {
    int re = 2 * index;
    int im = re + 1;
    double weight = weights[index];
    double real = weight * curves.ascending[re];
    double imaginary = weight * curves.ascending[im];
    int column = 0;
    for (int i = FIRST_MODE; i < row.length; i += 2) {
      double[] mode = columns[column++];
      mode[re] = real * row[i] - imaginary * row[i + 1];
      mode[im] = real * row[i + 1] + imaginary * row[i];
    }
    double usualReal = real * row[MEAN] - imaginary * row[MEAN + 1];
    double usualImaginary = real * row[MEAN + 1] + imaginary * row[MEAN];
    columns[column][re] = GAIN_SD * usualReal;
    columns[column][im] = GAIN_SD * usualImaginary;
    double[] descending = curves.descending;
    unexpected[re] = weight * (descending[re] * cos - descending[im] * sin) - usualReal;
    unexpected[im] = weight * (descending[re] * sin + descending[im] * cos) - usualImaginary;
    if (vessel.steepens()) {
      double lead =
          weight * delayShare * delayShare / (FirstWave.USUAL_DELAY_SYSTOLES * curves.systoleShare);
      double[] steepening = curves.steepening;
      double leadReal = lead * (steepening[re] * row[MEAN] - steepening[im] * row[MEAN + 1]);
      double leadImaginary = lead * (steepening[re] * row[MEAN + 1] + steepening[im] * row[MEAN]);
      columns[column + 1][re] = PEAK_LEAD_SD * leadReal;
      columns[column + 1][im] = PEAK_LEAD_SD * leadImaginary;
      unexpected[re] -= PEAK_LEAD * leadReal;
      unexpected[im] -= PEAK_LEAD * leadImaginary;
    }
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
