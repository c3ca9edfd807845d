package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;

/** Where no artery is found, one click on an offered space yields its tracing. */
class SpaceChoiceTest extends InBrowser {
  @Test
  void aClickWritesBothBandsAndTheRerunTracesThatSpace() throws Exception {
    Path still =
        new Scanner()
            .site(BeamSite.VENTRICLE, 1)
            .durationS(0)
            .secondsPerColumn(0.007, 0.007)
            .mMode(Artery.withPwv(6), 1)
            .dicom()
            .write(folder.resolve("still.dcm"));
    Call before = Call.into(folder.resolve("before"), "analyze", still);
    assertThat(before.column("diameter", "status_codes")).containsExactly("no-artery");

    browser.open(before.file("report.html"));
    browser.find("#subjects button:last-child").click();
    browser.find("[data-space='Space 1']").click();
    browser.screenshot("spaces");
    Path corrections = browser.export(folder.resolve("corrections.csv"));
    Call after =
        Call.into(folder.resolve("after"), "analyze", still, "--corrections=" + corrections);

    assertThat(corrections).content().contains("near-wall-band", "far-wall-band");
    assertThat(after.column("diameter_quality", "corrected")).isNotEmpty().containsOnly("yes");
    assertThat(after.column("diameter", "diameter_mm")).doesNotContain("");
  }
}
