package org.pwv.core.io.video.containers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;

/**
 * A box of an MP4 or MOV file (ISO/IEC 14496-12, 4.2).
 *
 * @param head where it begins
 * @param start where its content begins
 */
record Mp4Box(ByteSource source, String type, long head, long start, long end) {
  static final int START_BYTES = 12;

  private static final int HEAD_BYTES = 8;
  private static final Set<String> FIRST_TYPES =
      Set.of("ftyp", "moov", "mdat", "wide", "free", "skip");

  /** Still pictures and sound use the same boxes. */
  private static final Set<String> OTHER_BRANDS = Set.of("heic", "mif1", "avif", "M4A ");

  static boolean startsFile(byte[] start) {
    if (start.length < START_BYTES) {
      return false;
    }
    String type = new String(start, 4, 4, ISO_8859_1);
    // Text does not start with a zero; only the box of the frames can be too large to.
    return FIRST_TYPES.contains(type)
        && (start[0] == 0 || type.equals("mdat"))
        && !OTHER_BRANDS.contains(new String(start, 8, 4, ISO_8859_1));
  }

  static Mp4Box file(ByteSource source) {
    return new Mp4Box(source, "", 0, 0, source.size());
  }

  /** The same box without the fields that stand ahead of its children. */
  Mp4Box skipping(int bytes) {
    return new Mp4Box(source, type, head, start + bytes, end);
  }

  List<Mp4Box> children() throws UnmeasurableException {
    var children = new ArrayList<Mp4Box>();
    long at = start;
    while (at + HEAD_BYTES <= end) {
      byte[] bytes = source.read(at, HEAD_BYTES);
      long size = Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt());
      long content = at + HEAD_BYTES;
      if (size == 1) {
        size = ByteBuffer.wrap(source.read(content, Long.BYTES)).getLong();
        content += Long.BYTES;
      } else if (size == 0) {
        size = end - at;
      }
      if (size < content - at || size > end - at) {
        throw Faults.truncated();
      }
      children.add(
          new Mp4Box(source, new String(bytes, 4, 4, ISO_8859_1).intern(), at, content, at + size));
      Limits.ELEMENTS.check(children.size());
      at += size;
    }
    return children;
  }

  List<Mp4Box> all(String childType) throws UnmeasurableException {
    return children().stream().filter(child -> child.type.equals(childType)).toList();
  }

  /** The first box down a path of types. */
  Optional<Mp4Box> find(String... path) throws UnmeasurableException {
    Mp4Box box = this;
    for (String step : path) {
      List<Mp4Box> found = box.all(step);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      box = found.get(0);
    }
    return Optional.of(box);
  }

  Mp4Box get(String... path) throws UnmeasurableException {
    return find(path).orElseThrow(Mp4Box::brokenIndex);
  }

  ByteBuffer content() throws UnmeasurableException {
    Limits.HEADER_BYTES.check(end - start);
    return ByteBuffer.wrap(source.read(start, end - start));
  }

  /** The content after its version and flags. */
  ByteBuffer fields() throws UnmeasurableException {
    return content().position(4);
  }

  /** The number that follows a header's two dates: a time scale, or a track's ID. */
  long afterDates() throws UnmeasurableException {
    ByteBuffer content = content();
    return Integer.toUnsignedLong(content.getInt(content.get(0) == 1 ? 20 : 12));
  }

  static long unsigned(ByteBuffer fields) {
    return Integer.toUnsignedLong(fields.getInt());
  }

  static UnmeasurableException brokenIndex() {
    return Faults.damaged("its index of frames is missing or broken");
  }
}
