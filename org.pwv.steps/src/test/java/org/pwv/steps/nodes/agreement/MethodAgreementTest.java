package org.pwv.steps.nodes.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.steps.framework.columns.Columns.METHOD;
import static org.pwv.steps.framework.columns.Columns.PWV_M_PER_S;
import static org.pwv.steps.framework.columns.Columns.STATUS;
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
  void repeatsArePairedByDefaultOnlyWhenNoneWouldBeLost() {
    assertMatches("independent", trial.run(measurements("x", "y")).output("agreement"));

    Sheet alike = trial.run(measurements("x"), measurements("x")).output("agreement");
    assertThat(alike.text("repeats")).isEqualTo("paired");
    assertThat(alike.number("sd_difference")).isZero();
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
        Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, STATUS)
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
