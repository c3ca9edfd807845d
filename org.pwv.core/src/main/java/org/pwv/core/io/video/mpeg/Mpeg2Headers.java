package org.pwv.core.io.video.mpeg;

import java.util.ArrayList;
import java.util.List;
import org.jcodec.codecs.mpeg12.MPEGConst;
import org.jcodec.common.io.BitReader;
import org.jcodec.common.io.VLC;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Viewing;

/** The headers in force in an MPEG-2 stream (ITU-T H.262, 6.2.2 and 6.2.3). */
final class Mpeg2Headers {
  static final int INTRA = 1;
  static final int PREDICTED = 2;
  static final int BIDIRECTIONAL = 3;

  private static final int PICTURE = 0;
  private static final int LAST_SLICE = 0xaf;
  private static final int SEQUENCE = 0xb3;
  private static final int EXTENSION = 0xb5;
  private static final int GROUP = 0xb8;
  private static final int FRAME_STRUCTURE = 3;
  private static final int CHROMA_420 = 1;

  /** Above this, slices state their rows otherwise. No level of the standard comes near it. */
  private static final int MOST_ROWS = 2800;

  int width;
  int height;
  boolean isProgressiveSequence;
  boolean isBt709;
  int[] intraWeights = MPEGConst.defaultQMatIntra;
  int[] interWeights = MPEGConst.defaultQMatInter;

  /** Whether the last packet began a sequence, and whether its group lost the frame before it. */
  boolean beganSequence;

  boolean hasBrokenLink;

  int pictureType;
  final int[][] vectorCodes = new int[2][2];
  int dcPrecision;
  boolean isFrameOnly;
  boolean hasConcealment;
  int[] quantiserScales = MPEGConst.qScaleTab1;
  VLC intraCoefficients = MPEGConst.vlcCoeff0;
  int[] scan = MPEGConst.scan[0];
  boolean isProgressiveFrame;

  private boolean isExtended;

  /** Takes in a packet's headers, and returns its slices; none before the first sequence. */
  List<CodedUnit> read(byte[] packet) throws UnmeasurableException {
    var slices = new ArrayList<CodedUnit>();
    beganSequence = false;
    pictureType = 0;
    for (CodedUnit unit : CodedUnit.allOf(packet)) {
      switch (unit.code()) {
        case SEQUENCE -> readSequence(unit.bits());
        case EXTENSION -> readExtension(unit.bits());
        case GROUP -> hasBrokenLink = (unit.bits().readNBit(27) & 1) == 1;
        case PICTURE -> pictureType = unit.bits().readNBit(13) & 7;
        default -> {
          if (unit.code() <= LAST_SLICE && width > 0) {
            slices.add(unit);
          }
        }
      }
    }
    if (!slices.isEmpty() && !isExtended) {
      throw Faults.undecodedVideo("MPEG-1");
    }
    if (!slices.isEmpty() && (pictureType < INTRA || pictureType > BIDIRECTIONAL)) {
      throw Faults.frameCutShort("video");
    }
    return slices;
  }

  int macroblockColumns() {
    return (width + 15) / 16;
  }

  int macroblockRows() {
    return isProgressiveSequence ? (height + 15) / 16 : (height + 31) / 32 * 2;
  }

  private void readSequence(BitReader bits) {
    beganSequence = true;
    isExtended = false;
    width = bits.readNBit(12);
    height = bits.readNBit(12);
    bits.skip(8); // Aspect and frame rate.
    bits.skip(30); // Bit rate and buffer size.
    intraWeights = weights(bits, MPEGConst.defaultQMatIntra);
    interWeights = weights(bits, MPEGConst.defaultQMatInter);
  }

  private void readExtension(BitReader bits) throws UnmeasurableException {
    switch (bits.readNBit(4)) {
      case 1 -> readSequenceExtension(bits);
      case 2 ->
          isBt709 =
              (bits.readNBit(4) & 1) == 1 && (bits.readNBit(24) & 0xff) == Viewing.BT_709_MATRIX;
      case 3 -> {
        intraWeights = weights(bits, intraWeights);
        interWeights = weights(bits, interWeights);
      }
      case 5 -> throw Faults.undecodedVideo("scalable MPEG-2");
      case 8 -> readPictureExtension(bits);
      default -> {}
    }
  }

  private void readSequenceExtension(BitReader bits) throws UnmeasurableException {
    isExtended = true;
    bits.skip(8); // Profile and level.
    isProgressiveSequence = bits.readBool();
    if (bits.readNBit(2) != CHROMA_420) {
      throw Faults.undecodedVideo("MPEG-2 in 4:2:2 or 4:4:4");
    }
    width |= bits.readNBit(2) << 12;
    height |= bits.readNBit(2) << 12;
    Limits.FRAME_PIXELS.check((long) width * height);
    if (height > MOST_ROWS) {
      throw Faults.undecodedVideo("MPEG-2 of more than " + MOST_ROWS + " rows");
    }
  }

  private void readPictureExtension(BitReader bits) throws UnmeasurableException {
    for (int[] direction : vectorCodes) {
      direction[0] = bits.readNBit(4);
      direction[1] = bits.readNBit(4);
    }
    dcPrecision = bits.readNBit(2);
    if (bits.readNBit(2) != FRAME_STRUCTURE) {
      throw Faults.undecodedVideo("MPEG-2 with each field coded apart");
    }
    bits.skip(1); // Which field is first.
    isFrameOnly = bits.readBool();
    hasConcealment = bits.readBool();
    quantiserScales = bits.readBool() ? MPEGConst.qScaleTab2 : MPEGConst.qScaleTab1;
    intraCoefficients = bits.readBool() ? MPEGConst.vlcCoeff1 : MPEGConst.vlcCoeff0;
    scan = MPEGConst.scan[bits.read1Bit()];
    bits.skip(2); // A repeated field, and the kind of chroma.
    isProgressiveFrame = bits.readBool();
  }

  /** Weights are sent in zigzag order whichever scan the picture uses. */
  private static int[] weights(BitReader bits, int[] whenAbsent) {
    if (!bits.readBool()) {
      return whenAbsent;
    }
    int[] weights = new int[64];
    for (int place : MPEGConst.scan[0]) {
      weights[place] = bits.readNBit(8);
    }
    return weights;
  }
}
