package org.pwv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A table in a scratch file, for the next step to read: it is written once, closed, then read. */
final class Spool implements Table, Closeable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final byte MISSING = 0;
  private static final byte AS_ABOVE = 1;
  private static final byte PRESENT = 2;

  private final Path file;
  private final Schema schema;
  private final Path blobFolder;
  private final FileChannel channel;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
  private Row above;
  private long rowCount;

  Spool(Path file, Schema schema, Path blobFolder) throws IOException {
    this.file = file;
    this.schema = schema;
    this.blobFolder = blobFolder;
    channel = FileChannel.open(file, StandardOpenOption.WRITE);
    above = new Row(new Object[schema.size()]);
  }

  void write(Row row) throws IOException {
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.cell(i);
      if (cell == null || Objects.equals(cell, above.cell(i))) {
        room(1).put(cell == null ? MISSING : AS_ABOVE);
      } else if (cell instanceof Number number) {
        room(1 + Double.BYTES).put(PRESENT).putDouble(number.doubleValue());
      } else {
        byte[] text =
            (cell instanceof FileBlob blob ? blob.name() : cell.toString()).getBytes(UTF_8);
        room(1 + Integer.BYTES + text.length).put(PRESENT).putInt(text.length).put(text);
      }
    }
    above = row;
    rowCount++;
  }

  long rowCount() {
    return rowCount;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
      buffer = buffer.capacity() < bytes ? ByteBuffer.allocate(bytes) : buffer;
    }
    return buffer;
  }

  private void flush() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    buffer.clear();
  }

  @Override
  public void close() throws IOException {
    flush();
    channel.close();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Cursor open() {
    try {
      return new Reader(FileChannel.open(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class Reader implements Cursor {
    private final FileChannel source;
    private final ByteBuffer window = ByteBuffer.allocate(buffer.capacity()).flip();
    private Row last = new Row(new Object[schema.size()]);
    private long rowsLeft = rowCount;

    Reader(FileChannel source) {
      this.source = source;
    }

    @Override
    public @Nullable Row next() {
      if (rowsLeft == 0) {
        return null;
      }
      rowsLeft--;
      @Nullable Object[] cells = new Object[schema.size()];
      for (int i = 0; i < cells.length; i++) {
        byte tag = take(1).get();
        cells[i] = tag == MISSING ? null : tag == AS_ABOVE ? last.cell(i) : readCell(i);
      }
      last = new Row(cells);
      return last;
    }

    private Object readCell(int column) {
      return switch (schema.columns().get(column).type()) {
        case NUMBER -> take(Double.BYTES).getDouble();
        case INTEGER -> (int) take(Double.BYTES).getDouble();
        case TEXT -> readText();
        case PICTURE, RECORDING -> new FileBlob(blobFolder, readText());
      };
    }

    private String readText() {
      byte[] text = new byte[take(Integer.BYTES).getInt()];
      take(text.length).get(text);
      return new String(text, UTF_8);
    }

    private ByteBuffer take(int bytes) {
      try {
        while (window.remaining() < bytes) {
          if (source.read(window.compact()) < 0) {
            throw new IOException(file + " ends early");
          }
          window.flip();
        }
        return window;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      try {
        source.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
