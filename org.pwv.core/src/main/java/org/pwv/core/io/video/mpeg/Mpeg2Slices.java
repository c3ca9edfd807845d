package org.pwv.core.io.video.mpeg;

import java.util.Arrays;
import java.util.List;
import org.jcodec.codecs.mpeg12.MPEGConst;
import org.jcodec.common.io.BitReader;
import org.jcodec.common.io.VLC;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Planes;

/** Decodes the macroblocks of an MPEG-2 frame (ITU-T H.262, 6.2.4 to 6.2.6 and 7.2 to 7.4). */
final class Mpeg2Slices {
  private static final int ADDRESS_ESCAPE = 0x8;
  private static final int START_CODE_ZEROS = 23;
  private static final int FIELD_MOTION = 1;
  private static final int FRAME_MOTION = 2;
  private static final int ALL_BLOCKS = 0x3f;

  private final Mpeg2Headers headers;
  private final Planes frame;
  private final Mpeg2Motion motion;
  private final InverseDct block = new InverseDct();
  private final int[] lastDc = new int[3];
  private int quantiserScale;
  private int nextAddress;
  private boolean usedForward;
  private boolean usedBackward;

  Mpeg2Slices(Mpeg2Headers headers, Planes frame, Mpeg2Motion motion) {
    this.headers = headers;
    this.frame = frame;
    this.motion = motion;
  }

  /** The slices must cover the frame without a gap, so one that is lost or cut short shows. */
  void decode(List<CodedUnit> slices) throws UnmeasurableException {
    for (CodedUnit slice : slices) {
      decode(slice.bits(), slice.code() - 1);
    }
    require(nextAddress == headers.macroblockColumns() * headers.macroblockRows());
  }

  private void decode(BitReader bits, int row) throws UnmeasurableException {
    quantiserScale = headers.quantiserScales[bits.readNBit(5)];
    while (bits.readBool()) {
      bits.skip(8);
    }
    resetDc();
    motion.reset();
    int rowStart = row * headers.macroblockColumns();
    require(rowStart + increment(bits) - 1 == nextAddress);
    macroblock(bits);
    while (bits.checkNBit(START_CODE_ZEROS) != 0) {
      int address = nextAddress + increment(bits) - 1;
      require(address < rowStart + headers.macroblockColumns());
      while (nextAddress < address) {
        skipped();
      }
      macroblock(bits);
    }
  }

  private static int increment(BitReader bits) {
    int increment = 1;
    while (bits.checkNBit(11) == ADDRESS_ESCAPE) {
      bits.skip(11);
      increment += 33;
    }
    return increment + MPEGConst.vlcAddressIncrement.readVLC(bits);
  }

  private void skipped() throws UnmeasurableException {
    require(usedForward || usedBackward || headers.pictureType == Mpeg2Headers.PREDICTED);
    resetDc();
    if (headers.pictureType == Mpeg2Headers.PREDICTED) {
      motion.reset();
      motion.repeat(nextAddress, true, false);
    } else {
      motion.repeat(nextAddress, usedForward, usedBackward);
    }
    nextAddress++;
  }

  private void macroblock(BitReader bits) throws UnmeasurableException {
    MPEGConst.MBType type =
        switch (headers.pictureType) {
          case Mpeg2Headers.INTRA -> MPEGConst.mbTypeValI[MPEGConst.vlcMBTypeI.readVLC(bits)];
          case Mpeg2Headers.PREDICTED -> MPEGConst.mbTypeValP[MPEGConst.vlcMBTypeP.readVLC(bits)];
          default -> MPEGConst.mbTypeValB[MPEGConst.vlcMBTypeB.readVLC(bits)];
        };
    boolean isIntra = type.macroblock_intra == 1;
    boolean hasPattern = type.macroblock_pattern == 1;
    usedForward = type.macroblock_motion_forward == 1;
    usedBackward = type.macroblock_motion_backward == 1;
    boolean moves = usedForward || usedBackward;
    int kind = moves && !headers.isFrameOnly ? bits.readNBit(2) : FRAME_MOTION;
    require(kind != 0);
    if (kind > FRAME_MOTION) {
      throw Faults.undecodedVideo("MPEG-2 with dual-prime prediction");
    }
    boolean isFieldDct = !headers.isFrameOnly && (isIntra || hasPattern) && bits.readBool();
    if (type.macroblock_quant == 1) {
      quantiserScale = headers.quantiserScales[bits.readNBit(5)];
    }
    if (moves) {
      motion.predict(bits, nextAddress, usedForward, usedBackward, kind == FIELD_MOTION);
    } else if (isIntra && headers.hasConcealment) {
      motion.readFrameVector(bits, 0);
      bits.skip(1);
    } else {
      motion.reset();
      motion.repeat(nextAddress, !isIntra, false);
    }
    if (!isIntra) {
      resetDc();
    }
    int pattern = isIntra ? ALL_BLOCKS : hasPattern ? MPEGConst.vlcCBP.readVLC(bits) : 0;
    for (int index = 0; index < 6; index++) {
      if ((pattern << index & 0x20) != 0) {
        readBlock(bits, Math.max(0, index - 3), isIntra);
        placeBlock(index, isFieldDct, isIntra);
      }
    }
    nextAddress++;
  }

  private void readBlock(BitReader bits, int plane, boolean isIntra) {
    int[] weights = isIntra ? headers.intraWeights : headers.interWeights;
    VLC codes = isIntra ? headers.intraCoefficients : MPEGConst.vlcCoeff0;
    int index = -1;
    if (isIntra) {
      int size = (plane == 0 ? MPEGConst.vlcDCSizeLuma : MPEGConst.vlcDCSizeChroma).readVLC(bits);
      int change = bits.readNBit(size);
      lastDc[plane] += size == 0 || change >> (size - 1) == 1 ? change : change + 1 - (1 << size);
      block.add(0, lastDc[plane] << (3 - headers.dcPrecision));
      index = 0;
    } else if (bits.checkNBit(1) == 1) {
      // No block is empty, so the first code can be shorter.
      block.add(0, scaled(bits.readNBit(2) == 2 ? 1 : -1, weights[0], false));
      index = 0;
    }
    for (int code = codes.readVLC(bits); code != MPEGConst.CODE_END; code = codes.readVLC(bits)) {
      int level;
      if (code == MPEGConst.CODE_ESCAPE) {
        index += bits.readNBit(6) + 1;
        level = bits.readNBit(12) << 20 >> 20;
      } else {
        index += (code >> 6) + 1;
        level = bits.readBool() ? -(code & 0x3f) : code & 0x3f;
      }
      int place = headers.scan[index];
      block.add(place, scaled(level, weights[place], isIntra));
    }
  }

  private int scaled(int level, int weight, boolean isIntra) {
    return (2 * level + (isIntra ? 0 : Integer.signum(level))) * weight * quantiserScale / 32;
  }

  private void placeBlock(int index, boolean isFieldDct, boolean isIntra) {
    int x = nextAddress % headers.macroblockColumns() * 16;
    int y = nextAddress / headers.macroblockColumns() * 16;
    int width = frame.width();
    if (index < 4) {
      int top = y + index / 2 * (isFieldDct ? 1 : 8);
      block.addTo(
          frame.samples()[0],
          top * width + x + index % 2 * 8,
          isFieldDct ? 2 * width : width,
          isIntra);
    } else {
      block.addTo(frame.samples()[index - 3], y / 2 * (width / 2) + x / 2, width / 2, isIntra);
    }
  }

  private void resetDc() {
    Arrays.fill(lastDc, 128 << headers.dcPrecision);
  }

  private static void require(boolean isSound) throws UnmeasurableException {
    if (!isSound) {
      throw Faults.frameCutShort("video");
    }
  }
}
