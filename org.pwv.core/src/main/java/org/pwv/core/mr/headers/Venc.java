package org.pwv.core.mr.headers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** Finds the velocity encoding wherever the standard or a maker puts it. */
final class Venc {
  static final String SIEMENS_XA = "SIEMENS MR SDI 02";

  private static final Tag MAXIMUM = new Tag(0x0018_9217, "FD");
  private static final Tag SEQUENCE_NAME = new Tag(0x0018_0024, "SH");
  private static final Tag PULSE_SEQUENCE_NAME = new Tag(0x0018_9005, "SH");

  /** As in {@code *fl2d1_v150in}, {@code v150_through} or {@code v150_inplane_ap}. */
  private static final Pattern SIEMENS_LABEL =
      Pattern.compile("v(\\d{1,4}(?:\\.\\d+)?)_?(inplane|through|in|rl|ap|fh)");

  /** In a CSA header a name fills 64 bytes, and 36 more lead to its first value. */
  private static final Pattern CSA_ENTRY =
      Pattern.compile("FlowVenc\\x00.{91}\\s*(\\d{1,4}(?:\\.\\d+)?)", Pattern.DOTALL);

  private Venc() {}

  /** NaN when the header does not state it. */
  static double cmPerS(DataSet header) {
    return DoubleStream.of(
            header.number(MAXIMUM),
            siemensLabel(header).map(label -> Double.parseDouble(label.group(1))).orElse(0.0),
            siemensCsa(header),
            geMmPerS(header) / 10,
            philips(header))
        .filter(venc -> venc > 0 && Double.isFinite(venc))
        .findFirst()
        .orElse(Double.NaN);
  }

  static double geMmPerS(DataSet header) {
    return privateNumber(header, 0x0019, "GEMS_ACQU_01", 0xcc, "SS");
  }

  /** Siemens calls the through-plane direction "in". */
  static boolean isLabelledInPlane(DataSet header) {
    return siemensLabel(header)
        .filter(label -> !List.of("in", "through").contains(label.group(2)))
        .isPresent();
  }

  static double privateNumber(DataSet header, int group, String creator, int element, String vr) {
    return header.privateTag(group, creator, element, vr).map(header::number).orElse(Double.NaN);
  }

  private static Optional<Matcher> siemensLabel(DataSet header) {
    return List.of(
            header.privateTag(0x0051, "SIEMENS MR HEADER", 0x14, "LO"),
            header.privateTag(0x0021, SIEMENS_XA, 0x29, "LO"),
            Optional.of(SEQUENCE_NAME),
            Optional.of(PULSE_SEQUENCE_NAME))
        .stream()
        .flatMap(Optional::stream)
        .map(tag -> SIEMENS_LABEL.matcher(header.text(tag)))
        .filter(Matcher::find)
        .findFirst();
  }

  private static double siemensCsa(DataSet header) {
    return header
        .privateTag(0x0029, "SIEMENS CSA HEADER", 0x10, "OB")
        .map(tag -> CSA_ENTRY.matcher(new String(header.bytes(tag), ISO_8859_1)))
        .filter(Matcher::find)
        .map(entry -> Double.parseDouble(entry.group(1)))
        .orElse(Double.NaN);
  }

  /** One value for each of the patient's axes. */
  private static double philips(DataSet header) {
    return header.privateTag(0x2001, "Philips Imaging DD 001", 0x1a, "FL").stream()
        .flatMapToDouble(tag -> Arrays.stream(header.numbers(tag)))
        .map(Math::abs)
        .max()
        .orElse(Double.NaN);
  }
}
