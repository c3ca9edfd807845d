package org.pwv.core.io.video.avc;

import java.util.List;
import java.util.Optional;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Viewing;
import org.pwv.core.mr.flow.Outline;

/** H.264 of the Baseline, Main and High profiles, without interlacing (ITU-T H.264). */
public final class AvcCodec implements Codec {
  private final AvcHeaders headers = new AvcHeaders();
  private final AvcOrder order = new AvcOrder();
  private @Nullable SeqParameterSet sequence;
  private long keyFrames;

  @Override
  public Outline survey(byte[] packet) throws UnmeasurableException {
    List<CodedUnit> slices = headers.read(packet);
    if (slices.isEmpty()) {
      return Outline.NO_PICTURE;
    }
    CodedUnit first = slices.get(0);
    SliceHeader slice = headers.open(first, AvcHeaders.LONGEST_HEADER_BYTES).header();
    sequence = slice.sps;
    boolean isKey = AvcHeaders.isKey(first);
    keyFrames += isKey ? 1 : 0;
    if (keyFrames == 0) {
      return Outline.NO_PICTURE;
    }
    boolean isReference = AvcHeaders.isReference(first);
    List<byte[]> sets = headers.snapshot();
    return new Outline(
        (keyFrames << 32) + order.next(slice, isKey, isReference),
        isReference,
        isKey ? Optional.of(() -> new AvcFrames(sets)) : Optional.empty());
  }

  @Override
  public Optional<Viewing> viewing() {
    return Optional.ofNullable(sequence).map(AvcCodec::viewingOf);
  }

  private static Viewing viewingOf(SeqParameterSet sequence) {
    VUIParameters usage = sequence.vuiParams;
    Box coded =
        Box.ofSize(
            16 * (sequence.picWidthInMbsMinus1 + 1), 16 * (sequence.picHeightInMapUnitsMinus1 + 1));
    var cropped =
        new Box(
            2 * sequence.frameCropLeftOffset,
            2 * sequence.frameCropTopOffset,
            coded.right() - 2 * sequence.frameCropRightOffset,
            coded.bottom() - 2 * sequence.frameCropBottomOffset);
    return new Viewing(
        cropped.intersection(coded),
        usage != null && usage.videoFullRangeFlag,
        usage != null && usage.matrixCoefficients == Viewing.BT_709_MATRIX);
  }
}
