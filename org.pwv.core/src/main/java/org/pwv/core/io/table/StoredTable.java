package org.pwv.core.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.channels.ChannelBlock;
import org.pwv.core.io.table.channels.EdfFile;
import org.pwv.core.io.table.channels.WfdbRecord;
import org.pwv.core.io.table.matlab.MatlabFile;
import org.pwv.core.status.Finding;

/** A file's table, which was checked when it was opened and can be read any number of times. */
public interface StoredTable {
  /** One pass over the rows. */
  interface Rows extends Closeable {
    /** The next row's cells, with null for a missing one; no cells after the last row. */
    @Nullable Object[] next() throws IOException, UnmeasurableException;
  }

  List<DataFile.Column> columns();

  Rows read() throws IOException, UnmeasurableException;

  /**
   * Tells the format from the content, except that a WFDB header must end in .hea. Neither the
   * reason of a refusal nor a warning names the file.
   *
   * @param checkpoint runs every few rows of every pass, and may throw to cancel it
   */
  static StoredTable open(
      Path file, ReadOptions options, Consumer<Finding> warn, Runnable checkpoint)
      throws UnmeasurableException {
    try {
      if (Files.size(file) > TableLimits.FILE_BYTES) {
        throw TableLimits.exceeded("bytes in the file", TableLimits.FILE_BYTES);
      }
      if (!Files.isRegularFile(file)) {
        throw UnmeasurableException.because(
            FileCode.UNKNOWN_FILE_KIND, "this is a folder or a pipe; name a file");
      }
      Optional<List<ChannelBlock>> blocks = blocksIn(file, options, warn);
      return blocks.isPresent()
          ? ChannelTable.of(blocks.get(), options, warn, checkpoint)
          : DataFile.open(file, options, warn, checkpoint);
    } catch (IOException e) {
      throw Faults.unreadable(e);
    }
  }

  /** Empty for a file that is not a recorder's. */
  private static Optional<List<ChannelBlock>> blocksIn(
      Path file, ReadOptions options, Consumer<Finding> warn)
      throws IOException, UnmeasurableException {
    Optional<Path> header = WfdbRecord.headerOf(file);
    if (header.isPresent()) {
      return Optional.of(WfdbRecord.read(header.get()));
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(EdfFile.FIXED_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (MatlabFile.recognises(start)) {
      return Optional.of(MatlabFile.read(file, start, options.samplingRateHz(), warn));
    }
    return EdfFile.recognises(file, start)
        ? Optional.of(EdfFile.read(file, warn))
        : Optional.empty();
  }
}
