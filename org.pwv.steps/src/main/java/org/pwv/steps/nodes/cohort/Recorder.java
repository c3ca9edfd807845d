package org.pwv.steps.nodes.cohort;

import java.util.List;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.Results;

/** Records the four kinds of input of an examination, in one format. */
abstract class Recorder {
  private static final double MILLION = 1e6;

  final Laboratory laboratory;

  Recorder(Laboratory laboratory) {
    this.laboratory = laboratory;
  }

  /** Each kind has a seed of its own, so leaving one out changes no other. */
  final void recordChosen(Examination examination, Results out) {
    if (laboratory.setup().get(CohortSettings.DIAMETER_VELOCITY)) {
      diameterAndVelocity(examination, Seeds.derive(examination.seed(), 1), out);
    }
    if (laboratory.setup().get(CohortSettings.WALL_VELOCITY)) {
      wallVelocity(examination, Seeds.derive(examination.seed(), 2), out);
    }
    if (laboratory.setup().get(CohortSettings.PRESSURE_DIAMETER)) {
      pressureAndDiameter(examination, Seeds.derive(examination.seed(), 3), out);
    }
    if (laboratory.setup().get(CohortSettings.FLOW)) {
      flow(examination, Seeds.derive(examination.seed(), 4), out);
    }
  }

  abstract void diameterAndVelocity(Examination examination, long seed, Results out);

  abstract void wallVelocity(Examination examination, long seed, Results out);

  abstract void flow(Examination examination, long seed, Results out);

  private void pressureAndDiameter(Examination examination, long seed, Results out) {
    Pulse pulse = examination.carotid().pulse(laboratory.durationS(), seed);
    double rateHz = laboratory.pressureRateHz();
    Signal pressure =
        Noise.white(
            pulse.sample(rateHz, pulse::pressureMmHg), laboratory.noise(), Seeds.derive(seed, 1));
    Signal diameter =
        Noise.white(
            pulse.sample(rateHz, pulse::diameterMm), laboratory.noise(), Seeds.derive(seed, 2));
    List<String> keys = keys(examination);
    for (int i = 0; i < pressure.size(); i++) {
      out.add(
          CohortSimulator.PRESSURE_DIAMETER,
          keys,
          rounded(pressure.timeS(i)),
          rounded(pressure.values()[i]),
          rounded(diameter.values()[i]));
    }
  }

  static List<String> keys(Examination examination) {
    return List.of(
        examination.subject().name(),
        Integer.toString(examination.operator()),
        Integer.toString(examination.replicate()));
  }

  /** Six decimals are finer than any instrument, and keep the tables short. */
  static double rounded(double value) {
    return Math.round(value * MILLION) / MILLION;
  }
}
