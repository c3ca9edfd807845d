package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;

/**
 * Turns a LabChart text export into a header and rows. Each block has its own lines of {@code
 * Key=}, and becomes a recording. Comments, which may name people, are left out.
 */
final class LabChartRows implements RawRows {
  private static final Pattern INTERVAL = Pattern.compile("(?m)^\\W?Interval=\t");
  private static final Pattern AMOUNT = Pattern.compile("([-+\\d.,]+(?:[eE][-+]?\\d+)?) *(.*)");

  private final RawRows lines;
  private final boolean severalBlocks;
  private final RawRow line = new RawRow();
  private final Map<String, List<String>> keys = new HashMap<>();
  private List<String> channels = List.of();
  private boolean holdsLine;
  private int block;
  private int leadingCells;
  private double intervalS;
  private long sample;

  private LabChartRows(RawRows lines, boolean severalBlocks) {
    this.lines = lines;
    this.severalBlocks = severalBlocks;
  }

  static boolean recognises(String start) {
    return INTERVAL.matcher(start).find() && start.contains("ChannelTitle=\t");
  }

  static Source of(Source lines) throws IOException, UnmeasurableException {
    int blocks = 0;
    var row = new RawRow();
    try (RawRows rows = lines.open()) {
      while (blocks < 2 && rows.next(row)) {
        blocks += row.holds(0, "Interval=") ? 1 : 0;
      }
    }
    boolean several = blocks > 1;
    return () -> new LabChartRows(lines.open(), several);
  }

  @Override
  public boolean next(RawRow row) throws IOException, UnmeasurableException {
    boolean startsBlock = false;
    while (holdsLine || lines.next(line)) {
      holdsLine = false;
      if (line.length(0) > 0 && line.chars()[line.length(0) - 1] == '=') {
        note();
        startsBlock = true;
      } else if (startsBlock && startBlock() == 1) {
        holdsLine = true;
        writeHeader(row);
        return true;
      } else if (block > 0) {
        writeSample(row);
        return true;
      }
    }
    return false;
  }

  private void note() {
    if (List.of("Interval=", "ChannelTitle=", "Range=", "UnitName=").contains(line.text(0))) {
      keys.put(line.text(0), line.texts().subList(1, line.filledSize()));
    }
  }

  private int startBlock() throws UnmeasurableException {
    List<String> names =
        IntStream.range(0, values("ChannelTitle=").size()).mapToObj(this::channelName).toList();
    if (block > 0 && !names.isEmpty() && !names.equals(channels)) {
      throw UnmeasurableException.because(
          TableCode.UNITS_CONFLICT,
          "the block at line %d has other channels or units than the first; export the blocks one at a time",
          line.line());
    }
    channels = names.isEmpty() ? channels : names;
    leadingCells = Math.max(0, cellsBeforeComment() - channels.size());
    intervalS = interval();
    sample = 0;
    keys.clear();
    return ++block;
  }

  /** A channel without a unit conversion has the unit of its range. */
  private String channelName(int index) {
    String unit = value("UnitName=", index);
    if (unit.isEmpty() || unit.equals("*")) {
      Matcher range = AMOUNT.matcher(value("Range=", index));
      unit = range.matches() ? range.group(2) : "";
    }
    return value("ChannelTitle=", index) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private double interval() throws UnmeasurableException {
    Matcher amount = AMOUNT.matcher(value("Interval=", 0));
    if (amount.matches() && NumberStyle.of(amount.group(1)) != NumberStyle.TEXT) {
      double value = Double.parseDouble(amount.group(1).replace(',', '.'));
      Optional<Unit> unit =
          Unit.parse(amount.group(2)).filter(u -> u.dimension() == Unit.Dimension.TIME);
      if (unit.isPresent() && value > 0 && Double.isFinite(value)) {
        return unit.get().to(Unit.SECOND).apply(value);
      }
    }
    throw UnmeasurableException.because(
        FileCode.FILE_DAMAGED,
        "the block at line %d has no readable Interval= line; export it again with its block header",
        line.line());
  }

  private List<String> values(String key) {
    return keys.getOrDefault(key, List.of());
  }

  private String value(String key, int index) {
    return index < values(key).size() ? values(key).get(index) : "";
  }

  private int cellsBeforeComment() {
    for (int i = 0; i < line.size(); i++) {
      if (line.length(i) > 0 && line.chars()[line.start(i)] == '#') {
        return i;
      }
    }
    return line.filledSize();
  }

  private void writeHeader(RawRow row) throws UnmeasurableException {
    row.begin(line.line() - 1);
    if (severalBlocks) {
      row.add("recording", false);
    }
    row.add("time_s", false);
    for (String channel : channels) {
      row.add(channel, false);
    }
  }

  private void writeSample(RawRow row) throws UnmeasurableException {
    row.begin(line.line());
    row.endWith(line.ending());
    if (severalBlocks) {
      row.add("block " + block, false);
    }
    // The export may leave the time out, or give the time of day.
    double countedS = sample++ / (1 / intervalS);
    String stated = leadingCells > 0 ? line.text(0) : "";
    boolean isSeconds = !stated.isEmpty() && NumberStyle.of(stated) != NumberStyle.TEXT;
    row.add(isSeconds ? stated.replace(',', '.') : Double.toString(countedS), true);
    for (int i = leadingCells;
        i < Math.min(cellsBeforeComment(), leadingCells + channels.size());
        i++) {
      row.append(line.chars(), line.start(i), line.length(i));
      row.endCell(false);
    }
  }

  @Override
  public List<Finding> warnings() {
    return lines.warnings();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
