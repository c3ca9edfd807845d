package org.pwv.core.io.dicom.header;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parser's data set. Values stay bytes until they are asked for. */
public final class ParsedDataSet implements DataSet {
  /** The value representation of an element that states none. */
  static final String UNKNOWN = "UN";

  private static final int SPECIFIC_CHARACTER_SET = 0x0008_0005;
  private static final int FIRST_PRIVATE_BLOCK = 0x10;
  private static final int MOST_TEXT_BYTES = 2_000_000;
  private static final int MOST_NUMBERS = 1_000_000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private record Value(String vr, byte[] littleEndian) {
    String vrOr(Tag tag) {
      return vr.equals(UNKNOWN) ? tag.vr() : vr;
    }
  }

  private static final Value ABSENT = new Value(UNKNOWN, new byte[0]);

  private final Map<Integer, Value> values = new HashMap<>();
  private final Map<Integer, List<DataSet>> sequences = new HashMap<>();
  private final List<Integer> creators = new ArrayList<>(0);
  private String characterSet;

  public ParsedDataSet(String characterSet) {
    this.characterSet = characterSet;
  }

  /** The bytes in one binary value; 1 for text. */
  static int wordBytes(String vr) {
    return switch (vr) {
      case "US", "SS", "OW", "AT" -> 2;
      case "UL", "SL", "OL", "FL", "OF" -> 4;
      case "FD", "OD", "SV", "UV", "OV" -> 8;
      default -> 1;
    };
  }

  /** Reverses the bytes of each word, in place. */
  public static byte[] swap(byte[] bytes, int wordBytes) {
    for (int word = 0; word + wordBytes <= bytes.length; word += wordBytes) {
      for (int low = word, high = word + wordBytes - 1; low < high; low++, high--) {
        byte held = bytes[low];
        bytes[low] = bytes[high];
        bytes[high] = held;
      }
    }
    return bytes;
  }

  /** An item, which inherits the character set. */
  ParsedDataSet newItem() {
    return new ParsedDataSet(characterSet);
  }

  void put(int tag, String vr, byte[] littleEndian) {
    boolean isNew = values.putIfAbsent(tag, new Value(vr, littleEndian)) == null;
    if (isNew && (tag & 0x1_ff00) == 0x1_0000 && (tag & 0xff) >= FIRST_PRIVATE_BLOCK) {
      creators.add(tag);
    }
    if (tag == SPECIFIC_CHARACTER_SET) {
      String terms = new String(littleEndian, ISO_8859_1) + '\\';
      characterSet = terms.substring(0, terms.indexOf('\\')).trim();
    }
  }

  void put(int tag, List<DataSet> items) {
    sequences.putIfAbsent(tag, items);
  }

  @Override
  public List<String> texts(Tag tag) {
    byte[] bytes = bytes(tag);
    if (bytes.length == 0 || bytes.length > MOST_TEXT_BYTES) {
      return List.of();
    }
    return Arrays.stream(CharacterSet.decode(bytes, characterSet).split("\\\\", -1))
        .map(String::trim)
        .toList();
  }

  @Override
  public double[] numbers(Tag tag) {
    Value value = values.getOrDefault(tag.code(), ABSENT);
    String vr = value.vrOr(tag);
    if (wordBytes(vr) == 1) {
      return texts(tag).stream().mapToDouble(ParsedDataSet::decimal).toArray();
    }
    var buffer = ByteBuffer.wrap(value.littleEndian()).order(ByteOrder.LITTLE_ENDIAN);
    double[] numbers = new double[Math.min(MOST_NUMBERS, buffer.remaining() / wordBytes(vr))];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          switch (vr) {
            case "US", "OW", "AT" -> Short.toUnsignedInt(buffer.getShort());
            case "SS" -> buffer.getShort();
            case "UL", "OL" -> (double) Integer.toUnsignedLong(buffer.getInt());
            case "SL" -> buffer.getInt();
            case "FL", "OF" -> buffer.getFloat();
            case "FD", "OD" -> buffer.getDouble();
            default -> (double) buffer.getLong();
          };
    }
    return numbers;
  }

  @Override
  public byte[] bytes(Tag tag) {
    return values.getOrDefault(tag.code(), ABSENT).littleEndian();
  }

  @Override
  public List<DataSet> items(Tag tag) {
    return sequences.getOrDefault(tag.code(), List.of());
  }

  @Override
  public Optional<Tag> privateTag(int group, String creator, int element, String vr) {
    return creators.stream()
        .filter(code -> code >>> 16 == group && text(new Tag(code, "LO")).equalsIgnoreCase(creator))
        .findFirst()
        .map(code -> new Tag(group << 16 | (code & 0xff) << 8 | element, vr));
  }

  /** Some scanners write their locale's decimal comma, which can mean nothing else here. */
  private static double decimal(String text) {
    String pointed = text.replace(',', '.');
    return DECIMAL.matcher(pointed).matches() ? Double.parseDouble(pointed) : Double.NaN;
  }
}
