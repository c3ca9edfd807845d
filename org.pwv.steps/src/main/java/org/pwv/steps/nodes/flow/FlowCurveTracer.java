package org.pwv.steps.nodes.flow;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.mr.flow.AorticFlow;
import org.pwv.core.mr.flow.LumenSeeds;
import org.pwv.core.mr.flow.MrFlowCode;
import org.pwv.core.mr.flow.Systole;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.recording.PhaseContrastCodec;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;

/** Ascending and descending aortic flow from a phase-contrast MR slice. */
public final class FlowCurveTracer implements Step {
  /** Headers state the VENC in whole cm/s. */
  private static final double VENC_ROUNDING_CM_PER_S = 0.5;

  private static final Port RECORDINGS =
      Port.of("recordings", "The DICOM Reader's recordings. The phase-contrast ones are traced.");

  private static final Setting<OptionalDouble> VENC =
      Setting.optionalNumber(
              "venc",
              "VENC (cm/s)",
              "The velocity encoding: the velocity at which the phase wraps. When not given, it comes"
                  + " from each header, and a recording whose header lacks it is not traced.",
              1,
              1000)
          .startingAt(150)
          .in("Velocity");
  private static final Setting<Boolean> SUBTRACT_BACKGROUND =
      Setting.flag(
              "subtract-background",
              "Subtract the background offset",
              "Fits a plane to the velocity of still tissue and subtracts it. This matters for the"
                  + " volume of flow, and hardly for its timing.",
              true)
          .advanced()
          .in("Velocity");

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

          Look at the outlines in the view. If one lies on another vessel, choose a seed tool under \
          the slice and click inside the right one. The flow table goes to Wavelet \
          Transit Time, which also needs the length of the arch.""",
          List.of("MRI", "CMR", "phase contrast", "aorta", "VENC", "segmentation", "flow"),
          List.of(RECORDINGS, SeedPoints.PORT, Corrections.PORT),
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
    Corrections.check(setup);
    return Map.of(
        FlowTables.FLOW, FlowTables.FLOW_COLUMNS,
        FlowTables.LUMENS, FlowTables.LUMEN_COLUMNS,
        Problems.PORT, Problems.SCHEMA);
  }

  @Override
  public Set<Correction.Kind> correctionKinds() {
    return SeedPoints.CORRECTIONS;
  }

  @Override
  public Set<Mode> modes() {
    return Set.of(Mode.PHASE_CONTRAST);
  }

  @Override
  public void execute(Run run) {
    Corrections corrections = Corrections.read(run, correctionKinds());
    List<RecordingRow> rows = RecordingRow.read(run, RECORDINGS);
    if (rows.isEmpty()) {
      run.warn("There is no phase-contrast recording to trace; see the reader's problems.");
    }
    var seeds = new SeedPoints(run, rows);
    run.forEach(
        rows,
        row -> {
          LumenSeeds clicked = SeedPoints.corrected(corrections.of(row.subject(), row.recording()));
          boolean isCorrected = !clicked.equals(LumenSeeds.NONE);
          return new Job(
              row.label(),
              out -> trace(run, row, clicked.or(seeds.of(row)), isCorrected, out),
              (reason, out) -> {
                FlowTables.addFailure(out, row, reason, isCorrected);
                out.show(() -> FlowCharts.failed(row, reason));
              });
        });
    corrections.reportUnmatched(run);
  }

  private static void trace(
      Run run, RecordingRow row, LumenSeeds seeds, boolean isCorrected, Results out)
      throws UnmeasurableException {
    PhaseContrast recording = PhaseContrastCodec.decode(row.bytes());
    double vencCmPerS = run.get(VENC).orElse(recording.vencCmPerS());
    Systole systole = Systole.of(recording);
    AorticFlow flow;
    try {
      if (Double.isNaN(vencCmPerS)) {
        throw UnmeasurableException.because(
            MrFlowCode.NO_VENC,
            "the header states no velocity encoding; give it with " + VENC.mention());
      }
      flow = AorticFlow.trace(recording, systole, seeds, vencCmPerS, run.get(SUBTRACT_BACKGROUND));
    } catch (UnmeasurableException e) {
      // The slice is still shown, so that seed points can be set on it.
      FlowTables.addFailure(out, row, e.status(), isCorrected);
      out.warnUnlessOk(row.label(), e.status());
      out.show(() -> FlowCharts.failed(row, e.status(), systole));
      return;
    }
    Status status = row.status().and(flow.status());
    if (Math.abs(vencCmPerS - recording.vencCmPerS()) > VENC_ROUNDING_CM_PER_S) {
      status =
          status.caution(
              MrFlowCode.VENC_REPLACED,
              "the VENC given replaces the header's %s cm/s",
              Setting.spell(recording.vencCmPerS()));
    }
    var traced = new Traced(row, recording, systole, flow, vencCmPerS, status, isCorrected);
    FlowTables.add(out, traced);
    out.warnUnlessOk(row.label(), status);
    out.show(() -> FlowCharts.section(traced));
  }
}
