package org.pwv.core.simulation.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.tree.TreeSegment.Bore;
import org.pwv.core.simulation.tree.TreeSegment.Materials;

class ArterialTreeTest {
  private static final double DENSITY = 1060;
  private static final double SPEED = 5;
  private static final double MMHG_S_PER_ML = 133.322387415e6;
  private static final Materials LOSSLESS = new Materials(DENSITY, 0, 0);
  private static final int SAMPLES = 1024;

  /** A Gaussian of 100 ml/s at 0.1 s, with an SD of 10 ms. */
  private static final double[] PUFF =
      IntStream.range(0, SAMPLES)
          .mapToDouble(i -> 100 * StrictMath.exp(-0.5 * (i - 100) * (i - 100) / 100.0))
          .toArray();

  @Test
  void aMatchedTubeDelaysTheWaveAndObeysTheWaterHammerEquation() {
    var tree = new ArterialTree(List.of(tube("a", "-", 0.01, matched(0.01), LOSSLESS)));
    Place middle = tree.middleOf("a");
    double[] flow = tree.drivenBy(PUFF).flowMlPerS(middle);
    double[] pressure = tree.drivenBy(PUFF).pressureMmHg(middle);
    for (int i = 100; i < SAMPLES; i++) {
      // Half a metre at 5 m/s takes 100 samples.
      assertThat(flow[i]).isCloseTo(PUFF[i - 100], within(1e-3));
      assertThat(pressure[i]).isCloseTo(flow[i] * impedance(0.01) / MMHG_S_PER_ML, within(1e-3));
    }
  }

  @Test
  void aJunctionReflectsAsTheAdmittancesOfItsArmsSay() {
    var tree =
        new ArterialTree(
            List.of(
                tube("trunk", "-", 0.01, null, LOSSLESS),
                tube("left", "trunk", 0.006, matched(0.006), LOSSLESS),
                tube("right", "trunk", 0.005, matched(0.005), LOSSLESS)));
    double[] pressure = tree.drivenBy(PUFF).pressureMmHg(tree.middleOf("trunk"));
    // At one speed admittance goes with area. The echo is back 200 samples later.
    assertThat(pressure[400] / pressure[200])
        .isCloseTo((100.0 - 36 - 25) / (100 + 36 + 25), within(0.005));
  }

  @Test
  void aViscousWallDampsAsKelvinAndVoigtSay() {
    double relaxationS = 0.001;
    TreeSegment vessel =
        tube("a", "-", 0.01, matched(0.01), new Materials(DENSITY, 0, relaxationS));
    var tree = new ArterialTree(List.of(vessel));
    // A damping of omega^2 tau x / 2c widens a Gaussian's variance by tau x / c.
    double varianceS2 = 1e-4 + relaxationS * 0.5 / SPEED;
    assertThat(Numbers.max(tree.drivenBy(PUFF).flowMlPerS(tree.middleOf("a"))))
        .isCloseTo(100 * Math.sqrt(1e-4 / varianceS2), withinPercentage(1));
  }

  @Test
  void aSteadyFlowMeetsPoiseuillesResistanceAndTheOutlets() {
    var outlet = new Windkessel(2e7, 8e7, 1e-8);
    var tree =
        new ArterialTree(List.of(tube("a", "-", 0.003, outlet, new Materials(DENSITY, 0.004, 0))));
    double[] pressure = tree.drivenBy(PUFF).pressureMmHg(tree.middleOf("a"));
    double poiseuille = 8 * 0.004 * 0.5 / (Math.PI * StrictMath.pow(0.003, 4));
    assertThat(Numbers.mean(pressure) / Numbers.mean(PUFF))
        .isCloseTo((1e8 + poiseuille) / MMHG_S_PER_ML, withinPercentage(0.01));
  }

  @Test
  void aShortTubeEmptiesWithTheWindkesselsTimeConstant() {
    var bore = new Bore(0.01, 50);
    var outlet = new Windkessel(1e6, 1e8, 5e-9);
    var tree =
        new ArterialTree(List.of(new TreeSegment("a", "-", 0.01, bore, bore, LOSSLESS, outlet)));
    double[] pressure = tree.drivenBy(PUFF).pressureMmHg(tree.middleOf("a"));
    assertThat(0.5 / StrictMath.log(pressure[300] / pressure[800]))
        .isCloseTo(1e8 * 5e-9, withinPercentage(1));
  }

  /** The published solution is not linear, and its aorta is taken at its mean diameter. */
  @Test
  void givesThePublishedPressureFromThePublishedFlow() throws IOException {
    double[][] rows =
        Files.readAllLines(Outside.reference("single-site/adan56_ascending_aorta.csv")).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::valueOf).toArray())
            .toArray(double[][]::new);
    double[] inflow = IntStream.range(0, SAMPLES).mapToDouble(i -> at(rows, i, 4)).toArray();
    var tree = ArterialTree.of(new Physique(4.04, 31, 1, 1, 1));
    double[] pressure = tree.drivenBy(inflow).pressureMmHg(tree.ascendingAorta());
    double[] errors =
        IntStream.range(0, SAMPLES).mapToDouble(i -> pressure[i] - at(rows, i, 1)).toArray();
    // The published pulse pressure is 35 mmHg.
    assertThat(Math.abs(Numbers.mean(errors))).isLessThan(3);
    assertThat(Numbers.sd(errors)).isLessThan(2);
  }

  private static double at(double[][] rows, int sample, int column) {
    double index = (double) sample * rows.length / SAMPLES;
    int i = (int) index;
    return rows[i][column] + (index - i) * (rows[(i + 1) % rows.length][column] - rows[i][column]);
  }

  private static TreeSegment tube(
      String name, String parent, double radiusM, @Nullable Windkessel outlet, Materials made) {
    var bore = new Bore(radiusM, SPEED);
    return new TreeSegment(name, parent, 1, bore, bore, made, outlet);
  }

  private static Windkessel matched(double radiusM) {
    return new Windkessel(impedance(radiusM), 1e-3, 0);
  }

  private static double impedance(double radiusM) {
    return DENSITY * SPEED / (Math.PI * radiusM * radiusM);
  }
}
