package org.pwv.core.pwv.tdi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.signal.Fft;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Times each line by its upstroke alone, which is over before most reflections arrive.
 *
 * <p>Cutting the upstroke out would give all lines an edge in common. Instead each whole line is
 * correlated with one short template, made from the lines' mean. Its peak is where a least-squares
 * fit of the upstroke would put it, whatever the line's gain and offset.
 */
record UpstrokeTimer(WallVelocities velocities, CycleScale cycle, Interpolation interpolation) {
  /** The template reaches so far around the steepest rise: from late diastole to past the peak. */
  private static final double BEFORE_S = 0.085;

  private static final double AFTER_S = 0.07;
  private static final double TAPER_S = 0.03;

  /** A sharp upstroke ends sooner: after twice its time at the steepest slope, if frames allow. */
  private static final double AFTER_RISES = 2;

  private static final double FEWEST_FRAMES_AFTER = 8;

  /** For a slow wall it reaches this many times as far as from the steepest rise to the peak. */
  private static final double RISE_TIMES = 1.5;

  /** This smoothing halves the amplitude near 54 Hz, above which 114 frames/s are aliased. */
  private static final double SMOOTHING_SD_S = 0.0035;

  /** A pulse's velocity peaks within this share of its window, and the valve shuts after it. */
  private static final double EARLY_SHARE = 0.4;

  private static final double LONGEST_DELAY_S = 0.03;

  /** One beat's pairs of lines, each with the delay between its upstrokes. */
  List<PairDelay> retimed(BeatScreen.Beat beat) {
    double[] positionsMm = velocities.positionsMm();
    double middleMm = Numbers.mean(positionsMm);
    // The lines are first aligned by their whole pulses, which keeps their mean sharp.
    double framesAMm = beat.slowness() * velocities.frameRateHz() / 1000;
    SortedMap<Integer, double[]> aligned = new TreeMap<>();
    for (int line : beat.pulse().lines().keySet()) {
      aligned.put(line, advanced(line, beat.window(), framesAMm * (positionsMm[line] - middleMm)));
    }
    double[] template = template(mean(aligned.values()), beat.window().size());
    int mostLagFrames = (int) Math.ceil(frames(LONGEST_DELAY_S));
    double[] arrivalsMs = new double[positionsMm.length];
    aligned.forEach(
        (line, spectrum) -> {
          double lagFrames =
              interpolation.peak(Fft.crossSpectrum(template, spectrum), mostLagFrames).lagFrames()
                  + framesAMm * (positionsMm[line] - middleMm);
          arrivalsMs[line] = 1000 * lagFrames / velocities.frameRateHz();
        });
    return beat.pairs().stream()
        .map(pair -> pair.withDelayMs(arrivalsMs[pair.second()] - arrivalsMs[pair.first()]))
        .toList();
  }

  /** Each pair, with its mean delay over the beats that have it. */
  List<PairDelay> pooled(List<PairDelay> pairs, List<List<PairDelay>> beats) {
    int lines = velocities.positionsMm().length;
    double[][] sumsMs = new double[lines][lines];
    int[][] counts = new int[lines][lines];
    for (List<PairDelay> beat : beats) {
      for (PairDelay pair : beat) {
        sumsMs[pair.first()][pair.second()] += pair.delayMs();
        counts[pair.first()][pair.second()]++;
      }
    }
    List<PairDelay> pooled = new ArrayList<>();
    for (PairDelay pair : pairs) {
      int count = counts[pair.first()][pair.second()];
      if (count > 0) {
        pooled.add(pair.withDelayMs(sumsMs[pair.first()][pair.second()] / count));
      }
    }
    return pooled;
  }

  /** The spectrum of a line's pulse, moved earlier. Its two ends are joined smoothly. */
  private double[] advanced(int line, Stretch window, double frames) {
    double[] pulse = window.of(velocities.lines().get(line).values());
    int length = Fft.fastLength(pulse.length + (int) Math.ceil(frames(BEFORE_S)));
    double[] joined = Arrays.copyOf(pulse, length);
    double last = pulse[pulse.length - 1];
    for (int i = pulse.length; i < length; i++) {
      double share = (i + 1.0 - pulse.length) / (length + 1 - pulse.length);
      joined[i] = last + (pulse[0] - last) * PulseWindows.ramp(share);
    }
    double[] spectrum = Fft.spectrum(joined, length);
    for (int k = 1; k < length; k++) {
      double turn = frames * radiansAFrame(k, length);
      double real = spectrum[2 * k];
      double cos = FastMath.cos(turn);
      double sin = FastMath.sin(turn);
      spectrum[2 * k] = real * cos - spectrum[2 * k + 1] * sin;
      spectrum[2 * k + 1] = real * sin + spectrum[2 * k + 1] * cos;
    }
    return spectrum;
  }

  private static double[] mean(Collection<double[]> spectra) {
    double[] mean = new double[spectra.iterator().next().length];
    for (double[] spectrum : spectra) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += spectrum[i] / spectra.size();
      }
    }
    return mean;
  }

  private static double radiansAFrame(int bin, int length) {
    return 2 * Math.PI * (2 * bin < length ? bin : bin - length) / length;
  }

  /** The spectrum of the template: the integral of the weights that the fit gives to the frames. */
  private double[] template(double[] meanSpectrum, int windowFrames) {
    double[] mean = Fft.realInverse(meanSpectrum);
    double[] slope = Fft.realInverse(smoothed(meanSpectrum, true));
    double[] gate = gate(mean, slope, (int) Math.ceil(EARLY_SHARE * windowFrames));
    double[] level = lessMean(mean, gate);
    double[] weights = lessMean(slope, gate);
    // What a change of gain could explain says nothing of the delay.
    double ofGain = product(weights, level, gate) / product(level, level, gate);
    Arrays.setAll(weights, i -> gate[i] * (weights[i] - ofGain * level[i]));
    return smoothed(Fft.spectrum(weights, weights.length), false);
  }

  /** One around the upstroke, and tapering to zero outside it. */
  private double[] gate(double[] mean, double[] slope, int earlyFrames) {
    int highest = Numbers.argMax(mean, 0, earlyFrames);
    int lowest = Numbers.argMin(mean, 0, earlyFrames);
    boolean rises = mean[highest] >= -mean[lowest];
    int peak = rises ? highest : lowest;
    double steepest =
        Numbers.refinePeak(
            slope, rises ? Numbers.argMax(slope, 0, peak + 1) : Numbers.argMin(slope, 0, peak + 1));
    double reach = RISE_TIMES * (peak - steepest);
    double from = Math.max(0, steepest - Math.max(frames(BEFORE_S), reach));
    double rise = (mean[peak] - mean[(int) from]) / Numbers.interpolate(slope, steepest);
    double after = Math.min(frames(AFTER_S), Math.max(AFTER_RISES * rise, FEWEST_FRAMES_AFTER));
    double to = steepest + Math.max(after, reach);
    double[] gate = new double[mean.length];
    Arrays.setAll(gate, i -> PulseWindows.ramp(Math.min(i - from, to - i) / frames(TAPER_S)));
    return gate;
  }

  /** The spectrum of the smoothed derivative, or else of the smoothed integral. */
  private double[] smoothed(double[] spectrum, boolean differentiate) {
    int length = spectrum.length / 2;
    double sd = frames(SMOOTHING_SD_S);
    double[] result = new double[spectrum.length];
    for (int k = 1; k < length; k++) {
      double radians = radiansAFrame(k, length);
      double turn = differentiate ? radians : -1 / radians;
      double gain = 2 * k == length ? 0 : turn * FastMath.exp(-0.5 * radians * radians * sd * sd);
      result[2 * k] = -gain * spectrum[2 * k + 1];
      result[2 * k + 1] = gain * spectrum[2 * k];
    }
    return result;
  }

  private static double[] lessMean(double[] values, double[] gate) {
    double[] ones = new double[gate.length];
    Arrays.fill(ones, 1);
    double mean = product(values, ones, gate) / product(ones, ones, gate);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double product(double[] first, double[] second, double[] gate) {
    double sum = 0;
    for (int i = 0; i < gate.length; i++) {
      sum += gate[i] * first[i] * second[i];
    }
    return sum;
  }

  private double frames(double humanS) {
    return cycle.durationS(humanS) * velocities.frameRateHz();
  }
}
