package org.pwv.steps.nodes.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.steps.framework.columns.Columns.METHOD;
import static org.pwv.steps.framework.columns.Columns.PWV_M_PER_S;
import static org.pwv.steps.framework.columns.Columns.REPLICATE;
import static org.pwv.steps.framework.columns.Columns.SUBJECT;
import static org.pwv.steps.nodes.agreement.FromR.assertMatches;
import static org.pwv.steps.nodes.agreement.FromR.measurements;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.pwv.visco.ElasticWall;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.StatusColumns;

class StudyReportTest {
  private final Trial trial = Trial.of(new StudyReport());

  @Test
  void theComparisonGroupsAndTrendsMatchR() {
    trial.set("reference", "q").run(measurements("p"), measurements("q"));

    assertMatches("comparison", trial.output("comparison").where("method", "p"));
    assertMatches(
        "diabetes", trial.output("groups").where("method", "p").where("group", "diabetes"));
    assertMatches("age trend", trial.output("trends").where("method", "p"));
    assertThat(trial.output("groups").where("method", "q").texts("group"))
        .containsExactly("all", "control", "diabetes", "hypertension", "under 50", "50 and over");
  }

  @Test
  void withoutAReferenceThereIsStillAWithinSubjectCv() {
    Sheet comparison = trial.run(measurements("ragged", "a")).output("comparison");

    assertMatches("within subject", comparison.where("method", "ragged"));
    assertThat(comparison.texts("status_codes")).allMatch(codes -> codes.contains("no-reference"));
    assertThat(trial.figure("forest").isBlank()).isTrue();
  }

  /** Differences of bias − SD, bias and bias + SD have that mean and SD. Grades: Wilkinson 2010. */
  @ParameterizedTest
  @CsvSource({
    "-0.5, 0.75, excellent",
    "0.25, 0.875, acceptable",
    "0.75, 1.5, acceptable",
    "-1, 0.25, poor",
    "0, 1.625, poor"
  })
  void theGradeFollowsTheGuidelineAndNamesItsScope(double bias, double sd, String grade) {
    Sheet table = Sheet.of(SUBJECT, METHOD, PWV_M_PER_S);
    for (int i = -1; i <= 1; i++) {
      table.add("s" + i, "truth", 8.0 + i).add("s" + i, "device", 8 + i + bias + i * sd);
    }
    Sheet row = trial.run(table).output("comparison").where("method", "device");

    assertThat(row.text("artery_grade")).isEqualTo(grade);
    assertThat(row.text("artery_scope")).contains("carotid-femoral");
  }

  @Test
  void theGridShowsEveryReplicateAndPutsTroubleFirst() {
    Sheet table = Sheet.of(SUBJECT, REPLICATE, METHOD, PWV_M_PER_S, StatusColumns.TEXT);
    for (String subject : List.of("fine", "also fine", "far", "partly", "failed", "absent")) {
      table.add(subject, "1", "truth", 6.0, "ok").add(subject, "2", "truth", 6.0, "ok");
    }
    String always = "ok: no scan velocity";
    table.add("fine", "1", "tdi", 6.1, always).add("fine", "2", "tdi", 5.9, always);
    table.add("also fine", "1", "tdi", 6.2, always).add("also fine", "2", "tdi", 6.0, always);
    table.add("far", "1", "tdi", 12.0, always).add("far", "2", "tdi", 6.0, always);
    table.add("partly", "1", "tdi", null, "no pulse").add("partly", "2", "tdi", 5.8, always);
    table.add("failed", "1", "tdi", null, "no wall").add("failed", "2", "tdi", null, "no wall");
    Sheet grid = trial.run(table).output("quality").where("method", "tdi");

    assertThat(grid.texts("subject"))
        .containsExactly("failed", "absent", "far", "partly", "fine", "also fine");
    assertThat(grid.texts("status"))
        .startsWith("no wall", "not examined")
        .endsWith("ok: replicate 1: no pulse", "ok", "ok");
    assertThat(grid.where("subject", "far").text("status_codes")).isEqualTo("outlying-difference");
    assertThat(grid.where("subject", "far").text("values")).isEqualTo("12.00, 6.00");
    Sheet row = trial.output("comparison").where("method", "tdi");
    assertThat(Stream.of("n", "n_failed", "n_cautioned", "n_missing").map(row::text))
        .containsExactly("4", "3", "7", "2");
  }

  @ParameterizedTest
  @CsvSource({"paper, true", "refined, false", "'', false"})
  void theAuthorsAreCreditedOnlyWithTheirProcedure(String procedure, boolean isCredited) {
    Sheet table =
        Sheet.of(
                SUBJECT,
                METHOD,
                PWV_M_PER_S,
                Column.text("procedure"),
                Column.text("version"),
                Column.text("settings"))
            .add("a", "lndu", 5.0, procedure, "0.9.7", "trim-percent=12")
            .add("a", "tdi", 5.0, "", "", "");
    String text = String.join("\n", trial.run(table).output("methods").texts("text"));

    assertThat(text.contains("Negoita")).isEqualTo(isCredited);
    assertThat(text)
        .contains("PWV Nodes 0.9.7", "trimming 12%", "tdi, the values were supplied")
        .doesNotContain("Persson", "Bland");
  }

  @Test
  void theViscoelasticRowsGiveBetaAndCurves() {
    Sheet table =
        Sheet.of(
            SUBJECT,
            METHOD,
            PWV_M_PER_S,
            Column.number("beta"),
            Column.number("beta_ref"),
            Column.number("diastolic_diameter_mm"),
            Column.number("systolic_diameter_mm"));
    for (int i = 0; i < 3; i++) {
      table.add("s" + i, "visco-bh", 4.0 + i, 4.0 + 2 * i, 4.0 + i, 6.0, 6.5);
    }
    trial.run(table);

    assertThat(trial.output("trends").number("slope")).isCloseTo(2, within(1e-12));
    assertThat(new String(trial.figure("beta").svg(), UTF_8)).contains("y = 2.000 x − 4.00");
    assertThat(trial.figure("pwv-pressure").isBlank()).isFalse();
    // Raj Kiran's subject: β 3.84 and 3.81 m/s belong to 60 mmHg.
    assertThat(ElasticWall.withDiastolicPwv(3.81, 3.84, 6, 6.5, 1060).diastolicMmHg())
        .isCloseTo(60, within(0.2));
  }

  @Test
  void emptyAndFailedInputsStillFillEveryPort() {
    Sheet table = Sheet.of(SUBJECT, METHOD, PWV_M_PER_S, Column.number("age"));
    assertThat(trial.run(table).figure("pwv-pressure").isBlank()).isTrue();

    trial.run(table.add("a", "lndu", null, 30.0).add("b", "truth", null, 60.0));
    assertThat(trial.output("comparison").texts("status")).containsOnly("the value is missing");
    assertThatThrownBy(() -> trial.set("age-limits", "old").run(table))
        .hasMessageContaining("--age-limits");
  }
}
