package org.pwv.core.io.table.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;
import org.pwv.core.io.table.cells.RawRow;
import org.pwv.core.io.table.cells.RawRows;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Finding;

/**
 * Turns a Biopac AcqKnowledge text export into a header and rows. The export starts with the file's
 * name, which is left out, the interval, the number of channels, and two lines for each: its name
 * and its unit.
 */
final class BiopacRows implements RawRows {
  private static final Pattern START =
      Pattern.compile(
          "(?im)^\\W?(\\d{1,9}(?:[.,]\\d{1,20})?(?:e-?\\d{1,2})?) ?([mµu]?sec)/sample.{0,200}\\R\"?(\\d{1,3}) channels?[\"\\t,; ]*$");
  private static final Pattern NUMBERING =
      Pattern.compile("(?i)\"?(?:(\\p{L}+)\"?([\\t,; ])\"?)?CH\\d+\"?([\\t,; ])?.*");
  private static final Pattern PADDING = Pattern.compile("^[\"\\s]+|[\"\\s,;]+$");

  /**
   * What the lines above the samples say.
   *
   * @param lastLine the samples, or the row that counts them, follow this line
   * @param leadingCells one where a column of times comes first, and otherwise none
   */
  record Preamble(
      List<String> names, double rateHz, long lastLine, char delimiter, int leadingCells) {}

  private final RawRows lines;
  private final Preamble preamble;
  private final RawRow line = new RawRow();
  private boolean wroteHeader;
  private boolean countsDiffer;
  private long sample;

  BiopacRows(RawRows lines, Preamble preamble) {
    this.lines = lines;
    this.preamble = preamble;
  }

  /** Empty unless the text starts as such an export does. */
  static Optional<Preamble> preambleOf(String start) throws UnmeasurableException {
    Matcher stated = START.matcher(start);
    if (!start.contains("/sample") || !stated.find()) {
      return Optional.empty();
    }
    List<String> all = start.lines().toList();
    int first = (int) start.substring(0, stated.end()).lines().count();
    int last = first + 2 * Integer.parseInt(stated.group(3));
    double intervalS =
        Unit.parse(stated.group(2).replace('µ', 'u'))
            .orElse(Unit.MICROSECOND)
            .to(Unit.SECOND)
            .apply(Double.parseDouble(stated.group(1).replace(',', '.')));
    if (last >= all.size() || !(intervalS > 0)) {
      throw Faults.damaged("its Biopac header is incomplete");
    }
    var names = new ArrayList<String>();
    for (int i = first; i < last; i += 2) {
      String unit = PADDING.matcher(all.get(i + 1)).replaceAll("");
      names.add(
          PADDING.matcher(all.get(i)).replaceAll("") + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
    Matcher numbering = NUMBERING.matcher(all.get(last).strip());
    if (!numbering.matches()) {
      throw Faults.damaged("its Biopac header does not list the channels that it counts");
    }
    boolean hasTimes = numbering.group(1) != null;
    String delimiter = Objects.requireNonNullElse(numbering.group(hasTimes ? 2 : 3), "\t");
    return Optional.of(
        new Preamble(names, 1 / intervalS, last + 1L, delimiter.charAt(0), hasTimes ? 1 : 0));
  }

  @Override
  public boolean next(RawRow row) throws IOException, UnmeasurableException {
    if (!wroteHeader) {
      wroteHeader = true;
      row.begin(preamble.lastLine());
      row.add("time_s", false);
      for (String name : preamble.names()) {
        row.add(name, false);
      }
      return true;
    }
    while (lines.next(line)) {
      if (line.line() > preamble.lastLine() && !countsSamples()) {
        writeSample(row);
        return true;
      }
    }
    return false;
  }

  /** The row under the channels' numbers gives how many samples each has. */
  private boolean countsSamples() {
    if (line.line() != preamble.lastLine() + 1) {
      return false;
    }
    List<String> cells = line.texts();
    List<String> counts = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean isCounts =
        counts.size() == preamble.names().size()
            && counts.stream().allMatch(cell -> cell.matches("\\d+( samples)?"));
    countsDiffer = isCounts && Set.copyOf(counts).size() > 1;
    return isCounts;
  }

  /** Times are counted, as the export rounds them, most of all when they are in minutes. */
  private void writeSample(RawRow row) throws UnmeasurableException {
    row.begin(line.line());
    row.endWith(line.ending());
    row.add(Double.toString(sample++ / preamble.rateHz()), true);
    for (int i = preamble.leadingCells(); i < line.size(); i++) {
      row.append(line.chars(), line.start(i), line.length(i));
      row.endCell(false);
    }
  }

  @Override
  public List<Finding> warnings() {
    var warnings = new ArrayList<>(lines.warnings());
    if (countsDiffer) {
      warnings.add(
          Finding.of(
              TableCode.CLOCKS_DIFFER,
              "its channels differ in their numbers of samples, and each row is taken as one time; if their rates differ, resample them to one rate and export again"));
    }
    return warnings;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
