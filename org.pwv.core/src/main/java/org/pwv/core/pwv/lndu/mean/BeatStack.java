package org.pwv.core.pwv.lndu.mean;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * Beats of one waveform, laid over each other. Each is an offset plus a gain times their mean, plus
 * a residual; the offset takes up breathing and the probe's position.
 */
final class BeatStack {
  /** How much of the diastole before a beat's start is averaged with it. */
  static final double LEAD_S = 0.12;

  /** Several samples in the quickest foot. */
  private static final double STEP_S = 0.002;

  /** Beats are compared from late diastole until about the peak of diameter. */
  private static final double BEFORE_FOOT_S = 0.06;

  private static final double AFTER_FOOT_S = 0.2;

  /** Residuals are clipped here, so that one beat's artefact hardly moves the mean. */
  private static final double CLIPPED_SDS = 2.5;

  /** About how long a grain of speckle stays in the beam. */
  private static final double NOISE_MEMORY_S = 0.05;

  private static final int FEWEST_TO_CLIP = 5;
  private static final int PASSES = 2;

  private final List<Signal> beats;
  private final CycleScale scale;
  private final double[] shiftsS;
  private final double[][] rows;
  private final double[] offsets;
  private final double[] gains;
  private final Stretch compared;
  private final Signal mean;

  /** Room for the points of one regression on the mean. */
  private final double[][] regressed;

  /**
   * Averages the beats where at least half of them have samples.
   *
   * @param beats each with its start at time zero
   * @param shiftsS how late each is taken to be
   */
  BeatStack(List<Signal> beats, double[] shiftsS, CycleScale scale) throws UnmeasurableException {
    this.beats = beats;
    this.shiftsS = shiftsS;
    this.scale = scale;
    Signal grid = grid();
    rows = new double[beats.size()][];
    Arrays.setAll(rows, beat -> sampled(beat, grid, 0, grid.size()));
    offsets = new double[rows.length];
    gains = new double[rows.length];
    Arrays.fill(gains, 1);
    Arrays.setAll(offsets, beat -> Numbers.mean(rows[beat]));
    centre(offsets);
    mean = grid;
    update();
    double footS = Rise.of(mean, scale).footS();
    compared =
        new Stretch(
            index(footS - scale.durationS(BEFORE_FOOT_S)),
            index(footS + scale.durationS(AFTER_FOOT_S)));
    regressed = new double[2][Math.max(0, compared.size())];
    for (int pass = 0; pass < PASSES; pass++) {
      fitBeats();
      update();
    }
  }

  Signal mean() {
    return mean;
  }

  int size() {
    return rows.length;
  }

  double shiftS(int beat) {
    return shiftsS[beat];
  }

  double offset(int beat) {
    return offsets[beat];
  }

  double gain(int beat) {
    return gains[beat];
  }

  /** What one beat adds to the mean's shape, times their number; zero where it has no sample. */
  Signal residual(int beat) {
    double[] values = new double[mean.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(rows[beat][i]) ? 0 : residual(beat, i);
    }
    return mean.withValues(values);
  }

  /** The SD of the beats about the mean at one of its samples; zero for a lone beat. */
  double spread(int sample) {
    double sd =
        Numbers.sd(
            IntStream.range(0, size()).mapToDouble(beat -> residual(beat, sample)).toArray());
    return Double.isNaN(sd) ? 0 : sd;
  }

  /** How far noise moves a point of one beat's upstroke in time. */
  double timingNoiseS() throws UnmeasurableException {
    double[] rms = new double[rows.length];
    Arrays.setAll(rms, beat -> Numbers.sd(compared.of(residual(beat).values())));
    return Numbers.median(rms) / Rise.of(mean, scale).slopePerS();
  }

  /** The noise in the mean, for points one of its steps apart. */
  MeanBeatNoise noise() {
    double white = Numbers.median(beats.stream().mapToDouble(BeatStack::whiteVariance).toArray());
    double memoryS = scale.durationS(NOISE_MEMORY_S);
    int lag = (int) (memoryS / mean.stepS());
    double[] halfSquares = new double[rows.length];
    Arrays.setAll(halfSquares, beat -> semivariance(compared.of(residual(beat).values()), lag));
    double lasting = (Numbers.median(halfSquares) - white) / (1 - 1 / Math.E);
    double pointsASample = Math.max(1, sampleStepS() / mean.stepS());
    return new MeanBeatNoise(
        white * pointsASample / rows.length, Math.max(white, lasting) / rows.length, memoryS);
  }

  /** The usual time between the samples that were recorded. */
  double sampleStepS() {
    return Numbers.median(beats.stream().mapToDouble(Signal::stepS).toArray());
  }

  /** From second differences, which a smooth pulse hardly has. */
  private static double whiteVariance(Signal beat) {
    double[] values = beat.values();
    double[] bends = new double[values.length - 2];
    Arrays.setAll(bends, i -> values[i] - 2 * values[i + 1] + values[i + 2]);
    double sd = Numbers.robustSd(bends);
    return sd * sd / 6;
  }

  private static double semivariance(double[] values, int lag) {
    return IntStream.range(lag, values.length)
        .mapToDouble(i -> (values[i] - values[i - lag]) * (values[i] - values[i - lag]) / 2)
        .average()
        .orElse(0);
  }

  /** The shifts, within a reach of the present ones, with which the beats best match the mean. */
  double[] bestShiftsS(double reachS) {
    int reach = (int) Math.ceil(reachS / mean.stepS());
    double[] best = new double[rows.length];
    for (int beat = 0; beat < best.length; beat++) {
      Cancelling.check();
      double[] wide = sampled(beat, mean, compared.from() - reach, compared.to() + reach);
      double[] likeness = new double[2 * reach + 1];
      Arrays.setAll(likeness, lag -> likeness(wide, lag));
      double lag = Numbers.refinePeak(likeness, Numbers.argMax(likeness, 0, likeness.length));
      best[beat] = shiftsS[beat] + (lag - reach) * mean.stepS();
    }
    double usualS = Numbers.median(best);
    return Arrays.stream(best).map(shift -> shift - usualS).toArray();
  }

  private double likeness(double[] values, int from) {
    OnMean fit = onMean(values, from);
    return fit.samples() > compared.size() / 2 && fit.line().slope() > 0 ? fit.line().r2() : 0;
  }

  private record OnMean(LineFit line, int samples) {}

  private OnMean onMean(double[] values, int from) {
    double[] x = regressed[0];
    double[] y = regressed[1];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(values[from + i])) {
        x[count] = mean.values()[compared.from() + i];
        y[count++] = values[from + i];
      }
    }
    return new OnMean(LineFit.of(x, y, 0, count), count);
  }

  private void fitBeats() {
    for (int beat = 0; beat < rows.length; beat++) {
      LineFit line = onMean(rows[beat], compared.from()).line();
      gains[beat] = line.slope();
      offsets[beat] = line.intercept();
    }
    double usualGain = Numbers.mean(gains);
    Arrays.setAll(gains, beat -> gains[beat] / usualGain);
    double usualOffset = Numbers.mean(offsets);
    Arrays.setAll(offsets, beat -> offsets[beat] - gains[beat] * usualOffset);
  }

  /** Moves the mean by the clipped mean of the residuals. It is held level where none is known. */
  private void update() {
    double[] values = mean.values();
    double[] column = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      for (int beat = 0; beat < column.length; beat++) {
        column[beat] = residual(beat, i);
      }
      double[] known = Numbers.finite(column);
      values[i] = known.length > 0 ? values[i] + clippedMean(known) : values[Math.max(0, i - 1)];
    }
  }

  private double residual(int beat, int sample) {
    return rows[beat][sample] - offsets[beat] - gains[beat] * mean.values()[sample];
  }

  private static double clippedMean(double[] values) {
    if (values.length < FEWEST_TO_CLIP) {
      return Numbers.mean(values);
    }
    double middle = Numbers.median(values);
    double limit = CLIPPED_SDS * Numbers.robustSd(values, middle);
    double sum = 0;
    for (double value : values) {
      sum +=
          value < middle - limit ? middle - limit : value > middle + limit ? middle + limit : value;
    }
    return sum / values.length;
  }

  private Signal grid() {
    double stepS = scale.durationS(STEP_S);
    double fromS = Numbers.median(onCommonClock(beat -> 0));
    double toS = Numbers.median(onCommonClock(beat -> beats.get(beat).size() - 1));
    double first = Math.ceil(Math.max(fromS, -scale.durationS(LEAD_S)) / stepS);
    return new Signal(first * stepS, stepS, new double[(int) Math.max(2, toS / stepS - first)]);
  }

  private double[] onCommonClock(IntUnaryOperator sample) {
    return IntStream.range(0, beats.size())
        .mapToDouble(beat -> beats.get(beat).timeS(sample.applyAsInt(beat)) - shiftsS[beat])
        .toArray();
  }

  private double[] sampled(int beat, Signal grid, int from, int to) {
    double[] values = new double[to - from];
    Signal own = beats.get(beat);
    for (int i = 0; i < values.length; i++) {
      values[i] = Cubic.at(own, grid.timeS(from + i) + shiftsS[beat]);
    }
    return values;
  }

  private int index(double timeS) {
    return (int) Math.max(0, Math.min(mean.size(), mean.indexAt(timeS)));
  }

  private static void centre(double[] values) {
    double usual = Numbers.mean(values);
    Arrays.setAll(values, i -> values[i] - usual);
  }
}
