package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.MrScanner;

/** A wrong seed fails a simulated MR slice, and a click in the aorta mends it. */
class SeedRoundTest extends InBrowser {
  @Test
  void aSeedIsSetWithTheMouse() throws Exception {
    Path study = folder.resolve("study");
    new MrScanner().frames(20).writeSeries(study, "a", "1", Artery.withPwv(5), 1);
    Call found = Call.into(folder.resolve("found"), "flow-curve-tracer", study).succeeded();
    double x = found.numbers("lumens", "x_px")[0];
    double y = found.numbers("lumens", "y_px")[0];
    String recording = found.column("lumens", "recording").get(0);
    Call failed =
        Call.into(folder.resolve("failed"), "flow-curve-tracer", study, "--ascending-seed=20,50");
    assertThat(failed.column("flow", "status_codes")).containsExactly("seed-misplaced");

    for (Call call : List.of(found, failed)) {
      browser.open(call.file("report.html"));
      browser.find("#subjects button:last-child").click();
      browser.choose(recording, "ascending-seed").click(x + 2, y - 1);
      browser.screenshot("seed");
      Path round = Files.createTempDirectory(folder, "round");
      Path corrections = browser.export(round.resolve("corrections.csv"));
      Call mended =
          Call.into(
                  round.resolve("out"),
                  "flow-curve-tracer",
                  study,
                  "--ascending-seed=20,50",
                  "--corrections=" + corrections)
              .succeeded();
      assertThat(mended.numbers("lumens", "x_px")[0]).isCloseTo(x, within(0.5));
      assertThat(mended.numbers("lumens", "y_px")[0]).isCloseTo(y, within(0.5));
      assertThat(mended.column("lumens", "corrected")).containsOnly("yes");
    }
  }
}
