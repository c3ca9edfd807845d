package org.pwv.core.io.table.channels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;

/** Reads a record of PhysioNet's WFDB format: a header, its segments, and their signal files. */
public final class WfdbRecord {
  private static final String ENDING = ".hea";

  private WfdbRecord() {}

  /** The file itself if it is a header, or the header of the same name that lists it. */
  public static Optional<Path> headerOf(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith(ENDING)) {
      return Optional.of(file);
    }
    Path header = file.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + ENDING);
    return Optional.of(header).filter(own -> partsOf(own).contains(file));
  }

  /** The other files that a header names, as far as it can be read; none for any other file. */
  public static Set<Path> partsOf(Path file) {
    var parts = new LinkedHashSet<Path>();
    for (WfdbHeader.Segment segment : addSignalFiles(file, parts)) {
      if (segment.header().filter(parts::add).isPresent()) {
        addSignalFiles(segment.header().get(), parts);
      }
    }
    parts.remove(file);
    return parts;
  }

  private static List<WfdbHeader.Segment> addSignalFiles(Path file, Set<Path> parts) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING) || !Files.isRegularFile(file)) {
      return List.of();
    }
    try {
      WfdbHeader header = WfdbHeader.read(file);
      header.signals().forEach(signal -> signal.file().ifPresent(parts::add));
      return header.segments();
    } catch (IOException | UnmeasurableException reportedWhenRead) {
      return List.of();
    }
  }

  public static List<ChannelBlock> read(Path file) throws IOException, UnmeasurableException {
    WfdbHeader header = WfdbHeader.read(file);
    if (header.segments().isEmpty()) {
      return List.of(block(header, header.frames(), 0));
    }
    var blocks = new ArrayList<ChannelBlock>();
    double frame = 0;
    long channels = 0;
    for (WfdbHeader.Segment segment : header.segments()) {
      Cancelling.check();
      // A segment without frames only lists the signals that the others may have.
      if (segment.header().isPresent() && segment.frames() > 0) {
        WfdbHeader own = WfdbHeader.read(present(segment.header().get()));
        if (!own.segments().isEmpty() || own.frameHz() != header.frameHz()) {
          throw Faults.damaged("a segment has another rate than its record, or segments itself");
        }
        channels += own.signals().size() + 1;
        ChannelBlock.checkCount(channels);
        blocks.add(block(own, segment.frames(), frame / header.frameHz()));
      }
      frame += (double) segment.frames();
    }
    return blocks;
  }

  private static Path present(Path part) throws UnmeasurableException {
    if (!Files.isRegularFile(part)) {
      throw UnmeasurableException.because(
          FileCode.FILE_NOT_FOUND,
          "a file that its WFDB header names is missing; keep the record's .hea and .dat files in one folder");
    }
    return part;
  }

  /** The signals of one file take turns in it, frame by frame. */
  private static ChannelBlock block(WfdbHeader header, long statedFrames, double startS)
      throws IOException, UnmeasurableException {
    var frameSizes = new HashMap<Path, Long>();
    var firstOfFile = new HashMap<Path, WfdbHeader.SignalLine>();
    for (WfdbHeader.SignalLine signal : header.signals()) {
      signal.file().ifPresent(file -> frameSizes.merge(file, (long) signal.perFrame(), Long::sum));
    }
    var places = new HashMap<Path, Long>();
    var channels = new ArrayList<Channel>();
    for (WfdbHeader.SignalLine signal : header.signals()) {
      if (signal.file().isEmpty()) {
        continue;
      }
      Path file = present(signal.file().get());
      WfdbHeader.SignalLine first = firstOfFile.computeIfAbsent(file, own -> signal);
      if (first.format() != signal.format()) {
        throw Faults.damaged("the signals of one WFDB file differ in their format");
      }
      var storage =
          new Storage(
              file,
              WfdbFormat.numbered(signal.format()),
              first.firstByte(),
              frameSizes.getOrDefault(file, 1L),
              places.merge(file, (long) signal.perFrame(), Long::sum) - signal.perFrame());
      long stored = storage.frames();
      if (stored < statedFrames) {
        throw Faults.truncated();
      }
      long frames = statedFrames > 0 ? statedFrames : stored;
      channels.add(
          new Channel(
              signal.title(),
              header.frameHz() * signal.perFrame(),
              Math.max(0, Math.min(frames, stored - signal.skewFrames())) * signal.perFrame(),
              0,
              files -> new Decoder(signal, storage, files.window(file))));
    }
    return new ChannelBlock("", startS, channels);
  }

  /** Where a signal's samples lie: from a place on, in each frame of a file. */
  private record Storage(Path file, WfdbFormat format, long firstByte, long frameSize, long place) {
    long frames() throws IOException {
      return format.samplesIn(Math.max(0, Files.size(file) - firstByte)) / frameSize;
    }
  }

  private static final class Decoder implements Channel.Samples {
    private final WfdbHeader.SignalLine signal;
    private final Storage storage;
    private final OpenFiles.Window bytes;
    private long summedCount;
    private long sum;

    Decoder(WfdbHeader.SignalLine signal, Storage storage, OpenFiles.Window bytes) {
      this.signal = signal;
      this.storage = storage;
      this.bytes = bytes;
      sum = signal.firstValue();
    }

    @Override
    public double at(long index) throws IOException {
      long skewed = index + signal.skewFrames() * signal.perFrame();
      if (storage.format() == WfdbFormat.F8) {
        return physical(sumOfChanges(skewed + 1));
      }
      int sample = stored(skewed);
      return storage.format().isInvalid(sample) ? Double.NaN : physical(sample);
    }

    private long sumOfChanges(long count) throws IOException {
      while (summedCount < count) {
        sum += stored(summedCount++);
      }
      while (summedCount > count) {
        summedCount--;
        sum -= stored(summedCount);
      }
      return sum;
    }

    private int stored(long index) throws IOException {
      long place =
          index / signal.perFrame() * storage.frameSize()
              + storage.place()
              + index % signal.perFrame();
      return storage.format().sample(bytes, storage.firstByte(), place);
    }

    private double physical(long sample) {
      return (sample - signal.baseline()) / signal.gain();
    }
  }
}
