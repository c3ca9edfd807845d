package org.pwv.core.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.channels.Channel;
import org.pwv.core.io.table.channels.ChannelBlock;
import org.pwv.core.io.table.channels.OpenFiles;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.status.Finding;

/**
 * A recorder's channels as a table, with a row for each sample of the fastest. A slower channel has
 * empty cells between its samples; where those fall between the rows, it is interpolated.
 */
final class ChannelTable implements StoredTable {
  private static final int ROWS_PER_CHECKPOINT = 1024;

  /** Rounding in a ratio of two rates, in samples. */
  private static final double SAME_PLACE = 1e-6;

  private final List<ChannelBlock> blocks;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<DataFile.Column> columns = new ArrayList<>();
  private final boolean hasRecordings;
  private final boolean hasTimes;
  private final Runnable checkpoint;

  private ChannelTable(List<ChannelBlock> blocks, Runnable checkpoint) {
    this.blocks = blocks;
    this.checkpoint = checkpoint;
    hasRecordings = blocks.stream().map(ChannelBlock::recording).distinct().count() > 1;
    hasTimes = blocks.stream().allMatch(ChannelBlock::hasRates);
  }

  static ChannelTable of(
      List<ChannelBlock> all, ReadOptions options, Consumer<Finding> warn, Runnable checkpoint)
      throws UnmeasurableException {
    List<ChannelBlock> blocks = all.stream().filter(block -> block.rowCount() > 0).toList();
    if (blocks.isEmpty()) {
      throw UnmeasurableException.because(
          TableCode.EMPTY_TABLE, "the file holds no samples; export it again");
    }
    if (blocks.stream().mapToDouble(ChannelBlock::rowCount).sum() > TableLimits.ROWS) {
      throw TableLimits.exceeded("samples of a signal", TableLimits.ROWS);
    }
    var table = new ChannelTable(blocks, checkpoint);
    table.nameColumns(options, warn);
    table.warnOfClocks(options.samplingRateHz(), warn);
    return table;
  }

  private void nameColumns(ReadOptions options, Consumer<Finding> warn)
      throws UnmeasurableException {
    var keys = new LinkedHashMap<String, String>();
    for (ChannelBlock block : blocks) {
      List<String> own = keysOf(block);
      for (int i = 0; i < own.size(); i++) {
        keys.putIfAbsent(own.get(i), block.channels().get(i).title());
      }
      if (keys.size() > TableLimits.CHANNELS) {
        throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
      }
    }
    keys.values().removeIf(ColumnNames::isPersonal);
    var names = new ArrayList<String>();
    if (hasRecordings) {
      names.add("recording");
    }
    if (hasTimes) {
      names.add(Quantity.TIME.columnName());
    }
    keys.forEach(
        (key, title) -> {
          places.put(key, names.size());
          names.add(title);
        });
    for (String title : ColumnTitles.of(names, List.of(), options.units(), warn)) {
      boolean isText = hasRecordings && columns.isEmpty();
      columns.add(new DataFile.Column(title, isText ? DataFile.Type.TEXT : DataFile.Type.NUMBER));
    }
  }

  /** What matches each channel from block to block, where two may have one title. */
  private static List<String> keysOf(ChannelBlock block) {
    var uses = new HashMap<String, Integer>();
    var keys = new ArrayList<String>();
    for (Channel channel : block.channels()) {
      keys.add(uses.merge(channel.title(), 1, Integer::sum) + " " + channel.title());
    }
    return keys;
  }

  private void warnOfClocks(OptionalDouble givenHz, Consumer<Finding> warn) {
    ChannelBlock first = blocks.get(0);
    if (givenHz.isPresent() && givenHz.getAsDouble() != first.fastestHz()) {
      warn.accept(Finding.of(TableCode.GIVEN_RATE_UNUSED, "the file gives the times"));
    }
    List<String> interpolated =
        first.channels().stream()
            .filter(
                channel -> !fallsOnRows(channel, first) && !ColumnNames.isPersonal(channel.title()))
            .map(Channel::title)
            .toList();
    if (!interpolated.isEmpty()) {
      warn.accept(
          Finding.of(
              TableCode.CLOCKS_DIFFER,
              "the samples of \"%s\" fall between those of the fastest signal, and are interpolated to its %.6g Hz",
              String.join("\" and \"", interpolated),
              first.fastestHz()));
    }
  }

  private static boolean fallsOnRows(Channel channel, ChannelBlock block) {
    double rowsPerSample = block.rowsPerSample(channel);
    return isWhole(rowsPerSample) && isWhole(rowsPerSample * channel.leadSamples());
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < SAME_PLACE;
  }

  @Override
  public List<DataFile.Column> columns() {
    return columns;
  }

  @Override
  public Rows read() {
    return new Pass();
  }

  /** One channel of the block that is being read. */
  private record Track(
      int place, Channel channel, Channel.Samples samples, double rowsPerSample, boolean isOnRows) {
    double valueAt(long row) throws IOException {
      double position = row / rowsPerSample + channel.leadSamples();
      if (isWhole(position)) {
        return sample(Math.round(position));
      }
      if (isOnRows) {
        return Double.NaN;
      }
      long before = (long) Math.floor(position);
      double value = sample(before);
      return value + (position - before) * (sample(before + 1) - value);
    }

    private double sample(long index) throws IOException {
      return index >= 0 && index < channel.length() ? samples.at(index) : Double.NaN;
    }
  }

  private final class Pass implements Rows {
    private final OpenFiles files = new OpenFiles();
    private final List<Track> tracks = new ArrayList<>();
    private int current = -1;
    private long row;
    private long rowCount;
    private double rateHz;

    @Override
    public @Nullable Object[] next() throws IOException {
      if (row == rowCount && !startBlock()) {
        return new Object[0];
      }
      if (row % ROWS_PER_CHECKPOINT == 0) {
        checkpoint.run();
      }
      ChannelBlock block = blocks.get(current);
      @Nullable Object[] cells = new Object[columns.size()];
      if (hasRecordings) {
        cells[0] = block.recording();
      }
      if (hasTimes) {
        // One division, so that a later block has the very times that an unbroken one would.
        cells[hasRecordings ? 1 : 0] = (block.startS() * rateHz + row) / rateHz;
      }
      for (Track track : tracks) {
        double value = track.valueAt(row);
        cells[track.place()] = Double.isFinite(value) ? value : null;
      }
      row++;
      return cells;
    }

    private boolean startBlock() throws IOException {
      if (current + 1 == blocks.size()) {
        return false;
      }
      ChannelBlock block = blocks.get(++current);
      files.close();
      tracks.clear();
      List<String> keys = keysOf(block);
      for (int i = 0; i < keys.size(); i++) {
        Channel channel = block.channels().get(i);
        Integer place = places.get(keys.get(i));
        if (place != null) {
          tracks.add(
              new Track(
                  place,
                  channel,
                  channel.source().open(files),
                  block.rowsPerSample(channel),
                  fallsOnRows(channel, block)));
        }
      }
      row = 0;
      rowCount = block.rowCount();
      rateHz = block.fastestHz();
      return true;
    }

    @Override
    public void close() throws IOException {
      files.close();
    }
  }
}
