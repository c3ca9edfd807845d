package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.simulation.Artery;
import org.pwv.validation.ArchFlows.Scan;

/**
 * The transit-time methods on trees and tubes, and what their statuses say. The priors of {@code
 * robust} were chosen on other seeds, and on the odd-numbered reference subjects.
 */
public final class TransitTrials {
  private static final long SEED = 2718;
  private static final int TRIALS = 720;
  private static final int STATUS_TRIALS = 240;
  private static final double NOISE = 0.02;
  private static final List<Double> NOISES = List.of(0.0, 0.01, 0.02, 0.04, 0.08);
  private static final List<Double> REFLECTIONS = List.of(0.0, 0.2, 0.4, 0.6);

  private final List<Check> checks = new ArrayList<>();
  private final List<List<String>> errorLines = new ArrayList<>();
  private final List<List<String>> statusLines = new ArrayList<>();

  private TransitTrials() {}

  public static void main(String[] arguments) {
    System.out.println(
        markdown(Optional.ofNullable(System.getenv("PWV_REFERENCE_DATA")).map(Path::of)));
  }

  /** Three tables: each method's errors, the statuses of {@code robust}, and the targets. */
  static String markdown(Optional<Path> reference) {
    var trials = new TransitTrials();
    ArchFlows tree = ArchFlows.simulated("Our tree", Artery.withPwv(7).inTree(), 40, SEED);
    List<ArchFlows> tubes = REFLECTIONS.stream().map(TransitTrials::tube).toList();
    trials.withinTarget(tree, 40, 10);
    trials.statuses(tree.name(), List.of(tree));
    reference.ifPresent(trials::onReferences);
    for (ArchFlows tube : tubes) {
      trials.errors(tube, new Scan(40, NOISE, false));
    }
    trials.statuses("Tubes, reflection 0 to 0.6", tubes);
    List<String> header = new ArrayList<>(List.of("Subjects", "Frames", "Noise"));
    Family.TRANSIT.methods().forEach(method -> header.add(method.inMarkdown()));
    return String.join(
        "\n\n",
        "Error (%) as mean ± SD, and after the slash the mean absolute error:",
        Markdown.table(header, trials.errorLines),
        "The status of `robust`, at 40 frames with 0, 1, 2, 4 and 8% noise:",
        Markdown.table(Markdown.row("Subjects", Verdicts.HEADER), trials.statusLines),
        Check.table(trials.checks));
  }

  private static ArchFlows tube(double reflection) {
    return ArchFlows.simulated(
        "Tube, reflection " + reflection, Artery.withPwv(7).reflection(reflection), 24, SEED);
  }

  private void onReferences(Path reference) {
    ArchFlows tree = ArchFlows.referenceTree(reference);
    ArchFlows database = ArchFlows.pulseWaveDatabase(reference);
    for (ArchFlows set : List.of(tree, tree.evenNumbered(), database, database.evenNumbered())) {
      withinTarget(set, 40, 10);
    }
    withinTarget(database, 20, 15);
    withinTarget(database.evenNumbered(), 20, 15);
    ArchFlows delays = database.asPureDelays();
    checks.add(
        Check.allWithin(
            1, delays.name() + ": `robust`", "", errors(delays, new Scan(40, 0, false)).errors()));
    statuses(tree.name(), List.of(tree));
    statuses(database.name(), List.of(database));
  }

  private void withinTarget(ArchFlows set, int frames, double percent) {
    for (boolean ofAscendingPeak : List.of(false, true)) {
      var scan = new Scan(frames, NOISE, ofAscendingPeak);
      String what = Markdown.format("%s, %d frames, %s", set.name(), frames, noiseOf(scan));
      checks.add(errors(set, scan).meanAbsoluteWithin(percent, what + ": `robust`"));
    }
  }

  /** Adds a line of every method's errors, and returns the results of {@code robust}. */
  private Verdicts errors(ArchFlows set, Scan scan) {
    Rows estimates = set.estimate(scan, TRIALS);
    var line = new ArrayList<>(List.of(set.name(), Integer.toString(scan.frames()), noiseOf(scan)));
    for (Method method : Family.TRANSIT.methods()) {
      Errors errors = set.judge(estimates, method).errors();
      line.add(errors.summary() + " / " + Markdown.number(errors.meanAbsolute(), 1));
    }
    errorLines.add(line);
    return set.judge(estimates, Method.ROBUST);
  }

  private void statuses(String name, List<ArchFlows> sets) {
    List<Verdicts> parts = new ArrayList<>();
    for (ArchFlows set : sets) {
      for (double noise : NOISES) {
        Rows estimates = set.estimate(new Scan(40, noise, false), STATUS_TRIALS);
        parts.add(set.judge(estimates, Method.ROBUST));
      }
    }
    Verdicts all = Verdicts.pooled(parts);
    statusLines.add(Markdown.row(name, all.cells()));
    checks.addAll(all.statusChecks(name + ": `robust`"));
  }

  private static String noiseOf(Scan scan) {
    return scan.noise() == 0
        ? "none"
        : Markdown.format(
            "%.0f%% of %s peak",
            100 * scan.noise(), scan.ofAscendingPeak() ? "the ascending" : "each");
  }
}
