package org.pwv.core.mr.headers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.mr.headers.MrFrame.Role;

/** Siemens: classic files up to software VE, and the enhanced ones of XA. */
final class Siemens implements Maker {
  private static final String XA = "SIEMENS MR SDI 02";
  private static final PrivateTag XA_FRAME = new PrivateTag(0x0021, XA, 0xfe, "SQ");
  private static final PrivateTag XA_IMAGE_TYPE = new PrivateTag(0x0021, XA, 0x75, "CS");
  private static final PrivateTag XA_LABEL = new PrivateTag(0x0021, XA, 0x29, "LO");
  private static final PrivateTag LABEL = new PrivateTag(0x0051, "SIEMENS MR HEADER", 0x14, "LO");
  private static final PrivateTag CSA = new PrivateTag(0x0029, "SIEMENS CSA HEADER", 0x10, "OB");
  private static final Tag SEQUENCE_NAME = new Tag(0x0018_0024, "SH");
  private static final Tag PULSE_SEQUENCE_NAME = new Tag(0x0018_9005, "SH");

  /** As in {@code *fl2d1_v150in}, {@code v150_through} or {@code v150_inplane_ap}. */
  private static final Pattern ENCODING =
      Pattern.compile("v(\\d{1,4}(?:\\.\\d+)?)_?(inplane|through|in|rl|ap|fh)");

  /** In a CSA header a name fills 64 bytes, and 36 more lead to its first value. */
  private static final Pattern CSA_ENTRY =
      Pattern.compile("FlowVenc\\x00.{91}\\s*(\\d{1,4}(?:\\.\\d+)?)", Pattern.DOTALL);

  @Override
  public Optional<PrivateTag> frameSequence() {
    return Optional.of(XA_FRAME);
  }

  /** XA calls the anatomy and the complex difference alike in the standard's attributes. */
  @Override
  public Optional<Role> role(FrameAttributes frame) {
    return Role.named(frame.texts(XA_IMAGE_TYPE));
  }

  /** Siemens calls the through-plane direction "in". */
  @Override
  public Optional<Role> direction(FrameAttributes frame) {
    return encoding(frame)
        .map(
            label ->
                List.of("in", "through").contains(label.group(2))
                    ? Role.PHASE
                    : Role.IN_PLANE_PHASE);
  }

  @Override
  public double vencCmPerS(FrameAttributes frame) {
    return encoding(frame)
        .or(
            () ->
                Optional.of(CSA_ENTRY.matcher(new String(frame.bytes(CSA), ISO_8859_1)))
                    .filter(Matcher::find))
        .map(found -> Double.parseDouble(found.group(1)))
        .orElse(Double.NaN);
  }

  private static Optional<Matcher> encoding(FrameAttributes frame) {
    return Stream.of(
            frame.texts(LABEL),
            frame.texts(XA_LABEL),
            frame.texts(SEQUENCE_NAME),
            frame.texts(PULSE_SEQUENCE_NAME))
        .flatMap(List::stream)
        .map(ENCODING::matcher)
        .filter(Matcher::find)
        .findFirst();
  }
}
