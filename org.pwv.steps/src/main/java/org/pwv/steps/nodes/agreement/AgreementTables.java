package org.pwv.steps.nodes.agreement;

import java.util.Map;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Pairing.Partners;

/** The outputs of Method Agreement. */
record AgreementTables(AgreementCharts charts) {
  static final Port AGREEMENT =
      Port.of(
          "agreement",
          "One row for each two methods: bias (a minus b), limits of agreement, proportional bias,"
              + " regressions of a on b, correlations, their 95% intervals, and how many subjects"
              + " could not be paired.");
  static final Port ASSOCIATION =
      Port.of(
          "association",
          "One row for each method and covariate, or level of one: the regression on it alone, and"
              + " adjusted for the other covariates. Empty without a covariate.");
  static final Port PAIRED =
      Port.of(
          "paired",
          "One row for each subject of each comparison: both values, their mean and difference, or"
              + " the reason why it could not be paired.");

  private static final WideTable<Pairing> METHODS =
      new WideTable<Pairing>()
          .text("method_a", pairing -> pairing.a().label())
          .text("method_b", pairing -> pairing.b().label());
  private static final WideTable<Pairing> COUNTS =
      new WideTable<Pairing>()
          .integer("n", pairing -> pairing.paired().size())
          .integer("n_unpaired", Pairing::unpairedCount)
          .integer("n_values_a", Pairing::countA)
          .integer("n_values_b", Pairing::countB)
          .integer("n_values_unpaired", Pairing::leftOutCount)
          .integer("n_cautioned", Pairing::cautionedCount)
          .text("repeats", Pairing::repeats);
  private static final WideTable<Partners> SUBJECT =
      new WideTable<Partners>()
          .text("subject", Partners::subject)
          .number("value_a", match -> match.values().meanA())
          .number("value_b", match -> match.values().meanB())
          .number("mean", match -> match.isPaired() ? match.values().mean() : Double.NaN)
          .number(
              "difference", match -> match.isPaired() ? match.values().difference() : Double.NaN)
          .integer("n_a", match -> match.ofA().size())
          .integer("n_b", match -> match.ofB().size());

  static Map<Port, Schema> schemas() {
    return Map.of(
        AGREEMENT,
        METHODS
            .schema()
            .plus(COUNTS.schema())
            .plus(Comparison.STATISTICS.schema())
            .plus(Comparison.UNCAUTIONED.schema())
            .plus(StatusColumns.SCHEMA)
            .plus(Run.PROVENANCE),
        ASSOCIATION,
        Association.COLUMNS.schema().plus(StatusColumns.SCHEMA).plus(Run.PROVENANCE),
        PAIRED,
        METHODS.schema().plus(SUBJECT.schema()).plus(StatusColumns.SCHEMA));
  }

  void add(Comparison comparison, Results out) {
    Pairing pairing = comparison.pairing();
    Cells statistics = Comparison.STATISTICS.cells(comparison).status(comparison.status());
    comparison.uncautioned().map(Comparison.UNCAUTIONED::cells).ifPresent(statistics::with);
    add(pairing, statistics, out);
    out.warnUnlessOk(pairing.label(), comparison.status());
    out.show(() -> charts.of(comparison));
  }

  void addFailed(Pairing pairing, Status reason, Results out) {
    add(pairing, new Cells().status(reason), out);
    out.show(() -> new Section("", pairing.label(), reason));
  }

  void add(Association association, Results out) {
    for (Association.Term term : association.terms()) {
      out.add(ASSOCIATION, Association.COLUMNS.cells(term).status(association.status()));
    }
    out.warnUnlessOk(association.series().label(), association.status());
    out.show(() -> charts.of(association));
  }

  private static void add(Pairing pairing, Cells statistics, Results out) {
    out.add(AGREEMENT, METHODS.cells(pairing).with(COUNTS.cells(pairing)).with(statistics));
    for (Partners match : pairing.subjects()) {
      out.add(PAIRED, METHODS.cells(pairing).with(SUBJECT.cells(match)).status(match.status()));
    }
  }
}
