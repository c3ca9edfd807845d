package org.pwv.core.io.video.containers;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.PiecedSource;
import org.pwv.core.io.PiecedSource.Piece;

/** Takes the video out of a transport or program stream (ITU-T H.222.0). */
final class SystemStream {
  private static final int SYNC = 0x47;
  private static final int PACKET_BYTES = 188;

  /** Blu-ray recorders put a time stamp before each packet. */
  private static final int STAMPED_PACKET_BYTES = 192;

  private static final int PROGRAM_END = 0xb9;
  private static final int PACK = 0xba;
  private static final int PES_HEAD_BYTES = 9;

  private final ByteSource source;
  private int videoId = -1;

  private SystemStream(ByteSource source) {
    this.source = source;
  }

  /** The first video of the stream; an elementary stream is its own. */
  static ByteSource videoOf(ByteSource source) throws UnmeasurableException {
    byte[] start =
        Arrays.copyOf(
            source.read(0, Math.min(source.size(), 2 * STAMPED_PACKET_BYTES)),
            2 * STAMPED_PACKET_BYTES);
    var stream = new SystemStream(source);
    for (int stride : new int[] {PACKET_BYTES, STAMPED_PACKET_BYTES}) {
      int first = stride - PACKET_BYTES;
      if (start[first] == SYNC && start[first + stride] == SYNC) {
        long from = stream.firstVideoPacket(first, stride);
        return new PiecedSource(
            source, cursor -> stream.transported(Math.max(from, cursor), stride));
      }
    }
    return codeAt(start, 0) == PACK || isVideo(codeAt(start, 0))
        ? new PiecedSource(source, stream::programmed)
        : source;
  }

  /** A video packet announces itself, so the stream's tables of contents are not needed. */
  private long firstVideoPacket(long first, int stride) throws UnmeasurableException {
    for (long at = first; at + PACKET_BYTES <= source.size(); at += stride) {
      byte[] packet = packetAt(at);
      if (startsUnit(packet) && isVideo(codeAt(packet, payloadOf(packet)))) {
        videoId = idOf(packet);
        return at;
      }
    }
    throw broken();
  }

  private Optional<Piece> transported(long from, int stride) throws UnmeasurableException {
    for (long at = from; at + PACKET_BYTES <= source.size(); at += stride) {
      byte[] packet = packetAt(at);
      if (idOf(packet) == videoId && (packet[3] & 0x10) != 0) {
        int payload = payloadOf(packet);
        if (startsUnit(packet)) {
          payload += PES_HEAD_BYTES;
          payload += payload > PACKET_BYTES ? 0 : packet[payload - 1] & 0xff;
        }
        if (payload > PACKET_BYTES) {
          throw broken();
        }
        return Optional.of(new Piece(at + payload, at + PACKET_BYTES, at + stride));
      }
    }
    return Optional.empty();
  }

  private byte[] packetAt(long position) throws UnmeasurableException {
    Cancelling.check();
    byte[] packet = source.read(position, PACKET_BYTES);
    if (packet[0] != SYNC) {
      throw broken();
    }
    return packet;
  }

  private Optional<Piece> programmed(long from) throws UnmeasurableException {
    long at = from;
    while (at + PES_HEAD_BYTES <= source.size()) {
      Cancelling.check();
      byte[] head = source.read(at, PES_HEAD_BYTES);
      int code = codeAt(head, 0);
      if (code == PACK) {
        boolean isMpeg2 = (head[4] & 0xc0) == 0x40;
        at += isMpeg2 ? 14 + (source.read(at + 13, 1)[0] & 7) : 12;
      } else if (code > PACK) {
        long end = at + 6 + ByteBuffer.wrap(head).getChar(4);
        if (isVideo(code) && (videoId < 0 || code == videoId)) {
          videoId = code;
          return Optional.of(new Piece(programPayload(at, end), end, end));
        }
        at = end;
      } else if (code == PROGRAM_END || head[0] == 0) {
        at += code == PROGRAM_END ? 4 : 1;
      } else {
        throw broken();
      }
    }
    return Optional.empty();
  }

  /** MPEG-2 states the length of a packet's header; MPEG-1 has stuffing and optional fields. */
  private long programPayload(long packet, long end) throws UnmeasurableException {
    var head = ByteBuffer.wrap(source.read(packet, end - packet)).position(6);
    try {
      int mark = head.get() & 0xff;
      if (mark >> 6 == 2) {
        return packet + head.position(PES_HEAD_BYTES + (head.get(8) & 0xff)).position();
      }
      while (mark == 0xff) {
        mark = head.get() & 0xff;
      }
      if (mark >> 6 == 1) {
        mark = head.getShort() & 0xff;
      }
      int stampBytes = mark >> 4 == 3 ? 9 : mark >> 4 == 2 ? 4 : 0;
      return packet + head.position(head.position() + stampBytes).position();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw broken();
    }
  }

  private static boolean startsUnit(byte[] packet) {
    return (packet[1] & 0x40) != 0;
  }

  private static int idOf(byte[] packet) {
    return (packet[1] & 0x1f) << 8 | (packet[2] & 0xff);
  }

  private static int payloadOf(byte[] packet) {
    return (packet[3] & 0x20) == 0 ? 4 : 5 + (packet[4] & 0xff);
  }

  /** The byte after a start code at this place, or -1. */
  private static int codeAt(byte[] bytes, int at) {
    return at + 3 < bytes.length && bytes[at] == 0 && bytes[at + 1] == 0 && bytes[at + 2] == 1
        ? bytes[at + 3] & 0xff
        : -1;
  }

  private static boolean isVideo(int code) {
    return code >> 4 == 0xe;
  }

  private static UnmeasurableException broken() {
    return Faults.damaged("its video stream is broken");
  }
}
