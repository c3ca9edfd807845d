package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** Both Bramwell-Hill methods on the carotids of trees, against the diastolic speed. */
public final class ViscoTrials {
  static final List<String> METHODS = List.of("visco-bh", "bramwell-hill");

  private static final double RATE_HZ = 1000;
  private static final double TARGET_PERCENT = 4;
  private static final int REPEATS_A_RECORDING = 10;

  /** In mmHg s/mm: about the range of Raj Kiran et al., from health to hypertension. */
  private static final double[] VISCOSITIES = {1, 2, 3, 4.5};

  private ViscoTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var found = Measurements.empty();
    List<Examination> ours = OurTree.examinations();
    for (int i = 0; i < ours.size(); i++) {
      double eta = VISCOSITIES[i % VISCOSITIES.length];
      Artery carotid = ours.get(i).carotid().viscosityMmHgSPerMm(eta);
      long seed = ours.get(i).seed();
      Rows pwv = examine(carotid.pulse(OurTree.RECORD_S, seed), 0, seed);
      found.add(
          Topic.BRAMWELL_HILL,
          OurTree.NAME + ", exponential wall",
          Attempts.of(METHODS, pwv, carotid.pwvMPerS()));
      found.add(
          Topic.BRAMWELL_HILL, OurTree.NAME + ", β", wallProperty(pwv, "beta", carotid.beta()));
      found.add(
          Topic.BRAMWELL_HILL, OurTree.NAME + ", η", wallProperty(pwv, "eta_mmhg_s_per_mm", eta));
    }
    found
        .rows(Topic.BRAMWELL_HILL)
        .forEach(
            (name, attempts) ->
                found.add(
                    Topic.BRAMWELL_HILL,
                    Check.atMost(
                        TARGET_PERCENT,
                        name + ": `visco-bh` worst error",
                        attempts.by("visco-bh").worstPercent())));
    reference.ifPresent(
        folder ->
            found.add(
                Topic.BRAMWELL_HILL,
                ReferenceSubject.TREE + ", linear wall",
                Attempts.pooled(
                    ReferenceSubject.ofTree(folder).stream().map(ViscoTrials::oneBeat))));
    found.add(Topic.COVERAGE, OurTree.NAME, repeated());
    return found;
  }

  /**
   * The simulator sets each recording's mean diastolic pressure, which the speeds follow. Whole
   * recordings would agree far better than their beats do, so the repeats are cut from long ones.
   */
  private static Attempts repeated() {
    Examination subject = OurTree.repeatedSubject();
    return Attempts.ofCases(
        OurTree.REPEATS / REPEATS_A_RECORDING,
        recording -> {
          long seed = Seeds.derive(subject.seed(), recording);
          Pulse pulse = subject.carotid().pulse(REPEATS_A_RECORDING * OurTree.RECORD_S, seed);
          return Attempts.ofCases(
              REPEATS_A_RECORDING,
              i ->
                  Attempts.of(
                      METHODS,
                      examine(pulse, i * OurTree.RECORD_S, Seeds.derive(seed, i)),
                      subject.trueSpeeds().carotidMPerS()));
        });
  }

  private static Signal recorded(DoubleUnaryOperator quantity, double startS, long seed) {
    double[] values = new double[(int) (OurTree.RECORD_S * RATE_HZ)];
    Arrays.setAll(values, i -> quantity.applyAsDouble(startS + i / RATE_HZ));
    return Noise.white(new Signal(0, 1 / RATE_HZ, values), OurTree.USUAL_NOISE, seed);
  }

  private static Rows examine(Pulse pulse, double startS, long seed) {
    Signal pressure = recorded(pulse::pressureMmHg, startS, seed);
    Signal diameter = recorded(pulse::wallLawDiameterMm, startS, ~seed);
    Rows table = Rows.of(Columns.TIME_S, Columns.PRESSURE_MMHG, Columns.DIAMETER_MM);
    for (int i = 0; i < pressure.size(); i++) {
      table.add(pressure.timeS(i), pressure.values()[i], diameter.values()[i]);
    }
    return Chains.pwv("visco-bh-pwv", table);
  }

  private static Attempts wallProperty(Rows pwv, String column, double truth) {
    double value = pwv.usable().where("method", "visco-bh").number(column);
    return new Attempts(
        List.of(new Attempt("visco-bh", truth, value, Double.NaN, Double.NaN, false)));
  }

  private static Attempts oneBeat(ReferenceSubject subject) {
    Rows pwv =
        NodeCall.named("visco-bh-pwv")
            .with("pressure-column", "carotid_pressure_mmhg")
            .with("diameter-column", "carotid_diameter_mm")
            .run(subject.period())
            .table("pwv");
    return Attempts.of(METHODS, pwv, subject.truth().number("carotid_m_per_s"));
  }
}
