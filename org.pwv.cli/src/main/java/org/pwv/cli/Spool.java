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
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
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
  private final byte[] tags;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
  private Row above;
  private long rowCount;

  Spool(Path file, Schema schema, Path blobFolder) throws IOException {
    this.file = file;
    this.schema = schema;
    this.blobFolder = blobFolder;
    channel = FileChannel.open(file, StandardOpenOption.WRITE);
    tags = new byte[schema.size()];
    above = new Row(new Object[schema.size()]);
  }

  void write(Row row) throws IOException {
    for (int i = 0; i < tags.length; i++) {
      Object cell = row.cell(i);
      tags[i] = cell == null ? MISSING : Objects.equals(cell, above.cell(i)) ? AS_ABOVE : PRESENT;
    }
    room(tags.length).put(tags);
    for (int i = 0; i < tags.length; i++) {
      if (tags[i] == PRESENT) {
        writeCell(Objects.requireNonNull(row.cell(i)));
      }
    }
    above = row;
    rowCount++;
  }

  private void writeCell(Object cell) throws IOException {
    if (cell instanceof Number number) {
      room(Double.BYTES).putDouble(number.doubleValue());
    } else {
      byte[] text = (cell instanceof FileBlob blob ? blob.name() : cell.toString()).getBytes(UTF_8);
      room(Integer.BYTES + text.length).putInt(text.length).put(text);
    }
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
    private final ColumnType[] types =
        schema.columns().stream().map(Column::type).toArray(ColumnType[]::new);
    private final ByteBuffer window = ByteBuffer.allocate(buffer.capacity()).flip();
    private final byte[] rowTags = new byte[types.length];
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
      take(rowTags.length).get(rowTags);
      @Nullable Object[] cells = last.copyOfCells();
      for (int i = 0; i < cells.length; i++) {
        if (rowTags[i] != AS_ABOVE) {
          cells[i] = rowTags[i] == MISSING ? null : readCell(i);
        }
      }
      last = new Row(cells);
      return last;
    }

    private Object readCell(int column) {
      return switch (types[column]) {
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
