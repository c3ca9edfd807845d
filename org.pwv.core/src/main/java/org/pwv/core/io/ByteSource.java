package org.pwv.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.pwv.core.UnmeasurableException;

/** Bytes that are read by position, and never past their end. */
public interface ByteSource {
  long size();

  /** Fills the array from a position that is known to leave room for it. */
  void fill(long position, byte[] target) throws UnmeasurableException;

  default byte[] read(long position, long length) throws UnmeasurableException {
    if (position + length > size()) {
      throw Faults.truncated();
    }
    byte[] bytes = new byte[Math.toIntExact(length)];
    fill(position, bytes);
    return bytes;
  }

  /** A file, through a window that serves the many small reads of a header. */
  final class OfChannel implements ByteSource {
    private static final int WINDOW_BYTES = 1024;

    private final FileChannel channel;
    private final long size;
    private byte[] window = new byte[0];
    private long windowStart;

    public OfChannel(FileChannel channel) throws IOException {
      this.channel = channel;
      this.size = channel.size();
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public void fill(long position, byte[] target) throws UnmeasurableException {
      if (target.length > WINDOW_BYTES) {
        readFully(position, target);
        return;
      }
      if (position < windowStart || position + target.length > windowStart + window.length) {
        window = new byte[(int) Math.min(WINDOW_BYTES, size - position)];
        windowStart = position;
        readFully(position, window);
      }
      System.arraycopy(window, (int) (position - windowStart), target, 0, target.length);
    }

    private void readFully(long position, byte[] target) throws UnmeasurableException {
      try {
        var buffer = ByteBuffer.wrap(target);
        while (buffer.hasRemaining()) {
          if (channel.read(buffer, position + buffer.position()) < 0) {
            throw Faults.truncated();
          }
        }
      } catch (IOException e) {
        throw Faults.unreadable(e);
      }
    }
  }
}
