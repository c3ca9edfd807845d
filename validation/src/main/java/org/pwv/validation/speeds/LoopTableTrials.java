package org.pwv.validation.speeds;

import java.nio.file.Path;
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
import org.pwv.steps.framework.table.Column;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.score.Attempt;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** What the status and the interval of the ln(D)U loop are worth, on unsmoothed tables. */
public final class LoopTableTrials {
  private static final double RATE_HZ = 1 / 0.0035;
  private static final List<Double> NOISES = List.of(0.0, 0.02, 0.05, 0.1, 0.2);

  /** As a tracer's, the noise is part white and part lasting. This makes the two about equal. */
  private static final double LASTING_FACTOR = 5;

  /** A Doppler envelope is many more pixels high than a wall's movement. */
  private static final double VELOCITY_NOISE_FACTOR = 0.3;

  private LoopTableTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var found = Measurements.empty();
    addNoises(found, "our tree", OurTree.examinations().stream().map(Examination::aorta).toList());
    reference.ifPresent(
        folder ->
            addNoises(
                found,
                "reference tree",
                ReferenceSubject.ofTree(folder).stream().map(ReferenceSubject::aorta).toList()));
    found.add(
        Topic.COVERAGE,
        OurTree.NAME,
        OurTree.repeated((subject, seed) -> examine(subject.aorta(), OurTree.USUAL_NOISE, seed)));
    // The interval includes how aortas differ from the prior, which repeats of one cannot show.
    double holdingPercent =
        OurTree.acrossSubjects(each -> examine(each.aorta(), OurTree.USUAL_NOISE, each.seed()))
            .holdingPercent(Attempt::truth);
    found.add(
        Topic.COVERAGE,
        Check.ofCoverage("`lndu` intervals that hold the truth (%)", holdingPercent));
    return found;
  }

  private static void addNoises(Measurements found, String name, List<Artery> aortas) {
    found.addNoises(
        "`lndu`, " + name,
        NOISES,
        noise ->
            Attempts.ofCases(
                aortas.size(), i -> examine(aortas.get(i), noise, OurTree.seed(i, noise))));
  }

  private static Attempts examine(Artery aorta, double noise, long seed) {
    Rows diameter = table(Columns.DIAMETER_MM);
    Rows velocity = table(Columns.VELOCITY_M_PER_S);
    for (int run = 1; run <= LoopPictureTrials.RUNS; run++) {
      long firstSeed = Seeds.derive(seed, run);
      long secondSeed = Seeds.derive(seed, -run);
      Pulse first = aorta.pulse(OurTree.RECORD_S, firstSeed);
      Pulse second = aorta.pulse(OurTree.RECORD_S, secondSeed);
      addBeats(diameter, run, first, noisy(first, first::diameterMm, noise, firstSeed));
      addBeats(
          velocity,
          run,
          second,
          noisy(second, second::velocityMPerS, VELOCITY_NOISE_FACTOR * noise, secondSeed));
    }
    Rows pwv = Chains.loop(LoopPictureTrials.DEFAULT, diameter, velocity);
    return Attempts.of(List.of("lndu"), pwv, aorta.pwvMPerS());
  }

  private static Signal noisy(Pulse pulse, DoubleUnaryOperator quantity, double noise, long seed) {
    Signal lasting = Noise.smoothed(pulse.sample(RATE_HZ, quantity), LASTING_FACTOR * noise, seed);
    return Noise.white(lasting, noise, ~seed);
  }

  private static Rows table(Column value) {
    return Rows.of(Columns.RECORDING, Columns.BEAT, Columns.TIME_S, value);
  }

  private static void addBeats(Rows table, int run, Pulse pulse, Signal wave) {
    double[] peaksS = pulse.rPeaksS();
    String recording = "run-" + run;
    for (int beat = 1; beat < peaksS.length; beat++) {
      int end = (int) Math.min(wave.size(), Math.ceil(wave.indexAt(peaksS[beat])));
      for (int i = (int) Math.ceil(wave.indexAt(peaksS[beat - 1])); i < end; i++) {
        table.add(recording, beat, wave.timeS(i), wave.values()[i]);
      }
    }
  }
}
