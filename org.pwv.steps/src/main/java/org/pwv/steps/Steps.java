package org.pwv.steps;

import java.util.List;
import org.pwv.steps.agreement.MethodAgreement;
import org.pwv.steps.api.Step;
import org.pwv.steps.cohort.CohortSimulator;
import org.pwv.steps.diameter.DiameterTracer;
import org.pwv.steps.dicom.DicomReader;
import org.pwv.steps.ecg.EcgBeatSplitter;
import org.pwv.steps.flow.FlowCurveTracer;
import org.pwv.steps.lndu.LnduLoop;
import org.pwv.steps.matcher.BeatGroupMatcher;
import org.pwv.steps.repeatability.Repeatability;
import org.pwv.steps.tdipwv.TdiPwv;
import org.pwv.steps.transit.WaveletTransitTime;
import org.pwv.steps.trimmed.TrimmedMean;
import org.pwv.steps.velocity.VelocityTracer;
import org.pwv.steps.viscobhpwv.ViscoBhPwv;
import org.pwv.steps.wallvelocity.WallVelocityTracer;
import org.pwv.steps.waveforms.WaveformReader;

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
          new WallVelocityTracer(),
          new FlowCurveTracer(),
          new WaveformReader(),
          new MethodAgreement(),
          new Repeatability(),
          new CohortSimulator());

  private Steps() {}

  /** The step of that command. */
  public static Step named(String command) {
    return ALL.stream()
        .filter(step -> step.description().command().equals(command))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No step " + command));
  }
}
