package org.pwv.core.beats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;

/**
 * The same stretch of every beat, and their median at each sample.
 *
 * @param shape the median, each beat counted from its own mean
 */
public record MedianBeat(double[][] beats, double[] shape) {
  /** The stretches from {@code fromS} to {@code toS} after each of the times. */
  public static MedianBeat of(Signal signal, double[] timesS, double fromS, double toS) {
    int size = (int) Math.min(signal.size(), (toS - fromS) / signal.stepS()) + 1;
    double[][] beats = new double[timesS.length][];
    for (int b = 0; b < timesS.length; b++) {
      double[] beat = signal.valuesFrom(timesS[b] + fromS, signal.stepS(), size);
      beats[b] = Numbers.scaled(beat, 1, -Numbers.mean(beat));
    }
    return new MedianBeat(beats, Numbers.medianOfEach(beats, size));
  }

  /** Pearson's correlation of one beat with the median; zero when either is flat. */
  public double likeness(int beat) {
    return correlation(shape, beats[beat]);
  }

  /** The best correlation of one beat with another that is at most {@code reach} beats away. */
  double likenessToNeighbour(int beat, int reach) {
    Stretch near = Samples.around(beat, reach, beats.length);
    return IntStream.range(near.from(), near.to())
        .filter(other -> other != beat)
        .mapToDouble(other -> correlation(beats[other], beats[beat]))
        .max()
        .orElse(0);
  }

  /** The median's best correlation with a stretch of a signal that starts near a time. */
  public double bestLikeness(Signal signal, double startS, double withinS) {
    int reach = Samples.in(signal, withinS);
    double best = 0;
    double[] stretch = new double[shape.length];
    for (int shift = -reach; shift <= reach; shift++) {
      double first = signal.indexAt(startS) + shift;
      Arrays.setAll(stretch, i -> Numbers.interpolate(signal.values(), first + i));
      best = Math.max(best, correlation(shape, stretch));
    }
    return best;
  }

  private static double correlation(double[] one, double[] other) {
    LineFit fit = LineFit.of(one, other);
    return Double.isNaN(fit.r2()) ? 0 : Math.copySign(Math.sqrt(fit.r2()), fit.slope());
  }

  /** The greatest distance of one beat from the median of its own size, over that one's range. */
  public double greatestDeparture(int beat) {
    LineFit fit = LineFit.of(shape, beats[beat]);
    double greatest = 0;
    for (int i = 0; i < shape.length; i++) {
      greatest = Math.max(greatest, Math.abs(beats[beat][i] - fit.at(shape[i])));
    }
    return greatest / Math.abs(fit.slope() * (Numbers.max(shape) - Numbers.min(shape)));
  }

  /** The size of one beat as a multiple of the median's. */
  public double relativeSize(int beat) {
    return LineFit.of(shape, beats[beat]).slope();
  }
}
