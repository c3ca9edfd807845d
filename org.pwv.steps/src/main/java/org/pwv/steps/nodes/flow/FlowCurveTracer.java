package org.pwv.steps.nodes.flow;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.mr.flow.AorticFlow;
import org.pwv.core.mr.flow.LumenSeeds;
import org.pwv.core.mr.flow.Systole;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrastCodec;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Ascending and descending aortic flow from a phase-contrast MR slice. */
public final class FlowCurveTracer implements Step {
  private static final Port RECORDINGS =
      Port.of("recordings", "The DICOM Reader's recordings. The phase-contrast ones are traced.");

  private static final Setting<OptionalDouble> VENC =
      Setting.optionalNumber(
          "venc",
          "VENC (cm/s)",
          "The velocity encoding: the velocity at which the phase wraps. When not given, it comes"
              + " from each header, and a recording whose header lacks it is not traced.",
          1,
          1000);
  private static final Setting<Boolean> SUBTRACT_BACKGROUND =
      Setting.flag(
              "subtract-background",
              "Subtract the background offset",
              "Fits a plane to the velocity of still tissue and subtracts it. This matters for the"
                  + " volume of flow, and hardly for its timing.",
              true)
          .advanced();

  private static final Description DESCRIPTION =
      new Description(
          "flow-curve-tracer",
          "FlowCurveTracerNodeFactory",
          "Flow Curve Tracer",
          "Traces ascending and descending aortic flow in a phase-contrast MR slice.",
          """
          Takes a through-plane slice at the level of the pulmonary artery, which cuts the aorta \
          twice. The strongest round stream in each direction is taken as the aorta, and the one \
          in front as the ascending. Each lumen is outlined in systole and followed through the \
          beat. Aliased velocities are unwrapped, and both flows are positive in systole.

          Look at the outlines in the view. If one lies on another vessel, read a point inside the \
          right one from the picture's axes and give it as a seed. The flow table goes to Wavelet \
          Transit Time, which also needs the length of the arch.""",
          List.of("MRI", "CMR", "phase contrast", "aorta", "VENC", "segmentation", "flow"),
          List.of(RECORDINGS, SeedPoints.PORT),
          List.of(FlowTables.FLOW, FlowTables.LUMENS, Problems.PORT),
          List.of(VENC, SeedPoints.ASCENDING, SeedPoints.DESCENDING, SUBTRACT_BACKGROUND),
          true);

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    RecordingRow.require(setup, RECORDINGS);
    SeedPoints.check(setup);
    return Map.of(
        FlowTables.FLOW, FlowTables.FLOW_COLUMNS,
        FlowTables.LUMENS, FlowTables.LUMEN_COLUMNS,
        Problems.PORT, Problems.SCHEMA);
  }

  @Override
  public void execute(Run run) {
    List<RecordingRow> rows = RecordingRow.read(run, RECORDINGS, Mode.PHASE_CONTRAST);
    if (rows.isEmpty()) {
      run.warn("There is no phase-contrast recording to trace; see the reader's problems.");
    }
    var seeds = new SeedPoints(run, rows);
    run.forEach(
        rows,
        row ->
            Job.ofText(
                row.label(),
                out -> trace(run, row, seeds.of(row), out),
                (reason, out) -> {
                  FlowTables.addFailure(out, row, reason, run.provenance());
                  out.show(() -> FlowCharts.failed(row, reason));
                }));
  }

  private static void trace(Run run, RecordingRow row, LumenSeeds seeds, Results out)
      throws UnmeasurableException {
    PhaseContrast recording = PhaseContrastCodec.decode(row.bytes());
    double vencCmPerS = run.get(VENC).orElse(recording.vencCmPerS());
    Systole systole = Systole.of(recording);
    AorticFlow flow;
    try {
      if (Double.isNaN(vencCmPerS)) {
        throw new UnmeasurableException(
            "the header states no velocity encoding; give it with " + VENC.mention());
      }
      flow = AorticFlow.trace(recording, systole, seeds, vencCmPerS, run.get(SUBTRACT_BACKGROUND));
    } catch (UnmeasurableException e) {
      // The slice is still shown, so that seed points can be read from it.
      FlowTables.addFailure(out, row, e.reason(), run.provenance());
      out.warn(row.label() + ": " + e.reason());
      out.show(() -> FlowCharts.failed(row, e.reason(), systole));
      return;
    }
    String status = StatusText.join(row.status().text());
    for (String caution : flow.cautions()) {
      status = StatusText.caution(status, caution);
    }
    if (Math.abs(vencCmPerS - recording.vencCmPerS()) > 0.5) {
      String stated = Setting.spell(recording.vencCmPerS());
      status =
          StatusText.caution(status, "the VENC given replaces the header's " + stated + " cm/s");
    }
    var traced = new Traced(row, recording, systole, flow, vencCmPerS, status);
    FlowTables.add(out, traced, run.provenance());
    StatusText.warnUnlessOk(out, row.label(), status);
    out.show(() -> FlowCharts.section(traced));
  }
}
