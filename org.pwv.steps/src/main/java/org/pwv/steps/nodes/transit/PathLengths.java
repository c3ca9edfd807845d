package org.pwv.steps.nodes.transit;

import static org.pwv.steps.nodes.transit.FlowInput.FLOW;
import static org.pwv.steps.nodes.transit.FlowInput.GROUPING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.PwvCode;
import org.pwv.core.pwv.transit.CentreLine;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.ColumnFinder;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;

/** Each measurement's path length: from the setting, else its centre line, else its column. */
final class PathLengths {
  static final Port CENTRE_LINE =
      Port.optional(
          "centre-line",
          "Points along the middle of the aorta, in order from one site to the other: subject,"
              + " x_mm, y_mm and, if they do not lie in a plane, z_mm. The path length is that of"
              + " a spline through them. Without a subject column they serve every subject.");

  static final Setting<OptionalDouble> LENGTH_MM =
      Setting.optionalNumber(
              "path-length-mm",
              "Path length (mm)",
              "The distance along the aorta between the two sites, for every subject. When not given,"
                  + " it comes from a subject's centre line, or else from the path length column.",
              1,
              5000)
          .in("Path")
          .startingAt(120);
  static final Setting<String> LENGTH_COLUMN =
      Setting.column(
          "path-length-column",
          "Path length column",
          "The distance along the aorta between the two sites. One row of a subject is enough.",
          FLOW,
          Columns.PATH_LENGTH_MM);
  static final Setting<String> X_COLUMN = coordinate("x");
  static final Setting<String> Y_COLUMN = coordinate("y");
  static final Setting<String> Z_COLUMN = coordinate("z");

  private static final double SAME_LENGTH_SHARE = 1e-3;

  private final OptionalDouble givenMm;
  private final Field column;

  /** The places, among a key's cells, of the key columns that the centre lines have too. */
  private final List<Integer> sharedKeys = new ArrayList<>();

  private final Map<List<String>, List<double[]>> centreLines = new HashMap<>();

  PathLengths(Run run) {
    Setup setup = run.setup();
    givenMm = run.get(LENGTH_MM);
    column = givenMm.isPresent() ? Field.ABSENT : setup.optionalField(LENGTH_COLUMN);
    if (givenMm.isEmpty() && setup.inputs().containsKey(CENTRE_LINE)) {
      readCentreLines(run);
    }
  }

  static void check(Setup setup) {
    if (setup.get(LENGTH_MM).isEmpty()) {
      setup.optionalField(LENGTH_COLUMN);
      if (setup.inputs().containsKey(CENTRE_LINE)) {
        axes(setup);
      }
    }
  }

  double lengthMm(Grouping.Key key, List<Row> rows) throws UnmeasurableException {
    if (givenMm.isPresent()) {
      return givenMm.getAsDouble();
    }
    List<double[]> points = centreLines.isEmpty() ? null : centreLines.get(shared(key));
    if (points != null) {
      return CentreLine.lengthMm(points);
    }
    double[] lengthsMm = column.numbers(rows);
    double leastMm = Numbers.min(lengthsMm);
    double mostMm = Numbers.max(lengthsMm);
    if (!(leastMm > 0)) {
      throw UnmeasurableException.because(
          PwvCode.NO_PATH_LENGTH,
          (Double.isNaN(leastMm) ? "no path length" : "the path length is not positive")
              + "; give it in a path_length_mm column, as centre-line points or with "
              + LENGTH_MM.mention());
    }
    if (mostMm - leastMm > SAME_LENGTH_SHARE * mostMm) {
      throw UnmeasurableException.because(
          PwvCode.NO_PATH_LENGTH,
          "the path length varies from %.4g to %.4g mm; give one length for each measurement",
          leastMm,
          mostMm);
    }
    return leastMm;
  }

  private List<String> shared(Grouping.Key key) {
    return sharedKeys.stream().map(key.cells()::get).toList();
  }

  private void readCentreLines(Run run) {
    Setup setup = run.setup();
    List<String> keyNames = GROUPING.schema(setup).names();
    List<Field> keys = new ArrayList<>();
    for (int i = 0; i < keyNames.size(); i++) {
      Field field = i == 0 ? subject(setup) : setup.schema(CENTRE_LINE).field(keyNames.get(i));
      if (field.isPresent()) {
        sharedKeys.add(i);
        keys.add(field);
      }
    }
    List<Field> axes = axes(setup);
    run.input(CENTRE_LINE)
        .forEach(
            row ->
                centreLines
                    .computeIfAbsent(
                        keys.stream().map(key -> key.text(row)).toList(), key -> new ArrayList<>())
                    .add(axes.stream().mapToDouble(axis -> axis.number(row)).toArray()));
  }

  /** The column named like the flow table's subject column, or else any subject column. */
  private static Field subject(Setup setup) {
    Field alike = setup.schema(CENTRE_LINE).field(setup.get(GROUPING.subjectColumn()));
    List<Field> guessed = ColumnFinder.candidates(setup.schema(CENTRE_LINE), Columns.SUBJECT);
    return alike.isPresent() || guessed.isEmpty() ? alike : guessed.get(0);
  }

  private static List<Field> axes(Setup setup) {
    return Stream.of(setup.field(X_COLUMN), setup.field(Y_COLUMN), setup.optionalField(Z_COLUMN))
        .filter(Field::isPresent)
        .toList();
  }

  private static Setting<String> coordinate(String axis) {
    return Setting.column(
        axis + "-column",
        "Centre-line " + axis + " column",
        "The " + axis + " coordinate of the centre-line points.",
        CENTRE_LINE,
        Column.number(axis + "_mm"));
  }
}
