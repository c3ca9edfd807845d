package org.pwv.core.ultrasound.join;

import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Predicts how far the strip moves between frames: by the header at first, then as measured. */
final class SweepSpeed {
  private static final double PAUSE_INTERVALS = 3;
  private static final int LEAST_PAUSE_COLUMNS = 8;
  private static final int FIRST_STEPS = 32;
  private static final int MOST_GROWTH = 4;

  private final double[] times;
  private final int width;
  private final double usualInterval;
  private final boolean isStated;
  private double columnsPerTime;
  private int lastStep;

  /** Without frame times, time is counted in frames. The time scale may be NaN. */
  SweepSpeed(ScreenFrames screens, int width, double secondsPerColumn) {
    this.width = width;
    times =
        screens.isTimed()
            ? screens.timesS()
            : IntStream.range(0, screens.count()).asDoubleStream().toArray();
    usualInterval =
        Numbers.median(
            IntStream.range(1, times.length)
                .mapToDouble(frame -> interval(frame - 1, frame))
                .filter(interval -> interval > 0)
                .toArray());
    columnsPerTime = screens.isTimed() ? 1 / secondsPerColumn : Double.NaN;
    isStated = !Double.isNaN(columnsPerTime);
    lastStep = Math.max(1, times.length / FIRST_STEPS);
  }

  /** In seconds, or else in frames. */
  double interval(int from, int to) {
    return times[to] - times[from];
  }

  /** The columns drawn from one frame to another; NaN while nothing is known. */
  double columns(int from, int to) {
    return columnsPerTime * interval(from, to);
  }

  /** The farthest frame, up to a limit, by which no more than a share of the screen is new. */
  int next(int from, int limit, double share) {
    int most = Double.isNaN(columnsPerTime) ? lastStep : MOST_GROWTH * lastStep;
    int next = from + 1;
    while (next < limit
        && !pausesBefore(next)
        && !pausesBefore(next + 1)
        && !(columns(from, next + 1) > share * width)
        && (isStated || next - from < most)) {
      next++;
    }
    return next;
  }

  /** Whether the clock jumps just before a frame. */
  boolean pausesBefore(int frame) {
    return interval(frame - 1, frame) > PAUSE_INTERVALS * usualInterval
        && columns(frame - 1, frame) > LEAST_PAUSE_COLUMNS;
  }

  void learn(int from, int to, int advance) {
    lastStep = to - from;
    boolean isTelling = advance > (isStated ? 0.15 * width : 0);
    if (isTelling && interval(from, to) > 0) {
      columnsPerTime = advance / interval(from, to);
    }
  }
}
