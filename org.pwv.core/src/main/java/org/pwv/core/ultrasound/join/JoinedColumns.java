package org.pwv.core.ultrasound.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.Limits;
import org.pwv.core.signal.Stretch;

/** Slices of frames laid end to end. Positions count columns of time, from any origin. */
final class JoinedColumns {
  private record Slice(Raster pixels, Blanks blanks, int screenX, int count) {}

  /**
   * The columns that are kept.
   *
   * @param positions of each, rising
   */
  record Kept(List<Raster> parts, int[] positions, BitSet blank) {
    /** The first that is not before a position. */
    int columnAt(int position) {
      int found = Arrays.binarySearch(positions, position);
      return found < 0 ? -found - 1 : found;
    }
  }

  private final List<Slice> slices = new ArrayList<>();
  private int start;
  private int end;

  JoinedColumns(int start) {
    this.start = start;
    this.end = start;
  }

  /**
   * Makes the columns end just before a position, adding columns from a frame or taking some back.
   *
   * @param leftEdge a position that the frame would show at x = 0; its columns wrap around
   */
  void extendTo(int position, Frame frame, Blanks blanks, int leftEdge)
      throws UnmeasurableException {
    Limits.STRIP_PIXELS.check((long) (position - start) * frame.picture().height());
    while (end < position) {
      int x = Math.floorMod(end - leftEdge, frame.width());
      int count = Math.min(position - end, frame.width() - x);
      slices.add(new Slice(frame.slice(x, count), blanks, x, count));
      end += count;
    }
    while (end > position && !slices.isEmpty()) {
      Slice last = slices.remove(slices.size() - 1);
      end -= last.count();
      if (end < position) {
        slices.add(new Slice(last.pixels(), last.blanks(), last.screenX(), position - end));
        end = position;
      }
    }
    end = position;
    start = Math.min(start, end);
  }

  /** The columns that stood in a part of the screen. */
  Kept within(Stretch onScreen) {
    var parts = new ArrayList<Raster>();
    IntStream.Builder positions = IntStream.builder();
    var blank = new BitSet();
    int position = start;
    int kept = 0;
    for (Slice slice : slices) {
      int first = Math.max(0, onScreen.from() - slice.screenX());
      int last = Math.min(slice.count(), onScreen.to() - slice.screenX());
      if (last > first) {
        parts.add(columns(slice.pixels(), first, last));
      }
      for (int i = first; i < last; i++) {
        positions.add(position + i);
        blank.set(kept++, slice.blanks().isBlank(slice.screenX() + i));
      }
      position += slice.count();
    }
    return new Kept(parts, positions.build().toArray(), blank);
  }

  static Raster columns(Raster image, int from, int to) {
    return to - from == image.width() ? image : image.crop(from, 0, to - from, image.height());
  }

  /** Images of one height, side by side. */
  static Raster splice(List<Raster> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int width = width(parts);
    Raster whole = Raster.black(width, parts.isEmpty() ? 0 : parts.get(0).height());
    int left = 0;
    for (Raster part : parts) {
      for (int row = 0; row < whole.height(); row++) {
        System.arraycopy(
            part.rgb(), row * part.width(), whole.rgb(), row * width + left, part.width());
      }
      left += part.width();
    }
    return whole;
  }

  /** The columns [from, to) of parts laid side by side, again as parts. */
  static List<Raster> cut(List<Raster> parts, int from, int to) {
    var kept = new ArrayList<Raster>();
    int left = 0;
    for (Raster part : parts) {
      int first = Math.max(0, from - left);
      int last = Math.min(part.width(), to - left);
      if (last > first) {
        kept.add(columns(part, first, last));
      }
      left += part.width();
    }
    return kept;
  }

  static int width(List<Raster> parts) {
    return parts.stream().mapToInt(Raster::width).sum();
  }
}
