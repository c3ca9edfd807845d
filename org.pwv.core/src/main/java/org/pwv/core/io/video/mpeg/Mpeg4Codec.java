package org.pwv.core.io.video.mpeg;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jcodec.codecs.mpeg4.MPEG4Decoder;
import org.jcodec.common.io.BitReader;
import org.jspecify.annotations.Nullable;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Complaints;
import org.pwv.core.io.video.codecs.Planes;
import org.pwv.core.io.video.codecs.Viewing;
import org.pwv.core.mr.flow.Outline;

/**
 * MPEG-4 part 2 (ISO/IEC 14496-2), decoded by JCodec. Of the tools beyond the Simple profile, those
 * with which it differs from FFmpeg are refused.
 */
public final class Mpeg4Codec implements Codec {
  private static final int FIRST_LAYER = 0x20;
  private static final int LAST_LAYER = 0x2f;
  private static final int VISUAL_OBJECT = 0xb5;
  private static final int PICTURE = 0xb6;
  private static final int INTRA = 0;
  private static final int PREDICTED = 1;
  private static final int EXTENDED_ASPECT = 0xf;
  private static final byte WHOLE_PADDING = 0x7f;
  private static final short INTRA_STUFFING = 0b000000001_0111111;
  private static final short PREDICTED_STUFFING = 0b0000000001_011111;

  /** The header of a video object layer, and the size that it states. */
  private record Layer(byte[] header, int width, int height, int clockBits) {}

  private @Nullable Layer layer;
  private boolean isFullRange;
  private boolean isBt709;
  private long count;

  @Override
  public Outline survey(byte[] packet) throws UnmeasurableException {
    Outline outline = Outline.NO_PICTURE;
    for (CodedUnit unit : CodedUnit.allOf(packet)) {
      Layer current = layer;
      if (unit.code() == VISUAL_OBJECT) {
        readSignalType(unit.bits());
      } else if (isLayer(unit)) {
        layer = layerOf(unit);
      } else if (unit.code() == PICTURE && current != null) {
        int type = unit.bits().readNBit(2);
        refuseIf(type > PREDICTED, "B frames or global motion");
        outline =
            new Outline(
                count++,
                true,
                type == INTRA ? Optional.of(() -> new Frames(current)) : Optional.empty());
      }
    }
    return outline;
  }

  @Override
  public Optional<Viewing> viewing() {
    return Optional.ofNullable(layer)
        .map(it -> new Viewing(Box.ofSize(it.width, it.height), isFullRange, isBt709));
  }

  private static boolean isLayer(CodedUnit unit) {
    return unit.code() >= FIRST_LAYER && unit.code() <= LAST_LAYER;
  }

  private void readSignalType(BitReader bits) {
    bits.skip(bits.readBool() ? 11 : 4);
    if (bits.readBool()) {
      isFullRange = (bits.readNBit(4) & 1) == 1;
      isBt709 = bits.readBool() && (bits.readNBit(24) & 0xff) == Viewing.BT_709_MATRIX;
    }
  }

  /** Section 6.2.3. */
  private static Layer layerOf(CodedUnit unit) throws UnmeasurableException {
    BitReader bits = unit.bits();
    bits.skip(9);
    boolean isFirstVersion = !bits.readBool() || bits.readNBit(7) >> 3 == 1;
    bits.skip(bits.readNBit(4) == EXTENDED_ASPECT ? 16 : 0);
    if (bits.readBool() && (bits.readNBit(4) & 1) == 1) {
      IntStream.of(32, 31, 16).forEach(bits::readNBit); // The buffer model.
    }
    refuseIf(bits.readNBit(2) != 0, "shaped objects");
    int ticksPerS = bits.readNBit(18) >> 1 & 0xffff;
    int clockBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(ticksPerS - 1));
    bits.skip(bits.readBool() ? clockBits : 0);
    int width = bits.readNBit(14) & 0x1fff;
    int height = bits.readNBit(15) >> 1 & 0x1fff;
    Limits.FRAME_PIXELS.check((long) width * height);
    refuseIf(bits.readBool(), "interlacing");
    refuseIf(!bits.readBool(), "overlapped motion");
    refuseIf(bits.readNBit(isFirstVersion ? 1 : 2) != 0, "global motion");
    refuseIf(bits.readBool(), "more than 8 bits");
    refuseIf(bits.readBool(), "quantiser matrices");
    refuseIf(!isFirstVersion && bits.readBool(), "quarter-pixel motion");
    refuseIf(!bits.readBool(), "estimates of complexity");
    refuseIf((bits.readNBit(2) & 1) == 1, "partitioned data");
    refuseIf(bits.readNBit(isFirstVersion ? 1 : 3) != 0, "scalable layers");
    return new Layer(unit.bytes(), width, height, clockBits);
  }

  /**
   * A picture after its layer's header. JCodec misses a resynchronisation marker that follows a
   * whole byte of padding, so that byte becomes a stuffing macroblock and the bits that remain.
   */
  private static ByteBuffer restuffed(Layer layer, CodedUnit picture) {
    BitReader bits = picture.bits();
    boolean isIntra = bits.readNBit(2) == INTRA;
    while (bits.readBool()) {
      Cancelling.check(); // Whole seconds since the last picture.
    }
    bits.skip(layer.clockBits + 12); // Up to the quantiser of a predicted picture.
    int markerEnd = isIntra ? 0 : bits.readNBit(3) - 1;
    byte[] bytes = picture.bytes();
    var coded = ByteBuffer.allocate(layer.header.length + bytes.length * 5 / 4).put(layer.header);
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == WHOLE_PADDING
          && i + 3 < bytes.length
          && bytes[i + 1] == 0
          && bytes[i + 2] == 0
          && (bytes[i + 3] & 0xff) >> (7 - markerEnd) == 1) {
        coded.putShort(isIntra ? INTRA_STUFFING : PREDICTED_STUFFING);
      } else {
        coded.put(bytes[i]);
      }
    }
    return coded.flip();
  }

  private static void refuseIf(boolean isUsed, String tool) throws UnmeasurableException {
    if (isUsed) {
      throw Faults.undecodedVideo("MPEG-4 part 2 with " + tool);
    }
  }

  private static final class Frames implements Decoder {
    private final MPEG4Decoder decoder = new MPEG4Decoder();
    private Layer layer;
    private Optional<Planes> shown = Optional.empty();

    Frames(Layer layer) {
      Complaints.raise();
      this.layer = layer;
    }

    @Override
    public Optional<Planes> decode(byte[] packet) throws UnmeasurableException {
      for (CodedUnit unit : CodedUnit.allOf(packet)) {
        if (isLayer(unit)) {
          layer = layerOf(unit);
        } else if (unit.code() == PICTURE) {
          Planes frame = Planes.blank((layer.width + 15) & ~15, (layer.height + 15) & ~15, false);
          // A picture that is marked as not coded repeats the one before.
          if (decoder.decodeFrame(restuffed(layer, unit), frame.samples()) != null) {
            shown = Optional.of(frame);
          }
          return shown;
        }
      }
      return Optional.empty();
    }
  }
}
