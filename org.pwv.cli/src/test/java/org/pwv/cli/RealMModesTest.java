package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;

/** Real screens with only their two scales. The answers come with the reference data. */
class RealMModesTest {
  @TempDir Path folder;

  /** The aorta lies from about 5 to 8 cm deep, and the left atrium from there to 11. */
  @Test
  void theGreyAorticRootIsTraced() {
    Call call = analyze(folder, "philips_aortic_root.png", 0.3584);

    assertThat(call.column("diameter_quality", "grade")).hasSize(4).doesNotContain("poor");
    assertThat(median(call, "diameter", "diameter_mm")).isBetween(25.0, 35.0);
    assertThat(median(call, "diameter_quality", "near_wall_mm")).isBetween(45.0, 55.0);
    assertThat(median(call, "diameter_quality", "far_wall_mm")).isBetween(75.0, 85.0);
  }

  @ParameterizedTest
  @CsvSource({"philips_vena_cava.png, 0.4573", "philips_mitral_valve.png, 0.2825"})
  void aVeinOrAValveIsNoArtery(String name, double mmPerPixel) {
    assertThat(analyze(folder, name, mmPerPixel).column("diameter", "status_codes"))
        .containsExactly("no-artery");
  }

  static Call analyze(Path out, String name, double mmPerPixel) {
    return Call.into(
        out,
        "analyze",
        Outside.reference("screens/" + name),
        "--ms-per-pixel=3.521",
        "--mm-per-pixel=" + mmPerPixel);
  }

  private static double median(Call call, String table, String column) {
    return Numbers.median(call.numbers(table, column));
  }
}
