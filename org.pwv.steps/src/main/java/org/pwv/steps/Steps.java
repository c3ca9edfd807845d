package org.pwv.steps;

import java.util.List;
import org.pwv.steps.framework.Step;
import org.pwv.steps.nodes.agreement.MethodAgreement;
import org.pwv.steps.nodes.cohort.CohortSimulator;
import org.pwv.steps.nodes.diameter.DiameterTracer;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.ecg.EcgBeatSplitter;
import org.pwv.steps.nodes.flow.FlowCurveTracer;
import org.pwv.steps.nodes.lndu.LnduLoop;
import org.pwv.steps.nodes.matcher.BeatGroupMatcher;
import org.pwv.steps.nodes.pulses.PulseTransitTime;
import org.pwv.steps.nodes.repeatability.Repeatability;
import org.pwv.steps.nodes.report.StudyReport;
import org.pwv.steps.nodes.sheet.StudySheet;
import org.pwv.steps.nodes.tdi.TdiPwv;
import org.pwv.steps.nodes.transit.WaveletTransitTime;
import org.pwv.steps.nodes.trimmed.TrimmedMean;
import org.pwv.steps.nodes.velocity.VelocityTracer;
import org.pwv.steps.nodes.visco.ViscoBhPwv;
import org.pwv.steps.nodes.wallvelocity.WallVelocityTracer;
import org.pwv.steps.nodes.waveforms.WaveformReader;

/** The catalogue. A step listed here is a KNIME node, a command and an entry in the reference. */
public final class Steps {
  public static final List<Step> ALL =
      List.of(
          new DicomReader(),
          new EcgBeatSplitter(),
          new DiameterTracer(),
          new VelocityTracer(),
          new BeatGroupMatcher(),
          new LnduLoop(),
          new TrimmedMean(),
          new TdiPwv(),
          new ViscoBhPwv(),
          new WaveletTransitTime(),
          new PulseTransitTime(),
          new WallVelocityTracer(),
          new FlowCurveTracer(),
          new WaveformReader(),
          new MethodAgreement(),
          new Repeatability(),
          new CohortSimulator(),
          new StudySheet(),
          new StudyReport());

  private Steps() {}

  /** The step of that command. */
  public static Step named(String command) {
    return ALL.stream()
        .filter(step -> step.description().command().equals(command))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No step " + command));
  }
}
