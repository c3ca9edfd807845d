package org.pwv.core.io.dicom.header;

import java.util.List;
import java.util.Optional;

/** A header, or one item of a sequence. An absent attribute reads as empty. */
public interface DataSet {
  /** The values as text, without padding. */
  List<String> texts(Tag tag);

  /** The values, whether stored as binary or as text; one that is no number is NaN. */
  double[] numbers(Tag tag);

  /** The value's bytes, with words in little-endian order. Nobody writes to them. */
  byte[] bytes(Tag tag);

  List<DataSet> items(Tag tag);

  /** The first value, or empty text. */
  default String text(Tag tag) {
    List<String> values = texts(tag);
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The first value, or NaN. */
  default double number(Tag tag) {
    double[] values = numbers(tag);
    return values.length == 0 ? Double.NaN : values[0];
  }

  default int integer(Tag tag, int whenAbsent) {
    double value = number(tag);
    return Double.isFinite(value) ? (int) value : whenAbsent;
  }

  /** The tag of a private attribute, in whichever block of the group its creator reserved. */
  Optional<Tag> privateTag(int group, String creator, int element, String vr);
}
