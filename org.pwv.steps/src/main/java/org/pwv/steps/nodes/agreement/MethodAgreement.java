package org.pwv.steps.nodes.agreement;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.series.Covariate;
import org.pwv.steps.nodes.series.MethodPair;
import org.pwv.steps.nodes.series.Pairing;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;
import org.pwv.steps.nodes.series.SeriesReader;

/** Compares methods that measured the same subjects. */
public final class MethodAgreement implements Step {
  private static final String FURTHER =
      "More results, such as another estimator's or the simulator's truth; or a table of subjects"
          + " that only brings covariates.";
  private static final List<Port> INPUTS =
      SeriesReader.ports(
          "Results with a subject, a method and a value, or with one column a method. Rows whose"
              + " status is a reason are not used.",
          FURTHER);
  private static final SeriesReader READER =
      new SeriesReader(INPUTS, SeriesReader.Joining.OTHER_SUBJECTS);

  private static final Setting<String> REFERENCE =
      Setting.text(
              "reference",
              "Reference method",
              "The method against which each other one is compared, such as truth. With none, every"
                  + " pair of methods is compared.",
              "")
          .in("Comparison");
  private static final Setting<Boolean> WITHIN_METHOD =
      Setting.flag(
              "within-method",
              "Compare each method with itself",
              "Compares only the variants of a method, each against that method's own base: its lowest"
                  + " variant, or else its first input. This is the resolution experiment, with several"
                  + " Wavelet Transit Time nodes that average different numbers of frames.",
              false)
          .in("Comparison");
  private static final Setting<String> COVARIATE =
      Setting.text(
              "covariate",
              "Covariates",
              "Columns of any input, with commas between them, such as age_years,sex. Each method is"
                  + " regressed on each, and on all together. A column of text is categorical.",
              "")
          .in("Comparison")
          .namingColumns();
  private static final Setting<List<String>> PAIR_COLUMNS =
      Setting.columns(
              "pair-columns",
              "Columns that pair repeats",
              "For paired repeats: the columns that are alike in measurements taken together. With"
                  + " none chosen, visit, operator and replicate are used where both methods have them.",
              INPUTS.get(0))
          .advanced();
  private static final Setting<Double> ERROR_RATIO =
      Setting.number(
              "error-ratio",
              "Deming error ratio",
              "The error variance of method a over that of method b, for Deming regression. Against"
                  + " an exact reference, read the least-squares line instead.",
              1,
              1e-6,
              1e6)
          .in("Comparison")
          .advanced();

  private static final Description DESCRIPTION =
      new Description(
          "method-agreement",
          "MethodAgreementNodeFactory",
          "Method Agreement",
          "Compares methods subject by subject: Bland–Altman analysis, regression and concordance.",
          """
          For every pair of methods, or each against a reference, this gives the bias and the \
          limits of agreement (as 1.96 SD, as ratios and as percentiles), least-squares, Deming and \
          Passing-Bablok regression, Pearson's r, Lin's concordance and the intraclass correlation, \
          with 95% intervals. It cautions when differences are skewed or grow with the mean. \
          Subjects are matched by name, and those without a partner are counted and listed.

          Connect up to five tables, or give the command any number. A method that arrives twice for \
          the same subjects, or in several variants, is kept apart and labelled. Repeats and visits never \
          count as further subjects.""",
          List.of(
              "Bland-Altman",
              "limits of agreement",
              "Deming",
              "Passing-Bablok",
              "concordance",
              "ICC",
              "method comparison"),
          INPUTS,
          List.of(AgreementTables.AGREEMENT, AgreementTables.ASSOCIATION, AgreementTables.PAIRED),
          Stream.concat(
                  Stream.of(
                      REFERENCE,
                      COVARIATE,
                      WITHIN_METHOD,
                      Pairing.REPEATS,
                      PAIR_COLUMNS,
                      ERROR_RATIO),
                  READER.settings().stream())
              .toList(),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    READER.check(setup);
    if (setup.get(WITHIN_METHOD) && !setup.get(REFERENCE).isEmpty()) {
      throw new SetupException(
          "Set " + REFERENCE.mention() + " or " + WITHIN_METHOD.mention() + ", but not both.");
    }
    READER.require(setup, PAIR_COLUMNS, setup.get(PAIR_COLUMNS));
    List<String> covariates = READER.columnsIn(setup, COVARIATE);
    READER.require(setup, COVARIATE, covariates);
    for (Port port : READER.inputs(setup)) {
      Schema schema = setup.schema(port);
      if (!READER.mayHaveValues(setup, port)
          && covariates.stream().noneMatch(name -> schema.field(name).isPresent())) {
        throw new SetupException(
            "The %s table has neither the value column nor a covariate; it has %s. Name its column as in the first table."
                .formatted(port.name(), String.join(", ", schema.names())));
      }
    }
    return AgreementTables.schemas();
  }

  @Override
  public boolean carriesStudyColumns() {
    return false;
  }

  @Override
  public void execute(Run run) {
    List<String> names = READER.columnsIn(run.setup(), COVARIATE);
    List<Series> all = READER.read(run, names);
    var tables =
        new AgreementTables(
            new AgreementCharts(READER.quantity(run.setup()), READER.unit(run.setup())));
    List<MethodPair> pairs = pairs(run, all);
    if (pairs.isEmpty() && !all.isEmpty()) {
      Status reason =
          Status.refused(
              SeriesCode.NO_REFERENCE,
              "nothing to compare: the inputs hold only %s; connect more results",
              MethodPair.labels(all));
      run.warn(reason.message());
      run.show(() -> new Section("", "Method agreement", reason));
    }
    run.forEach(
        pairs,
        pair -> {
          Pairing pairing =
              Pairing.of(pair.a(), pair.b(), run.get(Pairing.REPEATS), run.get(PAIR_COLUMNS));
          return new Job(
              pairing.label(),
              out -> tables.add(Comparison.of(pairing, run.get(ERROR_RATIO)), out),
              (reason, out) -> tables.addFailed(pairing, reason, out));
        });
    List<Covariate> covariates = names.stream().map(name -> READER.covariate(run, name)).toList();
    for (Series series : all) {
      run.checkCancelled();
      Association.of(series, covariates).forEach(association -> tables.add(association, run));
    }
  }

  private static List<MethodPair> pairs(Run run, List<Series> all) {
    String name = run.get(REFERENCE);
    if (run.get(WITHIN_METHOD)) {
      return MethodPair.withinMethods(all);
    }
    return name.isEmpty() || all.isEmpty()
        ? MethodPair.everyPair(all)
        : MethodPair.against(MethodPair.reference(name, REFERENCE, all), all);
  }
}
