package org.pwv.steps.nodes.tdi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Conversion;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.pwv.tdi.TdiCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/**
 * Reads wall velocities out of a long table, or one with a column a position.
 *
 * @param position absent in a table with a column a position
 * @param assumption a caution if something had to be assumed about the positions
 */
record LineTable(Field time, Field position, List<Line> lines, Status assumption) {
  private static final Pattern BARE_NUMBER = Pattern.compile("-?\\d{1,6}([.,]\\d{1,20})?");

  /** A column of velocities. Its position is NaN where each row has its own. */
  public record Line(Field field, Conversion toMmPerS, double positionMm) {}

  /** One sample an index. */
  record Samples(double[] timesS, double[] positionsMm, double[] velocitiesMmPerS) {}

  static LineTable of(Setup setup) {
    Field time = setup.field(TdiPwv.TIME_COLUMN);
    List<String> names = lineColumns(setup, time);
    if (names.isEmpty()) {
      var line = new Line(setup.field(TdiPwv.VELOCITY_COLUMN), Conversion.NONE, Double.NaN);
      return new LineTable(time, setup.field(TdiPwv.POSITION_COLUMN), List.of(line), Status.OK);
    }
    OptionalDouble spacingMm = setup.get(TdiPwv.LINE_SPACING);
    List<Line> lines = new ArrayList<>();
    for (String name : names) {
      double positionMm =
          spacingMm.isPresent() ? lines.size() * spacingMm.getAsDouble() : positionIn(name);
      lines.add(line(setup.schema(TdiPwv.INPUT), name, positionMm));
    }
    boolean unitless = spacingMm.isEmpty() && names.stream().anyMatch(LineTable::isBareNumber);
    return new LineTable(
        time,
        Field.ABSENT,
        lines,
        unitless
            ? Status.OK.caution(
                TdiCode.DOUBTFUL_POSITIONS, "the columns' names were taken as positions in mm")
            : Status.OK);
  }

  Samples read(List<Row> rows) {
    int size = rows.size() * lines.size();
    var samples = new Samples(new double[size], new double[size], new double[size]);
    int next = 0;
    for (Row row : rows) {
      for (Line line : lines) {
        samples.timesS[next] = time.number(row);
        samples.positionsMm[next] = position.isPresent() ? position.number(row) : line.positionMm;
        samples.velocitiesMmPerS[next++] = line.toMmPerS.apply(line.field.number(row));
      }
    }
    return samples;
  }

  /** The columns that are each a line; none in a long table. */
  private static List<String> lineColumns(Setup setup, Field time) {
    if (!setup.get(TdiPwv.LINE_COLUMNS).isEmpty()) {
      return setup.get(TdiPwv.LINE_COLUMNS);
    }
    Schema schema = setup.schema(TdiPwv.INPUT);
    List<String> numeric =
        schema.columns().stream()
            .filter(column -> column.type().isNumeric() && !ColumnNames.isKey(column.name()))
            .map(column -> column.name())
            .filter(name -> schema.field(name).index() != time.index())
            .toList();
    List<String> placed =
        numeric.stream().filter(name -> Header.parse(name).positionMm().isPresent()).toList();
    if (placed.size() >= 2 && setup.get(TdiPwv.POSITION_COLUMN).isEmpty()) {
      return placed;
    }
    List<String> numbered = numeric.stream().filter(name -> name.matches(".*\\d.*")).toList();
    if (numbered.size() >= 2
        && setup.get(TdiPwv.POSITION_COLUMN).isEmpty()
        && !hasPosition(numeric, numbered)) {
      return numbered;
    }
    return List.of();
  }

  private static boolean hasPosition(List<String> numeric, List<String> numbered) {
    return numeric.stream()
        .anyMatch(name -> !numbered.contains(name) && Header.parse(name).is(Quantity.POSITION));
  }

  private static Line line(Schema schema, String name, double positionMm) {
    Field field = schema.field(name);
    if (!field.isPresent() || !schema.columns().get(field.index()).type().isNumeric()) {
      throw new SetupException(
          "The table has no column of numbers \""
              + name
              + "\". Change "
              + TdiPwv.LINE_COLUMNS.mention()
              + ".");
    }
    Header wanted = Header.parse(Columns.WALL_VELOCITY_MM_PER_S.name());
    return new Line(
        field, Header.parse(name).conversionTo(wanted).orElse(Conversion.NONE), positionMm);
  }

  private static double positionIn(String name) {
    if (isBareNumber(name)) {
      return new BigDecimal(name.strip().replace(',', '.')).doubleValue();
    }
    return Header.parse(name)
        .positionMm()
        .orElseThrow(
            () ->
                new SetupException(
                    "The name of the column \""
                        + name
                        + "\" gives no position. Name it like wall_velocity_mm_per_s_at_1.2_mm, or set "
                        + TdiPwv.LINE_SPACING.mention()
                        + "."));
  }

  private static boolean isBareNumber(String name) {
    return BARE_NUMBER.matcher(name.strip()).matches();
  }
}
