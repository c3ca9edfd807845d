package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Predicts how far the strip moves between frames: by the header at first, then as measured. */
final class SweepSpeed {
  /** With no time scale, the first stride is this part of the loop: less than a screen of any. */
  private static final int FIRST_STEPS = 32;

  /** A speed from a short stride is rough, so the next is at most this much longer. */
  private static final int MOST_GROWTH = 4;

  /** A shorter stride is no reason to doubt the stated speed. */
  private static final double TELLING_SHARE = 0.15;

  /** A freeze spoils two strides, and a new sweep speed must soon outvote the old. */
  private static final int REMEMBERED = 5;

  /** Measured speeds scatter by this share, so within it the stated one predicts better. */
  private static final double SCATTER = 0.04;

  private final double[] times;
  private final int width;
  private final double usualInterval;
  private final double stated;
  private final List<Double> recent = new ArrayList<>();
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
    stated = screens.isTimed() ? 1 / secondsPerColumn : Double.NaN;
    columnsPerTime = stated;
    lastStep = Math.max(1, times.length / FIRST_STEPS);
  }

  /** In columns a second; NaN without a time scale or frame times. */
  double stated() {
    return stated;
  }

  /** In seconds, or else in frames. */
  double interval(int from, int to) {
    return times[to] - times[from];
  }

  double usualInterval() {
    return usualInterval;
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
        && !(columns(from, next + 1) > share * width)
        && (stated > 0 || next - from < most)) {
      next++;
    }
    return next;
  }

  void learn(int from, int to, int advance) {
    lastStep = to - from;
    if (advance <= (stated > 0 ? TELLING_SHARE * width : 0) || !(interval(from, to) > 0)) {
      return;
    }
    recent.add(advance / interval(from, to));
    if (recent.size() > REMEMBERED) {
      recent.remove(0);
    }
    // The speed that most strides share, counting the stated one; of equals the faster, since a
    // freeze only ever slows a stride.
    double[] shared =
        known()
            .filter(speed -> speed > 0)
            .sorted()
            .mapToObj(this::alike)
            .reduce((slower, faster) -> faster.length >= slower.length ? faster : slower)
            .orElseThrow();
    double measured = Numbers.median(shared);
    columnsPerTime = Math.abs(measured / stated - 1) < SCATTER ? stated : measured;
  }

  private DoubleStream known() {
    return DoubleStream.concat(recent.stream().mapToDouble(v -> v), DoubleStream.of(stated));
  }

  private double[] alike(double speed) {
    return known().filter(other -> Math.abs(other / speed - 1) < 2 * SCATTER).toArray();
  }
}
