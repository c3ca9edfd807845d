package org.pwv.steps.nodes.flow;

import org.pwv.core.mr.flow.AorticFlow;
import org.pwv.core.mr.flow.Lumen;
import org.pwv.core.mr.flow.Systole;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.RecordingRow;

/** One recording with all that was found in it. */
record Traced(
    RecordingRow row,
    PhaseContrast recording,
    Systole systole,
    AorticFlow flow,
    double vencCmPerS,
    Status status,
    boolean isCorrected) {

  /** The net volume over the frames recorded. */
  double volumeMl(Lumen lumen) {
    return Numbers.mean(lumen.flowMlPerS()) * recording.durationS();
  }
}
