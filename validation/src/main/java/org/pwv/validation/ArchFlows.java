package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Pulse;
import org.pwv.steps.framework.columns.Columns;

/** Simulated subjects' ascending and descending flows, which can be scanned again and again. */
record ArchFlows(String name, List<Subject> subjects) {
  private static final int POINTS_A_BEAT = 400;

  /** One period of both flows, without noise. */
  record Subject(
      double periodS, double[] ascending, double[] descending, double pathMm, double pwv) {}

  /**
   * How a beat is recorded.
   *
   * @param noise the SD of a frame, as a share of a peak
   * @param ofAscendingPeak whether both curves get the ascending one's noise, or each its own
   */
  record Scan(int frames, double noise, boolean ofAscendingPeak) {}

  static ArchFlows referenceTree(Path reference) {
    Rows truth = Rows.read(reference.resolve("tree/truth.csv"));
    List<Subject> subjects = new ArrayList<>();
    Rows.read(reference.resolve("tree/beats.csv"))
        .by("subject")
        .forEach(
            (name, rows) -> {
              Rows own = truth.where("subject", name);
              subjects.add(
                  new Subject(
                      own.number("period_s"),
                      rows.numbers("ascending_flow_ml_per_s"),
                      rows.numbers("descending_flow_ml_per_s"),
                      own.number("arch_length_mm"),
                      own.number("arch_m_per_s")));
            });
    return new ArchFlows("Reference tree", subjects);
  }

  static ArchFlows pulseWaveDatabase(Path reference) {
    Rows truth = Rows.read(reference.resolve("two-site/pwdb_truth.csv"));
    List<Subject> subjects = new ArrayList<>();
    Rows.read(reference.resolve("two-site/pwdb_flows.csv"))
        .by("subject")
        .forEach(
            (name, rows) -> {
              double[] timesS = rows.numbers("time_s");
              subjects.add(
                  new Subject(
                      timesS.length * (timesS[1] - timesS[0]),
                      rows.numbers("flow_ascending_ml_per_s"),
                      rows.numbers("flow_descending_ml_per_s"),
                      rows.numbers("path_length_mm")[0],
                      truth.where("subject", name).number("true_pwv_m_per_s")));
            });
    return new ArchFlows("Pulse Wave Database", subjects);
  }

  /** Subjects from 4 to 12 m/s, with a steady heart. */
  static ArchFlows simulated(String name, Artery template, int count, long seed) {
    var cohort =
        new Cohort(seed, 4, 12, template.heartRateVariation(0).strokeVariation(0), 0, 0, 0);
    return new ArchFlows(
        name,
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> subject(cohort.examination(i, 1, 1)))
            .toList());
  }

  /** The second subject, the fourth, and so on. */
  ArchFlows evenNumbered() {
    return new ArchFlows(
        name + ", even-numbered",
        IntStream.range(0, subjects.size())
            .filter(i -> i % 2 == 1)
            .mapToObj(subjects::get)
            .toList());
  }

  /** The same ascending flows, followed by their own delayed copies. */
  ArchFlows asPureDelays() {
    List<Subject> copies = new ArrayList<>();
    for (Subject each : subjects) {
      double delayShare = each.pathMm / 1000 / each.pwv / each.periodS;
      int points = each.ascending.length;
      double[] delayed = TwoSite.framed(each.ascending, points, -delayShare);
      double[] alike = TwoSite.framed(each.ascending, points, 0);
      copies.add(new Subject(each.periodS, alike, delayed, each.pathMm, each.pwv));
    }
    return new ArchFlows(name + ", as pure delays", copies);
  }

  /** The pwv table of the subjects in turn, each time with a new trigger and new noise. */
  Rows estimate(Scan scan, int trials) {
    var random = new Random(scan.frames + Math.round(1e4 * scan.noise));
    Rows table =
        Rows.of(
            Columns.SUBJECT,
            Columns.TIME_S,
            Columns.FLOW_ASCENDING_ML_PER_S,
            Columns.FLOW_DESCENDING_ML_PER_S,
            Columns.PATH_LENGTH_MM);
    for (int trial = 0; trial < trials; trial++) {
      Subject subject = subjects.get(trial % subjects.size());
      double trigger = random.nextDouble();
      double[] first = TwoSite.framed(subject.ascending, scan.frames, trigger);
      double[] second = TwoSite.framed(subject.descending, scan.frames, trigger);
      double firstSd = scan.noise * Numbers.max(first);
      double secondSd = scan.ofAscendingPeak ? firstSd : scan.noise * Numbers.max(second);
      String name = "trial " + trial;
      for (int i = 0; i < scan.frames; i++) {
        table.add(
            name,
            i * subject.periodS / scan.frames,
            first[i] + firstSd * random.nextGaussian(),
            second[i] + secondSd * random.nextGaussian(),
            subject.pathMm);
      }
    }
    return Node.named("wavelet-transit-time")
        .with("cross-spectrum", "none")
        .run(table)
        .table("pwv");
  }

  /** One method's rows of a table that {@link #estimate} made. */
  Verdicts judge(Rows estimates, Method method) {
    Rows own = estimates.where("method", method.label());
    double[] truths = new double[own.rows().size()];
    Arrays.setAll(truths, i -> subjects.get(i % subjects.size()).pwv);
    return Verdicts.of(own, truths);
  }

  private static Subject subject(Cohort.Examination examination) {
    Pulse pulse = examination.aorta().pulse(3, examination.seed());
    double startS = pulse.rPeaksS()[0];
    double periodS = pulse.rPeaksS()[1] - startS;
    double pathMm = examination.subject().archLengthMm();
    double[][] flows = new double[2][POINTS_A_BEAT];
    for (int i = 0; i < POINTS_A_BEAT; i++) {
      flows[0][i] = pulse.flowMlPerS(startS + i * periodS / POINTS_A_BEAT, 0);
      flows[1][i] = pulse.flowMlPerS(startS + i * periodS / POINTS_A_BEAT, pathMm);
    }
    return new Subject(periodS, flows[0], flows[1], pathMm, examination.trueSpeeds().archMPerS());
  }
}
