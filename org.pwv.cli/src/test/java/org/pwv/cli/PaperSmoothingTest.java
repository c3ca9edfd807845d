package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Scanner;

/** Negoita et al. (2018) fit the spline as it is, so restored peaks must not reach their loops. */
class PaperSmoothingTest {
  @TempDir Path folder;

  @Test
  void restoredPeaksChangeNoLoopOfThePaper() throws IOException {
    Path study = folder.resolve("study");
    new Scanner().durationS(3).frameRateHz(1).writeStudy(study, "a", sharplyPeaked(), 1, 1);

    Call kept = paper(study, true);
    Call plain = paper(study, false);

    assertThat(Arrays.stream(kept.numbers("velocity", "restored_m_per_s")).max().orElseThrow())
        .isGreaterThan(0.02);
    assertThat(plain.numbers("velocity", "restored_m_per_s")).containsOnly(0);
    assertThat(kept.numbers("loops", "pwv_m_per_s"))
        .containsExactly(plain.numbers("loops", "pwv_m_per_s"));
  }

  /** A forward wave of 5 m/s whose velocity is a triangle, with its tip at 70 ms. */
  private static Artery sharplyPeaked() {
    double[] flow = new double[400];
    Arrays.setAll(flow, i -> Math.max(0, Math.min(i / 35.0, (110 - i) / 75.0)));
    double[] widths = Arrays.stream(flow).map(u -> 28 * StrictMath.exp(u / 10)).toArray();
    return Artery.replaying(5, new Signal(0, 0.002, widths), new Signal(0, 0.002, flow));
  }

  private Call paper(Path study, boolean keepsPeaks) {
    Path out = folder.resolve("out-" + keepsPeaks);
    return Call.into(out, "analyze", study, "--procedure=paper", "--keep-peaks=" + keepsPeaks)
        .succeeded();
  }
}
