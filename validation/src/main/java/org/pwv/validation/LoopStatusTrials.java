package org.pwv.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;

/** What the status and the interval of the ln(D)U loop are worth as tables grow noisy. */
public final class LoopStatusTrials {
  private static final long SEED = 1618;
  private static final int SUBJECTS = 16;
  private static final int RUNS = 3;
  private static final double RUN_S = 8;
  private static final double RATE_HZ = 1 / 0.0035;
  private static final List<Double> NOISES = List.of(0.0, 0.02, 0.05, 0.1, 0.2);

  /** As a tracer's, the noise is part white and part lasting. This makes the two about equal. */
  private static final double LASTING_FACTOR = 5;

  /** A Doppler envelope is many more pixels high than a wall's movement. */
  private static final double VELOCITY_NOISE_FACTOR = 0.3;

  private LoopStatusTrials() {}

  public static void main(String[] arguments) {
    System.out.println(markdown());
  }

  /** Two tables: errors, statuses and coverage by noise, and the targets. */
  static String markdown() {
    List<Artery> trees = LoopPictureTrials.ours(SUBJECTS);
    List<Artery> tubes =
        trees.stream().map(tree -> Artery.withPwv(tree.pwvMPerS()).reflection(0.2)).toList();
    List<List<String>> lines = new ArrayList<>();
    List<Verdicts> all = new ArrayList<>();
    all.addAll(onNoises("Our tree", trees, lines));
    all.addAll(onNoises("Tube", tubes, lines));
    List<String> header = new ArrayList<>(Markdown.row("Subjects, noise", Verdicts.HEADER));
    header.add("Intervals with the truth (%)");
    return String.join(
        "\n\n",
        "`mean-beat` on unsmoothed tables:",
        Markdown.table(header, lines),
        Check.table(Verdicts.pooled(all).statusChecks("Tables")));
  }

  private static List<Verdicts> onNoises(
      String name, List<Artery> arteries, List<List<String>> lines) {
    double[] truths = arteries.stream().mapToDouble(Artery::pwvMPerS).toArray();
    List<List<Pulse>> runs =
        IntStream.range(0, arteries.size()).mapToObj(i -> runs(arteries.get(i), i)).toList();
    List<Verdicts> all = new ArrayList<>();
    for (double noise : NOISES) {
      Rows pwv =
          Rows.concatenate(
              IntStream.range(0, runs.size())
                  .mapToObj(
                      i -> measure(runs.get(i), noise, Seeds.derive(SEED, i + all.size() * 100L)))
                  .toList());
      Verdicts verdicts = Verdicts.of(pwv, truths);
      List<String> cells = new ArrayList<>(verdicts.cells());
      cells.add(Markdown.number(coveredPercent(pwv, truths), 0));
      lines.add(Markdown.row(Markdown.format("%s, %.0f%%", name, 100 * noise), cells));
      all.add(verdicts);
    }
    return all;
  }

  private static List<Pulse> runs(Artery artery, int subject) {
    return IntStream.range(0, 2 * RUNS)
        .mapToObj(run -> artery.pulse(RUN_S, Seeds.derive(SEED + subject, run)))
        .toList();
  }

  private static Rows measure(List<Pulse> runs, double noise, long seed) {
    Rows diameter = table(Columns.DIAMETER_MM);
    Rows velocity = table(Columns.VELOCITY_M_PER_S);
    for (int run = 0; run < RUNS; run++) {
      Pulse first = runs.get(run);
      Pulse second = runs.get(RUNS + run);
      add(diameter, run, first, noisy(first, first::diameterMm, noise, seed + run));
      add(
          velocity,
          run,
          second,
          noisy(second, second::velocityMPerS, VELOCITY_NOISE_FACTOR * noise, seed + RUNS + run));
    }
    return LoopPictureTrials.pwv("mean-beat", diameter, velocity);
  }

  private static Signal noisy(Pulse pulse, DoubleUnaryOperator quantity, double noise, long seed) {
    Signal lasting = Noise.smoothed(pulse.sample(RATE_HZ, quantity), LASTING_FACTOR * noise, seed);
    return Noise.white(lasting, noise, ~seed);
  }

  private static Rows table(Column value) {
    return Rows.of(Columns.RECORDING, Columns.BEAT, Columns.TIME_S, value);
  }

  private static void add(Rows table, int run, Pulse pulse, Signal wave) {
    double[] peaksS = pulse.rPeaksS();
    for (int beat = 1; beat < peaksS.length; beat++) {
      int end = (int) Math.min(wave.size(), Math.ceil(wave.indexAt(peaksS[beat])));
      for (int i = (int) Math.ceil(wave.indexAt(peaksS[beat - 1])); i < end; i++) {
        table.add("run-" + run, beat, wave.timeS(i), wave.values()[i]);
      }
    }
  }

  private static double coveredPercent(Rows pwv, double[] truths) {
    double[] low = pwv.numbers("ci_low_m_per_s");
    double[] high = pwv.numbers("ci_high_m_per_s");
    return IntStream.range(0, truths.length)
        .filter(i -> Double.isFinite(low[i]))
        .mapToDouble(i -> low[i] <= truths[i] && truths[i] <= high[i] ? 100 : 0)
        .average()
        .orElse(Double.NaN);
  }
}
