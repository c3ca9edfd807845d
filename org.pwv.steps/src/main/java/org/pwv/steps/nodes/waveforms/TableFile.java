package org.pwv.steps.nodes.waveforms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.ColumnTitles;
import org.pwv.core.io.table.StoredTable;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.channels.WfdbRecord;
import org.pwv.core.io.units.Unit;
import org.pwv.core.status.Code;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.SamplingRate;
import org.pwv.steps.framework.UnstatedUnits;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;
import org.pwv.steps.nodes.waveforms.layouts.Layouts;

/** A file as a table: the one reader behind the Waveform Reader and the command. */
public final class TableFile implements Table {
  /** What separates a row's cells. */
  enum Delimiter {
    AUTOMATIC,
    COMMA,
    SEMICOLON,
    TAB,
    BAR,
    SPACES
  }

  /** What separates a number's decimals. */
  enum DecimalMark {
    AUTOMATIC,
    POINT,
    COMMA
  }

  private static final Setting<String> SHEET =
      Setting.text(
              "sheet",
              "Worksheet",
              "The name or number of the xlsx sheet to read. When not given, the one sheet that holds a table.",
              "")
          .in("Table format")
          .advanced();
  private static final Setting<Delimiter> DELIMITER =
      Setting.choice(
              "delimiter",
              "Delimiter",
              "What separates the cells of a text file: comma, semicolon, tab, bar (|) or spaces (any number of spaces and tabs). Automatic follows a sep= line, or else the content.",
              Delimiter.AUTOMATIC)
          .labelled("Automatic", "Comma", "Semicolon", "Tab", "Bar (|)", "Spaces")
          .in("Table format")
          .advanced();
  private static final Setting<DecimalMark> DECIMAL_MARK =
      Setting.choice(
              "decimal-mark",
              "Decimal mark",
              "Point or comma; the other may then separate thousands. Automatic follows the content, and refuses a file in which 1,234 could be either.",
              DecimalMark.AUTOMATIC)
          .labelled("Automatic", "Point (1.5)", "Comma (1,5)")
          .in("Table format")
          .advanced();
  private static final Setting<String> ENCODING =
      checkedText(
              "encoding",
              "Encoding",
              "The encoding of a text file without a byte-order mark, such as windows-1251 or Shift_JIS. When not given, UTF-8, and windows-1252 with a warning for bytes that are not UTF-8.",
              TableFile::encoding)
          .in("Table format");
  private static final Setting<Integer> HEADER_LINE =
      Setting.integer(
              "header-line",
              "Header line",
              "The number of the line that names the columns; 0 finds it.",
              0,
              0,
              1_000_000)
          .in("Table format")
          .advanced();
  private static final Setting<String> MISSING_VALUE =
      Setting.text(
              "missing-value",
              "Missing value",
              "A further code for a missing value, such as -999. Empty cells, NA, NaN and spreadsheet errors are always missing.",
              "")
          .in("Table format")
          .advanced();

  /** How to read a file. No step has a setting of its own with one of these keys. */
  public static final List<Setting<?>> SETTINGS =
      List.of(
          SamplingRate.SETTING,
          UnstatedUnits.UNITS,
          SHEET,
          DELIMITER,
          DECIMAL_MARK,
          ENCODING,
          HEADER_LINE,
          MISSING_VALUE);

  /** The core knows what is wrong with a file, and this class which setting resolves it. */
  private static final Map<Code, String> REMEDIES =
      Map.of(
          TableCode.WRONG_ENCODING,
          "for text in another encoding, set " + ENCODING.mention(),
          TableCode.NOT_A_TABLE,
          "for text, set " + ENCODING.mention(),
          TableCode.NO_HEADER,
          "change " + HEADER_LINE.mention(),
          TableCode.ROW_TOO_LONG,
          "check " + DELIMITER.mention() + " and " + HEADER_LINE.mention(),
          TableCode.UNCLEAR_DECIMAL_MARK,
          "set " + DECIMAL_MARK.mention() + " to the file's, point or comma",
          TableCode.UNCLEAR_WORKSHEET,
          "choose one with " + SHEET.mention(),
          TableCode.NOT_A_NUMBER,
          "mend it, or name it in " + MISSING_VALUE.mention(),
          TableCode.UNIT_UNSTATED,
          "state it in " + UnstatedUnits.UNITS.mention(),
          TableCode.GIVEN_UNIT_UNUSED,
          UnstatedUnits.UNITS.mention() + " serves only columns without one",
          TableCode.GIVEN_RATE_UNUSED,
          SamplingRate.SETTING.mention() + " is not used");

  private final Path path;
  private final StoredTable file;
  private final Schema schema;

  private TableFile(Path path, StoredTable file) {
    this.path = path;
    this.file = file;
    this.schema =
        new Schema(
            file.columns().stream()
                .map(c -> new Column(c.name(), ColumnType.valueOf(c.type().name())))
                .toList());
  }

  /**
   * Checks the whole file, and returns a table that streams from it. The caller puts the file's
   * name before each warning and before the reason of a refusal.
   */
  public static Table open(Path file, Settings settings, Consumer<String> warnings)
      throws UnmeasurableException {
    return open(file, settings, warnings, () -> {});
  }

  /** Runs the checkpoint every few rows of every pass; it may throw, to cancel. */
  static Table open(Path file, Settings settings, Consumer<String> warnings, Runnable checkpoint)
      throws UnmeasurableException {
    return advised(
        () ->
            new TableFile(
                file, StoredTable.open(file, options(settings), worded(warnings), checkpoint)));
  }

  /** The other files that are read with one, as a WFDB header has them. */
  public static List<Path> partsOf(Path file) {
    return WfdbRecord.headerOf(file).stream()
        .flatMap(header -> Stream.concat(Stream.of(header), WfdbRecord.partsOf(header).stream()))
        .filter(part -> !part.equals(file) && Files.isRegularFile(part))
        .toList();
  }

  /**
   * A wide or long table with one column a curve; any other as it is. A warning may come again at
   * every pass over the rows.
   */
  public static Table arranged(Table table, Settings settings, Consumer<String> warnings) {
    Table arranged = Layouts.arranged(table, worded(warnings));
    return arranged.equals(table) ? table : withGivenUnits(arranged, settings);
  }

  /** Tables that each hold one curve, by its name, side by side. */
  static Table joined(Map<String, Table> curves, Settings settings, Consumer<String> warnings)
      throws UnmeasurableException {
    return withGivenUnits(advised(() -> Layouts.joined(curves, worded(warnings))), settings);
  }

  /** Rearranging makes names that the given units have not yet met. */
  private static Table withGivenUnits(Table table, Settings settings) {
    Map<String, Unit> units = options(settings).units();
    var schema =
        new Schema(
            table.schema().columns().stream()
                .map(
                    column ->
                        new Column(ColumnTitles.withGivenUnit(column.name(), units), column.type()))
                .toList());
    return new Table() {
      @Override
      public Schema schema() {
        return schema;
      }

      @Override
      public Cursor open() {
        return table.open();
      }
    };
  }

  private interface Opening {
    Table get() throws UnmeasurableException;
  }

  private static Table advised(Opening opening) throws UnmeasurableException {
    try {
      return opening.get();
    } catch (UnmeasurableException e) {
      throw new UnmeasurableException(advised(e.status()));
    }
  }

  private static Status advised(Status status) {
    Status advised = status;
    for (Map.Entry<Code, String> remedy : REMEDIES.entrySet()) {
      advised = advised.advising(remedy.getKey(), remedy.getValue());
    }
    return advised;
  }

  private static Consumer<Finding> worded(Consumer<String> warnings) {
    return finding -> warnings.accept(advised(Status.OK.caution(finding)).message());
  }

  private static ReadOptions options(Settings settings) {
    Character delimiter =
        switch (settings.get(DELIMITER)) {
          case AUTOMATIC -> null;
          case COMMA -> ',';
          case SEMICOLON -> ';';
          case TAB -> '\t';
          case BAR -> '|';
          case SPACES -> ' ';
        };
    DecimalMark mark = settings.get(DECIMAL_MARK);
    int headerLine = settings.get(HEADER_LINE);
    return new ReadOptions(
        encoding(settings.get(ENCODING)),
        Optional.ofNullable(delimiter),
        mark == DecimalMark.AUTOMATIC
            ? Optional.empty()
            : Optional.of(mark == DecimalMark.POINT ? '.' : ','),
        headerLine == 0 ? OptionalInt.empty() : OptionalInt.of(headerLine),
        settings.get(SHEET),
        settings.get(MISSING_VALUE),
        settings.get(SamplingRate.SETTING),
        UnstatedUnits.given(settings.get(UnstatedUnits.UNITS)));
  }

  private static Setting<String> checkedText(
      String key, String label, String help, Consumer<String> check) {
    Function<String, String> parser =
        text -> {
          check.accept(text.strip());
          return text.strip();
        };
    return new Setting<>(key, label, help, "", new Setting.Text(), true, parser);
  }

  private static Optional<Charset> encoding(String name) {
    try {
      return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("must name an encoding such as windows-1250", e);
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Cursor open() {
    StoredTable.Rows pass;
    try {
      pass = file.read();
    } catch (IOException | UnmeasurableException e) {
      throw changed(e);
    }
    return new Cursor() {
      @Override
      public @Nullable Row next() {
        try {
          var row = new Row(pass.next());
          return row.size() == 0 ? null : row;
        } catch (IOException | UnmeasurableException | NumberFormatException e) {
          throw changed(e);
        }
      }

      @Override
      public void close() {
        try {
          pass.close();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** The file passed every check when it was opened, so a fault now means that it has changed. */
  private UncheckedIOException changed(Exception fault) {
    return new UncheckedIOException(
        path.getFileName() + " changed while it was being read; run again", new IOException(fault));
  }
}
