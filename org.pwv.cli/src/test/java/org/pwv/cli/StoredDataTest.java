package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pwv.core.Outside;

/**
 * What release 1.0.0 stored still opens. Its Cohort Simulator made the frozen recordings, without
 * noise, of an artery with a wave speed of 6 m/s and an arch of 104.0 mm. They are never remade.
 */
class StoredDataTest {
  private static final double TRUE_M_PER_S = 6;

  @TempDir Path out;

  private static Path frozen(String name) throws URISyntaxException {
    return Path.of(StoredDataTest.class.getResource("release-1.0.0/" + name).toURI());
  }

  @Test
  void stripsAndCorrectionsGiveTheWaveSpeed() throws URISyntaxException {
    Path recordings = frozen("recordings.csv");
    Call diameter =
        run("diameter-tracer", recordings, "--corrections=" + frozen("corrections.csv"));
    assertThat(diameter.column("diameter_quality", "status_codes"))
        .containsOnlyOnce("rejected-by-correction");
    Path diameters = diameter.file("diameter.csv");
    Path velocities = run("velocity-tracer", recordings).file("velocity.csv");
    Path pairs = run("beat-group-matcher", diameters, velocities).file("pairs.csv");
    Path loops = run("lndu-loop", pairs, diameters, velocities).file("loops.csv");
    assertThat(run("trimmed-mean", loops).pwv()).isCloseTo(TRUE_M_PER_S, withinPercentage(10));
  }

  @Test
  void aColourLoopGivesTheWaveSpeed() throws URISyntaxException {
    Path walls = run("wall-velocity-tracer", frozen("recordings.csv")).file("wall_velocity.csv");
    assertThat(run("tdi-pwv", walls).pwv()).isCloseTo(TRUE_M_PER_S, withinPercentage(10));
  }

  @Test
  void anMrSeriesGivesTheWaveSpeed() throws URISyntaxException {
    Path flow = run("flow-curve-tracer", frozen("recordings.csv")).file("flow.csv");
    Call transit = run("wavelet-transit-time", flow, "--path-length-mm=104.0");
    assertThat(
            transit
                .numbers("pwv", "pwv_m_per_s")[transit.column("pwv", "method").indexOf("robust")])
        .isCloseTo(TRUE_M_PER_S, withinPercentage(15));
  }

  @Test
  void everyPublishedSampleIsTraced() {
    Path recordings = Outside.reference("../released/1.0.0/recordings.csv");
    for (String kind : List.of("diameter", "velocity", "wall-velocity", "flow-curve")) {
      assertThat(run(kind + "-tracer", recordings).column("problems", "status_codes"))
          .containsOnly("for-another-node");
    }
  }

  private Call run(Object... arguments) {
    Object[] quiet = Arrays.copyOf(arguments, arguments.length + 1);
    quiet[arguments.length] = "--report=false";
    return Call.into(out.resolve(arguments[0].toString()), quiet).succeeded();
  }
}
