package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.lndu.mean.FootModel.Solution;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;

/** The wave speed at the foot of a subject's mean beats. Times count from the onset of ejection. */
public final class MeanBeatFit {
  /** The upstroke of velocity in a person's aorta. */
  private static final double FIT_S = 0.09;

  /** A slower upstroke is followed until velocity has made this share of its rise. */
  private static final double LEAST_SHARE_OF_RISE = 0.8;

  /** No tracing is truer than this share of the pulse, however smooth it is. */
  private static final double LEAST_ERROR_SHARE = 0.001;

  /** How often the model is made again to suit its own solution. */
  private static final int REFITS = 3;

  /** Before its foot a beat needs this much, or the foot itself may be missing. */
  private static final double LEAST_BASELINE_S = 0.004;

  /** Samples on the upstroke: below the first the foot is rounded, and below the second unseen. */
  private static final double FEW_SAMPLES = 6;

  private static final double TOO_FEW_SAMPLES = 3.5;

  /** An error of 20% is then within 2.5 SDs, and does occur in simulated trees. */
  private static final double DOUBTFUL_NOISE_SHARE = 0.08;

  /** A slope within three SDs of zero may belong to any speed. */
  private static final double SWAMPING_NOISE_SHARE = 1 / 3.0;

  private final MeanBeats means;
  private final FootData data;
  private final Signal velocity;
  private final double footS;
  private final double durationS;
  private final FootModel model;
  private final Solution solution;
  private final double[] background;
  private final double noiseShare;

  /**
   * A beat as the mean beat accounts for it, on that beat's own clock.
   *
   * @param gain its size over the mean beat's
   */
  public record Placed(Signal mean, double onsetS, double offset, double gain) {}

  private MeanBeatFit(MeanBeats means, double durationS, OptionalDouble lagS)
      throws UnmeasurableException {
    this.means = means;
    this.durationS = durationS;
    velocity = means.seen().mean();
    CycleScale scale = means.scale();
    Signal lnDiameter = means.lnDiameter().mean();
    Rise widening = Rise.of(lnDiameter, scale);
    Rise rise = Rise.of(velocity, scale);
    footS = rise.footS();
    MeanBeatNoise noise =
        means
            .lnDiameter()
            .noise()
            .plus(means.velocity().noise(), widening.slopePerS() / rise.slopePerS())
            .plus(LEAST_ERROR_SHARE * widening.height());
    data = FootData.of(lnDiameter, means.seen(), durationS, noise, scale);
    var fitted = new FootModel(data);
    double guessS = widening.footS() - footS;
    for (int i = 0; i < REFITS; i++) {
      fitted = fitted.suiting(solve(fitted, lagS, guessS));
    }
    model = fitted;
    solution = solve(model, lagS, guessS);
    background = background();
    noiseShare = FastMath.hypot(estimateNoiseShare(lagS.isEmpty()), means.seen().errorShare());
  }

  public static MeanBeatFit of(BeatSamples samples, CycleScale scale) throws UnmeasurableException {
    MeanBeats means = MeanBeats.of(samples, scale);
    Rise rise = Rise.of(means.seen().mean(), scale);
    if (rise.footS() - rise.smooth().startS() < scale.durationS(LEAST_BASELINE_S)) {
      throw UnmeasurableException.because(
          UpstrokeCode.NO_UPSTROKE, "the beat starts on its upstroke; check its R peak");
    }
    return new MeanBeatFit(
        means,
        Math.max(scale.durationS(FIT_S), rise.timeAtS(LEAST_SHARE_OF_RISE) - rise.footS()),
        samples.isOnOneClock() ? OptionalDouble.of(0) : OptionalDouble.empty());
  }

  /** The fit of another length, from the same onsets. */
  public MeanBeatFit lasting(double otherS) throws UnmeasurableException {
    return new MeanBeatFit(means, otherS, OptionalDouble.of(solution.lagS()));
  }

  private static Solution solve(FootModel model, OptionalDouble lagS, double guessS)
      throws UnmeasurableException {
    return lagS.isPresent() ? model.solve(lagS.getAsDouble()) : model.solveNear(guessS);
  }

  public double pwvMPerS() {
    return solution.pwvMPerS();
  }

  /** How long after the onset the fit ends. */
  public double durationS() {
    return durationS;
  }

  /** The SD of the speed from the mean beats' noise and from what it hides, as a share of it. */
  public double noiseShare() {
    return noiseShare;
  }

  /** What reflections have added to ln D half way up the upstroke, over the forward wave. */
  public double reflectedShare() {
    return model.reflectedShare(solution);
  }

  /** What is wrong with the result, apart from its reflections. */
  public Status status() {
    return Status.sum(List.of(samplingStatus(), means.seen().status(), noiseStatus()));
  }

  private Status samplingStatus() {
    double stepS = Math.max(means.lnDiameter().sampleStepS(), means.velocity().sampleStepS());
    double samples = means.scale().durationS(FIT_S) / stepS;
    return samples < FEW_SAMPLES
        ? Status.of(
            samples >= TOO_FEW_SAMPLES,
            Finding.of(
                PwvCode.LOW_SAMPLING_RATE, "too few samples on the upstroke; use a faster sweep"))
        : Status.OK;
  }

  private Status noiseStatus() {
    String remedy = "; record more beats, with more zoom on the artery";
    if (!(noiseShare < SWAMPING_NOISE_SHARE)) {
      return Status.refused(UpstrokeCode.NOISY_LOOP, "noise swamps the upstroke" + remedy);
    }
    return noiseShare > DOUBTFUL_NOISE_SHARE
        ? Status.OK.caution(
            UpstrokeCode.NOISY_LOOP, "noise could change the result by over 20%" + remedy)
        : Status.OK;
  }

  public Placed diameterBeat(int index) {
    BeatStack stack = means.lnDiameter();
    return placed(stack, stack.mean(), index, footS + solution.lagS());
  }

  public Placed velocityBeat(int index) {
    return placed(means.velocity(), velocity, index, footS);
  }

  /**
   * The line of U on the forward part of ln D, for two beats aligned at their onsets. For the mean
   * beats themselves its slope is the model's.
   *
   * @param diameterGain the size of that beat over the mean beat's
   */
  public LineFit line(Onsets beats, double diameterGain) {
    double[] forward = new double[background.length];
    Arrays.setAll(
        forward, i -> beats.lnDiameterAt(data.timesS()[i] - footS) - diameterGain * background[i]);
    // Noise lies in the diameter, so it is the dependent variable.
    LineFit inverse = LineFit.of(data.sampled(time -> beats.velocityAt(time - footS)), forward);
    return new LineFit(1 / inverse.slope(), -inverse.intercept() / inverse.slope(), inverse.r2());
  }

  /** All but the forward wave. It takes over the residuals' trend with U, which is no wave's. */
  private double[] background() {
    double[] flow = data.sampled(time -> Cubic.held(velocity, time));
    double[] residuals =
        data.sampled(
            time ->
                Cubic.held(data.lnDiameter(), time + solution.lagS())
                    - model.fitted(solution, time));
    LineFit trend = LineFit.of(flow, residuals);
    return data.sampled(
        time -> model.background(solution, time) + trend.at(Cubic.held(velocity, time)));
  }

  /** A beat of ln D and a beat of U, each with its onset on its own clock. */
  public record Onsets(Signal lnDiameter, double diameterS, Signal velocity, double velocityS) {
    double lnDiameterAt(double sinceOnsetS) {
      return Cubic.held(lnDiameter, diameterS + sinceOnsetS);
    }

    double velocityAt(double sinceOnsetS) {
      return Cubic.held(velocity, velocityS + sinceOnsetS);
    }
  }

  /** The mean ln D, the whole model, and the model without its reflections. */
  public FootCurves curves(double fromS, double toS) {
    double[] timesS =
        IntStream.rangeClosed(0, (int) ((toS - fromS) / velocity.stepS()))
            .mapToDouble(i -> fromS + i * velocity.stepS())
            .toArray();
    double[] own = Arrays.stream(timesS).map(time -> footS + time).toArray();
    Signal lnDiameter = means.lnDiameter().mean();
    return new FootCurves(
        timesS,
        Arrays.stream(own).map(time -> Cubic.at(lnDiameter, time + solution.lagS())).toArray(),
        Arrays.stream(own).map(time -> model.fitted(solution, time)).toArray(),
        Arrays.stream(own)
            .map(time -> model.fitted(solution, time) - model.reflected(solution, time))
            .toArray(),
        Arrays.stream(own).map(time -> Cubic.at(velocity, time)).toArray());
  }

  /** What to draw of the fit: three curves of ln D, and the mean velocity. */
  public record FootCurves(
      double[] timesS,
      double[] measured,
      double[] fitted,
      double[] unreflected,
      double[] velocityMPerS) {}

  public int diameterBeats() {
    return means.lnDiameter().size();
  }

  public int velocityBeats() {
    return means.velocity().size();
  }

  private static Placed placed(BeatStack stack, Signal mean, int index, double onsetS) {
    double shiftS = stack.shiftS(index);
    return new Placed(
        new Signal(mean.startS() + shiftS, mean.stepS(), mean.values()),
        onsetS + shiftS,
        stack.offset(index),
        stack.gain(index));
  }

  /** From how the beats differ; or, as with few beats, from their noise where that gives more. */
  private double estimateNoiseShare(boolean isLagFree) {
    FootModel.Sensitivity sensitivity = model.sensitivity(solution, isLagFree);
    double[] weights = sensitivity.weights();
    double ofDiameter =
        varianceOfMean(
            means.lnDiameter(),
            weights,
            beat -> {
              Signal residual = means.lnDiameter().residual(beat);
              return data.sampled(time -> Cubic.held(residual, time + solution.lagS()));
            });
    double ofVelocity =
        varianceOfMean(
            means.velocity(),
            weights,
            beat -> model.response(solution, means.velocity().residual(beat)));
    double modelled = MathArrays.linearCombination(weights, data.covariance().operate(weights));
    return Math.sqrt(Math.max(ofDiameter + ofVelocity, modelled) + sensitivity.assumedVariance());
  }

  private static double varianceOfMean(
      BeatStack stack, double[] weights, IntFunction<double[]> changeOfBeat) {
    double sd =
        Numbers.sd(
            IntStream.range(0, stack.size())
                .mapToDouble(
                    beat -> MathArrays.linearCombination(weights, changeOfBeat.apply(beat)))
                .toArray());
    return Double.isNaN(sd) ? 0 : sd * sd / stack.size();
  }
}
