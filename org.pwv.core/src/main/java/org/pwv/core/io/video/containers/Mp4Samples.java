package org.pwv.core.io.video.containers;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Limits;

/** Collects where a track's frames lie and when they are shown (ISO/IEC 14496-12, 8.6 to 8.8). */
final class Mp4Samples {
  // The flags of a fragment's header, each for a field that is present.
  private static final int BASE_OFFSET = 0x1;
  private static final int DESCRIPTION = 0x2;
  private static final int DEFAULT_DURATION = 0x8;
  private static final int DEFAULT_SIZE = 0x10;

  // Those of a run of samples.
  private static final int DATA_OFFSET = 0x1;
  private static final int FIRST_FLAGS = 0x4;
  private static final int DURATIONS = 0x100;
  private static final int SIZES = 0x200;
  private static final int FLAGS = 0x400;
  private static final int DELAYS = 0x800;

  private record Defaults(long duration, long size) {}

  private final double ticksPerS;
  private final List<Packet> packets = new ArrayList<>();
  private long clock;
  private long position;

  Mp4Samples(long ticksPerS) {
    this.ticksPerS = (double) ticksPerS;
  }

  List<Packet> packets() {
    return packets;
  }

  void addTable(Mp4Box table) throws UnmeasurableException {
    ByteBuffer sizes = table.get("stsz").fields();
    long commonSize = Mp4Box.unsigned(sizes);
    long count = Mp4Box.unsigned(sizes);
    Limits.FRAMES.check(count);
    int[] durations = expand(table.get("stts").fields(), (int) count);
    Optional<Mp4Box> delayBox = table.find("ctts");
    int[] delays =
        delayBox.isPresent() ? expand(delayBox.get().fields(), (int) count) : new int[(int) count];
    Optional<Mp4Box> wide = table.find("co64");
    ByteBuffer offsets = (wide.isPresent() ? wide.get() : table.get("stco")).fields().position(8);
    ByteBuffer chunkRuns = table.get("stsc").fields().position(8);
    long perChunk = 0;
    for (int chunk = 1; packets.size() < count; chunk++) {
      if (chunkRuns.hasRemaining() && chunkRuns.getInt(chunkRuns.position()) <= chunk) {
        perChunk = Integer.toUnsignedLong(chunkRuns.getInt(chunkRuns.position() + 4));
        chunkRuns.position(chunkRuns.position() + 12);
      }
      position = wide.isPresent() ? offsets.getLong() : Mp4Box.unsigned(offsets);
      for (long i = 0; i < perChunk && packets.size() < count; i++) {
        long size = commonSize > 0 ? commonSize : Mp4Box.unsigned(sizes);
        add(size, durations[packets.size()], delays[packets.size()]);
      }
    }
  }

  /** Recorders write fragments, so that a capture that is broken off can still be read. */
  void addFragments(Mp4Box file, Mp4Box movie, long trackId) throws UnmeasurableException {
    Optional<Mp4Box> extension = movie.find("mvex");
    if (extension.isEmpty()) {
      return;
    }
    var defaults = new Defaults(0, 0);
    for (Mp4Box box : extension.get().all("trex")) {
      ByteBuffer fields = box.fields();
      if (Mp4Box.unsigned(fields) == trackId) {
        defaults = new Defaults(Mp4Box.unsigned(fields.position(12)), Mp4Box.unsigned(fields));
      }
    }
    for (Mp4Box fragment : file.all("moof")) {
      Cancelling.check();
      for (Mp4Box part : fragment.all("traf")) {
        if (Mp4Box.unsigned(part.get("tfhd").fields()) == trackId) {
          addFragment(part, fragment.head(), defaults);
        }
      }
    }
  }

  private void addFragment(Mp4Box part, long fragmentStart, Defaults inherited)
      throws UnmeasurableException {
    ByteBuffer header = part.get("tfhd").content();
    int flags = header.getInt();
    header.position(8);
    long base = (flags & BASE_OFFSET) != 0 ? header.getLong() : fragmentStart;
    field(header, flags & DESCRIPTION, 0);
    var defaults =
        new Defaults(
            field(header, flags & DEFAULT_DURATION, inherited.duration),
            field(header, flags & DEFAULT_SIZE, inherited.size));
    for (Mp4Box time : part.all("tfdt")) {
      ByteBuffer fields = time.fields();
      clock = fields.get(0) == 1 ? fields.getLong() : Mp4Box.unsigned(fields);
    }
    position = base;
    for (Mp4Box run : part.all("trun")) {
      addRun(run.content(), base, defaults);
    }
  }

  private void addRun(ByteBuffer run, long base, Defaults defaults) throws UnmeasurableException {
    int flags = run.getInt();
    long count = Mp4Box.unsigned(run);
    Limits.FRAMES.check(packets.size() + count);
    if ((flags & DATA_OFFSET) != 0) {
      position = base + run.getInt();
    }
    field(run, flags & FIRST_FLAGS, 0);
    for (int i = 0; i < count; i++) {
      long duration = field(run, flags & DURATIONS, defaults.duration);
      long size = field(run, flags & SIZES, defaults.size);
      field(run, flags & FLAGS, 0);
      add(size, duration, (int) field(run, flags & DELAYS, 0));
    }
  }

  private void add(long size, long duration, int delay) throws UnmeasurableException {
    if (position < 0 || position + size < 0) {
      throw Mp4Box.brokenIndex();
    }
    packets.add(new Packet(position, size, (clock + delay) / ticksPerS));
    position += size;
    clock += duration;
  }

  private static long field(ByteBuffer fields, int presence, long whenAbsent) {
    return presence != 0 ? Mp4Box.unsigned(fields) : whenAbsent;
  }

  /** One value a sample, from pairs of a count and a value. */
  private static int[] expand(ByteBuffer runs, int count) {
    runs.position(8);
    int[] values = new int[count];
    int filled = 0;
    while (filled < count) {
      int until = (int) Math.min(count, filled + Mp4Box.unsigned(runs));
      Arrays.fill(values, filled, until, runs.getInt());
      filled = until;
    }
    return values;
  }
}
