package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** Pulse Transit Time on the carotid and femoral pressures of trees, noisy and breathing. */
public final class PulseTrials {
  private static final List<String> RULES =
      List.of("tangent", "second-derivative", "diastolic-patch");
  private static final int RECORDS_A_SUBJECT = 5;
  private static final double RATE_HZ = 250;
  private static final double DURATION_S = 15;
  private static final double NOISE_MMHG = 0.3;
  private static final double BREATHING_MMHG = 3;
  private static final double BREATH_S = 4;
  private static final double TARGET_PERCENT = 6;

  /** Two pressures without noise, at any time of a record. */
  private record Pressures(
      DoubleUnaryOperator carotid, DoubleUnaryOperator femoral, double pathMm, double pwv) {}

  private PulseTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var found = Measurements.empty();
    add(
        found,
        OurTree.NAME,
        OurTree.examinations().stream().map(each -> pressures(each, each.seed())).toList());
    reference.ifPresent(
        folder ->
            add(
                found,
                ReferenceSubject.TREE,
                ReferenceSubject.ofTree(folder).stream().map(PulseTrials::pressures).toList()));
    found.add(
        Topic.COVERAGE,
        OurTree.NAME,
        OurTree.repeated((subject, seed) -> examine(pressures(subject, seed), seed)));
    return found;
  }

  private static void add(Measurements found, String name, List<Pressures> subjects) {
    Attempts attempts =
        Attempts.ofCases(
            RECORDS_A_SUBJECT * subjects.size(),
            i -> examine(subjects.get(i % subjects.size()), OurTree.SEED + i));
    found.add(Topic.PULSES, name, attempts);
    String what = name + ": pulse rules' worst error";
    found.add(Topic.PULSES, Check.atMost(TARGET_PERCENT, what, attempts.worstPercent()));
  }

  private static Attempts examine(Pressures subject, long seed) {
    var random = new Random(Seeds.derive(seed, 1));
    double startS = BREATH_S * random.nextDouble();
    Rows table =
        Rows.of(
            Columns.TIME_S,
            Column.number("proximal"),
            Column.number("distal"),
            Columns.PATH_LENGTH_MM);
    for (int i = 0; i < DURATION_S * RATE_HZ; i++) {
      double timeS = startS + i / RATE_HZ;
      double breath = BREATHING_MMHG * FastMath.sin(2 * Math.PI * timeS / BREATH_S);
      table.add(
          timeS,
          subject.carotid.applyAsDouble(timeS) + breath + NOISE_MMHG * random.nextGaussian(),
          subject.femoral.applyAsDouble(timeS) + breath + NOISE_MMHG * random.nextGaussian(),
          subject.pathMm);
    }
    return Attempts.of(RULES, Chains.pwv("pulse-transit-time", table), subject.pwv);
  }

  /** One seed gives both arteries the same heartbeats. */
  private static Pressures pressures(Examination subject, long seed) {
    Pulse carotid = subject.carotid().pulse(BREATH_S + DURATION_S, seed);
    Pulse femoral = subject.femoral().orElseThrow().pulse(BREATH_S + DURATION_S, seed);
    Cohort.TrueSpeeds speeds = subject.trueSpeeds();
    return new Pressures(
        carotid::pressureMmHg,
        femoral::pressureMmHg,
        speeds.carotidFemoralLengthMm(),
        speeds.carotidFemoralMPerS());
  }

  private static Pressures pressures(ReferenceSubject subject) {
    return new Pressures(
        subject.repeating("carotid_pressure_mmhg"),
        subject.repeating("femoral_pressure_mmhg"),
        subject.truth().number("carotid_femoral_length_mm"),
        subject.truth().number("carotid_femoral_m_per_s"));
  }
}
