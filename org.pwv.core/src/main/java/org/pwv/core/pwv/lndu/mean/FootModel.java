package org.pwv.core.pwv.lndu.mean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.mean.MixedModel.Effect;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;

/**
 * The regression of ln D on U around the upstroke: ln D(t + lag) = a + b t + U(t) / 2c + the sum
 * over j of k_j X(t - tau_j).
 *
 * <p>b t is the diastolic decay, which goes on beneath the upstroke. X is the integral of U: taper
 * and branches send back many small waves, which fill the artery in proportion to the volume
 * ejected. The first k is a fixed effect. The later ones are random, and their sum has a prior. So
 * clean waveforms are read at the very foot, and noisy ones lean on the whole upstroke.
 */
final class FootModel {
  /** Reflections make the foot of ln D seem late, so the lag is sought mostly before it. */
  private static final double EARLIEST_LAG_S = -0.04;

  private static final double LATEST_LAG_S = 0.02;
  private static final double LAG_STEP_S = 0.0005;

  /** With an early lag, reflections alone can mimic a foot. No artery returns so much so soon. */
  private static final double GREATEST_REFLECTED_SHARE = 1;

  /**
   * The SD of that share about zero, before the data are seen. Simulated ascending aortas have up
   * to 0.15. Without it noise can favour an early lag, which may double the speed.
   */
  private static final double REFLECTED_SHARE_SD = 0.15;

  private static final int DECAY = 1;
  private static final int FORWARD = 2;
  private static final int FIRST_REFLECTION = 3;

  /** The coefficients for one lag. */
  record Solution(double lagS, double[] coefficients, double chiSquared) {
    double pwvMPerS() {
      return 1 / (2 * coefficients[FORWARD]);
    }
  }

  /**
   * How the forward coefficient can be wrong, as a share of it.
   *
   * @param weights its change with ln D at each point
   * @param assumedVariance from reflections and a velocity that are other than assumed
   */
  record Sensitivity(double[] weights, double assumedVariance) {}

  /**
   * What an earlier solution says about the next.
   *
   * @param laterSd that of each later k; zero for a model without them
   * @param sumSd that of the sum of the k about the usual
   * @param doubts what each doubt of velocity does to ln D
   */
  private record Expected(
      UsualReflections usual, double laterSd, double sumSd, List<double[]> doubts) {}

  private final FootData data;
  private final RealMatrix whitener;
  private final double footS;
  private final double midUpstrokeS;
  private final Signal travelM;
  private final double[] delaysS;
  private final List<Effect> effects = new ArrayList<>();
  private final double[] prior;
  private final MixedModel model;

  /** The first model, with no later reflections and no prior, for a middling speed. */
  FootModel(FootData data) {
    this(
        data,
        MixedModel.whitener(data.covariance()),
        new Expected(
            UsualReflections.ofMiddlingAorta(data.scale()),
            0,
            Double.POSITIVE_INFINITY,
            List.of()));
  }

  private FootModel(FootData data, RealMatrix whitener, Expected expected) {
    this.data = data;
    this.whitener = whitener;
    footS = data.rise().footS();
    midUpstrokeS = data.rise().timeAtS(0.5);
    travelM = integral(data.velocity(), data.rise().base());
    delaysS = expected.usual.delaysS(expected.laterSd > 0 ? Numbers.max(data.timesS()) - footS : 0);
    for (int i = 0; i < FIRST_REFLECTION + delaysS.length; i++) {
      int effect = i;
      double[] column = data.sampled(time -> term(effect, time));
      effects.add(
          effect > FIRST_REFLECTION ? new Effect(column, expected.laterSd) : Effect.fixed(column));
    }
    expected.doubts.forEach(doubt -> effects.add(new Effect(doubt, 1)));
    prior = Arrays.stream(excessWeights(expected.usual)).map(w -> w / expected.sumSd).toArray();
    model = new MixedModel(effects, prior, whitener);
  }

  /** The model whose delays, random effects and prior suit a solution of this one. */
  FootModel suiting(Solution solution) {
    var usual = UsualReflections.near(solution.pwvMPerS(), data.scale());
    double forward = solution.coefficients()[FORWARD];
    double[] weights = excessWeights(usual);
    double excess =
        MathArrays.linearCombination(
            weights, Arrays.copyOf(solution.coefficients(), weights.length));
    double laterSd = usual.laterSd(forward, solution.coefficients()[FIRST_REFLECTION]);
    List<double[]> doubts = data.doubts().stream().map(each -> response(solution, each)).toList();
    return new FootModel(
        data, whitener, new Expected(usual, laterSd, usual.sumSd(forward, excess), doubts));
  }

  /** The weights of the coefficients in the sum of the reflections, less the usual sum. */
  private double[] excessWeights(UsualReflections usual) {
    double timeS = footS + usual.summedAfterS();
    double[] weights = new double[FIRST_REFLECTION + delaysS.length];
    weights[FORWARD] = -usual.sumPerS();
    for (int effect = FIRST_REFLECTION; effect < weights.length; effect++) {
      weights[effect] = term(effect, timeS) / term(FIRST_REFLECTION, timeS);
    }
    return weights;
  }

  Solution solve(double lagS) throws UnmeasurableException {
    Solution solution = at(lagS);
    if (!(solution.coefficients()[FORWARD] > 0)) {
      throw notRising();
    }
    return solution;
  }

  /** The solution at the mean of the lags near a guess, each weighted by its probability. */
  Solution solveNear(double guessS) throws UnmeasurableException {
    double stepS = data.scale().durationS(LAG_STEP_S);
    double firstS = guessS + data.scale().durationS(EARLIEST_LAG_S);
    double[] closeness = new double[(int) ((LATEST_LAG_S - EARLIEST_LAG_S) / LAG_STEP_S) + 1];
    Arrays.setAll(closeness, i -> closeness(at(firstS + i * stepS)));
    int best = Numbers.argMax(closeness, 0, closeness.length);
    if (Double.isNaN(closeness[best])) {
      throw notRising();
    }
    return solve(firstS + expectedIndex(closeness, best) * stepS);
  }

  /** In noise several lags fit alike, and the very best is a matter of chance. */
  private static double expectedIndex(double[] closeness, int best) {
    double total = 0;
    double moment = 0;
    for (int i = 0; i < closeness.length; i++) {
      if (!Double.isNaN(closeness[i])) {
        double odds = FastMath.exp((closeness[i] - closeness[best]) / 2);
        total += odds;
        moment += odds * i;
      }
    }
    // Where one lag outweighs all others, the steps are too coarse for a mean.
    double refined = total < 2 ? Numbers.refinePeak(closeness, best) : Double.NaN;
    return Double.isNaN(refined) ? moment / total : refined;
  }

  /** The reflected terms over the forward one, half way up the upstroke of velocity. */
  double reflectedShare(Solution solution) {
    return reflected(solution, midUpstrokeS) / part(solution, FORWARD, midUpstrokeS);
  }

  double reflected(Solution solution, double timeS) {
    double sum = 0;
    for (int effect = FIRST_REFLECTION; effect < FIRST_REFLECTION + delaysS.length; effect++) {
      sum += part(solution, effect, timeS);
    }
    return sum;
  }

  /** The changes of ln D that are not this beat's forward wave. */
  double background(Solution solution, double timeS) {
    return part(solution, DECAY, timeS) + reflected(solution, timeS);
  }

  double fitted(Solution solution, double timeS) {
    return part(solution, 0, timeS) + part(solution, FORWARD, timeS) + background(solution, timeS);
  }

  /** A free lag takes up what looks like a shift. */
  Sensitivity sensitivity(Solution solution, boolean isLagFree) {
    var all = new ArrayList<>(effects);
    if (isLagFree) {
      double stepS = data.velocity().stepS();
      all.add(
          Effect.fixed(
              data.sampled(
                  time ->
                      (fitted(solution, time + stepS) - fitted(solution, time - stepS)) / stepS)));
    }
    var linear = new MixedModel(all, prior, whitener);
    double forward = solution.coefficients()[FORWARD];
    return new Sensitivity(
        Arrays.stream(linear.weights(FORWARD)).map(each -> each / forward).toArray(),
        linear.assumedVariance(FORWARD) / (forward * forward));
  }

  /** What a change of velocity does to the model's ln D at each point. */
  double[] response(Solution solution, Signal change) {
    Signal travel = integral(change, 0);
    return data.sampled(
        time -> {
          double sum = solution.coefficients()[FORWARD] * Cubic.held(change, time);
          for (int j = 0; j < delaysS.length; j++) {
            sum +=
                solution.coefficients()[FIRST_REFLECTION + j] * travel.valueAt(time - delaysS[j]);
          }
          return sum;
        });
  }

  private Solution at(double lagS) {
    var fit = model.fit(data.sampled(time -> Cubic.held(data.lnDiameter(), time + lagS)));
    return new Solution(lagS, fit.coefficients(), fit.chiSquared());
  }

  /** Twice the log of a lag's probability, but for a constant; NaN for an impossible one. */
  private double closeness(Solution solution) {
    double share = reflectedShare(solution);
    double sds = share / REFLECTED_SHARE_SD;
    return solution.coefficients()[FORWARD] > 0 && share < GREATEST_REFLECTED_SHARE
        ? -solution.chiSquared() - sds * sds
        : Double.NaN;
  }

  private double part(Solution solution, int effect, double timeS) {
    return solution.coefficients()[effect] * term(effect, timeS);
  }

  private double term(int effect, double timeS) {
    return switch (effect) {
      case 0 -> 1;
      case DECAY -> timeS - footS;
      case FORWARD -> Cubic.held(data.velocity(), timeS) - data.rise().base();
      default ->
          Cubic.held(travelM, timeS - delaysS[effect - FIRST_REFLECTION])
              - travelM.valueAt(2 * footS - midUpstrokeS);
    };
  }

  private static Signal integral(Signal signal, double base) {
    double[] values = signal.values();
    double[] sums = new double[values.length];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + signal.stepS() * ((values[i - 1] + values[i]) / 2 - base);
    }
    return signal.withValues(sums);
  }

  private static UnmeasurableException notRising() {
    return UnmeasurableException.because(
        UpstrokeCode.LOOP_NOT_RISING,
        "velocity does not rise with diameter; check the tracings, and that forward flow is positive");
  }
}
