package org.pwv.core.io.table.channels;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.FileCode;
import org.pwv.core.io.table.cells.NumberStyle;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;

/**
 * Reads the European Data Format: EDF, EDF+ and their 24-bit form, BDF. The patient, the
 * recording's description and date, and the annotations' text are never looked at.
 */
public final class EdfFile {
  /** The size of the header's fixed part, and of each signal's. */
  public static final int FIXED_BYTES = 256;

  private static final String EDF_VERSION = "0       ";
  private static final String BDF_VERSION = "\u00ffBIOSEMI";
  private static final Pattern ONSET = Pattern.compile("([+-]\\d{1,12}(?:\\.\\d*)?)[\\x14\\x15]");
  private static final int LONGEST_ONSET = 40;

  /** A record that starts within this of the last one's end goes on from it. */
  private static final double ONSET_ROUNDING_S = 1e-5;

  /** A field that each signal has, after so many bytes a signal of other fields. */
  private enum SignalField {
    LABEL(0, 16),
    UNIT(96, 8),
    PHYSICAL_MIN(104, 8),
    PHYSICAL_MAX(112, 8),
    DIGITAL_MIN(120, 8),
    DIGITAL_MAX(128, 8),
    SAMPLES(216, 8);

    private final int before;
    private final int width;

    SignalField(int before, int width) {
      this.before = before;
      this.width = width;
    }
  }

  /** Where a signal lies in each record, and how its numbers become physical values. */
  private record Layout(
      String title, long offset, long count, double digitalMin, double physicalMin, double gain) {}

  private final Path file;
  private final String header;
  private final int signalCount;
  private final int sampleBytes;
  private final double durationS;
  private final List<Layout> signals = new ArrayList<>();
  private final List<Layout> annotations = new ArrayList<>();
  private long recordBytes;

  private EdfFile(Path file, String header) throws UnmeasurableException {
    this.file = file;
    this.header = header;
    signalCount = header.length() / FIXED_BYTES - 1;
    sampleBytes = header.startsWith(BDF_VERSION) ? 3 : 2;
    durationS = number(header.substring(244, 252));
  }

  /** A damaged file counts too, lest its patient field be read as a line of text. */
  public static boolean recognises(Path file, String start) {
    boolean isOneLine =
        start.length() == FIXED_BYTES && start.indexOf('\n') < 0 && start.indexOf('\r') < 0;
    return start.startsWith(BDF_VERSION)
        || (start.startsWith(EDF_VERSION) && isOneLine)
        || String.valueOf(file.getFileName()).matches("(?is).*\\.[eb]df");
  }

  public static List<ChannelBlock> read(Path file, Consumer<Finding> warn)
      throws IOException, UnmeasurableException {
    var edf = new EdfFile(file, headerOf(file));
    for (int i = 0; i < edf.signalCount; i++) {
      edf.addSignal(i);
    }
    if (edf.signals.isEmpty()) {
      return List.of();
    }
    if (!(edf.durationS > 0)) {
      throw Faults.damaged("its EDF records have no duration");
    }
    long records = edf.recordCount(warn);
    boolean hasBreaks = edf.header.startsWith("DF+D", 193);
    return hasBreaks ? edf.unbrokenRuns(records) : List.of(edf.block(0, records, 0));
  }

  private static String headerOf(Path file) throws IOException, UnmeasurableException {
    try (InputStream in = Files.newInputStream(file)) {
      String fixed = text(in, FIXED_BYTES);
      if (!fixed.startsWith("0") && !fixed.startsWith(BDF_VERSION)) {
        throw Faults.damaged("it does not start as an EDF file does");
      }
      double count = number(fixed.substring(252));
      if (count > TableLimits.CHANNELS) {
        throw TableLimits.exceeded("signals", TableLimits.CHANNELS);
      }
      if (count < 1 || number(fixed.substring(184, 192)) != FIXED_BYTES * (Math.rint(count) + 1)) {
        throw Faults.damaged("its EDF header has the wrong size for its signals");
      }
      return fixed + text(in, FIXED_BYTES * (int) Math.rint(count));
    }
  }

  private static String text(InputStream in, int length) throws IOException, UnmeasurableException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw Faults.truncated();
    }
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static double number(String field) throws UnmeasurableException {
    String text = field.trim().replace(',', '.');
    double value =
        text.isEmpty() || NumberStyle.of(text) == NumberStyle.TEXT
            ? Double.NaN
            : Double.parseDouble(text);
    if (!Double.isFinite(value)) {
      throw Faults.damaged("a field of its EDF header is not a number");
    }
    return value;
  }

  private String field(SignalField field, int signal) {
    int start = FIXED_BYTES + field.before * signalCount + field.width * signal;
    return header.substring(start, start + field.width);
  }

  private void addSignal(int index) throws UnmeasurableException {
    double count = number(field(SignalField.SAMPLES, index));
    if (count < 1 || count > TableLimits.ROWS || count != Math.rint(count)) {
      throw Faults.damaged("a signal has an impossible number of samples in a record");
    }
    long offset = recordBytes;
    recordBytes += Math.round(count) * sampleBytes;
    String label = field(SignalField.LABEL, index);
    if (label.startsWith("DF Annotations", 1)) {
      annotations.add(new Layout("", offset, (long) count, 0, 0, 0));
      return;
    }
    double digitalMin = number(field(SignalField.DIGITAL_MIN, index));
    double physicalMin = number(field(SignalField.PHYSICAL_MIN, index));
    double gain =
        (number(field(SignalField.PHYSICAL_MAX, index)) - physicalMin)
            / (number(field(SignalField.DIGITAL_MAX, index)) - digitalMin);
    String unit = field(SignalField.UNIT, index);
    // Recorders leave both ranges empty for a signal that was never calibrated.
    signals.add(
        Double.isFinite(gain) && gain != 0
            ? new Layout(
                Channel.title(label, unit), offset, (long) count, digitalMin, physicalMin, gain)
            : new Layout(
                Channel.title(label, Unit.ARBITRARY.symbol()), offset, (long) count, 0, 0, 1));
  }

  /** A recorder that was stopped abruptly leaves -1 for the number of records. */
  private long recordCount(Consumer<Finding> warn) throws IOException, UnmeasurableException {
    long stated = (long) number(header.substring(236, 244));
    long whole = (Files.size(file) - header.length()) / recordBytes;
    if (whole == 0 && stated > 0) {
      throw Faults.truncated();
    }
    if (stated > whole) {
      warn.accept(
          Finding.of(
              FileCode.FILE_TRUNCATED,
              "the file ends after %d of its %d records, and only those are read; copy it again",
              whole,
              stated));
    }
    return stated < 0 ? whole : Math.min(stated, whole);
  }

  private List<ChannelBlock> unbrokenRuns(long records) throws IOException, UnmeasurableException {
    if (annotations.isEmpty()) {
      throw Faults.damaged("its records are discontinuous, but have no times");
    }
    var runs = new ArrayList<ChannelBlock>();
    try (var files = new OpenFiles()) {
      OpenFiles.Window bytes = files.window(file);
      long first = 0;
      double firstS = records == 0 ? 0 : onsetS(bytes, 0);
      for (long record = 1; record < records; record++) {
        Cancelling.check();
        double onsetS = onsetS(bytes, record);
        double gapS = onsetS - (firstS + (record - first) * durationS);
        if (gapS < -ONSET_ROUNDING_S * (record - first + 1)) {
          throw Faults.damaged("its records overlap in time");
        }
        if (gapS > ONSET_ROUNDING_S) {
          runs.add(block(first, record - first, firstS));
          ChannelBlock.checkCount((long) runs.size() * signals.size());
          first = record;
          firstS = onsetS;
        }
      }
      runs.add(block(first, records - first, firstS));
    }
    return runs;
  }

  /** The first annotation of each record is empty, and gives the time at which that starts. */
  private double onsetS(OpenFiles.Window bytes, long record)
      throws IOException, UnmeasurableException {
    Layout layout = annotations.get(0);
    long start = header.length() + record * recordBytes + layout.offset();
    var text = new StringBuilder();
    for (int i = 0; i < Math.min(LONGEST_ONSET, layout.count() * sampleBytes); i++) {
      text.append((char) bytes.unsigned(start + i));
    }
    Matcher onset = ONSET.matcher(text);
    if (!onset.lookingAt()) {
      throw Faults.damaged("a discontinuous record has no time");
    }
    return Double.parseDouble(onset.group(1));
  }

  private ChannelBlock block(long firstRecord, long records, double startS) {
    return new ChannelBlock(
        "", startS, signals.stream().map(each -> channel(each, firstRecord, records)).toList());
  }

  private Channel channel(Layout signal, long firstRecord, long records) {
    long start = header.length() + firstRecord * recordBytes + signal.offset();
    return new Channel(
        signal.title(),
        signal.count() / durationS,
        signal.count() * records,
        0,
        files -> {
          OpenFiles.Window bytes = files.window(file);
          return index -> {
            long position =
                start + index / signal.count() * recordBytes + index % signal.count() * sampleBytes;
            return signal.physicalMin()
                + signal.gain() * (bytes.signed(position, sampleBytes) - signal.digitalMin());
          };
        });
  }
}
