package org.pwv.core.io.jpeg;

import java.nio.BufferUnderflowException;

/** The bits of a scan, up to the next marker. To take one beyond it throws an underflow. */
final class ScanBits {
  private final byte[] stream;
  private final boolean stuffsBits;
  private int position;
  private int restarts;

  /** The next bits, from the highest down. */
  private long held;

  private int count;

  /** After a byte of ones, JPEG-LS stuffs a zero bit, and JPEG a zero byte. */
  ScanBits(byte[] stream, int position, boolean stuffsBits) {
    this.stream = stream;
    this.position = position;
    this.stuffsBits = stuffsBits;
  }

  /** The next 32 bits, with zeros for those that there are not. */
  int peek() {
    if (count < Integer.SIZE) {
      fill();
    }
    return (int) (held >>> Integer.SIZE);
  }

  /** At most 31 bits. */
  int take(int bits) {
    int value = peek() >>> 1 >>> (31 - bits);
    if (bits > count) {
      throw new BufferUnderflowException();
    }
    held <<= bits;
    count -= bits;
    return value;
  }

  /** Passes a restart marker, which must be the next in their cycle. */
  void restart() {
    while (!(stream[position] == -1 && Segments.isRestart(stream[position + 1] & 0xff))) {
      position++;
    }
    if ((stream[position + 1] & 7) != restarts++ % 8) {
      throw new BufferUnderflowException();
    }
    position += 2;
    held = 0;
    count = 0;
  }

  private void fill() {
    while (count <= Long.SIZE - 16 && position < stream.length) {
      int value = stream[position] & 0xff;
      int bits = 8;
      if (value == 0xff) {
        int next = position + 1 < stream.length ? stream[position + 1] : -1;
        if (stuffsBits ? next < 0 : next != 0) {
          return;
        }
        position++;
        value = stuffsBits ? value << 7 | next : value;
        bits = stuffsBits ? 15 : 8;
      }
      position++;
      count += bits;
      held |= (long) value << (Long.SIZE - count);
    }
  }
}
