package org.pwv.core.io.table.formats;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.cells.TextDecoder;

/** One XML file of a workbook, read as a stream, with no DTD and with bounds on all that grows. */
final class XmlPart implements Closeable {
  private static final int UNCHECKED_BYTES = 4 << 20;

  /** How a workbook spells a character that XML cannot hold, such as _x000D_ for a return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Meter meter;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;

  /** Counts the bytes as they are inflated, since the sizes that an archive declares may lie. */
  private static final class Meter extends FilterInputStream {
    private final long limit;
    private long total;
    private long sinceEvent;

    Meter(InputStream in, long limit) {
      super(in);
      this.limit = limit;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      total += Math.max(0, count);
      sinceEvent += Math.max(0, count);
      if (isExceeded()) {
        throw new IOException("past the limit");
      }
      return count;
    }

    boolean isExceeded() {
      return total > limit || sinceEvent > UNCHECKED_BYTES;
    }
  }

  XmlPart(ZipFile zip, String name, long archiveBytes) throws IOException, UnmeasurableException {
    ZipEntry entry = entry(zip, name);
    long packed = Math.min(archiveBytes, entry.getCompressedSize());
    long limit =
        Math.min(TableLimits.PART_BYTES, UNCHECKED_BYTES + packed * TableLimits.ZIP_EXPANSION);
    if (entry.getSize() > limit) {
      throw TableLimits.exceeded("bytes that a part of the workbook unpacks to", limit);
    }
    meter = new Meter(zip.getInputStream(entry), limit);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(decoded(meter));
    } catch (XMLStreamException e) {
      throw fault();
    }
  }

  /** Part names match in any letter case, and some programs write them with backslashes. */
  private static ZipEntry entry(ZipFile zip, String name) throws UnmeasurableException {
    return Optional.<ZipEntry>ofNullable(zip.getEntry(name))
        .or(
            () ->
                zip.stream()
                    .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
                    .findFirst())
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    FileCode.UNKNOWN_FILE_KIND,
                    "this archive is not a whole xlsx workbook; unpack it, or save it as xlsx or CSV"));
  }

  /** Given bytes, the JDK's parser would print its own complaint about faulty ones. */
  private static Reader decoded(InputStream in) throws IOException {
    var buffered = new BufferedInputStream(in);
    buffered.mark(8);
    Charset charset = TextDecoder.marked(buffered.readNBytes(8)).orElse(StandardCharsets.UTF_8);
    buffered.reset();
    var reader = new PushbackReader(new InputStreamReader(buffered, charset.newDecoder()));
    int first = reader.read();
    if (first >= 0 && first != 0xFEFF) {
      reader.unread(first);
    }
    return reader;
  }

  /** Moves to the next element inside the one at the given depth; false once that one has ended. */
  boolean nextWithin(int parentDepth) throws UnmeasurableException {
    while (true) {
      int event = nextEvent();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT || depth < parentDepth) {
        return false;
      }
    }
  }

  private int nextEvent() throws UnmeasurableException {
    int event;
    try {
      event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException e) {
      throw fault();
    }
    meter.sinceEvent = 0;
    if (event == XMLStreamConstants.START_ELEMENT) {
      enter();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.DTD) {
      throw fault();
    }
    return event;
  }

  /** The parser keeps every distinct name that it meets. */
  private void enter() throws UnmeasurableException {
    names.add(xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributeLocalName(i));
    }
    if (names.size() > TableLimits.XML_NAMES) {
      throw TableLimits.exceeded("kinds of element in the workbook", TableLimits.XML_NAMES);
    }
    if (++depth > TableLimits.XML_DEPTH) {
      throw TableLimits.exceeded("levels of nesting in the workbook", TableLimits.XML_DEPTH);
    }
  }

  int depth() {
    return depth;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /**
   * Reads the current cell or shared string: its value or text runs, but no formula or phonetics.
   */
  String content() throws UnmeasurableException {
    var text = new StringBuilder();
    int own = depth;
    boolean wanted = false;
    boolean phonetic = false;
    while (depth >= own) {
      int event = nextEvent();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        boolean starts = event == XMLStreamConstants.START_ELEMENT;
        phonetic = is("rPh") ? starts : phonetic;
        wanted = starts && !phonetic && (is("v") || is("t"));
      } else if (event == XMLStreamConstants.END_DOCUMENT) {
        throw fault();
      } else if (wanted && xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > TableLimits.ROW_CHARACTERS) {
          throw TableLimits.exceeded("characters in a cell", TableLimits.ROW_CHARACTERS);
        }
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private UnmeasurableException fault() {
    return meter.isExceeded()
        ? UnmeasurableException.because(
            FileCode.FILE_TOO_LARGE,
            "the workbook unpacks to more than the limit; save the sheet as CSV")
        : damaged();
  }

  static UnmeasurableException damaged() {
    return UnmeasurableException.because(
        FileCode.FILE_DAMAGED,
        "the workbook is damaged or cut short; copy it again, or save it as CSV");
  }

  @Override
  public void close() throws IOException {
    meter.close();
  }
}
