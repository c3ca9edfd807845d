package org.pwv.core.io.table.channels;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.table.cells.TextDecoder;
import org.pwv.core.io.units.Unit;

/**
 * A WFDB header, which lists either signals or segments. Its comments, date and time are not kept.
 *
 * @param frames zero when the length of the signal files decides
 */
record WfdbHeader(double frameHz, long frames, List<SignalLine> signals, List<Segment> segments) {
  /** What the format prescribes where a header is silent. */
  private static final double DEFAULT_FRAME_HZ = 250;

  private static final double DEFAULT_GAIN = 200;
  private static final String DEFAULT_UNIT = "mV";
  private static final String NOTHING = "~";
  private static final String NUMBER =
      "[-+]?(?:\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern RECORD =
      Pattern.compile(
          "[^\\s/]+(?:/(\\d{1,9}))?\\s+(\\d{1,9})(?:\\s+("
              + NUMBER
              + ")(?:/\\S*)?(?:\\s+(\\d{1,15})(?:\\s.*)?)?)?");
  private static final Pattern SEGMENT = Pattern.compile("(\\S+)\\s+(\\d{1,15})");
  private static final Pattern STORAGE =
      Pattern.compile("(\\d{1,3})(?:x(\\d{1,5}))?(?::(\\d{1,9}))?(?:\\+(\\d{1,12}))?");
  private static final Pattern SCALE =
      Pattern.compile("(" + NUMBER + ")(?:\\((-?\\d{1,12})\\))?(?:/(\\S*))?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,15}");

  /**
   * How one signal is stored.
   *
   * @param file absent for a signal that is only named
   * @param skewFrames how many frames later than the others' its samples are stored
   * @param gain stored units for one physical unit
   */
  record SignalLine(
      Optional<Path> file,
      int format,
      int perFrame,
      long skewFrames,
      long firstByte,
      double gain,
      long baseline,
      long firstValue,
      String title) {}

  /** A part of a record, with its own header; without one, a gap. */
  record Segment(Optional<Path> header, long frames) {}

  static WfdbHeader read(Path file) throws IOException, UnmeasurableException {
    if (Files.size(file) > TableLimits.WFDB_HEADER_BYTES) {
      throw TableLimits.exceeded("bytes in a WFDB header", TableLimits.WFDB_HEADER_BYTES);
    }
    byte[] bytes = Files.readAllBytes(file);
    List<String> lines =
        new String(bytes, TextDecoder.marked(bytes).orElse(StandardCharsets.UTF_8))
            .replace("\uFEFF", "")
            .lines()
            .map(line -> line.replaceFirst("(?s)(^|\\s)#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .toList();
    Matcher record = matched(RECORD, lines.isEmpty() ? "" : lines.get(0));
    boolean hasSegments = record.group(1) != null;
    int count = Integer.parseInt(record.group(hasSegments ? 1 : 2));
    if (!hasSegments && count > TableLimits.CHANNELS) {
      throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
    }
    double frameHz =
        record.group(3) == null ? DEFAULT_FRAME_HZ : Double.parseDouble(record.group(3));
    if (count >= lines.size() || !(frameHz > 0)) {
      throw Faults.damaged("its WFDB header lacks lines or a rate");
    }
    var signals = new ArrayList<SignalLine>();
    var segments = new ArrayList<Segment>();
    for (String line : lines.subList(1, count + 1)) {
      if (hasSegments) {
        Matcher segment = matched(SEGMENT, line);
        segments.add(
            new Segment(beside(file, segment.group(1), ".hea"), whole(segment.group(2), 0)));
      } else {
        signals.add(signal(file, line, signals.size() + 1));
      }
    }
    return new WfdbHeader(frameHz, whole(record.group(4), 0), signals, segments);
  }

  /** File, storage, scale, resolution, zero, first value, checksum, block size, description. */
  private static SignalLine signal(Path header, String line, int number)
      throws UnmeasurableException {
    List<String> fields = List.of(line.split("\\s+", 9));
    IntFunction<String> field = index -> index < fields.size() ? fields.get(index) : "0";
    Matcher storage = matched(STORAGE, fields.size() > 1 ? fields.get(1) : "");
    Matcher scale = matched(SCALE, field.apply(2));
    long zero = whole(field.apply(4), 0);
    double gain = Double.parseDouble(scale.group(1));
    int format = Integer.parseInt(storage.group(1));
    String unit = Objects.requireNonNullElse(scale.group(3), DEFAULT_UNIT);
    String name = fields.size() > 8 ? fields.get(8) : "signal_" + number;
    return new SignalLine(
        format == 0 ? Optional.empty() : beside(header, fields.get(0), ""),
        format,
        (int) Math.max(1, whole(storage.group(2), 1)),
        whole(storage.group(3), 0),
        whole(storage.group(4), 0),
        gain == 0 ? DEFAULT_GAIN : gain,
        whole(scale.group(2), zero),
        fields.size() > 5 ? whole(fields.get(5), 0) : zero,
        // A gain of zero says that the signal is not calibrated.
        Channel.title(
            name, gain == 0 && !unit.equals(DEFAULT_UNIT) ? Unit.ARBITRARY.symbol() : unit));
  }

  /** A header may name only files in its own folder. */
  private static Optional<Path> beside(Path header, String name, String ending)
      throws UnmeasurableException {
    if (name.equals(NOTHING)) {
      return Optional.empty();
    }
    if (!name.matches("\\w[\\w.+-]{0,200}")) {
      throw Faults.damaged("its WFDB header names a file that is not beside it");
    }
    return Optional.of(header.resolveSibling(name + ending));
  }

  private static long whole(@Nullable String text, long otherwise) throws UnmeasurableException {
    return text == null ? otherwise : Long.parseLong(matched(WHOLE, text).group());
  }

  private static Matcher matched(Pattern pattern, String text) throws UnmeasurableException {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw Faults.damaged("a line of its WFDB header cannot be understood");
    }
    return matcher;
  }
}
