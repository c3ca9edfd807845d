package org.pwv.steps.nodes.velocity;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.doppler.DopplerCode;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer;
import org.pwv.core.ultrasound.doppler.EnvelopeTracer.FlowSide;
import org.pwv.core.ultrasound.spectrogram.BaselineCode;
import org.pwv.core.ultrasound.tracing.Tracing;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.nodes.strips.StripCorrections;
import org.pwv.steps.nodes.strips.Tracer;
import org.pwv.steps.nodes.strips.TracerStep;
import org.pwv.steps.nodes.strips.Waveform;

/** Traces blood velocity on spectral Doppler recordings. */
public final class VelocityTracer implements Step {
  private static final TracerStep STEP = new TracerStep(Waveform.VELOCITY);

  private static final Setting<FlowSide> SIDE =
      Setting.choice(
              "flow-side",
              "Forward flow is drawn",
              "The side of the baseline to trace: above or below. Automatic takes the side with the faster flow in systole. Forward flow is positive in the results, wherever it is drawn.",
              FlowSide.AUTOMATIC)
          .in("Envelope")
          .labelled("Automatic", "Above the baseline", "Below the baseline");
  private static final Setting<Double> THRESHOLD =
      Setting.number(
              "envelope-threshold",
              "Envelope threshold",
              "Where the envelope lies, from 0 at the brightness of the noise to 1 at that of the flow just inside it. A lower value takes in fainter, faster flow.",
              EnvelopeTracer.USUAL_THRESHOLD,
              0.02,
              0.98)
          .in("Envelope");
  private static final Setting<OptionalDouble> BASELINE =
      Setting.optionalNumber(
              "baseline-px",
              "Baseline (pixels from the strip's top)",
              "The row of zero velocity in every recording. When not given, the row from DICOM Reader is used: yours always, and the header's unless the picture rules it out. Failing that, the drawn line. To set it for one recording, use the view.",
              0,
              10_000)
          .in("Rows")
          .startingAt(100)
          .advanced();
  private static final Setting<OptionalDouble> SEARCH_LINE =
      Setting.optionalNumber(
              "search-line-px",
              "Search line (pixels from the strip's top)",
              "The row from which the envelope is sought toward the baseline in every recording; it also decides the side. When not given, it lies well beyond the fastest flow.",
              0,
              10_000)
          .in("Rows")
          .startingAt(300)
          .advanced();

  private static final Setting<Boolean> KEEP_PEAKS =
      Setting.flag(
              "keep-peaks",
              "Keep sharp peaks",
              "Puts back the tip that the spline cuts off a sharp peak, such as a carotid's. An aorta's round peaks, and most of any upstroke, stay as the spline draws them. The paper and refined procedures of lnDU Loop take the tips off again.",
              true)
          .in("Smoothing")
          .advanced();

  @Override
  public Description description() {
    return new Description(
        "velocity-tracer",
        "VelocityTracerNodeFactory",
        "Velocity Tracer",
        "Traces the outer envelope of spectral Doppler recordings, beat by beat.",
        """
        Finds the baseline and the side of forward flow, and traces the outer edge of the spectrum to a \
        fraction of a pixel, whatever its colour. Valve clicks, mirror images, the ECG, text and the scanner's \
        own marks are passed over. Flow that wraps round or is cut off by the edge is never graded good. The smoothing spline of Negoita et al. (2018) smooths the envelope and fills its gaps. \
        Reverse flow, on the other side of the baseline, reads as zero. The envelope is the peak velocity \
        across the artery; the profile factor that turns it into the mean is a setting of lnDU Loop.

        Every beat gets a grade and a picture. A beat that cannot be trusted stays in the table, with the \
        reason in its status, and later nodes leave it out.

        Look at the view: the line must lie on the edge of the spectrum. There you can set the baseline, \
        the search line and the threshold, box out an artefact, reject or accept a beat, mend an R peak and \
        set a scale. Feed the resulting table to the corrections port of this node and of ECG Beat Splitter.""",
        List.of("Doppler", "spectrum", "envelope", "velocity", "flow", "ultrasound"),
        STEP.inputs(),
        STEP.outputs(),
        List.of(SIDE, THRESHOLD, BASELINE, SEARCH_LINE, TracerStep.SPLINE, KEEP_PEAKS),
        true);
  }

  @Override
  public Map<Port, Schema> configure(Setup setup) {
    return STEP.configure(setup);
  }

  @Override
  public Set<Kind> correctionKinds() {
    return STEP.waveform().kinds();
  }

  @Override
  public Set<Mode> modes() {
    return Set.of(STEP.waveform().mode());
  }

  @Override
  public void execute(Run run) {
    STEP.execute(run, (corrected, beats, offer) -> trace(run.setup(), corrected, beats.startsS()));
  }

  private static Tracer.Traced trace(Setup setup, StripCorrections corrected, double[] startsS)
      throws UnmeasurableException {
    int top = corrected.strip().dataTop();
    var usual =
        new EnvelopeTracer(
            top + setup.get(BASELINE).orElse(Double.NaN),
            top + setup.get(SEARCH_LINE).orElse(Double.NaN),
            setup.get(SIDE),
            setup.get(THRESHOLD),
            TracerStep.spline(setup, startsS),
            setup.get(KEEP_PEAKS),
            List.of());
    EnvelopeTracer.Result found = corrected.correct(usual).trace(corrected.timedStrip(), startsS);
    return new Tracer.Traced(
        advised(found.tracing()),
        found.splinePx(),
        found.baselineRow(),
        found.searchRow() > found.baselineRow() ? 1 : -1,
        new double[] {found.baselineRow(), found.searchRow()});
  }

  /** The tracing, with the setting that mends each of its faults. */
  private static Tracing advised(Tracing tracing) {
    List<Status> findings =
        tracing.findings().stream()
            .map(
                status ->
                    status
                        .advising(
                            BaselineCode.BASELINE_UNCERTAIN,
                            "set it in the view, or give " + BASELINE.mention())
                        .advising(DopplerCode.FLOW_SIDE_UNCERTAIN, "choose by " + SIDE.mention())
                        .advising(
                            DopplerCode.PEAK_SMOOTHED_AWAY,
                            "raise " + TracerStep.SPLINE.mention() + " in both tracers"))
            .toList();
    return new Tracing(tracing.heightPx(), tracing.edges(), tracing.cutOff(), findings);
  }
}
