package org.pwv.steps.nodes.cohort;

import java.util.List;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.MrScanner.FlowCurves;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.core.simulation.Seeds;
import org.pwv.core.simulation.TissueScanner.WallVelocities;
import org.pwv.steps.framework.Results;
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
    List<String> keys = keys(examination);
    for (int line = 0; line < walls.lines().size(); line++) {
      Signal velocity = walls.lines().get(line);
      for (int i = 0; i < velocity.size(); i++) {
        out.add(
            CohortSimulator.WALL_VELOCITY,
            keys,
            rounded(velocity.timeS(i)),
            rounded(walls.positionsMm()[line]),
            rounded(velocity.values()[i]));
      }
    }
  }

  @Override
  void flow(Examination examination, long seed, Results out) {
    FlowCurves flows =
        laboratory.mrScanner(examination.subject()).flowCurves(examination.aorta(), seed);
    List<String> keys = keys(examination);
    for (int i = 0; i < flows.ascending().size(); i++) {
      out.add(
          CohortSimulator.FLOW,
          keys,
          rounded(flows.ascending().timeS(i)),
          rounded(flows.ascending().values()[i]),
          rounded(flows.descending().values()[i]),
          flows.pathLengthMm());
    }
  }

  /** One run, cut into whole beats at the true R peaks. */
  private void addBeats(
      Port port, Examination examination, String recording, long seed, Results out) {
    Pulse pulse = examination.aorta().pulse(laboratory.durationS(), seed);
    Signal clean =
        pulse.sample(
            1 / laboratory.secondsPerColumn(),
            port.equals(CohortSimulator.DIAMETER) ? pulse::diameterMm : pulse::velocityMPerS);
    Signal traced = Noise.smoothed(clean, laboratory.noise(), seed);
    double[] rPeaksS = pulse.rPeaksS();
    List<String> keys = keys(examination);
    for (int beat = 1; beat < rPeaksS.length; beat++) {
      int first = (int) Math.ceil(traced.indexAt(rPeaksS[beat - 1]));
      for (int i = first; i < traced.size() && traced.timeS(i) < rPeaksS[beat]; i++) {
        out.add(port, keys, recording, beat, rounded(traced.timeS(i)), rounded(traced.values()[i]));
      }
    }
  }
}
