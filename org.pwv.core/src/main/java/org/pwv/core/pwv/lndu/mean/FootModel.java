package org.pwv.core.pwv.lndu.mean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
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
  /** The speed at which the delays below hold. */
  private static final double MIDDLING_M_PER_S = 7;

  /** Reflections travel in the branches too, which are never as soft as a young aorta. */
  private static final double SLOWEST_M_PER_S = 5;

  private static final double FASTEST_M_PER_S = 20;

  /** The way from the ascending aorta to the branches of the arch and back: about 10 cm. */
  private static final double FIRST_DELAY_S = 0.0135;

  private static final double SECOND_DELAY_S = 0.026;
  private static final double DELAY_STEP_S = 0.006;
  private static final int MOST_LATER = 40;

  /** Delays shorten with the speed, but less than in proportion, as the speed is an estimate. */
  private static final double DELAY_POWER = 0.5;

  /** The SD of a later k is this share of the first, plus this rate times 1 / 2c. */
  private static final double LATER_SHARE = 0.2;

  private static final double LATER_RATE_PER_S = 0.6;

  /** Enough diastole to give the decay, and short enough for it to be straight. */
  private static final double BASELINE_S = 0.08;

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

  /**
   * What the reflections of a usual aorta add up to, as the one k that would do as much {@link
   * #SUMMED_AFTER_S} after the foot. Our simulated trees have this at the middling speed, and it
   * grows as the root of the speed. It is about 1 / (Zc C) of a Windkessel.
   */
  private static final double USUAL_SUM_PER_S = 14;

  private static final double SUMMED_AFTER_S = 0.09;

  /**
   * The sum's scatter about the usual, as Student's t. The scale is over twice that of our trees,
   * and the tails let a tube or another artery overrule it.
   */
  private static final double SUM_SCALE_SHARE = 0.2;

  private static final double SUM_FREEDOM = 2;

  private static final int DECAY = 1;
  private static final int FORWARD = 2;
  private static final int FIRST_REFLECTION = 3;

  /** What is fitted: the mean beats, and the times of the points on the clock of velocity. */
  record Data(
      Signal lnDiameter,
      Signal velocity,
      List<Signal> doubts,
      Rise rise,
      CycleScale scale,
      double[] timesS,
      RealMatrix covariance) {
    /** From late diastole until a duration after the foot of velocity. */
    static Data of(
        Signal lnDiameter,
        SeenVelocity seen,
        double durationS,
        MeanBeatNoise noise,
        CycleScale scale)
        throws UnmeasurableException {
      Signal velocity = seen.mean();
      Rise rise = Rise.of(velocity, scale);
      double fromS = Math.max(velocity.startS(), rise.footS() - scale.durationS(BASELINE_S));
      double endS = rise.footS() + durationS;
      double[] timesS = new double[(int) ((endS - fromS) / velocity.stepS()) + 1];
      Arrays.setAll(timesS, i -> endS - (timesS.length - 1 - i) * velocity.stepS());
      return new Data(
          lnDiameter, velocity, seen.doubts(), rise, scale, timesS, noise.covariance(timesS));
    }

    double[] sampled(DoubleUnaryOperator ofTime) {
      return Arrays.stream(timesS).map(ofTime).toArray();
    }
  }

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
  private record Expected(double speedMPerS, double laterSd, double sumSd, List<double[]> doubts) {}

  private final Data data;
  private final RealMatrix whitener;
  private final double footS;
  private final double midUpstrokeS;
  private final Signal travelM;
  private final double[] delaysS;
  private final List<Effect> effects = new ArrayList<>();
  private final double[] prior;
  private final MixedModel model;

  /** The first model, with no later reflections and no prior, for a middling speed. */
  FootModel(Data data) {
    this(
        data,
        MixedModel.whitener(data.covariance()),
        new Expected(MIDDLING_M_PER_S, 0, Double.POSITIVE_INFINITY, List.of()));
  }

  private FootModel(Data data, RealMatrix whitener, Expected expected) {
    this.data = data;
    this.whitener = whitener;
    footS = data.rise().footS();
    midUpstrokeS = data.rise().timeAtS(0.5);
    travelM = integral(data.velocity(), data.rise().base());
    delaysS = delaysS(expected.speedMPerS, expected.laterSd > 0);
    for (int i = 0; i < FIRST_REFLECTION + delaysS.length; i++) {
      int effect = i;
      double[] column = data.sampled(time -> term(effect, time));
      effects.add(
          effect > FIRST_REFLECTION ? new Effect(column, expected.laterSd) : Effect.fixed(column));
    }
    expected.doubts.forEach(doubt -> effects.add(new Effect(doubt, 1)));
    prior =
        Arrays.stream(excessWeights(expected.speedMPerS)).map(w -> w / expected.sumSd).toArray();
    model = new MixedModel(effects, prior, whitener);
  }

  /** The model whose delays, random effects and prior suit a solution of this one. */
  FootModel suiting(Solution solution) {
    double speed = Math.max(SLOWEST_M_PER_S, Math.min(FASTEST_M_PER_S, solution.pwvMPerS()));
    double forward = solution.coefficients()[FORWARD];
    double laterSd =
        LATER_SHARE * Math.abs(solution.coefficients()[FIRST_REFLECTION])
            + data.scale().frequencyHz(LATER_RATE_PER_S) * forward;
    double[] weights = excessWeights(speed);
    double excess =
        MathArrays.linearCombination(
            weights, Arrays.copyOf(solution.coefficients(), weights.length));
    double scale = SUM_SCALE_SHARE * usualSumPerS(speed) * forward;
    // Student's t is a normal whose variance grows with the distance from its middle.
    double sumSd = Math.sqrt((SUM_FREEDOM * scale * scale + excess * excess) / (SUM_FREEDOM + 1));
    List<double[]> doubts = data.doubts().stream().map(each -> response(solution, each)).toList();
    return new FootModel(data, whitener, new Expected(speed, laterSd, sumSd, doubts));
  }

  /** The weights of the coefficients in the sum of the reflections, less the usual sum. */
  private double[] excessWeights(double speedMPerS) {
    double timeS = footS + data.scale().durationS(SUMMED_AFTER_S);
    double[] weights = new double[FIRST_REFLECTION + delaysS.length];
    weights[FORWARD] = -usualSumPerS(speedMPerS);
    for (int effect = FIRST_REFLECTION; effect < weights.length; effect++) {
      weights[effect] = term(effect, timeS) / term(FIRST_REFLECTION, timeS);
    }
    return weights;
  }

  private double usualSumPerS(double speedMPerS) {
    return data.scale().frequencyHz(USUAL_SUM_PER_S) * Math.sqrt(speedMPerS / MIDDLING_M_PER_S);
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

  private double[] delaysS(double speedMPerS, boolean withLater) {
    double factor =
        data.scale().durationS(FastMath.pow(MIDDLING_M_PER_S / speedMPerS, DELAY_POWER));
    double durationS = data.timesS()[data.timesS().length - 1] - footS;
    double later = (durationS / factor - SECOND_DELAY_S) / DELAY_STEP_S;
    double[] delays =
        new double[1 + (withLater ? (int) Math.max(0, Math.min(MOST_LATER, later)) : 0)];
    Arrays.setAll(
        delays, j -> factor * (j == 0 ? FIRST_DELAY_S : SECOND_DELAY_S + (j - 1) * DELAY_STEP_S));
    return delays;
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
