package org.pwv.steps.nodes.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.settings.SetupException;

class CohortSimulatorTest {
  private static final List<String> KINDS =
      List.of("diameter-velocity", "wall-velocity", "pressure-diameter", "flow");

  private static Trial making(List<String> kinds) {
    Trial trial = Trial.of(new CohortSimulator()).set("duration-s", 3).set("runs", 1);
    KINDS.forEach(kind -> trial.set(kind, kinds.contains(kind)));
    return trial;
  }

  @Test
  void aSubjectDependsOnlyOnTheSeedAndItsNumber() {
    Trial all = making(KINDS).set("subjects", 3).run();
    Trial one = making(List.of("flow")).set("subjects", 1).set("first-subject", 3).run();
    Trial other =
        making(List.of("flow")).set("subjects", 1).set("first-subject", 3).set("seed", 2).run();
    double[] flow =
        all.output("flow").where("subject", "sim-003").numbers("flow_descending_ml_per_s");
    assertThat(flow)
        .hasSize(40)
        .isEqualTo(one.output("flow").numbers("flow_descending_ml_per_s"))
        .isNotEqualTo(other.output("flow").numbers("flow_descending_ml_per_s"));
    assertThat(one.output("diameter").rows()).isEmpty();
  }

  @Test
  void theTablesCarryTheTruthsSpeed() {
    Trial trial =
        making(KINDS)
            .set("subjects", 1)
            .set("noise-percent", 0)
            .set("reflection", 0)
            .set("viscosity", 0)
            .set("wall", "constant-speed")
            .run();
    double truth = trial.output("truth").number("pwv_m_per_s");
    double[] diameter = trial.output("diameter").numbers("diameter_mm");
    double[] velocity = trial.output("velocity").numbers("velocity_m_per_s");
    // c = dU / 2 d(ln D), from separate heartbeats whose peaks differ by a few percent.
    assertThat(Numbers.max(velocity) / (2 * Math.log(Numbers.max(diameter) / diameter[0])))
        .isCloseTo(truth, withinPercentage(8));
    // Bramwell-Hill: dP = 2 rho c^2 d(ln D).
    Sheet wall = trial.output("pressure_diameter");
    double[] logs = Arrays.stream(wall.numbers("diameter_mm")).map(Math::log).toArray();
    double slope = 133.322 * LineFit.of(logs, wall.numbers("pressure_mmhg")).slope();
    assertThat(Math.sqrt(slope / (2 * 1060))).isCloseTo(truth, withinPercentage(0.01));
  }

  @Test
  void aTreeGivesTwoPulsesAndEachMethodsOwnTruth() {
    Trial tree =
        making(List.of()).set("subjects", 1).set("model", "tree").set("true-speed", "arch").run();
    Sheet truth = tree.output("truth");
    assertThat(truth.number("pwv_m_per_s"))
        .isEqualTo(truth.number("arch_m_per_s"))
        .isStrictlyBetween(truth.number("ascending_m_per_s"), truth.number("carotid_m_per_s"));
    assertThat(tree.output("pulses").numbers("distal")).hasSize(3000);
    assertThat(tree.output("pulses").numbers("path_length_mm")[0]).isBetween(400.0, 600.0);
    assertThat(making(List.of()).set("subjects", 1).run().output("pulses").rows()).isEmpty();
  }

  @Test
  void speedsFillTheirRangeAndRiseWithAge() {
    Sheet truth = making(List.of()).set("subjects", 400).run().output("truth");
    double[] speeds = truth.numbers("pwv_m_per_s");
    assertThat(Numbers.min(speeds)).isBetween(4.0, 4.1);
    assertThat(Numbers.max(speeds)).isBetween(9.9, 10.0);
    LineFit onAge = LineFit.of(truth.numbers("age_years"), speeds);
    assertThat(onAge.slope()).isPositive();
    // The share of age's variance that stiffness explains: 0.75^2 / (0.75^2 + 0.25^2).
    assertThat(onAge.r2()).isCloseTo(0.9, withinPercentage(3));
  }

  @Test
  void eachSourceOfVariationHasItsSdAndItsOwnLevel() {
    Sheet replicated = study("replicate-sd");
    Sheet interacting = study("interaction-sd");
    double[] operators = shifts(study("operator-sd"));
    assertThat(Numbers.sd(shifts(replicated))).isCloseTo(0.5, withinPercentage(8));
    assertThat(Numbers.sd(shifts(interacting))).isCloseTo(0.5, withinPercentage(8));
    assertThat(shifts(replicated.where("replicate", "1")))
        .isNotEqualTo(shifts(replicated.where("replicate", "2")));
    assertThat(shifts(interacting.where("replicate", "1")))
        .isEqualTo(shifts(interacting.where("replicate", "2")));
    assertThat(
            IntStream.range(0, operators.length)
                .mapToLong(i -> Math.round(1e6 * operators[i]))
                .distinct())
        .hasSize(2);
  }

  @Test
  void listsEveryDicomFileThatItWrites(@TempDir Path folder) throws IOException {
    Trial trial =
        making(KINDS)
            .set("subjects", 1)
            .set("duration-s", 1)
            .set("mr-frames", 4)
            .set("format", "dicom")
            .set("folder", folder)
            .run();
    try (var files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(2 + 1 + 8)
          .containsExactlyInAnyOrderElementsOf(
              trial.output("files").texts("file").stream().map(folder::resolve).toList());
    }
    assertThat(trial.output("pressure_diameter").rows()).hasSize(1000);
  }

  @Test
  void saysWhenItCannotWrite(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("not-a-folder"));
    Trial trial =
        making(List.of("flow"))
            .set("subjects", 1)
            .set("mr-frames", 4)
            .set("format", "dicom")
            .set("folder", file)
            .run();
    assertThat(trial.output("truth").text("status")).contains("could not be read or written");
  }

  @Test
  void refusesSettingsThatConflict() {
    assertThatThrownBy(() -> making(KINDS).set("format", "dicom").run())
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("--folder");
    assertThatThrownBy(() -> making(KINDS).set("lowest-pwv", 12).run())
        .hasMessageContaining("--highest-pwv");
  }

  private static Sheet study(String variation) {
    return making(List.of())
        .set("subjects", 300)
        .set("operators", 2)
        .set("replicates", 2)
        .set(variation, 0.5)
        .run()
        .output("truth");
  }

  private static double[] shifts(Sheet truth) {
    double[] actual = truth.numbers("pwv_m_per_s");
    double[] usual = truth.numbers("usual_pwv_m_per_s");
    return IntStream.range(0, actual.length).mapToDouble(i -> actual[i] - usual[i]).toArray();
  }
}
