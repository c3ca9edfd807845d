package org.pwv.core.io.video.avc;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.jcodec.codecs.common.biari.MDecoder;
import org.jcodec.codecs.h264.decode.SliceHeaderReader;
import org.jcodec.codecs.h264.decode.SliceReader;
import org.jcodec.codecs.h264.decode.aso.MapManager;
import org.jcodec.codecs.h264.io.CABAC;
import org.jcodec.codecs.h264.io.CAVLC;
import org.jcodec.codecs.h264.io.model.NALUnit;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.common.io.BitReader;

/** A slice whose header has been read, and the macroblocks that follow it. */
record AvcSlice(NALUnit unit, SliceHeader header, ByteBuffer data, BitReader bits) {
  private static final int CABAC_CONTEXTS = 1024;

  /** The data are unescaped, and start after the unit's first byte. */
  static AvcSlice of(
      int code, ByteBuffer data, SeqParameterSet sequence, PictureParameterSet picture) {
    NALUnit unit = NALUnit.read(ByteBuffer.wrap(new byte[] {(byte) code}));
    BitReader bits = BitReader.createBitReader(data);
    SliceHeader header = SliceHeaderReader.readPart1(bits);
    SliceHeaderReader.readPart2(header, unit, sequence, picture, bits);
    return new AvcSlice(unit, header, data, bits);
  }

  SliceReader macroblocks() {
    SeqParameterSet sequence = header.sps;
    PictureParameterSet picture = header.pps;
    var cabac = new CABAC(sequence.picWidthInMbsMinus1 + 1);
    MDecoder arithmetic = null;
    if (picture.entropyCodingModeFlag) {
      bits.terminate();
      int[][] models = new int[2][CABAC_CONTEXTS];
      cabac.initModels(
          models,
          header.sliceType,
          header.cabacInitIdc,
          26 + picture.picInitQpMinus26 + header.sliceQpDelta);
      arithmetic = new Finite(data, models);
    }
    CAVLC[] planes =
        IntStream.of(2, 1, 1)
            .mapToObj(log2 -> new CAVLC(sequence, picture, log2, log2))
            .toArray(CAVLC[]::new);
    return new SliceReader(
        picture,
        cabac,
        planes,
        arithmetic,
        bits,
        new MapManager(sequence, picture).getMapper(header),
        header,
        unit);
  }

  /** JCodec reads zeros past the end of a slice, which can spell one number without end. */
  private static final class Finite extends MDecoder {
    /** The few bytes that are read ahead hold under a thousand of the likeliest decisions. */
    private static final int MOST_DECISIONS_PAST_END = 2000;

    private final ByteBuffer data;
    private int pastEnd;

    Finite(ByteBuffer data, int[][] models) {
      super(data, models);
      this.data = data;
    }

    @Override
    public int decodeBin(int context) {
      checkEnd();
      return super.decodeBin(context);
    }

    @Override
    public int decodeBinBypass() {
      checkEnd();
      return super.decodeBinBypass();
    }

    private void checkEnd() {
      if (!data.hasRemaining() && ++pastEnd > MOST_DECISIONS_PAST_END) {
        throw new BufferUnderflowException();
      }
    }
  }
}
