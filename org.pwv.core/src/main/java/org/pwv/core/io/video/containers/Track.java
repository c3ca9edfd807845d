package org.pwv.core.io.video.containers;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;

/**
 * The coded frames of a video, in the order of decoding.
 *
 * @param setup the headers that the container holds apart, with start codes
 * @param lengthBytes the size of the length that stands in place of each start code, or zero
 * @param edits the stretches that are shown, in turn
 */
public record Track(
    ByteSource source,
    VideoFormat format,
    byte[] setup,
    int lengthBytes,
    List<Packet> packets,
    List<Edit> edits) {
  static final byte[] START_CODE = {0, 0, 1};

  /** A stretch of the track's own clock. */
  public record Edit(double fromS, double untilS) {
    static final Edit ALL = new Edit(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Whether a file that starts with these bytes is an MP4 or MOV. */
  public static boolean isMovie(byte[] start) {
    return Mp4Box.startsFile(start);
  }

  public static Track ofMovie(ByteSource source) throws UnmeasurableException {
    return Mp4Reader.read(source);
  }

  /** The video in a stream of any container. Only a movie states its own format. */
  public static Track ofStream(ByteSource source, VideoFormat format) throws UnmeasurableException {
    if (isMovie(source.read(0, Math.min(source.size(), Mp4Box.START_BYTES)))) {
      return ofMovie(source);
    }
    ByteSource video = SystemStream.videoOf(source);
    return new Track(
        video, format, new byte[0], 0, ElementaryStream.packets(video, format), List.of(Edit.ALL));
  }

  /** A packet with start codes, whatever its container. The setup leads the first. */
  public byte[] read(int index) throws UnmeasurableException {
    Packet packet = packets.get(index);
    Limits.FRAME_BYTES.check(packet.length());
    byte[] stored = source.read(packet.start(), packet.length());
    var coded = new ByteArrayOutputStream(stored.length + (index == 0 ? setup.length : 0));
    if (index == 0) {
      coded.writeBytes(setup);
    }
    int at = 0;
    while (at + lengthBytes < stored.length) {
      long length = lengthBytes == 0 ? stored.length : 0;
      for (int i = 0; i < lengthBytes; i++) {
        length = length << 8 | (stored[at++] & 0xff);
      }
      if (length > stored.length - at) {
        throw Faults.frameCutShort("video");
      }
      if (lengthBytes > 0 && length > 0) {
        coded.writeBytes(START_CODE);
      }
      coded.write(stored, at, (int) length);
      at += (int) length;
    }
    return coded.toByteArray();
  }
}
