package org.pwv.core.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** DICOM attributes to be written, little endian (PS3.5 section 7). A tag is 0xGGGGEEEE. */
public final class Attributes {
  static final int ITEM = 0xfffee000;
  private static final Set<String> LONG_LENGTH = Set.of("OB", "OW", "OF", "SQ", "UN", "UT");
  private static final MathContext DECIMAL_STRING = new MathContext(10);

  private record Element(String vr, byte[] value, List<Attributes> items) {}

  private final Map<Integer, Element> elements = new TreeMap<>(Integer::compareUnsigned);

  /** Text in Latin-1; a backslash parts several values. */
  public Attributes text(int tag, String vr, String value) {
    return bytes(tag, vr, value.getBytes(ISO_8859_1));
  }

  /** Numbers as DS, IS, US, SS, OW, UL, SL, FL, FD or AT. */
  public Attributes numbers(int tag, String vr, double... values) {
    if (vr.equals("DS") || vr.equals("IS")) {
      return text(
          tag,
          vr,
          Arrays.stream(values).mapToObj(Attributes::decimal).collect(Collectors.joining("\\")));
    }
    ByteBuffer buffer = littleEndian(Double.BYTES * values.length);
    for (double value : values) {
      long whole = Math.round(value);
      switch (vr) {
        case "US", "SS", "OW" -> buffer.putShort((short) whole);
        case "UL", "SL" -> buffer.putInt((int) whole);
        case "AT" -> buffer.putShort((short) (whole >> 16)).putShort((short) whole);
        case "FL" -> buffer.putFloat((float) value);
        case "FD" -> buffer.putDouble(value);
        default -> throw new IllegalArgumentException(vr + " holds no numbers");
      }
    }
    return bytes(tag, vr, written(buffer));
  }

  /** A value as it is, padded to an even length. */
  public Attributes bytes(int tag, String vr, byte[] value) {
    byte[] even = Arrays.copyOf(value, value.length + value.length % 2);
    if (even.length > value.length && !vr.equals("UI") && !vr.equals("OB")) {
      even[value.length] = ' ';
    }
    elements.put(tag, new Element(vr, even, List.of()));
    return this;
  }

  public Attributes sequence(int tag, List<Attributes> items) {
    elements.put(tag, new Element("SQ", new byte[0], List.copyOf(items)));
    return this;
  }

  public Attributes remove(int tag) {
    elements.remove(tag);
    return this;
  }

  /** The items of a sequence, which may be changed in place. */
  public List<Attributes> items(int tag) {
    Element element = elements.get(tag);
    return element == null ? List.of() : element.items();
  }

  byte[] value(int tag) {
    Element element = elements.get(tag);
    return element == null ? new byte[0] : element.value();
  }

  byte[] encode(boolean explicitVr) {
    var out = new ByteArrayOutputStream();
    elements.forEach(
        (tag, element) -> {
          var value = new ByteArrayOutputStream();
          value.writeBytes(element.value());
          for (Attributes item : element.items()) {
            byte[] content = item.encode(explicitVr);
            value.writeBytes(bareHeader(ITEM, content.length));
            value.writeBytes(content);
          }
          int length = value.size();
          out.writeBytes(explicitVr ? header(tag, element.vr(), length) : bareHeader(tag, length));
          out.writeBytes(value.toByteArray());
        });
    return out.toByteArray();
  }

  static byte[] header(int tag, String vr, int length) {
    boolean isLong = LONG_LENGTH.contains(vr);
    ByteBuffer buffer = tagged(tag, isLong ? 12 : 8).put(vr.getBytes(ISO_8859_1));
    return written(
        isLong ? buffer.putShort((short) 0).putInt(length) : buffer.putShort((short) length));
  }

  /** The header of an item, or of an element with an implicit VR. */
  static byte[] bareHeader(int tag, int length) {
    return written(tagged(tag, 8).putInt(length));
  }

  static ByteBuffer littleEndian(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer tagged(int tag, int capacity) {
    return littleEndian(capacity).putShort((short) (tag >>> 16)).putShort((short) tag);
  }

  private static String decimal(double value) {
    return new BigDecimal(value, DECIMAL_STRING).stripTrailingZeros().toPlainString();
  }
}
