package org.pwv.steps.nodes.trimmed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.traced.TracedTable;

/** Summarises a numeric column by groups: above all, a subject's loops into one PWV. */
public final class TrimmedMean implements Step {
  private static final String UNNAMED_METHOD = "trimmed-mean";
  private static final String LOOP_METHOD = "lndu";
  private static final Column SETTINGS = Column.text("settings");

  private static final Port VALUES =
      Port.of(
          "values",
          "The loops from lnDU Loop, or any table with a numeric column. Rows whose status is not ok are not used.");
  private static final Grouping GROUPING = Grouping.ofExaminations(VALUES);

  private static final Setting<Double> TRIM_PERCENT =
      Setting.number(
          "trim-percent",
          "Trimmed from each end (%)",
          "The share of the values dropped at each end, rounded down to whole values. The paper"
              + " drops the most extreme 10%, which is 5 here. 0 gives the plain mean.",
          5,
          0,
          49);
  private static final Setting<String> VALUE_COLUMN =
      Setting.column(
              "value-column",
              "Value column",
              "The numbers to summarise. When their name is not that of a PWV, the result's columns are named"
                  + " trimmed_mean, ci_low, ci_high, sd and mean, and keep the input's unit.",
              VALUES,
              Columns.PWV_M_PER_S)
          .prominent();
  private static final Setting<String> CLUSTER_COLUMN =
      Setting.column(
          "cluster-column",
          "Cluster column",
          "Rows with the same entry here are not independent, as the beats of one recording; the"
              + " interval then rests on the clusters. Loops need none: their runs and beats are"
              + " recognised.",
          VALUES,
          Column.text("cluster"));

  private static final Description DESCRIPTION =
      new Description(
          "trimmed-mean",
          "TrimmedMeanNodeFactory",
          "Trimmed Mean",
          "Gives the trimmed mean of a column for each subject or other group, with its 95% interval.",
          """
          Drops the highest and lowest values of each group and averages the rest, as Negoita et \
          al. (2018) do with a subject's loops. The SD and the plain mean are of all usable \
          values. Methods and procedures are never pooled, and cautions in the input's status are passed on.

          Loops reuse beats, and beats share runs, so 324 loops are not 324 observations. Their \
          interval rests on how the runs differ, or on the beats where there is one run, and \
          takes in the noise of the mean beats. With few runs it is wide. For any other table the rows count as independent, unless a \
          cluster column is chosen.""",
          List.of(
              "truncated mean",
              "average",
              "confidence interval",
              "group by",
              "pulse wave velocity"),
          List.of(VALUES),
          List.of(PwvTable.PORT),
          List.of(
              VALUE_COLUMN,
              TRIM_PERCENT,
              GROUPING.groupColumns().prominent(),
              GROUPING.subjectColumn(),
              CLUSTER_COLUMN),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    setup.optionalField(CLUSTER_COLUMN);
    Schema schema =
        ValueColumn.of(setup, VALUE_COLUMN, VALUES)
            .schema(keysWithoutMethod(setup), carried(setup));
    List<String> names = schema.names();
    for (int i = 0; i < names.size(); i++) {
      if (names.lastIndexOf(names.get(i)) != i) {
        throw new SetupException(
            "The result has a column \""
                + names.get(i)
                + "\" of its own. Rename yours, or change "
                + GROUPING.groupColumns().mention()
                + ".");
      }
    }
    return Map.of(PwvTable.PORT, schema);
  }

  /** The method has a column of its own, even when the user groups by it. */
  private static Schema keysWithoutMethod(Setup setup) {
    var keys = new ArrayList<>(GROUPING.schema(setup).columns());
    keys.remove(Columns.METHOD);
    return new Schema(keys);
  }

  /** What a table of loops says of how they were made, unless the user groups by it. */
  private static List<Column> carried(Setup setup) {
    Schema input = setup.schema(VALUES);
    return input.field(TracedTable.PROCEDURE).isPresent()
        ? Stream.of(TracedTable.PROCEDURE, PwvTable.NOISE_SHARE)
            .filter(column -> input.field(column).isPresent())
            .filter(column -> !GROUPING.schema(setup).names().contains(column.name()))
            .toList()
        : List.of();
  }

  @Override
  public void execute(Run run) {
    var writer = new Writer(run);
    GROUPING.forEach(
        run,
        (key, rows) ->
            new Job(
                key.label(),
                out ->
                    writer
                        .byMethod(rows)
                        .forEach((way, own) -> writer.summarise(key, way, own, out)),
                (reason, out) ->
                    writer
                        .byMethod(rows)
                        .forEach(
                            (way, own) -> writer.add(key, way, own, Summary.failed(reason), out))));
  }

  /** How values were measured. Those of different ways are never pooled. */
  private record Way(String method, String procedure) {}

  /** Writes the rows of one run, on any thread. */
  private static final class Writer {
    private final Schema input;
    private final ValueColumn quantity;
    private final Summary.Source source;
    private final double fractionPerTail;
    private final List<Column> carried;
    private final String ownSettings;

    Writer(Run run) {
      input = run.setup().schema(VALUES);
      quantity = ValueColumn.of(run.setup(), VALUE_COLUMN, VALUES);
      source =
          new Summary.Source(input, quantity.field(), run.setup().optionalField(CLUSTER_COLUMN));
      fractionPerTail = run.get(TRIM_PERCENT) / 100;
      carried = carried(run.setup());
      ownSettings = run.setup().settings().describe(DESCRIPTION.settings());
    }

    Map<Way, List<Row>> byMethod(List<Row> rows) {
      Field method = input.field(Columns.METHOD);
      Field procedure = input.field(TracedTable.PROCEDURE);
      String unnamed = source.sides().isEmpty() ? UNNAMED_METHOD : LOOP_METHOD;
      Map<Way, List<Row>> groups = new LinkedHashMap<>();
      for (Row row : rows) {
        var way = new Way(method.isPresent() ? method.text(row) : unnamed, procedure.text(row));
        groups.computeIfAbsent(way, any -> new ArrayList<>()).add(row);
      }
      return groups;
    }

    void summarise(Grouping.Key key, Way way, List<Row> rows, Results out) {
      Summary summary = quantity.checked(Summary.of(rows, source, fractionPerTail));
      add(key, way, rows, summary, out);
      out.warnUnlessOk(key.label(), summary.status());
    }

    void add(Grouping.Key key, Way way, List<Row> rows, Summary summary, Results out) {
      boolean corrected =
          rows.stream().map(input.field(Columns.CORRECTED)::text).anyMatch(Columns::isYes);
      Cells row =
          key.row()
              .with(quantity.cells(way.method(), summary))
              .set(Columns.CORRECTED, Columns.yesNo(corrected));
      if (carried.contains(TracedTable.PROCEDURE)) {
        row.set(TracedTable.PROCEDURE, way.procedure());
      }
      if (carried.contains(PwvTable.NOISE_SHARE)) {
        row.set(PwvTable.NOISE_SHARE, summary.noiseShare());
      }
      String ofLoops = source.sides().isEmpty() ? "" : input.field(SETTINGS).text(rows.get(0));
      if (!ofLoops.isEmpty()) {
        row.set(SETTINGS, ofLoops + "; " + ownSettings);
      }
      out.add(PwvTable.PORT, row);
      String title = (way.method() + " " + way.procedure()).strip();
      out.show(() -> SpreadChart.section(key, title, summary, quantity.label(), quantity.unit()));
    }
  }
}
