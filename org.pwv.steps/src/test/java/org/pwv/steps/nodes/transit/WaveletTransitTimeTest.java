package org.pwv.steps.nodes.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.Outside;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.transit.FramedCurves;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.report.StoredSection;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.waveforms.TableFile;

/** 120 mm in 24 ms is 5 m/s. */
class WaveletTransitTimeTest {
  private static final FramedCurves CURVES = FramedCurves.delayed(0.024, 40, 0.007);

  private final Trial trial = Trial.of(new WaveletTransitTime());
  private final Sheet flow =
      Sheet.of(
          Columns.SUBJECT,
          Columns.TIME_S,
          Columns.FLOW_ASCENDING_ML_PER_S,
          Columns.FLOW_DESCENDING_ML_PER_S,
          Columns.PATH_LENGTH_MM);

  @Test
  void givesEveryMethodARowAndKeepsASubjectThatFails() {
    add("a", CURVES, 120);
    add("b", new FramedCurves(CURVES.timesS(), CURVES.descending(), CURVES.ascending()), 120);
    Sheet pwv = trial.run(flow).output("pwv");

    assertThat(pwv.where("subject", "a").texts("method"))
        .containsExactly("wavelet", "fourier", "upslope", "foot", "robust");
    assertThat(pwv.where("subject", "a").texts("status")).containsOnly("ok");
    assertThat(robust("a").number("pwv_m_per_s")).isCloseTo(5, withinPercentage(0.5));
    assertThat(robust("a").number("transit_ms")).isCloseTo(24, withinPercentage(0.5));
    assertThat(pwv.where("subject", "b").texts("pwv_m_per_s")).hasSize(5).containsOnly("");
    assertThat(robust("b").text("status")).contains("swapped");
    assertThat(trial.sections()).extracting(StoredSection::subject).containsExactly("a", "b");
  }

  @Test
  void withoutAPathLengthItStillGivesTheTransitTime() {
    add("a", CURVES, Double.NaN);
    trial.run(flow);
    assertThat(robust("a").number("pwv_m_per_s")).isNaN();
    assertThat(robust("a").number("transit_ms")).isCloseTo(24, withinPercentage(0.5));
    assertThat(robust("a").text("status")).contains("--path-length-mm");
  }

  @Test
  void theSettingTakesThePlaceOfTheColumn() {
    add("a", CURVES, 120);
    trial.set("path-length-mm", 240).run(flow);
    assertThat(robust("a").number("pwv_m_per_s")).isCloseTo(10, withinPercentage(0.5));
  }

  @Test
  void namesTheLikelyUnitOfAShortPath() {
    add("a", CURVES, 12);
    trial.run(flow);
    assertThat(robust("a").text("status")).startsWith("no artery").contains("likely in cm");
    assertThat(robust("a").number("pwv_m_per_s")).isNaN();
  }

  @Test
  void measuresACentreLineAlongItsCurve() {
    List.of("arch", "none", "shuffled").forEach(subject -> add(subject, CURVES, 120));
    Sheet points =
        Sheet.of(
            Columns.SUBJECT, Column.number("x (cm)"), Column.number("y_mm"), Column.number("z_mm"));
    for (int i = 0; i <= 6; i++) {
      double across = 40 * Math.sin(Math.PI * i / 6);
      points.add("arch", 4 * Math.cos(Math.PI * i / 6), 0.6 * across, 0.8 * across);
      points.add("shuffled", i * 3.0 % 7, 0.0, 0.0);
    }
    trial.run(flow, points);

    // Half a circle of radius 40 mm; its chords are 1.1% short.
    assertThat(robust("arch").number("path_length_mm"))
        .isCloseTo(40 * Math.PI, withinPercentage(0.4));
    assertThat(robust("none").number("path_length_mm")).isEqualTo(120);
    assertThat(robust("shuffled").text("status")).contains("doubles back");
  }

  @Test
  void recordsTheFramesAveraged() {
    add("a", CURVES, 120);
    trial.set("frames-averaged", 2).run(flow);
    assertThat(robust("a").number("frames_averaged")).isEqualTo(2);
    assertThat(robust("a").number("frame_ms")).isCloseTo(40, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"by-frequency", "upslope"})
  void theCrossSpectrumSumsToTheWaveletTransitTime(String detail) {
    add("a", CURVES, 120);
    Sheet spectrum = trial.set("cross-spectrum", detail).run(flow).output("cross-spectrum");
    double[] weights = spectrum.numbers("weight");
    double[] delaysMs = spectrum.numbers("delay_ms");
    assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-4));
    assertThat(IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * delaysMs[i]).sum())
        .isCloseTo(
            trial.output("pwv").where("method", "wavelet").number("transit_ms"), within(1e-2));
  }

  @Test
  void beyondTheChartedSubjectsOnlyDoubtsAreListed() {
    add("charted", CURVES, 120);
    add("quiet", CURVES, 120);
    add("doubtful", CURVES, 12);
    trial.set("charted-subjects", 1).run(flow);
    assertThat(trial.sections())
        .extracting(StoredSection::subject)
        .containsExactly("", "charted", "doubtful");
    assertThat(trial.output("pwv").rows()).hasSize(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"steeper-distal", "spike", "dropout"})
  void pressuresAreKnownByTheirShape(String name) throws UnmeasurableException {
    assertThat(reference("pulses/pressure-" + name + ".csv", 560).texts("status"))
        .hasSize(5)
        .allMatch(status -> !status.startsWith("ok") && status.contains("Pulse Transit Time"));
  }

  @Test
  void pressuresAreKnownByTheirNamesOrUnits() {
    Sheet pressures =
        Sheet.of(Columns.TIME_S, Column.number("first (mmHg)"), Column.number("femoral_pressure"));
    for (int i = 0; i < 40; i++) {
      pressures.add(CURVES.timesS()[i], CURVES.ascending()[i], CURVES.descending()[i]);
    }
    assertThatThrownBy(() -> trial.run(pressures)).hasMessageContaining("Pulse Transit Time");
    trial.set("ascending-column", "first (mmHg)").set("descending-column", "femoral_pressure");
    assertThat(trial.run(pressures).output("pwv").texts("status_codes"))
        .containsOnly("not-flow-curves");
  }

  /** The reference data's README gives these answers. */
  @Test
  void theFaultyReferenceTablesGiveNoUsableWrongSpeed() throws UnmeasurableException {
    assertThat(reference("faults/tables/starts-on-upstroke.csv", 120).texts("status_codes"))
        .containsOnly("upstroke-cut-off");
    Sheet noisy = reference("faults/statistics/noisy-flow.csv", 132);
    assertThat(noisy.where("method", "foot").number("pwv_m_per_s")).isNaN();
    assertThat(noisy.texts("status_codes")).allMatch(codes -> codes.contains("noisy-delay"));
  }

  private Sheet reference(String file, double lengthMm) throws UnmeasurableException {
    var table = TableFile.open(Outside.reference(file), Settings.DEFAULTS, warning -> {});
    return trial.set("path-length-mm", lengthMm).run(table).output("pwv");
  }

  @Test
  void anEmptyTableGivesEmptyTables() {
    assertThat(trial.run(flow).output("pwv").rows()).isEmpty();
  }

  @Test
  void waveletAgreesWithTheScriptOnPyWavelets(@TempDir Path folder) throws Exception {
    String python = Outside.pythonWith("pywt");
    var random = new Random(2);
    for (int i = 0; i < 20; i++) {
      var curves = FramedCurves.delayed(0.015 + 0.001 * i, 20 + 2 * i, random.nextDouble());
      add("s" + i, curves.noisy(0.02, random), 120);
    }
    List<String> lines = new ArrayList<>(List.of(String.join(",", flow.schema().names())));
    for (var row : flow.rows()) {
      lines.add(String.join(",", IntStream.range(0, 5).mapToObj(i -> "" + row.cell(i)).toList()));
    }
    Path in = Files.write(folder.resolve("flow.csv"), lines);
    Path out = folder.resolve("pwv.csv");
    Outside.run(python, peerScript().toString(), in.toString(), out.toString());

    double[] expectedMs =
        Files.readAllLines(out).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .toArray();
    assertThat(trial.run(flow).output("pwv").where("method", "wavelet").numbers("transit_ms"))
        .containsExactly(expectedMs, within(1e-3));
  }

  private static Path peerScript() {
    Path script = Path.of("benchmarks/peers/wavelet_transit.py");
    return Files.exists(script) ? script : Path.of("..").resolve(script);
  }

  private Sheet robust(String subject) {
    return trial.output("pwv").where("subject", subject).where("method", "robust");
  }

  private void add(String subject, FramedCurves curves, double lengthMm) {
    for (int i = 0; i < curves.timesS().length; i++) {
      flow.add(
          subject, curves.timesS()[i], curves.ascending()[i], -curves.descending()[i], lengthMm);
    }
  }
}
