package org.pwv.core.io.video.avc;

import static org.jcodec.codecs.h264.decode.CAVLCReader.readUE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.io.BitReader;
import org.jcodec.common.model.ColorSpace;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Complaints;

/**
 * The parameter sets in force in an H.264 stream. Each slice is checked against what JCodec decodes
 * rightly, and against false counts on which it would loop or allocate without end.
 */
final class AvcHeaders {
  private static final int SLICE = 1;
  private static final int KEY_SLICE = 5;
  private static final int SEQUENCE_SET = 7;
  private static final int PICTURE_SET = 8;

  /** Baseline, Main, Extended and High. JCodec misreads the headers of some others. */
  private static final Set<Integer> PROFILES = Set.of(66, 77, 88, 100);

  // Bounds of ITU-T H.264, 7.4.2 and 7.4.3.
  private static final int MOST_SETS = 256;
  private static final int MOST_REFERENCES = 16;
  private static final int MOST_LIST_ENTRIES = 32;
  private static final int MOST_EXTRA_COUNTER_BITS = 12;
  private static final int END_OF_MODIFICATIONS = 3;

  /** No parameter set or slice header is longer. */
  static final int LONGEST_HEADER_BYTES = 4096;

  private final Map<Integer, SeqParameterSet> sequences = new HashMap<>();
  private final Map<Integer, PictureParameterSet> pictures = new HashMap<>();
  private final Map<Integer, byte[]> coded = new TreeMap<>();
  private List<byte[]> snapshot = List.of();

  AvcHeaders() {
    Complaints.raise();
  }

  /** The sets as packets, from which other headers can be brought to the same state. */
  List<byte[]> snapshot() {
    return snapshot;
  }

  /** Takes in a packet's parameter sets, and returns its slices; none before the first sets. */
  List<CodedUnit> read(byte[] packet) throws UnmeasurableException {
    var slices = new ArrayList<CodedUnit>();
    for (CodedUnit unit : CodedUnit.allOf(packet)) {
      int kind = unit.code() & 0x1f;
      refuseIf(kind > SLICE && kind < KEY_SLICE, "partitioned data");
      if (kind == SEQUENCE_SET) {
        readSequenceSet(unit);
      } else if (kind == PICTURE_SET) {
        readPictureSet(unit);
      } else if ((kind == SLICE || kind == KEY_SLICE) && !pictures.isEmpty()) {
        slices.add(unit);
      }
    }
    return slices;
  }

  /** Reads the header of a slice, of which so many bytes are kept. */
  AvcSlice open(CodedUnit slice, int mostBytes) throws UnmeasurableException {
    BitReader bits = BitReader.createBitReader(unescaped(slice, LONGEST_HEADER_BYTES));
    readUE(bits); // The first macroblock.
    SliceType type = SliceType.fromValue(readUE(bits) % 5);
    refuseIf(type == SliceType.SP || type == SliceType.SI, "switching slices");
    PictureParameterSet picture = Objects.requireNonNull(pictures.get(readUE(bits)));
    SeqParameterSet sequence = Objects.requireNonNull(sequences.get(picture.seqParameterSetId));
    checkTools(sequence, picture);
    checkSize(sequence);
    bits.skip(sequence.log2MaxFrameNumMinus4 + 4);
    if (isKey(slice)) {
      readUE(bits);
    }
    int orderFields = picture.picOrderPresentFlag ? 1 : 0;
    if (sequence.picOrderCntType == 0) {
      bits.skip(sequence.log2MaxPicOrderCntLsbMinus4 + 4);
    } else {
      orderFields =
          sequence.picOrderCntType == 1 && !sequence.deltaPicOrderAlwaysZeroFlag
              ? orderFields + 1
              : 0;
    }
    IntStream.range(0, orderFields).forEach(field -> readUE(bits));
    if (type != SliceType.I) {
      checkLists(bits, picture, type == SliceType.B ? 2 : 1);
    }
    return AvcSlice.of(slice.code(), unescaped(slice, mostBytes), sequence, picture);
  }

  static boolean isKey(CodedUnit slice) {
    return (slice.code() & 0x1f) == KEY_SLICE;
  }

  static boolean isReference(CodedUnit slice) {
    return (slice.code() & 0x60) != 0;
  }

  private void readSequenceSet(CodedUnit unit) throws UnmeasurableException {
    refuseIf(
        !PROFILES.contains(unit.bits().readNBit(8)), "a profile beyond High, which is 8-bit 4:2:0");
    SeqParameterSet set;
    try {
      set = SeqParameterSet.read(unescaped(unit, LONGEST_HEADER_BYTES));
    } catch (OutOfMemoryError e) {
      // JCodec makes an array of whatever length the set states.
      throw Faults.frameCutShort("video");
    }
    require(isWithin(set.seqParameterSetId, MOST_SETS - 1));
    sequences.put(set.seqParameterSetId, set);
    keep(set.seqParameterSetId, unit);
  }

  private void readPictureSet(CodedUnit unit) throws UnmeasurableException {
    BitReader bits = BitReader.createBitReader(unescaped(unit, LONGEST_HEADER_BYTES));
    int id = readUE(bits);
    require(isWithin(id, MOST_SETS - 1));
    readUE(bits);
    bits.skip(2);
    refuseIf(readUE(bits) != 0, "slice groups");
    pictures.put(id, PictureParameterSet.read(unescaped(unit, LONGEST_HEADER_BYTES)));
    keep(MOST_SETS + id, unit);
  }

  private void keep(int key, CodedUnit set) throws UnmeasurableException {
    require(set.end() - set.start() <= LONGEST_HEADER_BYTES);
    byte[] bytes = set.bytes();
    if (!Arrays.equals(coded.put(key, bytes), bytes)) {
      snapshot = List.copyOf(coded.values());
    }
  }

  private static void checkTools(SeqParameterSet sequence, PictureParameterSet picture)
      throws UnmeasurableException {
    refuseIf(sequence.qpprimeYZeroTransformBypassFlag, "lossless coding");
    refuseIf(
        sequence.bitDepthLumaMinus8 != 0 || sequence.bitDepthChromaMinus8 != 0, "more than 8 bits");
    refuseIf(!ColorSpace.YUV420J.equals(sequence.chromaFormatIdc), "other chroma than 4:2:0");
    refuseIf(!sequence.frameMbsOnlyFlag, "interlacing");
    refuseIf(picture.constrainedIntraPredFlag, "constrained intra prediction");
    refuseIf(picture.redundantPicCntPresentFlag, "redundant slices");
    refuseIf(
        sequence.scalingMatrix != null
            || (picture.extended != null && picture.extended.getScalingMatrix() != null),
        "quantiser matrices");
  }

  private static void checkSize(SeqParameterSet sequence) throws UnmeasurableException {
    require(
        isWithin(sequence.picWidthInMbsMinus1, Short.MAX_VALUE)
            && isWithin(sequence.picHeightInMapUnitsMinus1, Short.MAX_VALUE)
            && isWithin(sequence.numRefFrames, MOST_REFERENCES)
            && isWithin(sequence.log2MaxFrameNumMinus4, MOST_EXTRA_COUNTER_BITS)
            && isWithin(sequence.log2MaxPicOrderCntLsbMinus4, MOST_EXTRA_COUNTER_BITS));
    long pixels =
        256L * (sequence.picWidthInMbsMinus1 + 1) * (sequence.picHeightInMapUnitsMinus1 + 1);
    Limits.FRAME_PIXELS.check(pixels);
    Limits.REFERENCE_PIXELS.check(pixels * sequence.numRefFrames);
  }

  private static void checkLists(BitReader bits, PictureParameterSet picture, int lists)
      throws UnmeasurableException {
    bits.skip(lists - 1); // How a B slice's direct vectors are predicted.
    boolean overrides = bits.readBool();
    for (int list = 0; list < 2; list++) {
      int last = overrides && list < lists ? readUE(bits) : picture.numRefIdxActiveMinus1[list];
      require(isWithin(last, MOST_LIST_ENTRIES - 1));
    }
    for (int list = 0; list < lists; list++) {
      boolean isModified = bits.readBool();
      for (int count = 0; isModified && readUE(bits) != END_OF_MODIFICATIONS; count++) {
        require(count < MOST_LIST_ENTRIES);
        readUE(bits);
      }
    }
  }

  /** A copy of a unit's content, without the zeros that may stand between units. */
  private static ByteBuffer unescaped(CodedUnit unit, int mostBytes) {
    int from = unit.start() + 1;
    int end = unit.end();
    while (end > from && unit.packet()[end - 1] == 0) {
      end--;
    }
    var content =
        ByteBuffer.wrap(
            Arrays.copyOfRange(unit.packet(), from, from + Math.min(end - from, mostBytes)));
    H264Utils.unescapeNAL(content);
    return content;
  }

  private static boolean isWithin(int value, int most) {
    return value >= 0 && value <= most;
  }

  static void require(boolean isSound) throws UnmeasurableException {
    if (!isSound) {
      throw Faults.frameCutShort("video");
    }
  }

  static void refuseIf(boolean isUsed, String tool) throws UnmeasurableException {
    if (isUsed) {
      throw Faults.undecodedVideo("H.264 with " + tool);
    }
  }
}
