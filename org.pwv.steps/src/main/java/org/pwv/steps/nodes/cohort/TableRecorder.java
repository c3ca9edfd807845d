package org.pwv.steps.nodes.cohort;

import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.MrScanner.FlowCurves;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.core.simulation.TissueScanner.WallVelocities;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;

/** Records waveforms, shaped as the tracers' tables are. */
final class TableRecorder extends Recorder {
  TableRecorder(Laboratory laboratory) {
    super(laboratory);
  }

  @Override
  void diameterAndVelocity(Examination examination, long seed, Results out) {
    for (int run = 1; run <= laboratory.runs(); run++) {
      addBeats(
          CohortSimulator.DIAMETER, examination, "m-mode-" + run, Seeds.derive(seed, run), out);
      addBeats(
          CohortSimulator.VELOCITY, examination, "doppler-" + run, Seeds.derive(seed, -run), out);
    }
  }

  @Override
  void wallVelocity(Examination examination, long seed, Results out) {
    WallVelocities walls = laboratory.tissueScanner().wallVelocities(examination.carotid(), seed);
    for (int line = 0; line < walls.lines().size(); line++) {
      Cells ofLine = keys(examination).set(Columns.POSITION_MM, rounded(walls.positionsMm()[line]));
      Signal velocity = walls.lines().get(line);
      for (int i = 0; i < velocity.size(); i++) {
        out.add(
            CohortSimulator.WALL_VELOCITY,
            sample(ofLine, velocity, i, Columns.WALL_VELOCITY_MM_PER_S));
      }
    }
  }

  @Override
  void flow(Examination examination, long seed, Results out) {
    FlowCurves flows =
        laboratory.mrScanner(examination.subject()).flowCurves(examination.aorta(), seed);
    Cells keys = keys(examination).set(Columns.PATH_LENGTH_MM, flows.pathLengthMm());
    for (int i = 0; i < flows.ascending().size(); i++) {
      out.add(
          CohortSimulator.FLOW,
          sample(keys, flows.ascending(), i, Columns.FLOW_ASCENDING_ML_PER_S)
              .set(Columns.FLOW_DESCENDING_ML_PER_S, rounded(flows.descending().values()[i])));
    }
  }

  /** One run, cut into whole beats at the true R peaks. */
  private void addBeats(
      Port port, Examination examination, String recording, long seed, Results out) {
    Pulse pulse = examination.aorta().pulse(laboratory.durationS(), seed);
    boolean isDiameter = port.equals(CohortSimulator.DIAMETER);
    Signal clean =
        pulse.sample(
            1 / laboratory.secondsPerColumn(),
            isDiameter ? pulse::diameterMm : pulse::velocityMPerS);
    Signal traced = Noise.smoothed(clean, laboratory.noise(), seed);
    double[] rPeaksS = pulse.rPeaksS();
    Column value = isDiameter ? Columns.DIAMETER_MM : Columns.VELOCITY_M_PER_S;
    for (int beat = 1; beat < rPeaksS.length; beat++) {
      Cells ofBeat = keys(examination).set(Columns.RECORDING, recording).set(Columns.BEAT, beat);
      int first = (int) Math.ceil(traced.indexAt(rPeaksS[beat - 1]));
      for (int i = first; i < traced.size() && traced.timeS(i) < rPeaksS[beat]; i++) {
        out.add(port, sample(ofBeat, traced, i, value));
      }
    }
  }
}
