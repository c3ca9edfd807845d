package org.pwv.core.io.video.containers;

import java.util.ArrayList;
import java.util.List;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Limits;

/** Cuts a bare MPEG-2 or H.264 stream into frames, each with the headers that lead it. */
final class ElementaryStream {
  private static final int CHUNK_BYTES = 1 << 16;

  private ElementaryStream() {}

  static List<Packet> packets(ByteSource stream, VideoFormat format) throws UnmeasurableException {
    var packets = new ArrayList<Packet>();
    long start = 0;
    boolean hasSlice = false;
    long recent = -1;
    for (long offset = 0; offset < stream.size(); offset += CHUNK_BYTES) {
      Cancelling.check();
      byte[] chunk = stream.read(offset, Math.min(CHUNK_BYTES, stream.size() - offset));
      for (int i = 0; i < chunk.length; i++) {
        recent = recent << 8 | (chunk[i] & 0xff);
        if ((recent >> 16 & 0xff_ffff) == 1) {
          int code = (int) (recent >> 8) & 0xff;
          if (hasSlice && beginsFrame(format, code, chunk[i])) {
            long end = offset + i - 4;
            packets.add(new Packet(start, end - start, Double.NaN));
            Limits.FRAMES.check(packets.size());
            start = end;
            hasSlice = false;
          }
          hasSlice |= isSlice(format, code);
        }
      }
      Limits.FRAME_BYTES.check(offset - start);
    }
    if (hasSlice) {
      packets.add(new Packet(start, stream.size() - start, Double.NaN));
    }
    return packets;
  }

  private static boolean isSlice(VideoFormat format, int code) {
    return format == VideoFormat.H_264
        ? (code & 0x1f) >= 1 && (code & 0x1f) <= 5
        : code >= 1 && code <= 0xaf;
  }

  /** H.264 7.4.1.2.3; in MPEG-2, the header of a picture, a sequence or a group. */
  private static boolean beginsFrame(VideoFormat format, int code, byte next) {
    if (format != VideoFormat.H_264) {
      return code == 0 || code == 0xb3 || code == 0xb8;
    }
    boolean isAtFirstMacroblock = next < 0;
    return isSlice(format, code) ? isAtFirstMacroblock : (code & 0x1f) >= 6 && (code & 0x1f) <= 9;
  }
}
