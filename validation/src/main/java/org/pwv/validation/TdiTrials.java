package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Pulse;
import org.pwv.steps.framework.table.Column;

/**
 * Tissue Doppler at the paper's settings, on trees and tubes, and what its statuses say. The
 * upstroke's window was chosen on other seeds, and on the reference tree and tube.
 */
public final class TdiTrials {
  private static final long SEED = 3141;
  private static final int LINES = 14;
  private static final double SPACING_MM = 16.8 / (LINES - 1);
  private static final double FRAME_RATE_HZ = 114;
  private static final int FRAMES = 790;
  private static final double SCAN_M_PER_S = 17.2;
  private static final List<Double> NOISES = List.of(0.0, 0.01, 0.02, 0.04, 0.08);
  private static final List<Double> REFLECTIONS = List.of(0.0, 0.3, 0.6);
  private static final int COLOUR_LOOPS = 6;

  /** The wall velocity of each line, without noise, at any time of a record. */
  private record Subject(List<DoubleUnaryOperator> lines, double pwv) {}

  private final List<Check> checks = new ArrayList<>();
  private final List<List<String>> errorLines = new ArrayList<>();
  private final List<List<String>> statusLines = new ArrayList<>();

  private TdiTrials() {}

  public static void main(String[] arguments) {
    System.out.println(
        markdown(Optional.ofNullable(System.getenv("PWV_REFERENCE_DATA")).map(Path::of)));
  }

  /** Three tables: both procedures' errors without noise, the default's statuses, the targets. */
  static String markdown(Optional<Path> reference) {
    var trials = new TdiTrials();
    trials.onTrees("Our tree", simulated(Artery.withPwv(7).inTree(), 16));
    reference.ifPresent(folder -> trials.onTrees("Reference tree", referenceTree(folder)));
    List<Subject> tubes = new ArrayList<>();
    for (double reflection : REFLECTIONS) {
      List<Subject> some = simulated(Artery.withPwv(7).reflection(reflection), 6);
      trials.errors("Tube, reflection " + reflection, some, SCAN_M_PER_S);
      tubes.addAll(some);
    }
    trials.statuses("Tubes, reflection 0 to 0.6", tubes);
    trials.onColourLoops();
    return String.join(
        "\n\n",
        "Error (%) without noise, at 114 frames/s:",
        Markdown.table(
            List.of("Subjects", "Scan velocity (m/s)", "`upstroke`", "`paper`"), trials.errorLines),
        "The status of `tdi`, with 0, 1, 2, 4 and 8% noise:",
        Markdown.table(Markdown.row("Subjects", Verdicts.HEADER), trials.statusLines),
        Check.table(trials.checks));
  }

  private void onTrees(String name, List<Subject> subjects) {
    for (double scan : List.of(0.0, SCAN_M_PER_S)) {
      String what = name + (scan == 0 ? ", lines at once" : ", lines in turn");
      checks.add(allMeasured(what, errors(name, subjects, scan)));
    }
    statuses(name, subjects);
  }

  private void onColourLoops() {
    for (int noise : List.of(0, 2)) {
      Errors errors = Errors.NONE;
      for (int subject = 1; subject <= COLOUR_LOOPS; subject++) {
        errors = errors.plus(colourLoop(subject, noise));
      }
      checks.add(allMeasured("Our tree, colour loops with " + noise + "% noise", errors));
    }
  }

  private static Errors colourLoop(int subject, int noisePercent) {
    Node simulator =
        Family.TISSUE_DOPPLER
            .simulator()
            .with("model", "tree")
            .with("seed", SEED)
            .with("subjects", 1)
            .with("first-subject", subject)
            .with("format", "dicom")
            .with("scan-velocity", SCAN_M_PER_S)
            .with("noise-percent", noisePercent);
    return Scratch.use(
        folder -> {
          Rows truth = simulator.with("folder", folder).run().table("truth");
          double pwv = Chains.tissueDoppler(folder, SCAN_M_PER_S).pwv(Method.TDI);
          return Errors.of(pwv, truth.number("carotid_m_per_s"));
        });
  }

  private static Check allMeasured(String what, Errors errors) {
    String result =
        Markdown.format("%s, mean absolute %.1f", errors.summary(), errors.meanAbsolute());
    return Check.without(what + ": `tdi` error (%)", "", result)
        .target(
            "all measured, mean absolute at most 10",
            errors.failedPercent() == 0 && errors.meanAbsolute() <= 10);
  }

  /** Adds a line of both procedures' errors, and returns the default's. */
  private Errors errors(String name, List<Subject> subjects, double scan) {
    Errors upstroke = estimate(subjects, scan, 0, "upstroke").errors();
    Errors paper = estimate(subjects, scan, 0, "paper").errors();
    errorLines.add(List.of(name, Markdown.number(scan, 1), upstroke.summary(), paper.summary()));
    return upstroke;
  }

  private void statuses(String name, List<Subject> subjects) {
    List<Verdicts> parts = new ArrayList<>();
    List<Subject> twice = new ArrayList<>(subjects);
    twice.addAll(subjects);
    for (double noise : NOISES) {
      parts.add(estimate(twice, SCAN_M_PER_S, noise, "upstroke"));
    }
    Verdicts all = Verdicts.pooled(parts);
    statusLines.add(Markdown.row(name, all.cells()));
    checks.addAll(all.statusChecks(name + ": `tdi`"));
  }

  private static Verdicts estimate(
      List<Subject> subjects, double scan, double noise, String procedure) {
    var random = new Random(Math.round(1e4 * noise));
    Node node =
        Node.named("tdi-pwv")
            .with("scan-velocity", scan)
            .with("procedure", procedure)
            .with("line-spacing-mm", SPACING_MM);
    List<Rows> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      rows.add(node.run(record(subject, scan, noise, random)).table("pwv"));
    }
    return Verdicts.of(
        Rows.concatenate(rows), subjects.stream().mapToDouble(Subject::pwv).toArray());
  }

  /** A table with one column a line. The noise is a share of each line's range. */
  private static Rows record(Subject subject, double scan, double noise, Random random) {
    double startS = random.nextDouble();
    double[][] columns = new double[1 + LINES][FRAMES];
    Arrays.setAll(columns[0], frame -> frame / FRAME_RATE_HZ);
    for (int line = 0; line < LINES; line++) {
      double fromS = startS + (scan == 0 ? 0 : line * SPACING_MM / 1000 / scan);
      DoubleUnaryOperator velocity = subject.lines.get(line);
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

  private static List<Subject> simulated(Artery template, int count) {
    var cohort = new Cohort(SEED, 4, 12, template, 0, 0, 0);
    List<Subject> subjects = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      Cohort.Examination examination = cohort.examination(number, 1, 1);
      Pulse pulse = examination.carotid().pulse(1.1 + FRAMES / FRAME_RATE_HZ, examination.seed());
      List<DoubleUnaryOperator> lines = new ArrayList<>();
      for (int line = 0; line < LINES; line++) {
        double positionMm = line * SPACING_MM;
        lines.add(timeS -> pulse.wallVelocityMmPerS(timeS, positionMm));
      }
      subjects.add(new Subject(lines, examination.trueSpeeds().carotidMPerS()));
    }
    return subjects;
  }

  private static List<Subject> referenceTree(Path reference) {
    Rows truth = Rows.read(reference.resolve("tree/truth.csv"));
    List<Subject> subjects = new ArrayList<>();
    Rows.read(reference.resolve("tree/carotid_wall_velocity.csv"))
        .by("subject")
        .forEach(
            (name, rows) -> {
              Rows own = truth.where("subject", name);
              List<DoubleUnaryOperator> lines =
                  rows.schema().names().stream()
                      .filter(column -> column.startsWith("v at"))
                      .map(column -> repeated(rows.numbers(column), own.number("period_s")))
                      .toList();
              subjects.add(new Subject(lines, own.number("carotid_m_per_s")));
            });
    return subjects;
  }

  /** A spline through the middle one of three periods, since a straight line would blur a delay. */
  private static DoubleUnaryOperator repeated(double[] period, double periodS) {
    double[] timesS = new double[3 * period.length];
    double[] values = new double[timesS.length];
    Arrays.setAll(timesS, i -> i * periodS / period.length - periodS);
    Arrays.setAll(values, i -> period[i % period.length]);
    UnivariateFunction spline = new SplineInterpolator().interpolate(timesS, values);
    return timeS -> spline.value(timeS % periodS);
  }
}
