package org.pwv.core.io.table.channels;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files that the channels of one block share. After closing, it can open others. */
public final class OpenFiles implements Closeable {
  private static final int WINDOW_BYTES = 8192;

  private final Map<Path, FileChannel> open = new HashMap<>();

  /** One channel's view of a file, which holds a few thousand bytes of it at a time. */
  static final class Window {
    private final FileChannel file;
    private final ByteBuffer bytes = ByteBuffer.allocate(WINDOW_BYTES).limit(0);
    private long start;

    private Window(FileChannel file) {
      this.file = file;
    }

    int unsigned(long position) throws IOException {
      if (position < start || position >= start + bytes.limit()) {
        start = position;
        int count = file.read(bytes.clear(), position);
        bytes.flip();
        if (count <= 0) {
          throw new EOFException();
        }
      }
      return Byte.toUnsignedInt(bytes.get((int) (position - start)));
    }

    /** A two's complement number of one to four bytes, the least significant first. */
    int signed(long position, int width) throws IOException {
      int value = 0;
      for (int i = 0; i < width; i++) {
        value |= unsigned(position + i) << (Byte.SIZE * i);
      }
      return signExtended(value, Byte.SIZE * width);
    }
  }

  /** The two's complement number in the lowest bits of a value. */
  static int signExtended(int value, int bits) {
    return (value << (Integer.SIZE - bits)) >> (Integer.SIZE - bits);
  }

  Window window(Path path) throws IOException {
    FileChannel file = open.get(path);
    if (file == null) {
      file = FileChannel.open(path);
      open.put(path, file);
    }
    return new Window(file);
  }

  @Override
  public void close() throws IOException {
    for (FileChannel file : open.values()) {
      file.close();
    }
    open.clear();
  }
}
