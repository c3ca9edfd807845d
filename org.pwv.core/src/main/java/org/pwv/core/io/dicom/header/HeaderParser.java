package org.pwv.core.io.dicom.header;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.ByteSource;
import org.pwv.core.io.Faults;
import org.pwv.core.io.Limits;

/** Reads data elements (PS3.5 section 7) up to the pixel data. */
public final class HeaderParser {
  static final long UNDEFINED_LENGTH = 0xffff_ffffL;
  static final int ITEM = 0xfffe_e000;
  static final int SEQUENCE_END = 0xfffe_e0dd;

  private static final int ITEM_END = 0xfffe_e00d;
  private static final int PIXEL_DATA = 0x7fe0_0010;
  private static final int LEAST_HEAD_BYTES = 8;
  private static final int MOST_PRIVATE_BYTES = 1 << 18;
  private static final Set<String> SHORT_VRS =
      Set.of("AE AS AT CS DA DS DT FD FL IS LO LT PN SH SL SS ST TM UI UL US".split(" ", -1));

  /** How elements are encoded. */
  record Syntax(boolean explicitVr, ByteOrder order) {
    static final Syntax IMPLICIT = new Syntax(false, ByteOrder.LITTLE_ENDIAN);
  }

  /** An element's tag, and where its value lies. */
  public record Head(int tag, String vr, long start, long length) {
    public boolean isDelimited() {
      return length == UNDEFINED_LENGTH;
    }

    private boolean isPrivate() {
      return (tag & 0x1_0000) != 0;
    }
  }

  private final ByteSource source;
  private long position;
  private int elementCount;
  private long heldBytes;

  public HeaderParser(ByteSource source, long position) {
    this.source = source;
    this.position = position;
  }

  public long position() {
    return position;
  }

  /** Reads the file meta group, if there is one, whatever length it claims. */
  public void readMeta(ParsedDataSet into) throws UnmeasurableException {
    while (position + LEAST_HEAD_BYTES <= source.size()
        && buffer(position, 2, ByteOrder.LITTLE_ENDIAN).getShort() == 2) {
      Syntax syntax = syntaxHere(ByteOrder.LITTLE_ENDIAN);
      readValue(into, readHead(syntax), syntax, source.size(), 0);
    }
  }

  /** Reads the data set, and returns where its pixel data lie. */
  public Optional<Head> readDataSet(ParsedDataSet into, ByteOrder order)
      throws UnmeasurableException {
    Syntax syntax = syntaxHere(order);
    while (position < source.size()) {
      Head head = readHead(syntax);
      if (head.tag() == PIXEL_DATA) {
        return Optional.of(head);
      }
      if (head.tag() != ITEM_END && head.tag() != SEQUENCE_END) {
        readValue(into, head, syntax, source.size(), 0);
      }
    }
    return Optional.empty();
  }

  /** The fragments of encapsulated pixel data that start here, the offset table first. */
  public List<Head> readFragments() throws UnmeasurableException {
    var fragments = new ArrayList<Head>();
    while (position + LEAST_HEAD_BYTES <= source.size()) {
      Head head = readHead(Syntax.IMPLICIT);
      if (head.tag() != ITEM) {
        break;
      }
      position = endOf(head, source.size());
      fragments.add(head);
      Limits.FRAGMENTS.check(fragments.size());
    }
    return fragments;
  }

  /** Files mislabel their encoding, so the first element decides whether VRs are explicit. */
  private Syntax syntaxHere(ByteOrder order) throws UnmeasurableException {
    return new Syntax(isVr(source.read(position, 6), 4), order);
  }

  public static boolean isVr(byte[] bytes, int at) {
    return bytes[at] >= 'A' && bytes[at] <= 'Z' && bytes[at + 1] >= 'A' && bytes[at + 1] <= 'Z';
  }

  private Head readHead(Syntax syntax) throws UnmeasurableException {
    byte[] head = source.read(position, LEAST_HEAD_BYTES);
    ByteBuffer bytes = ByteBuffer.wrap(head).order(syntax.order());
    int tag = bytes.getShort() << 16 | Short.toUnsignedInt(bytes.getShort());
    position += LEAST_HEAD_BYTES;
    // Some writers lapse into implicit VRs within an explicit file.
    if (!syntax.explicitVr() || tag >>> 16 == 0xfffe || !isVr(head, 4)) {
      return new Head(tag, ParsedDataSet.UNKNOWN, position, Integer.toUnsignedLong(bytes.getInt()));
    }
    String vr = new String(head, 4, 2, ISO_8859_1).intern();
    if (SHORT_VRS.contains(vr)) {
      return new Head(tag, vr, position, Short.toUnsignedInt(bytes.getShort(6)));
    }
    long length = Integer.toUnsignedLong(buffer(position, 4, syntax.order()).getInt());
    position += 4;
    return new Head(tag, vr, position, length);
  }

  private void readValue(ParsedDataSet into, Head head, Syntax syntax, long limit, int depth)
      throws UnmeasurableException {
    Limits.ELEMENTS.check(++elementCount);
    boolean unknown = head.vr().equals(ParsedDataSet.UNKNOWN);
    if (head.isDelimited() && (head.tag() == PIXEL_DATA || !(unknown || head.vr().equals("SQ")))) {
      readFragments(); // An icon's, or a private image's.
    } else if (head.isDelimited() || head.vr().equals("SQ") || (unknown && holdsItems(head))) {
      readSequence(into, head, unknown ? Syntax.IMPLICIT : syntax, limit, depth + 1);
    } else {
      position = endOf(head, limit);
      if (!head.isPrivate() || head.length() <= MOST_PRIVATE_BYTES) {
        heldBytes += head.length();
        Limits.HEADER_BYTES.check(heldBytes);
        byte[] value = source.read(head.start(), head.length());
        boolean swapped = syntax.order().equals(ByteOrder.BIG_ENDIAN);
        into.put(
            head.tag(),
            head.vr(),
            swapped ? ParsedDataSet.swap(value, ParsedDataSet.wordBytes(head.vr())) : value);
      }
    }
  }

  private boolean holdsItems(Head head) throws UnmeasurableException {
    return head.length() >= LEAST_HEAD_BYTES
        && buffer(head.start(), 4, ByteOrder.LITTLE_ENDIAN).getInt()
            == Integer.rotateLeft(ITEM, 16);
  }

  private void readSequence(ParsedDataSet into, Head head, Syntax syntax, long limit, int depth)
      throws UnmeasurableException {
    Limits.NESTING.check(depth);
    if (head.isDelimited()) {
      into.put(head.tag(), readItems(into, syntax, limit, depth));
      return;
    }
    long end = endOf(head, limit);
    try {
      into.put(head.tag(), readItems(into, syntax, end, depth));
    } catch (UnmeasurableException e) {
      // Private sequences are often malformed, and their length still says where to go on.
      if (!head.isPrivate()) {
        throw e;
      }
    }
    position = end;
  }

  private List<DataSet> readItems(ParsedDataSet parent, Syntax syntax, long limit, int depth)
      throws UnmeasurableException {
    var items = new ArrayList<DataSet>();
    while (position < limit) {
      long before = position;
      Head head = readHead(syntax);
      if (head.tag() == ITEM) {
        Limits.ELEMENTS.check(++elementCount);
        ParsedDataSet item = parent.newItem();
        readItem(item, syntax, head.isDelimited() ? limit : endOf(head, limit), depth);
        items.add(item);
      } else if (head.tag() != ITEM_END) {
        position = head.tag() == SEQUENCE_END ? position : before;
        break;
      }
    }
    return items;
  }

  /** An item whose delimiter is missing ends at the next item, or with its sequence. */
  private void readItem(ParsedDataSet into, Syntax syntax, long limit, int depth)
      throws UnmeasurableException {
    while (position < limit) {
      long before = position;
      Head head = readHead(syntax);
      if (head.tag() >>> 16 == 0xfffe) {
        position = head.tag() == ITEM_END ? position : before;
        return;
      }
      readValue(into, head, syntax, limit, depth);
    }
  }

  private static long endOf(Head head, long limit) throws UnmeasurableException {
    if (head.start() + head.length() > limit) {
      throw Faults.truncated();
    }
    return head.start() + head.length();
  }

  private ByteBuffer buffer(long from, int length, ByteOrder order) throws UnmeasurableException {
    return ByteBuffer.wrap(source.read(from, length)).order(order);
  }
}
