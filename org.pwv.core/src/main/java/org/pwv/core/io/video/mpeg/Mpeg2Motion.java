package org.pwv.core.io.video.mpeg;

import java.util.Arrays;
import java.util.Objects;
import org.jcodec.codecs.mpeg12.MPEGConst;
import org.jcodec.common.io.BitReader;
import org.jspecify.annotations.Nullable;
import org.pwv.core.io.video.codecs.Planes;

/** Predicts the macroblocks of an MPEG-2 frame from its references (ITU-T H.262, 7.6). */
final class Mpeg2Motion {
  private static final int WHOLE_FRAME = -1;

  private final Mpeg2Headers headers;
  private final Planes frame;
  private final @Nullable Planes[] references;

  /** The last vector in half pixels, by field, direction and axis. */
  private final int[][][] vectors = new int[2][2][2];

  Mpeg2Motion(
      Mpeg2Headers headers, Planes frame, @Nullable Planes forward, @Nullable Planes backward) {
    this.headers = headers;
    this.frame = frame;
    references = new @Nullable Planes[] {forward, backward};
  }

  void reset() {
    for (int[][] field : vectors) {
      Arrays.fill(field[0], 0);
      Arrays.fill(field[1], 0);
    }
  }

  /** Predicts with the last vectors. */
  void repeat(int address, boolean forward, boolean backward) {
    for (int direction = forward ? 0 : 1; direction < (backward ? 2 : 1); direction++) {
      int[] vector = vectors[0][direction];
      new Copy(direction, direction == 1 && forward, WHOLE_FRAME, WHOLE_FRAME)
          .of(address, vector[0], vector[1]);
    }
  }

  /** Predicts with the vectors that follow in the stream. */
  void predict(BitReader bits, int address, boolean forward, boolean backward, boolean byField) {
    for (int direction = forward ? 0 : 1; direction < (backward ? 2 : 1); direction++) {
      if (!byField) {
        readFrameVector(bits, direction);
        continue;
      }
      for (int field = 0; field < 2; field++) {
        var copy = new Copy(direction, direction == 1 && forward, bits.read1Bit(), field);
        int[] vector = vectors[field][direction];
        vector[0] = read(bits, direction, 0, vector[0]);
        vector[1] = 2 * read(bits, direction, 1, vector[1] >> 1);
        copy.of(address, vector[0], vector[1] / 2);
      }
    }
    if (!byField) {
      repeat(address, forward, backward);
    }
  }

  void readFrameVector(BitReader bits, int direction) {
    for (int axis = 0; axis < 2; axis++) {
      int value = read(bits, direction, axis, vectors[0][direction][axis]);
      vectors[0][direction][axis] = value;
      vectors[1][direction][axis] = value;
    }
  }

  private int read(BitReader bits, int direction, int axis, int last) {
    int code = MPEGConst.vlcMotionCode.readVLC(bits);
    int extraBits = headers.vectorCodes[direction][axis] - 1;
    int change = 0;
    if (code != 0) {
      int sign = bits.readBool() ? -1 : 1;
      change = sign * (((code - 1) << extraBits) + bits.readNBit(extraBits) + 1);
    }
    int unused = Integer.SIZE - 5 - extraBits;
    return (last + change) << unused >> unused;
  }

  /** A macroblock, or one field of it, from a reference. */
  private final class Copy {
    private final Planes reference;
    private final boolean averages;
    private final int rowStep;
    private final int fromField;
    private final int toField;

    Copy(int direction, boolean averages, int fromField, int toField) {
      reference = Objects.requireNonNull(references[direction]);
      this.averages = averages;
      rowStep = toField == WHOLE_FRAME ? 1 : 2;
      this.fromField = Math.max(0, fromField);
      this.toField = Math.max(0, toField);
    }

    void of(int address, int halfX, int halfY) {
      int column = address % headers.macroblockColumns();
      int row = address / headers.macroblockColumns();
      ofPlane(0, 16, column, row, halfX, halfY);
      ofPlane(1, 8, column, row, halfX / 2, halfY / 2);
      ofPlane(2, 8, column, row, halfX / 2, halfY / 2);
    }

    private void ofPlane(int plane, int size, int column, int row, int halfX, int halfY) {
      byte[] source = reference.samples()[plane];
      byte[] target = frame.samples()[plane];
      int width = frame.width() / 16 * size;
      int stride = rowStep * width;
      int corner = row * size * width + column * size;
      int to = corner + toField * width;
      int from = corner + fromField * width + (halfY >> 1) * stride + (halfX >> 1);
      int right = halfX & 1;
      int down = (halfY & 1) * stride;
      for (int y = 0; y < size; y += rowStep, from += stride, to += stride) {
        if (right + down == 0 && !averages) {
          System.arraycopy(source, from, target, to, size);
          continue;
        }
        for (int x = 0; x < size; x++) {
          int at = from + x;
          int value =
              (source[at] + source[at + right] + source[at + down] + source[at + down + right] + 2)
                  >> 2;
          target[to + x] = (byte) (averages ? (target[to + x] + value + 1) >> 1 : value);
        }
      }
    }
  }
}
