package org.pwv.core.io.video.codecs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jcodec.common.io.BitReader;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Limits;

/**
 * The bytes of a packet from one start code to the next.
 *
 * @param start where the byte after {@code 00 00 01} lies, which tells the unit's kind
 */
public record CodedUnit(byte[] packet, int start, int end) {
  private static final int PREFIX_BYTES = 3;

  public static List<CodedUnit> allOf(byte[] packet) throws UnmeasurableException {
    var units = new ArrayList<CodedUnit>();
    int start = after(packet, 0);
    while (start < packet.length) {
      int next = after(packet, start + 1);
      units.add(
          new CodedUnit(packet, start, next < packet.length ? next - PREFIX_BYTES : packet.length));
      Limits.ELEMENTS.check(units.size());
      start = next;
    }
    return units;
  }

  private static int after(byte[] packet, int from) {
    int at = from + 2;
    while (at < packet.length) {
      if (packet[at] == 1 && packet[at - 1] == 0 && packet[at - 2] == 0) {
        return at + 1;
      }
      at += packet[at] == 0 ? 1 : PREFIX_BYTES;
    }
    return packet.length;
  }

  public int code() {
    return packet[start] & 0xff;
  }

  /** What follows the code. Past the end it reads zeros. */
  public BitReader bits() {
    return BitReader.createBitReader(ByteBuffer.wrap(packet, start + 1, end - start - 1));
  }

  /** A copy, with its start code. */
  public byte[] bytes() {
    return Arrays.copyOfRange(packet, start - PREFIX_BYTES, end);
  }
}
