package org.pwv.steps.nodes.repeatability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.steps.framework.columns.Columns.OPERATOR;
import static org.pwv.steps.framework.columns.Columns.PWV_M_PER_S;
import static org.pwv.steps.framework.columns.Columns.SUBJECT;
import static org.pwv.steps.nodes.agreement.FromR.assertMatches;
import static org.pwv.steps.nodes.agreement.FromR.measurements;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;

class RepeatabilityTest {
  private final Trial trial = Trial.of(new Repeatability());

  @Test
  void oneSubjectAndCopiedRowsAreFlagged() {
    Sheet table = Sheet.of(SUBJECT, OPERATOR, PWV_M_PER_S).add("1", "A", 5.1).add("1", "A", 5.1);

    assertThat(trial.run(table).output("repeatability").text("status"))
        .contains("one subject", "all replicates are equal");
  }

  @Test
  void eachMethodHasItsOwnAnalysisWhichMatchesR() {
    Sheet result =
        trial.run(measurements("balanced", "unbalanced", "x", "a")).output("repeatability");
    Sheet anova = trial.output("anova").where("method", "unbalanced");

    assertMatches("balanced", result.where("method", "balanced"));
    assertMatches("unbalanced", result.where("method", "unbalanced"));
    assertMatches("unbalanced subject", anova.where("source", "subject"));
    assertMatches("unbalanced operator", anova.where("source", "operator"));
    assertMatches("one operator", result.where("method", "x"));
    assertThat(result.where("method", "x").number("reproducibility_var")).isNaN();
    assertThat(result.where("method", "x").text("status")).contains("one operator");
    assertThat(result.where("method", "a").text("status")).startsWith("no replicates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unbalanced", "x", "ragged"})
  void unbalancedVariancesMatchLme4(String method) {
    Sheet result = trial.run(measurements(method)).output("repeatability");

    assertMatches("reml " + method, result);
    assertThat(result.text("estimator")).isEqualTo("reml");
  }

  @Test
  void emptyCellsWithoutReplicatesMatchLme4() {
    trial.run(measurements("ragged").where("replicate", "1"));

    assertMatches("reml no replicates", trial.output("repeatability"));
  }

  /** Each subject's two visits differ by 2, which is a variance of 2. */
  @Test
  void visitsInTheSubjectsNamesAreReplicatesOrAFactor() {
    Sheet table =
        Sheet.of(SUBJECT, PWV_M_PER_S)
            .add("a (visit 1)", 4.0)
            .add("a (visit 2)", 6.0)
            .add("b (visit 1)", 10.0)
            .add("b (visit 2)", 8.0);
    Sheet result = trial.run(table).output("repeatability");

    assertThat(result.number("repeatability_var")).isCloseTo(2, within(1e-12));
    assertThat(result.text("status_codes")).contains("visits-as-repeats");
    assertThat(
            trial
                .set("operator-column", "visit")
                .run(table)
                .output("repeatability")
                .number("n_operators"))
        .isEqualTo(2);
  }

  @Test
  void fixedEffectsMatchR() {
    assertMatches(
        "fixed",
        trial.set("effects", "fixed").run(measurements("balanced")).output("repeatability"));
  }

  @Test
  void withoutReplicatesThereAreTestsButNoRepeatability() {
    Sheet result =
        trial.run(measurements("balanced").where("replicate", "1")).output("repeatability");

    assertMatches("no replicates", result);
    assertThat(result.number("repeatability_var")).isNaN();
    assertThat(result.number("reproducibility_var")).isNaN();
  }

  @Test
  void operatorsWhoShareNoSubjectHaveNoReproducibility() {
    Sheet table =
        Sheet.of(SUBJECT, OPERATOR, PWV_M_PER_S)
            .add("1", "A", 4.0)
            .add("1", "A", 6.0)
            .add("2", "B", 8.0)
            .add("2", "B", 10.0)
            .add("2", "B", null);
    Sheet result = trial.run(table).output("repeatability");

    assertThat(result.number("repeatability_var")).isCloseTo(2, within(1e-12));
    assertThat(result.number("reproducibility_var")).isNaN();
    assertThat(result.number("n_unused")).isOne();
    assertThat(result.text("status")).contains("no subject has two operators");
  }

  @Test
  void aNegativeComponentCountsAsZero() {
    Sheet table = Sheet.of(SUBJECT, OPERATOR, PWV_M_PER_S);
    for (String operator : new String[] {"A", "B"}) {
      table
          .add("1", operator, 4.0)
          .add("1", operator, 6.0)
          .add("2", operator, 8.0)
          .add("2", operator, 10.0);
    }
    trial.run(table);

    // The interaction's mean square is 0 and the residual's 2, with two replicates: (0 - 2) / 2.
    assertThat(trial.output("anova").where("source", "interaction").number("variance"))
        .isCloseTo(-1, within(1e-12));
    assertThat(trial.output("repeatability").number("reproducibility_var"))
        .isCloseTo(0, within(1e-12));
  }
}
