package org.pwv.core.ultrasound.join;

import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Puts the columns of a lone frame in the order of time. */
final class Still {
  private static final double WIDEST_BAR_SHARE = 0.2;
  private static final int NEARBY = 3;

  private Still() {}

  /**
   * One unbroken piece, or two where the frame has a gap that cannot be shown to be an erase bar.
   *
   * @param sweepX where the header puts the oldest column of a sweep, or 0
   */
  static List<Raster> pieces(Frame frame, int sweepX) {
    int width = frame.width();
    Raster columns = frame.slice(0, width);
    List<Stretch> blanks = Blanks.in(columns, frame.data());
    int left = blanks.stream().filter(b -> b.from() == 0).mapToInt(Stretch::to).sum();
    int right = width - blanks.stream().filter(b -> b.to() == width).mapToInt(Stretch::size).sum();
    if (right <= left) {
      return List.of();
    }
    List<Stretch> gaps = blanks.stream().filter(b -> b.from() > 0 && b.to() < width).toList();
    Stretch bar = gaps.size() == 1 ? gaps.get(0) : new Stretch(sweepX, sweepX);
    if (bar.from() <= left || bar.to() >= right) {
      return List.of(JoinedColumns.columns(columns, left, right));
    }
    Raster newer = JoinedColumns.columns(columns, left, bar.from());
    Raster older = JoinedColumns.columns(columns, bar.to(), right);
    boolean isBar =
        sweepX > 0 || (bar.size() < WIDEST_BAR_SHARE * width && wraps(frame, left, right));
    return isBar ? List.of(JoinedColumns.splice(List.of(older, newer))) : List.of(newer, older);
  }

  /** Whether the last column leads on to the first, as smoothly as columns nearby do. */
  private static boolean wraps(Frame frame, int left, int right) {
    double[] nearby =
        IntStream.range(left, right - NEARBY)
            .mapToDouble(x -> frame.difference(x, frame, x + NEARBY))
            .toArray();
    return frame.difference(right - 1, frame, left) <= 1.2 * Numbers.quantile(nearby, 0.95);
  }
}
