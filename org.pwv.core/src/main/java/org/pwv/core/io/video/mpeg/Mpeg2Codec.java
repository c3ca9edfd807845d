package org.pwv.core.io.video.mpeg;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.video.codecs.Codec;
import org.pwv.core.io.video.codecs.CodedUnit;
import org.pwv.core.io.video.codecs.Planes;
import org.pwv.core.io.video.codecs.Viewing;
import org.pwv.core.mr.flow.Outline;

/**
 * MPEG-2 video of the Main profile, as DICOM allows it (ITU-T H.262). Only the code tables are
 * JCodec's: its decoder rounds otherwise than the standard, so that it drifts between key frames,
 * and it paints over damage.
 */
public final class Mpeg2Codec implements Codec {
  private final Mpeg2Headers headers = new Mpeg2Headers();
  private long anchors;
  private long between;
  private boolean lacksEarlierAnchor;

  @Override
  public Outline survey(byte[] packet) throws UnmeasurableException {
    if (headers.read(packet).isEmpty()) {
      return Outline.NO_PICTURE;
    }
    // A B frame is shown at once, and an I or P frame after the B frames that follow it.
    if (headers.pictureType == Mpeg2Headers.BIDIRECTIONAL) {
      return lacksEarlierAnchor
          ? Outline.ORPHAN
          : new Outline((anchors << 32) + between++, false, Optional.empty());
    }
    boolean isIntra = headers.pictureType == Mpeg2Headers.INTRA;
    lacksEarlierAnchor = isIntra && headers.hasBrokenLink;
    between = 0;
    anchors++;
    Optional<Entry> entry =
        isIntra && headers.beganSequence ? Optional.of(Frames::new) : Optional.empty();
    return new Outline((anchors << 32) + Integer.MAX_VALUE, true, entry);
  }

  @Override
  public Optional<Viewing> viewing() {
    return Optional.of(
        new Viewing(Box.ofSize(headers.width, headers.height), false, headers.isBt709));
  }

  private static final class Frames implements Decoder {
    private final Mpeg2Headers headers = new Mpeg2Headers();
    private @Nullable Planes earlier;
    private @Nullable Planes later;

    @Override
    public Optional<Planes> decode(byte[] packet) throws UnmeasurableException {
      List<CodedUnit> slices = headers.read(packet);
      if (slices.isEmpty()) {
        return Optional.empty();
      }
      Planes frame =
          Planes.blank(
              16 * headers.macroblockColumns(),
              16 * headers.macroblockRows(),
              !headers.isProgressiveFrame);
      boolean isAnchor = headers.pictureType != Mpeg2Headers.BIDIRECTIONAL;
      var motion = new Mpeg2Motion(headers, frame, isAnchor ? later : earlier, later);
      new Mpeg2Slices(headers, frame, motion).decode(slices);
      if (isAnchor) {
        earlier = later;
        later = frame;
      }
      return Optional.of(frame);
    }
  }
}
