package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * One wall's velocity on one line (Persson et al. 2001). From the first coloured sample that the
 * lumen meets, samples are averaged with weights from 1 down to 1/10, and dropouts are skipped.
 */
final class WallSampler {
  private static final double LAST_WEIGHT = 0.1;
  private static final double OUTLIER_SDS = 3.5;

  /** Never an outlier: within this share of the wall's velocity, or the next share of the span. */
  private static final double FADING_SHARE = 0.2;

  private static final double SPAN_SHARE = 0.03;
  private static final double SLOW_FACTOR = 2;

  private final VelocityLoop loop;
  private final WallRegion region;
  private final boolean rejectsOutliers;
  private final double span;
  private final double[] velocities;
  private final double[] cosines;
  private final double[] sines;
  private final double[] weightAtDepth;
  private final int[] levels;
  private final double[] weights;
  private int count;
  private double slowestSeen = Double.POSITIVE_INFINITY;

  WallSampler(VelocityLoop loop, WallRegion region, WallOptions options) {
    this.loop = loop;
    this.region = region;
    rejectsOutliers = options.rejectsOutliers();
    span = loop.scale().span();
    velocities = loop.scale().velocities();
    cosines = Arrays.stream(velocities).map(v -> FastMath.cos(2 * Math.PI * v / span)).toArray();
    sines = Arrays.stream(velocities).map(v -> FastMath.sin(2 * Math.PI * v / span)).toArray();
    int depth =
        (int)
            Math.max(
                1,
                Math.min(
                    loop.grid().rows(),
                    Math.round(options.depthMm() / loop.grid().cellHeightMm())));
    weightAtDepth = new double[depth];
    Arrays.setAll(weightAtDepth, k -> 1 - (1 - LAST_WEIGHT) * k / Math.max(1, depth - 1));
    levels = new int[depth * loop.grid().columns()];
    weights = new double[levels.length];
  }

  /** The velocity in each frame, which may still be aliased as a whole; NaN without colour. */
  double[] trace(Stretch line) {
    double[] trace = new double[loop.frames().length];
    double[] coloured = new double[trace.length];
    double[] scatter = new double[trace.length];
    for (int frame = 0; frame < trace.length; frame++) {
      count = 0;
      for (int column = line.from(); column < line.to(); column++) {
        gather(frame, column);
      }
      double[] samples = unwrapped();
      trace[frame] = weightedMean(samples);
      scatter[frame] = Numbers.sd(samples);
      coloured[frame] = Arrays.stream(weights, 0, count).sum();
    }
    countZeros(trace, coloured, Numbers.median(scatter));
    return trace;
  }

  /**
   * Zero has no colour, so skipping all colourless samples would push a slow wall's mean away from
   * zero. Where the wall is that slow, colour missing beyond its usual dropouts counts as zero.
   */
  private void countZeros(double[] trace, double[] coloured, double scatter) {
    double slow = SLOW_FACTOR * (slowestSeen + scatter);
    double usual =
        Numbers.median(
            IntStream.range(0, trace.length)
                .filter(f -> Math.abs(trace[f]) > slow)
                .mapToDouble(f -> coloured[f])
                .toArray());
    for (int frame = 0; frame < trace.length; frame++) {
      if (Math.abs(trace[frame]) <= slow && coloured[frame] < usual) {
        trace[frame] *= coloured[frame] / usual;
      }
    }
  }

  private void gather(int frame, int column) {
    int inner = (int) Math.round(region.innerRow(column));
    // Compression mixes the wall's first pixel with the lumen's black.
    int blurred = loop.lossy() && loop.grid().rowStride() == 1 && weightAtDepth.length > 2 ? 1 : 0;
    int depth = -1;
    for (int step = 0; step < region.rows() && depth + 1 < weightAtDepth.length + blurred; step++) {
      int row = inner + region.outward() * step;
      int level =
          row < 0 || row >= loop.grid().rows()
              ? VelocityLoop.NO_COLOUR
              : loop.level(frame, column, row);
      depth += depth >= 0 || level != VelocityLoop.NO_COLOUR ? 1 : 0;
      if (level != VelocityLoop.NO_COLOUR && depth >= blurred) {
        slowestSeen = Math.min(slowestSeen, Math.abs(velocities[level]));
        levels[count] = level;
        weights[count++] = weightAtDepth[depth - blurred];
      }
    }
  }

  /** Moves each sample by whole spans to lie nearest their circular mean. */
  private double[] unwrapped() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < count; i++) {
      x += weights[i] * cosines[levels[i]];
      y += weights[i] * sines[levels[i]];
    }
    double centre = FastMath.atan2(y, x) / (2 * Math.PI) * span;
    double[] samples = new double[count];
    Arrays.setAll(
        samples,
        i -> velocities[levels[i]] - span * Math.rint((velocities[levels[i]] - centre) / span));
    return samples;
  }

  private double weightedMean(double[] samples) {
    double median = Numbers.median(samples);
    double reach =
        rejectsOutliers
            ? Math.max(
                OUTLIER_SDS * Numbers.robustSd(samples),
                FADING_SHARE * Math.abs(median) + SPAN_SHARE * span)
            : span;
    double sum = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      if (Math.abs(samples[i] - median) <= reach) {
        sum += weights[i] * samples[i];
        total += weights[i];
      }
    }
    return sum / total;
  }
}
