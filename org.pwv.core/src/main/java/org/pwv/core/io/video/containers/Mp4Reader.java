package org.pwv.core.io.video.containers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;

/** Finds the first video track of an MP4 or MOV file, and how it is coded and shown. */
final class Mp4Reader {
  /** The fields of a visual sample entry, ahead of its boxes. */
  private static final int VISUAL_ENTRY_BYTES = 78;

  private static final int MOST_EDITS = 1000;
  private static final int FIXED_POINT_ONE = 1 << 16;
  private static final int MPEG_4_OBJECT = 0x20;
  private static final int FIRST_MPEG_2_OBJECT = 0x60;
  private static final int LAST_MPEG_2_OBJECT = 0x65;

  private record Coding(VideoFormat format, byte[] setup, int lengthBytes) {}

  private Mp4Reader() {}

  static Track read(ByteSource source) throws UnmeasurableException {
    try {
      Mp4Box file = Mp4Box.file(source);
      Mp4Box movie = file.get("moov");
      for (Mp4Box track : movie.all("trak")) {
        if (new String(track.get("mdia", "hdlr").content().array(), 8, 4, ISO_8859_1)
            .equals("vide")) {
          return read(file, movie, track);
        }
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw Mp4Box.brokenIndex();
    }
    throw UnmeasurableException.because(
        FileCode.UNKNOWN_FILE_KIND, "it holds no video; export the capture again");
  }

  private static Track read(Mp4Box file, Mp4Box movie, Mp4Box track) throws UnmeasurableException {
    checkUpright(track.get("tkhd").content());
    Mp4Box table = track.get("mdia", "minf", "stbl");
    List<Mp4Box> entries = table.get("stsd").skipping(8).children();
    if (entries.size() > 1) {
      throw Faults.undecodedVideo("coded in several ways");
    }
    Coding coding = codingOf(entries.get(0));
    long ticksPerS = track.get("mdia", "mdhd").afterDates();
    long movieTicksPerS = movie.get("mvhd").afterDates();
    if (ticksPerS == 0 || movieTicksPerS == 0) {
      throw Mp4Box.brokenIndex();
    }
    var samples = new Mp4Samples(ticksPerS);
    samples.addTable(table);
    samples.addFragments(file, movie, track.get("tkhd").afterDates());
    return new Track(
        file.source(),
        coding.format,
        coding.setup,
        coding.lengthBytes,
        samples.packets(),
        editsOf(track, ticksPerS, movieTicksPerS));
  }

  /** A phone stores its frames as the sensor lay, with a matrix that turns them. */
  private static void checkUpright(ByteBuffer header) throws UnmeasurableException {
    int matrix = header.get(0) == 1 ? 52 : 40;
    boolean turned = header.getInt(matrix + 4) != 0 || header.getInt(matrix + 12) != 0;
    if (turned
        || header.getInt(matrix) <= -FIXED_POINT_ONE
        || header.getInt(matrix + 16) <= -FIXED_POINT_ONE) {
      throw Faults.undecodedVideo("stored turned or mirrored");
    }
  }

  private static Coding codingOf(Mp4Box entry) throws UnmeasurableException {
    Mp4Box boxes = entry.skipping(VISUAL_ENTRY_BYTES);
    return switch (entry.type()) {
      case "avc1", "avc3" -> ofAvcConfiguration(boxes.get("avcC").content());
      case "mp4v" -> ofDescriptors(boxes.get("esds").fields());
      case "m2v1", "mp2v" -> new Coding(VideoFormat.MPEG_2, new byte[0], 0);
      case "hvc1", "hev1" -> throw Faults.undecodedVideo("HEVC (H.265)");
      default -> throw otherCoding();
    };
  }

  /** ISO/IEC 14496-15, 5.2.4.1: the sequence parameter sets, then those of pictures. */
  private static Coding ofAvcConfiguration(ByteBuffer record) {
    int lengthBytes = (record.position(4).get() & 3) + 1;
    var setup = new ByteArrayOutputStream();
    for (int countMask : new int[] {0x1f, 0xff}) {
      for (int left = record.get() & countMask; left > 0; left--) {
        byte[] set = new byte[record.getChar()];
        record.get(set);
        setup.writeBytes(Track.START_CODE);
        setup.writeBytes(set);
      }
    }
    return new Coding(VideoFormat.H_264, setup.toByteArray(), lengthBytes);
  }

  /** ISO/IEC 14496-1, 7.2.6: the descriptors of the stream, its decoder and that one's setup. */
  private static Coding ofDescriptors(ByteBuffer fields) throws UnmeasurableException {
    ByteBuffer stream = descriptor(fields);
    if ((stream.position(2).get() & 0xe0) != 0) {
      throw Faults.undecodedVideo("dependent on another stream");
    }
    ByteBuffer decoder = descriptor(stream);
    int object = decoder.get() & 0xff;
    ByteBuffer specific = decoder.position(13).hasRemaining() ? descriptor(decoder) : decoder;
    byte[] setup = new byte[specific.remaining()];
    specific.get(setup);
    if (object >= FIRST_MPEG_2_OBJECT && object <= LAST_MPEG_2_OBJECT) {
      return new Coding(VideoFormat.MPEG_2, setup, 0);
    }
    if (object != MPEG_4_OBJECT) {
      throw otherCoding();
    }
    return new Coding(VideoFormat.MPEG_4_PART_2, setup, 0);
  }

  /** The content after a tag and a length of seven bits a byte. */
  private static ByteBuffer descriptor(ByteBuffer fields) {
    fields.get();
    int length = 0;
    byte part;
    do {
      part = fields.get();
      length = length << 7 | (part & 0x7f);
    } while (part < 0);
    return fields.slice(fields.position(), Math.min(length, fields.remaining()));
  }

  /** A clip that was trimmed without recoding still holds the frames that it no longer shows. */
  private static List<Track.Edit> editsOf(Mp4Box track, long ticksPerS, long movieTicksPerS)
      throws UnmeasurableException {
    Optional<Mp4Box> list = track.find("edts", "elst");
    var edits = new ArrayList<Track.Edit>();
    if (list.isPresent()) {
      ByteBuffer fields = list.get().fields();
      boolean wide = fields.get(0) == 1;
      long count = Mp4Box.unsigned(fields);
      if (count > MOST_EDITS) {
        throw Mp4Box.brokenIndex();
      }
      for (int i = 0; i < count; i++) {
        long duration = wide ? fields.getLong() : Mp4Box.unsigned(fields);
        long from = wide ? fields.getLong() : fields.getInt();
        int rate = fields.getInt();
        if (from >= 0 && rate != FIXED_POINT_ONE) {
          throw Faults.undecodedVideo("played at another speed than it was recorded");
        }
        if (from >= 0) {
          double lengthS =
              duration == 0 ? Double.POSITIVE_INFINITY : duration / (double) movieTicksPerS;
          double fromS = from / (double) ticksPerS;
          edits.add(new Track.Edit(fromS, fromS + lengthS));
        }
      }
    }
    return edits.isEmpty() ? List.of(Track.Edit.ALL) : edits;
  }

  private static UnmeasurableException otherCoding() {
    return Faults.undecodedVideo("in another coding than H.264, MPEG-2 or MPEG-4 part 2");
  }
}
