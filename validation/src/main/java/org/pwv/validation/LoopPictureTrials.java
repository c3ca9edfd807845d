package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;

/**
 * The ln(D)U loop from cine loops, by each procedure. The mean-beat procedure was designed on other
 * seeds of our tree, with the reference tree's waveforms in view.
 */
public final class LoopPictureTrials {
  private static final long SEED = 1414;

  /** Stiff subjects are so noisy that one cohort alone can mislead. */
  private static final long OTHER_SEED = 2718;

  private static final List<String> PROCEDURES = List.of("mean-beat", "refined", "paper");
  private static final int RUNS = 3;
  private static final double RUN_S = 8;
  private static final double PAPER_RUN_S = 20;
  private static final int POOR_NOISE = 3;

  /** The reference study's own cine loops are scaled to these. */
  private static final double SCALED_DIAMETER_MM = 28;

  /** A subject's true speed, and its row of pwv by each procedure. */
  private record Measured(double truth, List<Rows> pwv) {}

  private final List<List<String>> errorLines = new ArrayList<>();
  private final List<List<String>> statusLines = new ArrayList<>();
  private final List<Verdicts> verdicts = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();

  private LoopPictureTrials() {}

  public static void main(String[] arguments) {
    System.out.println(
        markdown(Optional.ofNullable(System.getenv("PWV_REFERENCE_DATA")).map(Path::of)));
  }

  /** Three tables: every procedure's errors, the default's statuses, and the targets. */
  static String markdown(Optional<Path> reference) {
    var trials = new LoopPictureTrials();
    trials.accuracy(
        "Our tree, good window",
        Stream.concat(
                drawn(ours(SEED, 13), SEED, i -> scanner()).stream(),
                drawn(ours(OTHER_SEED, 16), OTHER_SEED, i -> scanner()).stream())
            .toList());
    trials.accuracy(
        "Our tree, good window, runs of 20 s",
        drawn(ours(9), i -> scanner().durationS(PAPER_RUN_S)));
    trials.onPoorPictures("Our tree, poor window", ours(5));
    trials.add("Our tree, realistic screens", drawn(ours(4), LoopPictureTrials::realistic));
    reference.ifPresent(trials::onReference);
    trials.checks.addAll(Verdicts.pooled(trials.verdicts).statusChecks("All pictures"));
    return String.join(
        "\n\n",
        "Error (%) from three cine loops of each mode, of 8 s unless stated, with its mean absolute value and the slope on the truth:",
        Markdown.table(
            Markdown.row("Subjects", PROCEDURES.stream().map(name -> "`" + name + "`").toList()),
            trials.errorLines),
        "The status of `mean-beat`:",
        Markdown.table(Markdown.row("Subjects", Verdicts.HEADER), trials.statusLines),
        Check.table(trials.checks));
  }

  private void onReference(Path folder) {
    List<Artery> tree = referenceTree(folder);
    accuracy("Reference tree, good window", drawn(tree, i -> scanner()));
    onPoorPictures("Reference tree, poor window", List.of(tree.get(0), tree.get(6), tree.get(12)));
    Map<String, Rows> truth = Rows.read(folder.resolve("tree/truth.csv")).by("subject");
    for (String name : List.of("tree-04", "tree-12")) {
      double speed = truth.getOrDefault(name, Rows.of()).number("ascending_m_per_s");
      onStudy(folder, "tree/study/" + name, speed);
    }
    onStudy(folder, "study/sim-a", 4.4);
    onStudy(folder, "study/sim-b", 7.0);
  }

  private void onStudy(Path folder, String name, double truth) {
    Measured measured = measure(folder.resolve(name), truth);
    errorLines.add(
        Markdown.row(
            "`" + name + "`",
            measured.pwv().stream()
                .map(pwv -> Markdown.signed(Errors.percent(pwv.number("pwv_m_per_s"), truth)))
                .toList()));
    checks.add(Check.within(6, name, truth, measured.pwv().get(0).number("pwv_m_per_s"), 2));
  }

  private void accuracy(String name, List<Measured> subjects) {
    add(name, subjects);
    checks.add(verdicts(subjects, 0).meanAbsoluteWithin(6, name + ": mean absolute error"));
    double slope = slope(subjects, 0);
    checks.add(
        Check.without(name + ": slope on the truth", "1", Markdown.number(slope, 2))
            .target("0.85 to 1.15", Math.abs(slope - 1) <= 0.15));
  }

  private void onPoorPictures(String name, List<Artery> arteries) {
    List<Measured> subjects = drawn(arteries, i -> scanner().noise(POOR_NOISE));
    add(name, subjects);
    double refined = verdicts(subjects, 1).errors().meanAbsolute();
    checks.add(verdicts(subjects, 0).meanAbsoluteWithin(refined, name + ": against `refined`"));
  }

  private void add(String name, List<Measured> subjects) {
    errorLines.add(
        Markdown.row(
            name + " (" + subjects.size() + ")",
            IntStream.range(0, PROCEDURES.size())
                .mapToObj(
                    procedure -> {
                      Errors errors = verdicts(subjects, procedure).errors();
                      return Markdown.format(
                          "%s; %.1f; %.2f",
                          errors.summary(), errors.meanAbsolute(), slope(subjects, procedure));
                    })
                .toList()));
    verdicts.add(verdicts(subjects, 0));
    statusLines.add(Markdown.row(name, verdicts(subjects, 0).cells()));
  }

  private static Verdicts verdicts(List<Measured> subjects, int procedure) {
    return Verdicts.pooled(
        subjects.stream()
            .map(each -> Verdicts.of(each.pwv().get(procedure), new double[] {each.truth()}))
            .toList());
  }

  private static double slope(List<Measured> subjects, int procedure) {
    List<Measured> usable = subjects.stream().filter(each -> speed(each, procedure) > 0).toList();
    return LineFit.of(
            usable.stream().mapToDouble(Measured::truth).toArray(),
            usable.stream().mapToDouble(each -> speed(each, procedure)).toArray())
        .slope();
  }

  private static double speed(Measured subject, int procedure) {
    return subject.pwv().get(procedure).number("pwv_m_per_s");
  }

  /** Subjects whose speeds are spread evenly from 4 to 12 m/s. */
  static List<Artery> ours(int count) {
    return ours(SEED, count);
  }

  private static List<Artery> ours(long seed, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double speed = 4 + 8.0 * i / (count - 1);
              return new Cohort(seed + count, speed, speed, Artery.withPwv(speed).inTree(), 0, 0, 0)
                  .subject(i + 1)
                  .aorta();
            })
        .toList();
  }

  /** Each subject's beat, scaled to a 28 mm aorta and a peak of 1 m/s at its own wave speed. */
  private static List<Artery> referenceTree(Path folder) {
    Map<String, Rows> beats = Rows.read(folder.resolve("tree/beats.csv")).by("subject");
    List<Artery> arteries = new ArrayList<>();
    Rows.read(folder.resolve("tree/truth.csv"))
        .by("subject")
        .forEach(
            (name, truth) ->
                arteries.add(
                    scaled(beats.getOrDefault(name, truth), truth.number("ascending_m_per_s"))));
    return arteries;
  }

  private static Artery scaled(Rows beat, double speed) {
    double[] diameter = beat.numbers("ascending_diameter_mm");
    double[] velocity = beat.numbers("ascending_velocity_m_per_s");
    double gain = 1 / Numbers.max(velocity);
    double least = Numbers.min(diameter);
    double stepS = beat.numbers("time_s")[1];
    return Artery.replaying(
        speed,
        new Signal(
            0,
            stepS,
            Arrays.stream(diameter)
                .map(mm -> SCALED_DIAMETER_MM * FastMath.pow(mm / least, gain))
                .toArray()),
        new Signal(0, stepS, Arrays.stream(velocity).map(each -> gain * each).toArray()));
  }

  /** One frame a second holds the whole strip. */
  private static Scanner scanner() {
    return new Scanner().durationS(RUN_S).frameRateHz(1);
  }

  private static Scanner realistic(int subject) {
    return scanner()
        .site(BeamSite.ASCENDING_AORTA, SEED + subject)
        .realisticSpectra(SEED + subject);
  }

  private static List<Measured> drawn(List<Artery> arteries, IntFunction<Scanner> scanners) {
    return drawn(arteries, SEED, scanners);
  }

  private static List<Measured> drawn(
      List<Artery> arteries, long seed, IntFunction<Scanner> scanners) {
    return IntStream.range(0, arteries.size())
        .mapToObj(
            i ->
                Scratch.use(
                    folder -> {
                      scanners.apply(i).writeStudy(folder, "a", arteries.get(i), RUNS, seed + i);
                      return measure(folder, arteries.get(i).pwvMPerS());
                    }))
        .toList();
  }

  private static Measured measure(Path folder, double truth) {
    Chains.Strips strips = Chains.Strips.trace(Chains.recordings(folder));
    return new Measured(
        truth,
        PROCEDURES.stream()
            .map(procedure -> pwv(procedure, strips.diameter(), strips.velocity()))
            .toList());
  }

  static Rows pwv(String procedure, Rows diameter, Rows velocity) {
    Rows loops =
        Node.named("lndu-loop")
            .with("procedure", procedure)
            .run(Chains.pairs(diameter, velocity), diameter, velocity)
            .table("loops");
    return Node.named("trimmed-mean").run(loops).table("pwv");
  }
}
