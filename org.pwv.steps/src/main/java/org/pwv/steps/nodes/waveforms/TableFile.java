package org.pwv.steps.nodes.waveforms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.DataFile;
import org.pwv.core.io.table.cells.ReadOptions;
import org.pwv.core.io.units.Unit;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/**
 * A text file or workbook as a table: the one reader behind the Waveform Reader and the command.
 */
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

  private static final Setting<OptionalDouble> SAMPLING_RATE =
      Setting.optionalNumber(
          "sampling-rate",
          "Sampling rate (Hz)",
          "For a table without a time column. Times then come from a column of sample or frame numbers, or else from the order of each subject's rows. When not given, a rate in the file is used.",
          0.001,
          1e7);
  private static final Setting<String> UNITS =
      checkedText(
              "units",
              "Units",
              "Units for columns that state none, by column or quantity, as in: time=ms, pressure=kPa, flow=L/min. Other such columns are taken in the usual unit with a warning, or refused if their values do not fit it.",
              TableFile::units)
          .prominent();
  private static final Setting<String> SHEET =
      Setting.text(
              "sheet",
              "Worksheet",
              "The name or number of the xlsx sheet to read. When not given, the one sheet that holds a table.",
              "")
          .advanced();
  private static final Setting<Delimiter> DELIMITER =
      Setting.choice(
              "delimiter",
              "Delimiter",
              "What separates the cells of a text file: comma, semicolon, tab, bar (|) or spaces (any number of spaces and tabs). Automatic follows a sep= line, or else the content.",
              Delimiter.AUTOMATIC)
          .advanced();
  private static final Setting<DecimalMark> DECIMAL_MARK =
      Setting.choice(
              "decimal-mark",
              "Decimal mark",
              "Point or comma; the other may then separate thousands. Automatic follows the content, and refuses a file in which 1,234 could be either.",
              DecimalMark.AUTOMATIC)
          .advanced();
  private static final Setting<String> ENCODING =
      checkedText(
          "encoding",
          "Encoding",
          "The encoding of a text file without a byte-order mark, such as windows-1251 or Shift_JIS. When not given, UTF-8, and windows-1252 with a warning for bytes that are not UTF-8.",
          TableFile::encoding);
  private static final Setting<Integer> HEADER_LINE =
      Setting.integer(
              "header-line",
              "Header line",
              "The number of the line that names the columns; 0 finds it.",
              0,
              0,
              1_000_000)
          .advanced();
  private static final Setting<String> MISSING_VALUE =
      Setting.text(
              "missing-value",
              "Missing value",
              "A further code for a missing value, such as -999. Empty cells, NA, NaN and spreadsheet errors are always missing.",
              "")
          .advanced();

  /** How to read a file. No step has a setting of its own with one of these keys. */
  public static final List<Setting<?>> SETTINGS =
      List.of(
          SAMPLING_RATE,
          UNITS,
          SHEET,
          DELIMITER,
          DECIMAL_MARK,
          ENCODING,
          HEADER_LINE,
          MISSING_VALUE);

  private final Path path;
  private final DataFile file;
  private final Schema schema;

  private TableFile(Path path, DataFile file) {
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
    return new TableFile(file, DataFile.open(file, options(settings), warnings, checkpoint));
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
        settings.get(SAMPLING_RATE),
        units(settings.get(UNITS)));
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

  private static Map<String, Unit> units(String text) {
    var units = new LinkedHashMap<String, Unit>();
    for (String pair : text.isEmpty() ? new String[0] : text.split("[,;]", 0)) {
      int sign = pair.lastIndexOf('=');
      Optional<Unit> unit = Unit.parse(pair.substring(sign + 1));
      if (sign < 1 || unit.isEmpty()) {
        throw new IllegalArgumentException(
            "must read like time=ms, pressure=kPa, with units among "
                + String.join(", ", Arrays.stream(Unit.values()).map(Unit::symbol).toList()));
      }
      units.put(pair.substring(0, sign).strip(), unit.get());
    }
    return units;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Cursor open() {
    DataFile.Pass pass = unchecked(file::read);
    return new Cursor() {
      @Override
      public @Nullable Row next() {
        var row = unchecked(() -> new Row(pass.next()));
        return row.size() == 0 ? null : row;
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

  private interface Reading<T> {
    T get() throws IOException, UnmeasurableException;
  }

  /** The file passed every check when it was opened, so a fault now means that it has changed. */
  private <T> T unchecked(Reading<T> reading) {
    try {
      return reading.get();
    } catch (IOException | UnmeasurableException | NumberFormatException e) {
      throw new UncheckedIOException(
          path.getFileName() + " changed while it was being read; run again", new IOException(e));
    }
  }
}
