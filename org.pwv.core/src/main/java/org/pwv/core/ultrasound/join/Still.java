package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Puts the columns of a lone frame in the order of time. A sweep's still is cut at its erase bar,
 * which must be told from a quiet moment of the flow: a bar wipes out the noise floor or the ECG
 * too, and has sharp edges.
 */
final class Still {
  /** A wider gap is screen that was cleared or never filled. */
  private static final double WIDEST_BAR_SHARE = 0.2;

  /** Capped at this grey level, a noise floor counts for as much as the flow. */
  private static final int FLOOR_CAP = 4;

  /** Ringing leaves up to this share of the floor in a bar. */
  private static final double WIPED_SHARE = 0.5;

  /** Beside a bar the echoes are at once this share as strong as farther out; flow fades in. */
  private static final double SHARP_SHARE = 0.6;

  /** The blur of an edge, in columns. */
  private static final int NEARBY = 3;

  /** A drawn sweep line is at least this bright, and of one level within the spread. */
  private static final int DIMMEST_LINE = 60;

  private static final int LINE_SPREAD = 10;

  /** It crosses the whole strip, which is this much of a box that was found for it. */
  private static final double LINE_SHARE = 0.7;

  /** Across a wrap, columns may differ this much more than nearly all neighbours do. */
  private static final double WRAP_MARGIN = 1.5;

  /** A blank end is unfilled screen, and no dark diastole, if it is this much longer than any. */
  static final double LONGER_THAN_DIASTOLE = 1.5;

  private final Frame frame;
  private final Mode mode;
  private final int width;
  private final Raster columns;
  private final Blanks blanks;

  Still(Frame frame, Mode mode) {
    this.mode = mode;
    this.frame = frame;
    width = frame.width();
    columns = frame.slice(0, width);
    blanks = new Blanks(frame, 0);
  }

  /**
   * One unbroken piece, or two where time jumps at a gap but the right edge does not run on into
   * the left.
   *
   * @param sweepX where the header puts the oldest column of a sweep, or 0
   */
  List<Raster> pieces(int sweepX) {
    // What is left of an axis beyond a blank end is no strip.
    List<Stretch> dark =
        blanks.stretches().stream()
            .filter(part -> !isShadow(part))
            .map(
                part ->
                    new Stretch(
                        part.from() <= NEARBY ? 0 : part.from(),
                        part.to() >= width - NEARBY ? width : part.to()))
            .toList();
    List<Stretch> gaps = dark.stream().filter(gap -> gap.from() > 0 && gap.to() < width).toList();
    int longest = gaps.stream().mapToInt(Stretch::size).max().orElse(0);
    // Where every diastole is blank, a blank end of that length is one of them.
    List<Stretch> ends =
        dark.stream()
            .filter(end -> gaps.size() < 2 || end.size() > LONGER_THAN_DIASTOLE * longest)
            .toList();
    var shown =
        new Stretch(
            ends.stream().filter(end -> end.from() == 0).mapToInt(Stretch::to).max().orElse(0),
            width
                - ends.stream()
                    .filter(end -> end.to() == width)
                    .mapToInt(Stretch::size)
                    .max()
                    .orElse(0));
    if (shown.size() <= 0) {
      return List.of();
    }
    var trace = new TraceGaps(columns, shown);
    // An M-mode's thin walls are traces too, and fade in a shadow that wipes nothing out.
    Optional<Stretch> bar =
        trace.cutWithin(mode == Mode.M_MODE ? dark.stream().filter(this::isWiped).toList() : dark);
    List<Stretch> wiped = gaps.stream().filter(gap -> isWiped(gap) && !trace.crosses(gap)).toList();
    List<Stretch> sharp = wiped.stream().filter(this::hasSharpEdges).toList();
    if (bar.isEmpty() && sharp.size() == 1) {
      bar = Optional.of(sharp.get(0));
    }
    if (bar.isPresent()) {
      boolean isNarrow = bar.get().size() < WIDEST_BAR_SHARE * width;
      return cut(shown, bar.get(), sweepX > 0 || (isNarrow && wraps(shown, 0.95)));
    }
    if (sweepX > 0) {
      return cut(shown, new Stretch(sweepX, sweepX), true);
    }
    if (gaps.size() == 1 && wiped.size() == 1) {
      return cut(shown, wiped.get(0), false);
    }
    // A calliper draws such a line too, so more is asked of the wrap.
    return sweepLine()
        .map(line -> cut(shown, line, wraps(shown, 0.5)))
        .orElseGet(() -> List.of(JoinedColumns.columns(columns, shown.from(), shown.to())));
  }

  private List<Raster> cut(Stretch shown, Stretch bar, boolean unrolls) {
    if (bar.from() <= shown.from() || bar.to() >= shown.to()) {
      return List.of(JoinedColumns.columns(columns, shown.from(), shown.to()));
    }
    Raster newer = JoinedColumns.columns(columns, shown.from(), bar.from());
    Raster older = JoinedColumns.columns(columns, bar.to(), shown.to());
    return unrolls ? List.of(JoinedColumns.splice(List.of(older, newer))) : List.of(newer, older);
  }

  /** A rib's shadow dims an M-mode by degrees, and from both sides. */
  private boolean isShadow(Stretch gap) {
    int far = gap.size() + 4 * NEARBY;
    return mode == Mode.M_MODE
        && gap.from() >= far
        && gap.to() + far < width
        && light(gap.from() - NEARBY) < SHARP_SHARE * light(gap.from() - far)
        && light(gap.to() + NEARBY - 1) < SHARP_SHARE * light(gap.to() + far);
  }

  private double light(int x) {
    return IntStream.range(0, frame.bands()).mapToDouble(band -> frame.level(x, band)).sum();
  }

  private boolean isWiped(Stretch gap) {
    int blur = Math.min(NEARBY, gap.size() / 3);
    double beside =
        Math.min(
            floor(gap.from() - 3 * NEARBY, gap.from() - 1),
            floor(gap.to() + 1, gap.to() + 3 * NEARBY));
    return floor(gap.from() + blur, gap.to() - blur) < WIPED_SHARE * beside;
  }

  /** The mean brightness of some columns above the darkest of each row, capped very low. */
  private double floor(int fromX, int toX) {
    int from = Math.max(0, Math.min(width - 1, fromX));
    int to = Math.max(from + 1, Math.min(width, toX));
    long sum = 0;
    for (int y = frame.data().top(); y < frame.data().bottom(); y++) {
      int darkest = Integer.MAX_VALUE;
      for (int x = Math.max(0, from - width / 16); x < Math.min(width, to + width / 16); x++) {
        darkest = Math.min(darkest, Raster.luma(columns.at(x, y)));
      }
      for (int x = from; x < to; x++) {
        sum += Math.min(FLOOR_CAP, Raster.luma(columns.at(x, y)) - darkest);
      }
    }
    return (double) sum / (to - from);
  }

  private boolean hasSharpEdges(Stretch gap) {
    return isSharp(gap.from() - 1, -1) && isSharp(gap.to(), 1);
  }

  private boolean isSharp(int edgeX, int outward) {
    IntUnaryOperator at = step -> Math.max(0, Math.min(width - 1, edgeX + outward * step));
    return blanks.level(at.applyAsInt(NEARBY - 1))
        > SHARP_SHARE * blanks.level(at.applyAsInt(4 * NEARBY));
  }

  /** A lone bright line from top to bottom, across which the picture jumps. */
  private Optional<Stretch> sweepLine() {
    List<Stretch> lines = Stretch.where(width, this::isLine);
    if (lines.size() != 1) {
      return Optional.empty();
    }
    var line = new Stretch(lines.get(0).from() - 1, lines.get(0).to() + 1);
    return Optional.of(line)
        .filter(found -> found.from() > NEARBY && found.to() < width - NEARBY)
        .filter(found -> found.size() < width / 40)
        .filter(
            found ->
                frame.mismatch(found.from() - 1, frame, found.to())
                    > usualMismatch(new Stretch(0, width), found.size() + 1, 0.5));
  }

  private boolean isLine(int x) {
    double[] levels =
        IntStream.range(0, frame.bands()).mapToDouble(b -> frame.level(x, b)).toArray();
    double usual = Numbers.median(levels);
    return usual > DIMMEST_LINE
        && Arrays.stream(levels).filter(level -> Math.abs(level - usual) < LINE_SPREAD).count()
            > LINE_SHARE * levels.length;
  }

  /** Whether the last column leads on to the first, as smoothly as a share of neighbours do. */
  private boolean wraps(Stretch shown, double share) {
    // A box may take in a blurred or ticked column at either side.
    int inset = Math.min(1, shown.size() / 4);
    double across =
        Math.min(
            frame.mismatch(shown.to() - 1, frame, shown.from()),
            frame.mismatch(shown.to() - 1 - inset, frame, shown.from() + inset));
    return across <= WRAP_MARGIN * usualMismatch(shown, NEARBY, share);
  }

  private double usualMismatch(Stretch shown, int lag, double share) {
    return Numbers.quantile(
        IntStream.range(shown.from(), shown.to() - lag)
            .mapToDouble(x -> frame.mismatch(x, frame, x + lag))
            .toArray(),
        share);
  }
}
