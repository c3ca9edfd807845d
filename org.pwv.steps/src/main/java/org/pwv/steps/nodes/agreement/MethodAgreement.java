package org.pwv.steps.nodes.agreement;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesReader;

/** Compares methods that measured the same subjects. */
public final class MethodAgreement implements Step {
  private static final String FURTHER =
      "More results, such as another estimator's or the simulator's truth; or a table of subjects"
          + " that only brings the covariate.";
  private static final List<Port> INPUTS =
      List.of(
          Port.of(
              "pwv",
              "Results with a subject, a method and a value. Rows whose status is not ok are not used."),
          Port.optional("pwv2", FURTHER),
          Port.optional("pwv3", FURTHER),
          Port.optional("pwv4", FURTHER),
          Port.optional("pwv5", FURTHER));
  private static final SeriesReader READER = new SeriesReader(INPUTS);
  private static final List<String> USUAL_LINKS = List.of("operator", "replicate");

  private static final Setting<String> REFERENCE =
      Setting.text(
          "reference",
          "Reference method",
          "The method against which each other one is compared, such as truth. With none, every"
              + " pair of methods is compared.",
          "");
  private static final Setting<Boolean> WITHIN_METHOD =
      Setting.flag(
          "within-method",
          "Compare each method with itself",
          "Compares only the variants of a method, each against that method's own base: its lowest"
              + " variant, or else its first input. This is the resolution experiment, with several"
              + " Wavelet Transit Time nodes that average different numbers of frames.",
          false);
  private static final Setting<String> COVARIATE =
      Setting.text(
          "covariate",
          "Covariate",
          "The name of a numeric column in any input, such as age_years, on which each method is"
              + " regressed.",
          "");
  private static final Setting<Pairing.Repeats> REPEATS =
      Setting.choice(
          "repeats",
          "Repeated measurements",
          "What several rows of one subject and method are. \"independent\": repeats of a value"
              + " that stays the same. \"paired\": taken together by both methods, of a value that"
              + " may change. Both give limits for single measurements."
              + " \"automatic\" pairs them when every one has a partner, and otherwise takes them"
              + " as independent."
              + " \"mean\" gives the narrower limits for the subjects' means.",
          Pairing.Repeats.AUTOMATIC);
  private static final Setting<List<String>> PAIR_COLUMNS =
      Setting.columns(
              "pair-columns",
              "Columns that pair repeats",
              "For paired repeats: the columns that are alike in measurements taken together. With"
                  + " none chosen, operator and replicate are used where both methods have them.",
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
          .advanced();

  private static final Description DESCRIPTION =
      new Description(
          "method-agreement",
          "MethodAgreementNodeFactory",
          "Method Agreement",
          "Compares methods subject by subject: Bland–Altman analysis, regression and concordance.",
          """
          For every pair of methods, or each against a reference, this gives the bias and the \
          limits of agreement (1.96 SD), proportional bias, least-squares and Deming regression, \
          Pearson's r, Lin's concordance and the intraclass correlation, with 95% intervals. \
          Subjects are matched by name, and those without a partner are counted and listed.

          Connect up to five tables; there is no need to concatenate them. A method that arrives \
          twice, or in several variants, is kept apart and labelled. Repeated measurements never \
          count as further subjects.""",
          List.of(
              "Bland-Altman",
              "limits of agreement",
              "Deming",
              "concordance",
              "ICC",
              "method comparison"),
          INPUTS,
          List.of(AgreementTables.AGREEMENT, AgreementTables.ASSOCIATION, AgreementTables.PAIRED),
          Stream.concat(
                  Stream.of(
                      REFERENCE, COVARIATE, WITHIN_METHOD, REPEATS, PAIR_COLUMNS, ERROR_RATIO),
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
    for (String column : setup.get(PAIR_COLUMNS)) {
      if (!setup.schema(INPUTS.get(0)).field(column).isPresent()) {
        throw new SetupException(
            "The pwv table has no column \""
                + column
                + "\". Change "
                + PAIR_COLUMNS.mention()
                + ".");
      }
    }
    if (!setup.get(COVARIATE).isEmpty()
        && INPUTS.stream().noneMatch(port -> hasCovariate(setup, port))) {
      throw new SetupException(
          "No input has a numeric column \""
              + setup.get(COVARIATE)
              + "\". Change "
              + COVARIATE.mention()
              + ".");
    }
    for (Port port : INPUTS) {
      if (setup.inputs().containsKey(port)
          && !READER.hasValues(setup, port)
          && !hasCovariate(setup, port)) {
        throw new SetupException(
            "The "
                + port.name()
                + " table has neither the value column nor the covariate; it has "
                + String.join(", ", setup.schema(port).names())
                + ". Name its column as in the first table.");
      }
    }
    return AgreementTables.schemas();
  }

  private static boolean hasCovariate(Setup setup, Port port) {
    Field field = setup.schema(port).field(setup.get(COVARIATE));
    return field.isPresent() && setup.schema(port).columns().get(field.index()).type().isNumeric();
  }

  @Override
  public void execute(Run run) {
    List<Series> all = READER.read(run);
    var tables =
        new AgreementTables(
            new AgreementCharts(READER.quantity(run.setup()), READER.unit(run.setup())),
            run.provenance());
    List<String> links = run.get(PAIR_COLUMNS).isEmpty() ? USUAL_LINKS : run.get(PAIR_COLUMNS);
    List<Contest> contests = contests(run, all);
    if (contests.isEmpty() && !all.isEmpty()) {
      String reason =
          "nothing to compare: the inputs hold only " + labels(all) + "; connect more results";
      run.warn(reason);
      run.show(() -> AgreementCharts.failure("Method agreement", reason));
    }
    run.forEach(
        contests,
        contest -> {
          Pairing pairing = Pairing.of(contest.a(), contest.b(), run.get(REPEATS), links);
          return Job.ofText(
              pairing.label(),
              out -> tables.add(Comparison.of(pairing, run.get(ERROR_RATIO)), out),
              (reason, out) -> tables.addFailed(pairing, reason, out));
        });
    String covariate = run.get(COVARIATE);
    if (!covariate.isEmpty()) {
      Map<String, Double> covariates = Association.covariates(run, INPUTS, READER, covariate);
      all.forEach(series -> tables.add(Association.of(series, covariate, covariates), run));
    }
  }

  private static List<Contest> contests(Run run, List<Series> all) {
    String name = run.get(REFERENCE);
    if (run.get(WITHIN_METHOD)) {
      return Contest.withinMethods(all);
    }
    if (name.isEmpty() || all.isEmpty()) {
      return Contest.everyPair(all);
    }
    Series reference =
        Contest.named(name, all)
            .orElseThrow(
                () ->
                    new SetupException(
                        "No method is called \""
                            + name
                            + "\"; there are "
                            + labels(all)
                            + ". Change "
                            + REFERENCE.mention()
                            + "."));
    return Contest.against(reference, all);
  }

  private static String labels(List<Series> all) {
    return String.join(", ", all.stream().map(Series::label).toList());
  }
}
