package org.pwv.core.ultrasound.mmode.artery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.CoarseEchoes;
import org.pwv.core.ultrasound.mmode.spaces.Space;

/**
 * How a space moves in its median beat. Lengths are shares of its width.
 *
 * @param nearSwing how far the near wall has come toward the probe by the end of systole
 * @param farSwing the same for the far wall
 * @param swingRepeats the correlation of its middle's motion in one beat with the next
 * @param distension the greatest widening in systole
 * @param nearShare the share of it that the near wall makes
 * @param widthRange the range of the width over the whole beat
 * @param halfDistendedSystoles when half of the distension is reached, in systoles from the R peak
 * @param riseSystoles how long the width takes from 15% to 60% of its distension
 * @param widthRepeats the correlation of the width's changes in one beat with the next
 * @param widthDrift the range of the width's mean over a cycle, along the strip
 */
public record SpaceMotion(
    double nearSwing,
    double farSwing,
    double swingRepeats,
    double distension,
    double nearShare,
    double widthRange,
    double halfDistendedSystoles,
    double riseSystoles,
    double widthRepeats,
    double widthDrift) {
  private static final int SAMPLES_IN_SYSTOLE = 12;

  /** Changes over a third of systole show the heart, and hide both speckle and breathing. */
  private static final int CHANGE_SAMPLES = SAMPLES_IN_SYSTOLE / 3;

  public static SpaceMotion of(Space space, CoarseEchoes image, BeatClock clock) {
    double[][] widths = beats(space.widths(), image, clock);
    double[] width = medianBeat(widths, space.width());
    double[] near = medianBeat(beats(space.near(), image, clock), space.width());
    // The valve opens a fifth of the way through systole; until then an artery is at its narrowest.
    double rest = mean(width, 0, 0.2);
    int peak = Numbers.argMax(width, sample(0.2), sample(1.15) + 1);
    double distension = width[peak] - rest;
    DoubleUnaryOperator reaches = share -> systolesTo(rest + share * distension, width, peak);
    return new SpaceMotion(
        swing(near),
        swing(medianBeat(beats(space.far(), image, clock), space.width())),
        repeats(beats(space.middles(), image, clock)),
        distension,
        (mean(near, 0, 0.2) - near[peak]) / distension,
        Numbers.max(width) - Numbers.min(width),
        reaches.applyAsDouble(0.5),
        reaches.applyAsDouble(0.6) - reaches.applyAsDouble(0.15),
        repeats(widths),
        drift(space.widths(), (int) Math.round(clock.cycleS() / image.stepS())) / space.width());
  }

  /** The mean of the two walls' swings. */
  double swing() {
    return (nearSwing + farSwing) / 2;
  }

  /** Without the tenth at each end, where the probe may have slipped. */
  private static double drift(double[] widths, int cycleColumns) {
    int span = Math.max(1, Math.min(widths.length, cycleColumns));
    double[] sums = new double[widths.length - span + 1];
    sums[0] = Arrays.stream(widths, 0, span).sum();
    for (int c = 1; c < sums.length; c++) {
      sums[c] = sums[c - 1] + widths[c + span - 1] - widths[c - 1];
    }
    return (Numbers.quantile(sums, 0.9) - Numbers.quantile(sums, 0.1)) / span;
  }

  /** When a beat last rises through a level before its peak. */
  private static double systolesTo(double level, double[] beat, int peak) {
    int above = peak;
    while (above > 1 && beat[above - 1] > level) {
      above--;
    }
    double rise = beat[above] - beat[above - 1];
    double back = rise > 0 ? Math.max(0, Math.min(1, (beat[above] - level) / rise)) : 0;
    return (above - back) / SAMPLES_IN_SYSTOLE;
  }

  private static double swing(double[] rows) {
    return mean(rows, 0, 0.2) - mean(rows, 0.8, 1.1);
  }

  private static int sample(double systoles) {
    return (int) Math.round(systoles * SAMPLES_IN_SYSTOLE);
  }

  private static double mean(double[] beat, double fromSystoles, double toSystoles) {
    return Numbers.mean(Arrays.copyOfRange(beat, sample(fromSystoles), sample(toSystoles) + 1));
  }

  /** Each beat from its R peak, less the drift to the next. NaN beyond the beat or the strip. */
  private static double[][] beats(double[] path, CoarseEchoes image, BeatClock clock) {
    double stepS = clock.systoleS() / SAMPLES_IN_SYSTOLE;
    double[] starts = clock.startsS();
    double[][] beats = new double[starts.length - 1][(int) (clock.cycleS() / stepS) + 1];
    for (int b = 0; b < beats.length; b++) {
      double startS = starts[b];
      double lengthS = starts[b + 1] - startS;
      double change = at(path, image, startS + lengthS) - at(path, image, startS);
      double drift = Double.isNaN(change) ? 0 : change / lengthS;
      Arrays.setAll(
          beats[b],
          i ->
              i * stepS > lengthS
                  ? Double.NaN
                  : at(path, image, startS + i * stepS) - drift * i * stepS);
    }
    return beats;
  }

  private static double at(double[] path, CoarseEchoes image, double timeS) {
    double column = image.columnAt(timeS);
    return column < -1 || column > path.length ? Double.NaN : Numbers.interpolate(path, column);
  }

  /** Of the beats whose systole is whole, each from its own mean in systole. */
  private static double[] medianBeat(double[][] beats, double unit) {
    double[][] whole =
        Arrays.stream(beats)
            .filter(beat -> Double.isFinite(beat[0] + beat[sample(1.15)]))
            .map(
                beat -> {
                  double level = mean(beat, 0, 1.15);
                  return Arrays.stream(beat).map(row -> (row - level) / unit).toArray();
                })
            .toArray(double[][]::new);
    return Numbers.medianOfEach(whole, beats[0].length);
  }

  /** NaN unless two beats share half a cycle. */
  private static double repeats(double[][] beats) {
    List<Double> correlations = new ArrayList<>();
    for (int b = 1; b < beats.length; b++) {
      double[] before = changes(beats[b - 1]);
      double[] after = changes(beats[b]);
      double[] onBoth = Numbers.difference(before, after);
      if (2 * Numbers.finite(onBoth).length > onBoth.length) {
        LineFit fit = LineFit.of(where(before, onBoth), where(after, onBoth));
        correlations.add(
            Double.isNaN(fit.r2()) ? 0 : Math.copySign(Math.sqrt(fit.r2()), fit.slope()));
      }
    }
    return Numbers.median(correlations.stream().mapToDouble(r -> r).toArray());
  }

  private static double[] where(double[] values, double[] known) {
    double[] masked = new double[values.length];
    Arrays.setAll(masked, i -> Double.isFinite(known[i]) ? values[i] : Double.NaN);
    return Numbers.finite(masked);
  }

  private static double[] changes(double[] beat) {
    double[] changes = new double[beat.length - CHANGE_SAMPLES];
    Arrays.setAll(changes, i -> beat[i + CHANGE_SAMPLES] - beat[i]);
    return changes;
  }
}
