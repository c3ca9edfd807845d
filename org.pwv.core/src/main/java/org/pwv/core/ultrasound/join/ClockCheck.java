package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;

/**
 * Holds a joined strip against its frame times. Where the picture stood still while the clock went
 * on, or jumped ahead of it, the columns may run on although the heart's time does not.
 */
final class ClockCheck {
  /** A screen is redrawn, and captured, up to this many frames late. */
  private static final double LATE_FRAMES = 2.5;

  /** No operator freezes a scanner for less than this. */
  private static final double SHORTEST_FREEZE_S = 0.15;

  /** A codec's blocks blur where a sweep stands by this many columns. */
  private static final int BLURRED_COLUMNS = 20;

  /** Strides within this share of a speed are taken to be at it. */
  private static final double SAME_SPEED = 0.1;

  /** Stated frame times are rounded by up to 3%, and a box may be 2% too wide or narrow. */
  private static final double CLOCK_TOLERANCE = 0.05;

  /** A shorter stride says too little about the speed. */
  private static final double TELLING_SHARE = 0.15;

  /** A freeze spoils two strides, so fewer than this say nothing of the jitter. */
  private static final int FEWEST_FOR_JITTER = 5;

  /** Twice the median error is added to the least slip, since frames repeat and drop at random. */
  private static final double JITTER_MARGIN = 2;

  /** Decodes a frame. */
  interface Frames {
    Frame load(int index) throws UnmeasurableException;
  }

  private final Frames frames;
  private final SweepSpeed clock;
  private final int width;
  private final List<Chain.Piece> pieces;
  private final double speed;

  /** By how many columns a usual stride misses the clock. */
  private final double jitter;

  ClockCheck(Frames frames, SweepSpeed clock, int width, List<Chain.Piece> pieces) {
    this.frames = frames;
    this.clock = clock;
    this.width = width;
    this.pieces = pieces;
    double[] speeds =
        strides().stream()
            .filter(stride -> stride.move().columns() > TELLING_SHARE * width)
            .mapToDouble(this::speedOf)
            .toArray();
    double[] asStated = Arrays.stream(speeds).filter(v -> agree(v, clock.stated())).toArray();
    speed =
        speeds.length == 0
            ? clock.stated()
            : Numbers.median(3 * asStated.length >= speeds.length ? asStated : speeds);
    double[] errors =
        strides().stream()
            .filter(stride -> stride.move().columns() > 0)
            .mapToDouble(stride -> Math.abs(surplus(stride)))
            .toArray();
    jitter = errors.length >= FEWEST_FOR_JITTER ? Numbers.median(errors) : 0;
  }

  /**
   * Whether the frames move as a strip does, mostly at one speed. A B-mode changes here and there.
   *
   * @param unforeseenBreaks between frames that should have overlapped
   * @param time from the first frame to the last
   */
  boolean movesSteadily(int unforeseenBreaks, double time) {
    double steady = 0;
    double unfrozen = time;
    int steadyStrides = 0;
    for (Stride stride : strides()) {
      int columns = stride.move().columns();
      double interval = clock.interval(stride.fromFrame(), stride.toFrame());
      if (columns == 0) {
        unfrozen -= interval;
      } else if (Math.abs(surplus(stride)) <= SAME_SPEED * columns) {
        steady += interval;
        steadyStrides++;
      }
    }
    // A freeze alone may spoil two strides of three.
    double leastShare = unforeseenBreaks > 0 ? 2.0 / 3 : 1.0 / 6;
    return steady > leastShare * unfrozen && steadyStrides > 2 * unforeseenBreaks;
  }

  private List<Stride> strides() {
    return pieces.stream().flatMap(piece -> piece.strides().stream()).toList();
  }

  /** The steady speed in columns a second, if it contradicts the stated one; otherwise NaN. */
  double contradictingSpeed() {
    double columns = 0;
    double seconds = 0;
    double doubt = 0;
    for (Chain.Piece piece : pieces) {
      double liveShare = 1 - (double) piece.deadColumns() / width;
      for (Stride stride : piece.strides()) {
        if (stride.move().columns() > 0 && Math.abs(surplus(stride)) <= tolerance(piece, stride)) {
          columns += liveShare * stride.move().columns();
          seconds += clock.interval(stride.fromFrame(), stride.toFrame());
          Position reached = stride.move().to();
          // Late frames excuse only what the stated speed would draw, however quick the clock makes
          // it.
          double late = leastSlip() * Math.min(1, clock.stated() / speed);
          doubt = Math.max(doubt, late + reached.earlier() + reached.later());
        }
      }
    }
    double expected = clock.stated() * seconds;
    return Math.abs(columns - expected) > CLOCK_TOLERANCE * expected + doubt
        ? columns / seconds
        : Double.NaN;
  }

  /** The columns of a piece at which it slipped against the clock, in order. */
  List<Integer> slipsIn(Chain.Piece piece) throws UnmeasurableException {
    var found = new ArrayList<Integer>();
    List<Stride> strides = piece.strides();
    int added = 0;
    for (int i = 0; i < strides.size(); i++) {
      Stride stride = strides.get(i);
      if (hasSlipped(piece, i)) {
        var within = new ArrayList<Integer>();
        if (stride.move().columns() == 0) {
          within.add(0);
        } else {
          var start = new Mark(stride.fromFrame(), 0);
          var end = new Mark(stride.toFrame(), stride.move().columns());
          narrow(stride, frames.load(stride.shownFrame()), start, end, within);
        }
        for (int count : within) {
          found.add(piece.columnAfter().applyAsInt(added + count));
        }
      }
      added += stride.move().columns();
    }
    var apart = new ArrayList<Integer>();
    int previous = 0;
    for (int column : found) {
      if (column > previous + BLURRED_COLUMNS && column < piece.width() - BLURRED_COLUMNS) {
        apart.add(column);
        previous = column;
      }
    }
    return apart;
  }

  /** A capture that stalls catches up in the next stride, and loses nothing. */
  private boolean hasSlipped(Chain.Piece piece, int index) {
    List<Stride> strides = piece.strides();
    Stride stride = strides.get(index);
    double tolerance = tolerance(piece, stride);
    IntPredicate undoes =
        other ->
            other >= 0
                && other < strides.size()
                && Math.abs(surplus(stride) + surplus(strides.get(other)))
                    <= Math.min(tolerance, Math.abs(surplus(stride)) / 2);
    return Math.abs(surplus(stride)) > tolerance
        && !undoes.test(index - 1)
        && !undoes.test(index + 1);
  }

  /** How many columns of a stride had been added by one of its frames. */
  private record Mark(int frame, int columns) {}

  /** Halves a part of a stride until it is clear where in it the slip lies. */
  private void narrow(Stride stride, Frame shown, Mark from, Mark to, List<Integer> found)
      throws UnmeasurableException {
    if (to.frame - from.frame < 2 || to.columns - from.columns < BLURRED_COLUMNS / 2) {
      found.add(from.columns);
      return;
    }
    int frame = (from.frame + to.frame) / 2;
    double predicted = from.columns + speed * clock.interval(from.frame, frame);
    int columns =
        Move.between(new FramePair(shown, frames.load(frame)), stride.start(), predicted)
            .map(Move::columns)
            .orElse(from.columns);
    var middle = new Mark(frame, Math.max(from.columns, Math.min(to.columns, columns)));
    int count = found.size();
    if (slipsBetween(from, middle)) {
      narrow(stride, shown, from, middle, found);
    }
    if (slipsBetween(middle, to)) {
      narrow(stride, shown, middle, to, found);
    }
    if (found.size() == count) {
      found.add(middle.columns);
    }
  }

  private boolean slipsBetween(Mark from, Mark to) {
    double predicted = speed * clock.interval(from.frame, to.frame);
    return Math.abs(to.columns - from.columns - predicted) > leastSlip();
  }

  private double surplus(Stride stride) {
    return stride.surplusOver(speed * clock.interval(stride.fromFrame(), stride.toFrame()));
  }

  private double tolerance(Chain.Piece piece, Stride stride) {
    return leastSlip() + piece.deadColumns() + CLOCK_TOLERANCE / 2 * stride.move().columns();
  }

  private double leastSlip() {
    double late = Math.max(LATE_FRAMES * clock.usualInterval(), SHORTEST_FREEZE_S);
    return Math.max(BLURRED_COLUMNS, speed * late) + JITTER_MARGIN * jitter;
  }

  private double speedOf(Stride stride) {
    return stride.move().columns() / clock.interval(stride.fromFrame(), stride.toFrame());
  }

  private static boolean agree(double speed, double other) {
    return Math.abs(speed / other - 1) <= SAME_SPEED;
  }
}
