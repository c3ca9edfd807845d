package org.pwv.core.io;

import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;

/** Pieces of another source, end to end. Only a few of their places are held in memory. */
public final class PiecedSource implements ByteSource {
  private static final int BYTES_BETWEEN_MARKS = 1 << 18;

  /**
   * A stretch of the other source.
   *
   * @param next the cursor from which to seek the piece after it
   */
  public record Piece(long start, long end, long next) {}

  /** Finds pieces by a cursor, which starts at zero. */
  public interface Finder {
    Optional<Piece> from(long cursor) throws UnmeasurableException;
  }

  /** A piece, and its offset in this source. */
  private record Mark(long offset, Piece piece) {
    long end() {
      return offset + piece.end - piece.start;
    }
  }

  private final ByteSource whole;
  private final Finder finder;
  private final TreeMap<Long, Mark> marks = new TreeMap<>();
  private final long size;
  private Mark current = new Mark(0, new Piece(0, 0, 0));

  public PiecedSource(ByteSource whole, Finder finder) throws UnmeasurableException {
    this.whole = whole;
    this.finder = finder;
    marks.put(0L, current);
    while (advance()) {
      if (current.offset - marks.lastKey() >= BYTES_BETWEEN_MARKS) {
        Cancelling.check();
        marks.put(current.offset, current);
      }
    }
    size = current.end();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long position, byte[] target) throws UnmeasurableException {
    if (position < current.offset || position > current.end() + BYTES_BETWEEN_MARKS) {
      current = Objects.requireNonNull(marks.floorEntry(position)).getValue();
    }
    int filled = 0;
    while (filled < target.length) {
      long at = position + filled;
      if (at < current.end()) {
        int count = (int) Math.min(target.length - filled, current.end() - at);
        byte[] part = whole.read(current.piece.start + at - current.offset, count);
        System.arraycopy(part, 0, target, filled, count);
        filled += count;
      } else if (!advance()) {
        throw Faults.truncated();
      }
    }
  }

  private boolean advance() throws UnmeasurableException {
    Optional<Piece> next = finder.from(current.piece.next);
    next.ifPresent(piece -> current = new Mark(current.end(), piece));
    return next.isPresent();
  }
}
