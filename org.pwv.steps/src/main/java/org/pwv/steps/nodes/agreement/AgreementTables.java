package org.pwv.steps.nodes.agreement;

import java.util.List;
import java.util.Map;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.agreement.Pairing.Subject;

/** The outputs of Method Agreement. */
record AgreementTables(AgreementCharts charts, List<String> provenance) {
  static final Port AGREEMENT =
      Port.of(
          "agreement",
          "One row for each two methods: bias (a minus b), limits of agreement, proportional bias,"
              + " regressions of a on b, correlations, their 95% intervals, and how many subjects"
              + " could not be paired.");
  static final Port ASSOCIATION =
      Port.of(
          "association",
          "One row a method: its regression on the covariate. Empty without a covariate.");
  static final Port PAIRED =
      Port.of(
          "paired",
          "One row for each subject of each comparison: both values, their mean and difference, or"
              + " the reason why it could not be paired.");

  private static final Schema METHODS = Schema.of(Column.text("method_a"), Column.text("method_b"));
  private static final WideTable<Pairing> COUNTS =
      new WideTable<Pairing>()
          .integer("n", pairing -> pairing.paired().size())
          .integer("n_unpaired", Pairing::unpairedCount)
          .integer(
              "n_values_a", pairing -> pairing.paired().stream().mapToInt(s -> s.a().length).sum())
          .integer(
              "n_values_b", pairing -> pairing.paired().stream().mapToInt(s -> s.b().length).sum())
          .text(
              "repeats",
              pairing -> pairing.hasRepeats() ? Setting.spell(pairing.repeats()) : "none");
  private static final WideTable<Subject> SUBJECT =
      new WideTable<Subject>()
          .text("subject", Subject::name)
          .number("value_a", Subject::meanA)
          .number("value_b", Subject::meanB)
          .number("mean", subject -> subject.isPaired() ? subject.mean() : Double.NaN)
          .number("difference", subject -> subject.isPaired() ? subject.difference() : Double.NaN)
          .integer("n_a", subject -> subject.a().length)
          .integer("n_b", subject -> subject.b().length)
          .text("status", Subject::status);

  static Map<Port, Schema> schemas() {
    return Map.of(
        AGREEMENT,
        METHODS
            .plus(COUNTS.schema())
            .plus(Comparison.STATISTICS.schema())
            .plus(Columns.STATUS)
            .plus(Columns.PROVENANCE),
        ASSOCIATION,
        Association.COLUMNS.schema().plus(Columns.PROVENANCE),
        PAIRED,
        METHODS.plus(SUBJECT.schema()));
  }

  void add(Comparison comparison, Results out) {
    Pairing pairing = comparison.pairing();
    add(pairing, Comparison.STATISTICS.cells(comparison), comparison.status(), out);
    StatusText.warnUnlessOk(out, pairing.label(), comparison.status());
    out.show(() -> charts.of(comparison));
  }

  void addFailed(Pairing pairing, String reason, Results out) {
    add(pairing, Comparison.STATISTICS.missing(), reason, out);
    out.show(() -> AgreementCharts.failure(pairing.label(), reason));
  }

  void add(Association association, Results out) {
    out.add(ASSOCIATION, Association.COLUMNS.cells(association), provenance);
    StatusText.warnUnlessOk(out, association.series().label(), association.status());
    out.show(() -> charts.of(association));
  }

  private void add(Pairing pairing, List<?> statistics, String status, Results out) {
    List<String> methods = List.of(pairing.a().label(), pairing.b().label());
    out.add(AGREEMENT, methods, COUNTS.cells(pairing), statistics, status, provenance);
    pairing.subjects().forEach(subject -> out.add(PAIRED, methods, SUBJECT.cells(subject)));
  }
}
