package org.pwv.steps.nodes.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.steps.framework.columns.Columns.METHOD;
import static org.pwv.steps.framework.columns.Columns.PWV_M_PER_S;
import static org.pwv.steps.framework.columns.Columns.SUBJECT;
import static org.pwv.steps.nodes.agreement.FromR.assertMatches;
import static org.pwv.steps.nodes.agreement.FromR.measurements;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;

class MethodAgreementTest {
  private final Trial trial = Trial.of(new MethodAgreement());

  @Test
  void aCopiedMethodIsFlagged() {
    Sheet result =
        Trial.of(new MethodAgreement())
            .run(FromR.measurements("a"), FromR.measurements("a"))
            .output("agreement");

    assertThat(result.text("status")).contains("all differences are equal");
  }

  @Test
  void singleMeasurementsMatchR() {
    assertMatches("single", trial.run(measurements("a", "b")).output("agreement"));
    assertMatches(
        "ratio", trial.set("error-ratio", 4).run(measurements("a", "b")).output("agreement"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"independent", "paired", "mean"})
  void repeatedMeasurementsMatchR(String repeats) {
    Sheet agreement = trial.set("repeats", repeats).run(measurements("x", "y")).output("agreement");

    assertMatches(repeats, agreement);
    assertThat(agreement.text("repeats")).isEqualTo(repeats);
  }

  @Test
  void whateverHasAPartnerIsPairedAndTheRestIsCounted() {
    Sheet agreement = trial.run(measurements("x", "y")).output("agreement");

    assertMatches("paired", agreement);
    assertThat(
            agreement.number("n_values_a")
                + agreement.number("n_values_b")
                + agreement.number("n_values_unpaired"))
        .isEqualTo(measurements("x", "y").rows().size());
    assertThat(agreement.text("status")).contains("for want of a partner");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 11, 12, 31})
  void theChecksAndRobustResultsMatchR(int subjects) {
    Sheet all = measurements("p", "q");
    var first = new Sheet(all.schema(), all.rows().subList(0, 2 * subjects));

    assertMatches("first " + subjects, trial.run(first).output("agreement"));
  }

  /** The differences of p and q were drawn from an exponential that widens with the value. */
  @Test
  void skewedAndGrowingDifferencesAreCautionedAndNormalOnesAreNot() {
    assertThat(trial.run(measurements("p", "q")).output("agreement").text("status_codes"))
        .contains("differences-not-normal", "differences-grow", "cautioned-values");
    assertThat(trial.run(measurements("a", "b")).output("agreement").text("status_codes"))
        .doesNotContain("differences-");
  }

  @Test
  void cautionedValuesCanBeLeftOutOfEverything() {
    Sheet with = trial.run(measurements("p", "q")).output("agreement");
    Sheet without =
        trial.set("use-cautioned", false).run(measurements("p", "q")).output("agreement");

    assertThat(without.number("loa_high")).isEqualTo(with.number("loa_high_uncautioned"));
    assertThat(without.number("n_unpaired")).isEqualTo(with.number("n_cautioned"));
  }

  @Test
  void severalCovariatesMatchR() {
    trial.set("covariate", "age_years, diagnosis").run(measurements("p", "q"));
    Sheet terms = trial.output("association").where("method", "p");

    assertThat(terms.texts("level")).containsExactly("", "diabetes", "hypertension");
    assertMatches("age_years", terms.where("covariate", "age_years"));
    assertMatches("diagnosishypertension", terms.where("level", "hypertension"));
  }

  @Test
  void aTableWithOneColumnAMethodAndAStatusOfItsOwnMatchesR() {
    Sheet wide =
        Sheet.of(
            Column.number("a"),
            Column.number("b (cm/s)"),
            Column.number("bmi"),
            StatusColumns.TEXT);
    double[] a = measurements("a").numbers("pwv_m_per_s");
    double[] b = measurements("b").numbers("pwv_m_per_s");
    for (int i = 0; i < a.length; i++) {
      wide.add(a[i], 100 * b[i], 20.5 + i % 4, i % 2 == 0 ? "control" : "patient");
    }
    trial.set("covariate", "status").run(wide);

    assertMatches("single", trial.output("agreement"));
    assertThat(trial.output("agreement").text("status_codes")).contains("own-status-column");
    assertThat(trial.output("association").texts("level")).containsExactly("patient", "patient");
    assertThat(trial.set("method-columns", "a,bmi").run(wide).output("agreement").text("method_b"))
        .isEqualTo("bmi");
  }

  /**
   * The true value changes by 1 between visits, and the methods differ by 0.1 times the subject.
   */
  @Test
  void visitsAreRepeatsWhetherNamedOrInAColumn() {
    Sheet named = Sheet.of(SUBJECT, METHOD, PWV_M_PER_S);
    Sheet columned = Sheet.of(SUBJECT, Column.text("visit"), METHOD, PWV_M_PER_S);
    for (int subject = 1; subject <= 3; subject++) {
      for (int visit = 1; visit <= 4; visit++) {
        named.add("s" + subject + " (visit " + visit + ")", "lndu", 5 + visit + 1.1 * subject);
        columned.add("s" + subject, "" + visit, "mr", 5.0 + visit + subject);
      }
    }
    Sheet agreement = trial.run(named, columned).output("agreement");

    assertThat(agreement.number("n")).isEqualTo(3);
    assertThat(agreement.number("sd_difference")).isCloseTo(0.1, within(1e-9));
    assertThat(agreement.text("status_codes")).contains("visits-as-repeats");
    assertThat(
            trial.set("separate-visits", true).run(named, columned).output("agreement").number("n"))
        .isEqualTo(12);
  }

  @Test
  void oneReferenceValueOustsNoReplicate() {
    Sheet reference = measurements("x").where("replicate", "1");
    Sheet agreement = trial.run(measurements("y"), reference).output("agreement");

    assertThat(agreement.number("n_values_a")).isEqualTo(measurements("y").rows().size());
  }

  @Test
  void proceduresAreNeverPooledAndUnlabelledRepeatsAreNamed() {
    Sheet table = Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, Column.text("procedure"));
    for (int i = 0; i < 5; i++) {
      table
          .add("s" + i % 4, "lndu", 5.0 + i, "paper")
          .add("s" + i % 4, "lndu", 6.0 + i * i, "refined");
    }
    Sheet agreement = trial.run(table).output("agreement");

    assertThat(agreement.text("method_a")).isEqualTo("lndu (paper)");
    assertThat(agreement.text("status_codes")).contains("unlabelled-repeats");
  }

  @Test
  void aMethodsTablesOfOtherSubjectsAreOneMethod() {
    Sheet a = measurements("a");
    var start = new Sheet(a.schema(), a.rows().subList(0, 5));
    var rest = new Sheet(a.schema(), a.rows().subList(5, a.rows().size()));

    assertMatches("single", trial.run(start, rest, measurements("b")).output("agreement"));
  }

  @Test
  void aCovariateFromAnotherInputMatchesR() {
    trial.set("covariate", "age_years").run(measurements("a"), null, measurements("b"));

    assertMatches("association", trial.output("association").where("method", "a"));
    assertMatches("single", trial.output("agreement"));
  }

  @Test
  void repeatsThatCannotBePairedAreRefused() {
    trial.set("repeats", "paired").set("pair-columns", "operator").run(measurements("x", "y"));

    assertThat(trial.output("agreement").number("bias")).isNaN();
    assertThat(trial.output("agreement").text("status")).contains("cannot be paired");
  }

  @Test
  void unpairedSubjectsAreCountedWithTheirReasons() {
    Sheet lndu =
        Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, StatusColumns.TEXT)
            .add("1", "lndu", 5.0, "ok")
            .add("2", "lndu", 8.0, "ok: short run")
            .add("3", "lndu", null, "no ECG")
            .add("4", "lndu", 6.0, "ok");
    Sheet truth =
        Sheet.of(Column.integer("Subject"), METHOD, Column.number("PWV (cm/s)"))
            .add(3, "truth", 700.0)
            .add(2, "truth", 600.0)
            .add(1, "truth", 400.0);
    Sheet agreement = trial.run(truth, lndu).output("agreement");

    assertThat(agreement.text("method_b")).isEqualTo("truth");
    assertThat(agreement.number("bias")).isCloseTo(1.5, within(1e-12));
    assertThat(agreement.number("n_unpaired")).isEqualTo(2);
    assertThat(trial.output("paired").texts("status"))
        .containsExactly("ok", "ok", "lndu: no ECG", "no row for truth");
  }

  @Test
  void eachMethodMeetsItsOwnBaseInTheResolutionExperiment() {
    trial.set("within-method", true).run(averaged(2), averaged(1), averaged(4));
    Sheet agreement = trial.output("agreement");

    assertThat(agreement.texts("method_a"))
        .containsExactly(
            "wavelet (frames_averaged 2)",
            "wavelet (frames_averaged 4)",
            "foot (frames_averaged 2)",
            "foot (frames_averaged 4)");
    assertThat(agreement.texts("method_b"))
        .allMatch(label -> label.endsWith("(frames_averaged 1)"));
    assertThat(agreement.numbers("bias"))
        .containsExactly(new double[] {0.1, 0.3, 1, 3}, within(1e-9));
  }

  @Test
  void oneMethodOnTwoInputsIsKeptApartAndAgreesWithItself() {
    Sheet agreement =
        trial.set("reference", "a").run(measurements("a"), measurements("a")).output("agreement");

    assertThat(agreement.text("method_a")).isEqualTo("a (input 2)");
    assertThat(agreement.text("method_b")).isEqualTo("a (input 1)");
    assertThat(agreement.number("loa_high")).isZero();
    assertThat(agreement.number("icc")).isOne();
    assertThat(agreement.number("ccc")).isOne();
  }

  @Test
  void aConstantMethodHasLimitsButNoCorrelation() {
    Sheet constant = Sheet.of(SUBJECT, PWV_M_PER_S);
    measurements("a").texts("subject").forEach(subject -> constant.add(subject, 0.1));
    Sheet agreement = trial.run(measurements("a"), constant).output("agreement");

    assertThat(agreement.number("loa_low")).isFinite();
    assertThat(agreement.number("ols_slope")).isNaN();
    assertThat(agreement.text("status")).contains("no correlation");
  }

  @Test
  void wrongNamesAndLoneMethodsAreExplained() {
    assertThat(trial.run(measurements()).output("agreement").rows()).isEmpty();
    assertThat(trial.run(measurements("a")).warning().orElseThrow()).contains("nothing to compare");
    assertThatThrownBy(() -> trial.set("reference", "c").run(measurements("a", "b")))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("there are a, b");
    assertThatThrownBy(() -> trial.set("covariate", "height").run(measurements("a", "b")))
        .hasMessageContaining("--covariate");
  }

  private static Sheet averaged(int frames) {
    Sheet sheet = Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, Column.integer("frames_averaged"));
    for (int subject = 0; subject < 5; subject++) {
      sheet.add("s" + subject, "wavelet", 5 + subject + 0.1 * frames, frames);
      sheet.add("s" + subject, "foot", 4.0 + subject + frames, frames);
    }
    return sheet;
  }
}
