package org.pwv.core.io.video.avc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.H264Utils.Mv;
import org.jcodec.codecs.h264.H264Utils.MvList;
import org.jcodec.codecs.h264.decode.DeblockerInput;
import org.jcodec.codecs.h264.decode.MBlock;
import org.jcodec.codecs.h264.decode.SliceDecoder;
import org.jcodec.codecs.h264.decode.SliceReader;
import org.jcodec.codecs.h264.decode.deblock.DeblockingFilter;
import org.jcodec.codecs.h264.io.model.Frame;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.IntObjectMap;
import org.jcodec.common.model.Picture;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Complaints;
import org.pwv.core.io.video.codecs.Planes;

/** Decodes H.264 frames from a key frame on, on the caller's thread. */
final class AvcFrames implements Codec.Decoder {
  private static final int FILTER_OFF = 1;

  /** An offset that brings the filter's threshold to zero at every quantiser. */
  private static final int NO_THRESHOLD = -26;

  private final AvcHeaders headers = new AvcHeaders();
  private final AvcOrder order = new AvcOrder();
  private final AvcReferences references = new AvcReferences();

  AvcFrames(List<byte[]> parameterSets) throws UnmeasurableException {
    for (byte[] set : parameterSets) {
      headers.read(set);
    }
  }

  @Override
  public Optional<Planes> decode(byte[] packet) throws UnmeasurableException {
    List<CodedUnit> slices = headers.read(packet);
    try {
      return slices.isEmpty() ? Optional.empty() : Optional.of(decode(slices));
    } catch (Complaints.RawMacroblock e) {
      throw Faults.undecodedVideo("H.264 with uncompressed macroblocks");
    }
  }

  private Planes decode(List<CodedUnit> slices) throws UnmeasurableException {
    CodedUnit unit = slices.get(0);
    SliceHeader first = headers.open(unit, AvcHeaders.LONGEST_HEADER_BYTES).header();
    SeqParameterSet sequence = first.sps;
    Planes planes =
        Planes.blank(
            16 * (sequence.picWidthInMbsMinus1 + 1),
            16 * (sequence.picHeightInMapUnitsMinus1 + 1),
            false);
    var blocks = new DeblockerInput(sequence);
    int count = order.next(first, AvcHeaders.isKey(unit), AvcHeaders.isReference(unit));
    Frame frame =
        H264Decoder.createFrame(
            sequence,
            planes.samples(),
            first.frameNum,
            first.sliceType,
            blocks.mvs,
            blocks.refsUsed,
            count);
    int decoded = 0;
    for (CodedUnit slice : slices) {
      AvcSlice opened = headers.open(slice, Integer.MAX_VALUE);
      SliceHeader header = opened.header();
      AvcHeaders.require(header.firstMbInSlice == decoded && header.sps.equals(sequence));
      decoded += new Macroblocks(header, blocks, frame).decodeAll(opened.macroblocks());
    }
    AvcHeaders.require(decoded == blocks.shs.length);
    new DeblockingFilter(8, 8, blocks).deblockFrame(frame);
    if (AvcHeaders.isReference(unit)) {
      references.keep(frame, first, AvcHeaders.isKey(unit));
    }
    return planes;
  }

  /**
   * In temporal direct prediction (8.4.1.2.3) JCodec derives the backward vector from the forward
   * one that was stored before, and not from the new one. This puts the difference back.
   */
  private static final class TemporalVectors extends MvList {
    TemporalVectors() {
      super(16);
    }

    @Override
    public void setPair(int block, int forward, int backward) {
      int x = Mv.mvX(backward) + Mv.mvX(forward) - mv0X(block);
      int y = Mv.mvY(backward) + Mv.mvY(forward) - mv0Y(block);
      super.setPair(block, forward, Mv.packMv(x, y, 0));
    }
  }

  /** JCodec's decoder of a slice, which is given no references and has ours put in their place. */
  private final class Macroblocks extends SliceDecoder {
    private final SliceHeader header;
    private final List<List<Frame>> lists = new ArrayList<>();
    private final boolean isTemporal;
    private int count;

    Macroblocks(SliceHeader header, DeblockerInput blocks, Frame frame) {
      super(
          header.sps,
          new Frame[header.sliceType == SliceType.P ? 16 << header.sps.log2MaxFrameNumMinus4 : 1],
          new IntObjectMap<>(),
          blocks,
          frame);
      this.header = header;
      isTemporal = header.sliceType == SliceType.B && !header.directSpatialMvPredFlag;
      int listCount = header.sliceType == SliceType.B ? 2 : header.sliceType == SliceType.P ? 1 : 0;
      for (int index = 0; index < listCount; index++) {
        lists.add(references.list(header, frame.getPOC(), index));
      }
      header.refPicReordering = new int[2][][];
    }

    /** Returns how many there were. */
    int decodeAll(SliceReader reader) throws UnmeasurableException {
      AvcHeaders.refuseIf(
          isTemporal && !lists.get(0).stream().allMatch(Frame::isShortTerm),
          "vectors inferred from long-term references");
      // JCodec filters a slice that says not to, and weighs B slices only where P slices are.
      if (header.disableDeblockingFilterIdc == FILTER_OFF) {
        header.sliceAlphaC0OffsetDiv2 = NO_THRESHOLD;
      }
      boolean weighsP = header.pps.weightedPredFlag;
      header.pps.weightedPredFlag |= header.sliceType == SliceType.B;
      decodeFromReader(reader);
      header.pps.weightedPredFlag = weighsP;
      return count;
    }

    @Override
    public void decode(MBlock block, SliceType type, Picture target, Frame[][] used) {
      for (int index = 0; count == 0 && index < lists.size(); index++) {
        List<Frame> list = lists.get(index);
        list.subList(0, Math.min(list.size(), used[index].length)).toArray(used[index]);
      }
      if (count == 0 && isTemporal) {
        block.x = new TemporalVectors();
      }
      count++;
      super.decode(block, type, target, used);
    }
  }
}
