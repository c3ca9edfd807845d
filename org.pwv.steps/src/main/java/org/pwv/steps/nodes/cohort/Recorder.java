package org.pwv.steps.nodes.cohort;

import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;

/** Records each kind of input of an examination, in one format. */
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
    if (laboratory.setup().get(CohortSettings.PULSES)) {
      examination
          .femoral()
          .ifPresent(
              femoral -> pulses(examination, femoral, Seeds.derive(examination.seed(), 5), out));
    }
  }

  abstract void diameterAndVelocity(Examination examination, long seed, Results out);

  abstract void wallVelocity(Examination examination, long seed, Results out);

  abstract void flow(Examination examination, long seed, Results out);

  private void pressureAndDiameter(Examination examination, long seed, Results out) {
    Pulse pulse = examination.carotid().pulse(laboratory.durationS(), seed);
    Signal pressure = measured(pulse, pulse::pressureMmHg, Seeds.derive(seed, 1));
    Signal diameter = measured(pulse, pulse::wallLawDiameterMm, Seeds.derive(seed, 2));
    Cells keys = keys(examination);
    for (int i = 0; i < pressure.size(); i++) {
      out.add(
          CohortSimulator.PRESSURE_DIAMETER,
          sample(keys, pressure, i, Columns.PRESSURE_MMHG)
              .set(Columns.DIAMETER_MM, rounded(diameter.values()[i])));
    }
  }

  private void pulses(Examination examination, Artery femoral, long seed, Results out) {
    Pulse near = examination.carotid().pulse(laboratory.durationS(), seed);
    Pulse far = femoral.pulse(laboratory.durationS(), seed);
    Signal proximal = measured(near, near::pressureMmHg, Seeds.derive(seed, 1));
    Signal distal = measured(far, far::pressureMmHg, Seeds.derive(seed, 2));
    Cells keys =
        keys(examination)
            .set(
                Columns.PATH_LENGTH_MM, rounded(examination.trueSpeeds().carotidFemoralLengthMm()));
    for (int i = 0; i < proximal.size(); i++) {
      out.add(
          CohortSimulator.PULSES,
          sample(keys, proximal, i, CohortSimulator.PROXIMAL)
              .set(CohortSimulator.DISTAL, rounded(distal.values()[i])));
    }
  }

  private Signal measured(Pulse pulse, DoubleUnaryOperator quantity, long seed) {
    return Noise.white(
        pulse.sample(laboratory.pressureRateHz(), quantity), laboratory.noise(), seed);
  }

  static Cells keys(Examination examination) {
    return new Cells()
        .set(Columns.SUBJECT, examination.subject().name())
        .set(Columns.OPERATOR, Integer.toString(examination.operator()))
        .set(Columns.REPLICATE, Integer.toString(examination.replicate()));
  }

  /** The shared cells, with the time and the value of one sample. */
  static Cells sample(Cells shared, Signal signal, int index, Column value) {
    return shared
        .copy()
        .set(Columns.TIME_S, rounded(signal.timeS(index)))
        .set(value, rounded(signal.values()[index]));
  }

  /** Six decimals are finer than any instrument, and keep the tables short. */
  static double rounded(double value) {
    return Math.round(value * MILLION) / MILLION;
  }
}
