package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;

/** The beat splitter does not see the tracer's settings, and must leave it beats all the same. */
class GivenBandsTest {
  @TempDir Path folder;

  @Test
  void bandsYieldATracingWhereThereIsNeitherAnEcgNorAnArtery() throws IOException {
    Path still =
        new Scanner()
            .site(BeamSite.VENTRICLE, 1)
            .ecg(EcgStyle.of(EcgStyle.GREEN, EcgStyle.Place.NONE, false))
            .durationS(0)
            .secondsPerColumn(0.007, 0.007)
            .mMode(Artery.withPwv(6), 1)
            .dicom()
            .write(folder.resolve("still.dcm"));
    Call free = Call.into(folder.resolve("free"), "analyze", still);
    Call banded =
        Call.into(
            folder.resolve("banded"),
            "analyze",
            still,
            "--near-wall-to-mm=65",
            "--far-wall-from-mm=70");

    assertThat(free.column("diameter", "status_codes")).containsExactly("no-artery");
    assertThat(banded.column("diameter", "diameter_mm")).isNotEmpty().doesNotContain("");
  }
}
