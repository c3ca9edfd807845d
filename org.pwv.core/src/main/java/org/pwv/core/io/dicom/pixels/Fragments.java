package org.pwv.core.io.dicom.pixels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.header.HeaderParser;
import org.pwv.core.io.dicom.header.HeaderParser.Head;
import org.pwv.core.io.jpeg.Jpeg2000;

/** Where each frame of encapsulated pixel data lies (PS3.5 A.4). */
public final class Fragments {
  private final ByteSource source;
  private final List<Head> fragments;
  private final List<Integer> firstOfFrame;

  public Fragments(ByteSource source, long start, int frameCount) throws UnmeasurableException {
    this.source = source;
    List<Head> items = new HeaderParser(source, start).readFragments();
    if (items.size() <= frameCount) {
      throw Faults.truncated();
    }
    fragments = items.subList(1, items.size());
    if (frameCount == 1 || fragments.size() == frameCount) {
      firstOfFrame = IntStream.range(0, frameCount).boxed().toList();
    } else {
      List<Integer> listed = byOffsetTable(items.get(0), frameCount);
      firstOfFrame = listed.size() == frameCount ? listed : byStartMarkers();
    }
    if (firstOfFrame.size() != frameCount) {
      throw Faults.damaged("it does not hold the number of frames that it states");
    }
  }

  public byte[] read(int frame) throws UnmeasurableException {
    int end = frame + 1 < firstOfFrame.size() ? firstOfFrame.get(frame + 1) : fragments.size();
    List<Head> parts = fragments.subList(firstOfFrame.get(frame), end);
    if (parts.size() == 1) {
      Limits.FRAME_BYTES.check(parts.get(0).length());
      return source.read(parts.get(0).start(), parts.get(0).length());
    }
    long length = parts.stream().mapToLong(Head::length).sum();
    Limits.FRAME_BYTES.check(length);
    var bytes = ByteBuffer.allocate((int) length);
    for (Head part : parts) {
      bytes.put(source.read(part.start(), part.length()));
    }
    return bytes.array();
  }

  private List<Integer> byOffsetTable(Head table, int frameCount) throws UnmeasurableException {
    var firsts = new ArrayList<Integer>();
    if (table.length() == 4L * frameCount) {
      var offsets =
          ByteBuffer.wrap(source.read(table.start(), table.length()))
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < fragments.size() && firsts.size() < frameCount; i++) {
        long offset = Integer.toUnsignedLong(offsets.getInt(4 * firsts.size()));
        if (fragments.get(i).start() - fragments.get(0).start() == offset) {
          firsts.add(i);
        }
      }
    }
    return firsts;
  }

  /** Coded JPEG data never hold a start-of-image marker, so each one begins a frame. */
  private List<Integer> byStartMarkers() throws UnmeasurableException {
    var firsts = new ArrayList<Integer>();
    for (int i = 0; i < fragments.size(); i++) {
      Head fragment = fragments.get(i);
      byte[] start = source.read(fragment.start(), Math.min(8, fragment.length()));
      if (JpegHeader.startsLikeOne(start) || Jpeg2000.startsLikeOne(start)) {
        firsts.add(i);
      }
    }
    return firsts;
  }
}
