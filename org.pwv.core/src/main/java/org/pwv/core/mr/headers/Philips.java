package org.pwv.core.mr.headers;

import java.util.Arrays;
import java.util.Optional;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.mr.headers.MrFrame.Role;

/** Philips: classic and enhanced files, which both have a private sequence for each frame. */
final class Philips implements Maker {
  private static final PrivateTag FRAME =
      new PrivateTag(0x2005, "Philips MR Imaging DD 005", 0x0f, "SQ");

  /** The VENC along each of the patient's axes: left, back and head. */
  private static final PrivateTag VENCS =
      new PrivateTag(0x2001, "Philips Imaging DD 001", 0x1a, "FL");

  @Override
  public Optional<PrivateTag> frameSequence() {
    return Optional.of(FRAME);
  }

  /** An enhanced file holds three kinds, and only the classic Image Type in there tells them. */
  @Override
  public Optional<Role> role(FrameAttributes frame) {
    return frame.items(FRAME).stream()
        .findFirst()
        .flatMap(item -> Role.named(item.texts(Tag.IMAGE_TYPE)));
  }

  @Override
  public Optional<Role> direction(FrameAttributes frame) {
    double[] vencs = frame.numbers(VENCS);
    return Arrays.stream(vencs).filter(venc -> venc != 0).count() == 1
        ? Role.encodedAlong(vencs, frame)
        : Optional.empty();
  }

  @Override
  public double vencCmPerS(FrameAttributes frame) {
    return Arrays.stream(frame.numbers(VENCS)).map(Math::abs).max().orElse(Double.NaN);
  }
}
