package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.core.simulation.TissueScanner;
import org.pwv.steps.framework.table.Column;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.nodes.Scratch;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** Tissue Doppler at the settings of Persson et al. (2001), from tables and from colour loops. */
public final class TdiTrials {
  private static final String DEFAULT = "upstroke";
  private static final List<String> PROCEDURES = List.of(DEFAULT, "paper");
  private static final int LINES = 14;
  private static final double SPACING_MM = 16.8 / (LINES - 1);
  private static final double FRAME_RATE_HZ = 114;
  private static final int FRAMES = 790;
  private static final double SCAN_M_PER_S = 17.2;
  private static final List<Double> NOISES = List.of(0.0, 0.01, 0.02, 0.04, 0.08);
  private static final int RECORDS_A_NOISE = 48;
  private static final int COLOUR_LOOPS = OurTree.SUBJECTS;
  private static final double TARGET_PERCENT = 10;

  /** The wall velocity of each line, without noise, at any time of a record. */
  private record Wall(List<DoubleUnaryOperator> lines, double pwv) {}

  private final Measurements found = Measurements.empty();

  private TdiTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var trials = new TdiTrials();
    List<Examination> ours = OurTree.examinations();
    trials.onTables(OurTree.NAME, ours.stream().map(each -> wall(each, each.seed())).toList());
    trials.onColourLoops(ours);
    trials.onTubes();
    reference.ifPresent(trials::onReference);
    trials.found.add(
        Topic.COVERAGE,
        OurTree.NAME,
        OurTree.repeated(
            (subject, seed) -> byDefault(wall(subject, seed), OurTree.USUAL_NOISE, seed)));
    return trials.found;
  }

  private void onTables(String name, List<Wall> walls) {
    Attempts clean = found.add(Topic.TDI, name + ", noise-free", byBoth(walls, 0)).by(DEFAULT);
    check(TARGET_PERCENT, name + ", noise-free: `tdi` MAE", clean.meanAbsolutePercent());
    check(0, name + ", noise-free: `tdi` refused", clean.refusedPercent());
    found.add(Topic.TDI, name, byBoth(walls, OurTree.USUAL_NOISE));
    found.addNoises(
        "`tdi`, " + name.toLowerCase(Locale.ROOT),
        NOISES,
        noise ->
            Attempts.ofCases(
                RECORDS_A_NOISE,
                i -> byDefault(walls.get(i % walls.size()), noise, OurTree.seed(i, noise))));
  }

  private void onColourLoops(List<Examination> subjects) {
    String name = OurTree.NAME + ", colour loops";
    Attempts attempts =
        Attempts.ofCases(
            COLOUR_LOOPS,
            i -> colourLoop(subjects.get(i).carotid(), SCAN_M_PER_S, subjects.get(i).seed()));
    found.add(Topic.TDI, name, attempts);
    check(TARGET_PERCENT, name + ": `tdi` MAE", attempts.by(DEFAULT).meanAbsolutePercent());
  }

  /** Without any reflection, the error is that of the colours. The lines are swept either way. */
  private void onTubes() {
    String name = "Tubes, colour loops";
    double[] speeds = {5, 6.5, 8, 10, 12};
    Attempts attempts =
        Attempts.ofCases(
            2 * speeds.length,
            i ->
                colourLoop(
                    Artery.carotid(speeds[i / 2]),
                    i % 2 == 0 ? SCAN_M_PER_S : -SCAN_M_PER_S,
                    OurTree.SEED + i));
    found.add(Topic.TDI, name, attempts);
    check(TARGET_PERCENT, name + ": `tdi` worst error", attempts.by(DEFAULT).worstPercent());
  }

  private void onReference(Path folder) {
    onTables(
        ReferenceSubject.TREE,
        ReferenceSubject.read(
                folder.resolve("tree/truth.csv"), folder.resolve("tree/carotid_wall_velocity.csv"))
            .stream()
            .map(TdiTrials::wall)
            .toList());
    Rows starfish = Rows.read(folder.resolve("multi-line/starfish_wall_velocity.csv"));
    double diastolicMPerS = 4.59;
    found.add(
        Topic.TDI, "STARFiSh tube", byBoth(NodeCall.named("tdi-pwv"), starfish, diastolicMPerS));
  }

  private void check(double mostPercent, String what, double percent) {
    found.add(Topic.TDI, Check.atMost(mostPercent, what, percent));
  }

  private static Attempts colourLoop(Artery carotid, double scanMPerS, long seed) {
    var scanner = new TissueScanner().scanVelocityMPerS(scanMPerS).noise(OurTree.USUAL_NOISE);
    Rows walls =
        Scratch.use(
            folder -> {
              Path file = scanner.colourLoop(carotid, seed).dicom().write(folder.resolve("loop"));
              return NodeCall.named("wall-velocity-tracer")
                  .run(Chains.recordings(file))
                  .table("wall_velocity");
            });
    return byBoth(
        NodeCall.named("tdi-pwv").with("scan-velocity", scanMPerS), walls, carotid.pwvMPerS());
  }

  private static Attempts byBoth(List<Wall> walls, double noise) {
    return Attempts.ofCases(
        walls.size(),
        i -> byBoth(node(), record(walls.get(i), noise, OurTree.SEED + i), walls.get(i).pwv));
  }

  private static Attempts byBoth(NodeCall node, Rows table, double truth) {
    return Attempts.ofProcedures(
        PROCEDURES, name -> node.with("procedure", name).run(table).table("pwv"), truth);
  }

  private static Attempts byDefault(Wall wall, double noise, long seed) {
    return Attempts.of(
        List.of("tdi"), node().run(record(wall, noise, seed)).table("pwv"), wall.pwv);
  }

  private static NodeCall node() {
    return NodeCall.named("tdi-pwv")
        .with("scan-velocity", SCAN_M_PER_S)
        .with("line-spacing-mm", SPACING_MM);
  }

  /** A table with one column a line. The noise is a share of each line's range. */
  private static Rows record(Wall wall, double noise, long seed) {
    var random = new Random(Seeds.derive(seed, 1));
    double startS = random.nextDouble();
    double[][] columns = new double[1 + LINES][FRAMES];
    Arrays.setAll(columns[0], frame -> frame / FRAME_RATE_HZ);
    for (int line = 0; line < LINES; line++) {
      double fromS = startS + line * SPACING_MM / 1000 / SCAN_M_PER_S;
      DoubleUnaryOperator velocity = wall.lines.get(line);
      double[] values = columns[1 + line];
      Arrays.setAll(values, frame -> velocity.applyAsDouble(fromS + columns[0][frame]));
      double sd = noise * (Numbers.max(values) - Numbers.min(values));
      Arrays.setAll(values, frame -> values[frame] + sd * random.nextGaussian());
    }
    Rows table =
        Rows.of(
            IntStream.rangeClosed(0, LINES)
                .mapToObj(i -> Column.number(i == 0 ? "time_s" : "line" + i))
                .toArray(Column[]::new));
    IntStream.range(0, FRAMES)
        .forEach(frame -> table.add(Arrays.stream(columns).map(column -> column[frame]).toArray()));
    return table;
  }

  /** A record starts within the pulse's first second. */
  private static Wall wall(Examination subject, long seed) {
    Pulse pulse = subject.carotid().pulse(1.1 + FRAMES / FRAME_RATE_HZ, seed);
    return new Wall(
        IntStream.range(0, LINES)
            .<DoubleUnaryOperator>mapToObj(
                line -> timeS -> pulse.wallVelocityMmPerS(timeS, line * SPACING_MM))
            .toList(),
        subject.trueSpeeds().carotidMPerS());
  }

  private static Wall wall(ReferenceSubject subject) {
    return new Wall(
        subject.period().schema().names().stream()
            .filter(column -> column.startsWith("v at"))
            .map(subject::repeating)
            .toList(),
        subject.truth().number("carotid_m_per_s"));
  }
}
