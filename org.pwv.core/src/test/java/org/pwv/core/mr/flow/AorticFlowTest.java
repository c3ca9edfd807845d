package org.pwv.core.mr.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.mr.headers.PhaseContrastReader;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.status.Finding;

class AorticFlowTest {
  @TempDir Path folder;

  /** The expected flows are those that the simulator drew the images from. */
  @ParameterizedTest
  @CsvSource({"150, 0.02, 4, 30", "70, 0.02, 4, 30", "200, 0.08, 8, 20"})
  void followsSimulatedFlowThroughMotionAliasingAndNoise(
      int venc, double noise, double motionMm, int frames) throws Exception {
    Artery artery = Artery.withPwv(5);
    var scanner = new MrScanner().frames(frames).motionMm(motionMm).noise(noise);
    scanner.venc(venc, MrScanner.VencPlace.SEQUENCE_NAME).writeSeries(folder, "p", "1", artery, 1);
    MrScanner.FlowCurves truth = scanner.noise(0).flowCurves(artery, 1);
    PhaseContrast recording = read(folder);

    AorticFlow flow = trace(recording, LumenSeeds.NONE);

    double[] up = truth.ascending().values();
    double[] down = truth.descending().values();
    assertThat(flow.status().findings()).isEmpty();
    assertThat(flow.ascending().flowMlPerS()).containsExactly(up, within(0.06 * Numbers.max(up)));
    assertThat(flow.descending().flowMlPerS())
        .containsExactly(down, within(0.06 * Numbers.max(down)));
    assertThat(flow.ascending().unwrappedPixels() > 0).isEqualTo(venc < 100);
    assertThat(transitS(recording, flow.ascending().flowMlPerS(), flow.descending().flowMlPerS()))
        .isCloseTo(transitS(recording, up, down), withinPercentage(4));
  }

  @Test
  void flagsAliasingSoSevereThatItSpoilsTheRim() throws Exception {
    Artery artery = Artery.withPwv(5);
    var scanner =
        new MrScanner().frames(30).motionMm(8).venc(50, MrScanner.VencPlace.SEQUENCE_NAME);
    scanner.writeSeries(folder, "p", "1", artery, 1);
    double[] truth = scanner.noise(0).flowCurves(artery, 1).ascending().values();

    AorticFlow flow = trace(read(folder), LumenSeeds.NONE);

    assertThat(flow.ascending().flowMlPerS())
        .containsExactly(truth, within(0.06 * Numbers.max(truth)));
    assertThat(flow.status().findings())
        .extracting(Finding::text)
        .singleElement()
        .asString()
        .contains("twice as fast as the VENC");
  }

  /** The places are the reference data's, which are model-labelled. */
  @Test
  void findsBothAortasInTheRealSlice() throws Exception {
    AorticFlow flow = trace(real(), LumenSeeds.NONE);
    assertAt(flow.ascending(), 97, 47);
    assertAt(flow.descending(), 112, 85);
    assertThat(flow.status().findings()).isEmpty();
  }

  @Test
  void neitherTheSignOfFlowNorTheWayUpDecidesWhichIsAscending() throws Exception {
    PhaseContrast real = real();
    PhaseContrast.Grid grid = real.grid();
    int last = grid.size() - 1;
    var turned =
        new PhaseContrast(
            new PhaseContrast.Grid(grid.width(), grid.height(), 1.6, 1.6, Double.NaN, Double.NaN),
            real.timesS(),
            images(real, (frame, pixel) -> real.magnitudes()[frame][last - pixel]),
            images(real, (frame, pixel) -> -real.phases()[frame][last - pixel]),
            150);
    AorticFlow flow = trace(turned, LumenSeeds.NONE);
    assertAt(flow.ascending(), 207 - 97, 125 - 47);
    assertAt(flow.descending(), 207 - 112, 125 - 85);
  }

  /** Multiplying the phase is what a lower VENC does. */
  @ParameterizedTest
  @CsvSource({"3", "4"})
  void unwrapsTheRealSliceAtALowerVenc(int factor) throws Exception {
    PhaseContrast real = real();
    AorticFlow plain = trace(real, LumenSeeds.NONE);
    AorticFlow aliased =
        trace(
            withPhases(
                real, 150.0 / factor, (frame, pixel) -> factor * real.phases()[frame][pixel]),
            LumenSeeds.NONE);
    assertThat(aliased.descending().unwrappedPixels()).isGreaterThan(100);
    assertSameFlows(aliased, plain, 10);
  }

  @Test
  void anOutlineStaysPutWhereTheMagnitudeShowsNoEdge() throws Exception {
    PhaseContrast real = real();
    var random = new Random(1);
    short[][] featureless = images(real, (frame, pixel) -> 900 + random.nextInt(30));
    Lumen lumen =
        trace(
                new PhaseContrast(real.grid(), real.timesS(), featureless, real.phases(), 150),
                LumenSeeds.NONE)
            .descending();
    assertAt(lumen, 112, 85);
    assertThat(Numbers.sd(lumen.areasMm2())).isLessThan(1e-6);
  }

  @Test
  void removesASlopingBackground() throws Exception {
    PhaseContrast real = real();
    PhaseContrast offset =
        withPhases(real, 150, (frame, pixel) -> real.phases()[frame][pixel] + 40 * (pixel / 208));
    assertSameFlows(trace(offset, LumenSeeds.NONE), trace(real, LumenSeeds.NONE), 2);
  }

  @Test
  void seedsNeedNotBeCentralAndOverrideTheSearch() throws Exception {
    AorticFlow flow = trace(real(), seeds(114, 88, 92, 42));
    assertAt(flow.ascending(), 112, 85);
    assertAt(flow.descending(), 97, 47);
    assertThat(flow.status().findings())
        .extracting(Finding::text)
        .singleElement()
        .asString()
        .contains("which lumen is which");
  }

  @Test
  void saysWhyASeedWillNotDo() throws Exception {
    PhaseContrast real = real();
    refuses(real, seeds(97, 47, 300, 85), "outside the 208 by 126 pixels");
    refuses(real, seeds(97, 47, 60, 70), "no pulsing lumen surrounds the descending");
    refuses(real, seeds(97, 47, 99, 49), "one vessel");
  }

  @Test
  void findsNoAortaWhereThereIsNone() throws Exception {
    PhaseContrast real = real();
    var random = new Random(1);
    refuses(
        withPhases(real, 150, (frame, pixel) -> random.nextInt()), LumenSeeds.NONE, "no pulsing");
    refuses(withPhases(real, 150, (frame, pixel) -> 0), LumenSeeds.NONE, "no pulsing");
    // With the descending aorta stilled, the vena cava must not stand in for it.
    refuses(
        withPhases(real, 150, (frame, pixel) -> pixel / 208 > 75 ? 0 : real.phases()[frame][pixel]),
        LumenSeeds.NONE,
        "only one large artery");
  }

  private static void refuses(PhaseContrast recording, LumenSeeds seeds, String reason) {
    assertThatThrownBy(() -> trace(recording, seeds))
        .isInstanceOf(UnmeasurableException.class)
        .hasMessageContaining(reason);
  }

  private static void assertAt(Lumen lumen, double x, double y) {
    assertThat(new double[] {lumen.centre().x(), lumen.centre().y()})
        .containsExactly(new double[] {x, y}, within(1.5));
  }

  private static void assertSameFlows(AorticFlow actual, AorticFlow expected, double mlPerS) {
    assertThat(actual.ascending().flowMlPerS())
        .containsExactly(expected.ascending().flowMlPerS(), within(mlPerS));
    assertThat(actual.descending().flowMlPerS())
        .containsExactly(expected.descending().flowMlPerS(), within(mlPerS));
  }

  private static double transitS(PhaseContrast recording, double[] up, double[] down)
      throws UnmeasurableException {
    return TransitTimes.of(recording.timesS(), up, down, 1, 10)
        .result(TransitMethod.ROBUST)
        .transitS()
        .value();
  }

  private static LumenSeeds seeds(int upX, int upY, int downX, int downY) {
    return new LumenSeeds(Optional.of(new Point(upX, upY)), Optional.of(new Point(downX, downY)));
  }

  private static AorticFlow trace(PhaseContrast recording, LumenSeeds seeds)
      throws UnmeasurableException {
    return AorticFlow.trace(recording, Systole.of(recording), seeds, recording.vencCmPerS(), true);
  }

  private static PhaseContrast withPhases(
      PhaseContrast like, double venc, IntBinaryOperator level) {
    return new PhaseContrast(
        like.grid(), like.timesS(), like.magnitudes(), images(like, level), venc);
  }

  private static short[][] images(PhaseContrast like, IntBinaryOperator value) {
    short[][] images = new short[like.frameCount()][like.grid().size()];
    for (int frame = 0; frame < images.length; frame++) {
      for (int pixel = 0; pixel < images[frame].length; pixel++) {
        images[frame][pixel] = (short) value.applyAsInt(frame, pixel);
      }
    }
    return images;
  }

  private static PhaseContrast real() throws IOException, UnmeasurableException {
    return read(Outside.reference("phase-contrast"));
  }

  private static PhaseContrast read(Path series) throws IOException, UnmeasurableException {
    try (Stream<Path> files = Files.list(series)) {
      return PhaseContrastReader.runs(files.sorted().toList()).get(0).read();
    }
  }
}
