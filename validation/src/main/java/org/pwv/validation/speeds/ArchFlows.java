package org.pwv.validation.speeds;

import java.util.Arrays;
import java.util.Random;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Pulse;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.validation.nodes.Rows;

/** One period of a subject's ascending and descending flow, without noise. */
record ArchFlows(
    double periodS, double[] ascending, double[] descending, double pathMm, double pwv) {
  private static final int POINTS_A_BEAT = 400;
  private static final int POINTS_A_FRAME = 50;

  /**
   * How MR records a beat.
   *
   * @param noise the SD of a frame, as a share of a peak
   * @param isNoiseEqual whether both curves get the ascending one's noise, or each its own
   */
  record Scan(int frames, double noise, boolean isNoiseEqual) {}

  /** With a steady heart, so that one beat is a period. */
  static ArchFlows of(Examination subject) {
    Pulse pulse = subject.aorta().heartRateVariation(0).strokeVariation(0).pulse(3, subject.seed());
    double startS = pulse.rPeaksS()[0];
    double periodS = pulse.rPeaksS()[1] - startS;
    double pathMm = subject.subject().archLengthMm();
    double[][] flows = new double[2][POINTS_A_BEAT];
    for (int i = 0; i < POINTS_A_BEAT; i++) {
      flows[0][i] = pulse.flowMlPerS(startS + i * periodS / POINTS_A_BEAT, 0);
      flows[1][i] = pulse.flowMlPerS(startS + i * periodS / POINTS_A_BEAT, pathMm);
    }
    return new ArchFlows(periodS, flows[0], flows[1], pathMm, subject.trueSpeeds().archMPerS());
  }

  static ArchFlows ofReferenceTree(ReferenceSubject subject) {
    return new ArchFlows(
        subject.truth().number("period_s"),
        subject.period().numbers("ascending_flow_ml_per_s"),
        subject.period().numbers("descending_flow_ml_per_s"),
        subject.truth().number("arch_length_mm"),
        subject.truth().number("arch_m_per_s"));
  }

  static ArchFlows ofPulseWaveDatabase(ReferenceSubject subject) {
    double[] timesS = subject.period().numbers("time_s");
    return new ArchFlows(
        timesS.length * (timesS[1] - timesS[0]),
        subject.period().numbers("flow_ascending_ml_per_s"),
        subject.period().numbers("flow_descending_ml_per_s"),
        subject.period().numbers("path_length_mm")[0],
        subject.truth().number("true_pwv_m_per_s"));
  }

  /** The same ascending flow, followed by its own delayed copy. */
  ArchFlows asPureDelay() {
    double delayShare = pathMm / 1000 / pwv / periodS;
    int points = ascending.length;
    return new ArchFlows(
        periodS, framed(ascending, points, 0), framed(ascending, points, -delayShare), pathMm, pwv);
  }

  /** A table of one gated beat, with a trigger and noise of its own. */
  Rows scanned(Scan scan, long seed) {
    var random = new Random(seed);
    double trigger = random.nextDouble();
    double[] first = framed(ascending, scan.frames, trigger);
    double[] second = framed(descending, scan.frames, trigger);
    double firstSd = scan.noise * Numbers.max(first);
    double secondSd = scan.isNoiseEqual ? firstSd : scan.noise * Numbers.max(second);
    Rows table = table();
    for (int i = 0; i < scan.frames; i++) {
      table.add(
          i * periodS / scan.frames,
          first[i] + firstSd * random.nextGaussian(),
          second[i] + secondSd * random.nextGaussian());
    }
    return table;
  }

  static Rows table() {
    return Rows.of(
        Columns.TIME_S, Columns.FLOW_ASCENDING_ML_PER_S, Columns.FLOW_DESCENDING_ML_PER_S);
  }

  /** The means of a periodic curve over equal frames, starting at a share of its period. */
  static double[] framed(double[] beat, int frames, double start) {
    double[] closed = Arrays.copyOf(beat, beat.length + 1);
    closed[beat.length] = beat[0];
    double[] means = new double[frames];
    for (int i = 0; i < frames * POINTS_A_FRAME; i++) {
      double phase = start + (i + 0.5) / (frames * POINTS_A_FRAME);
      means[i / POINTS_A_FRAME] +=
          Numbers.interpolate(closed, (phase - Math.floor(phase)) * beat.length) / POINTS_A_FRAME;
    }
    return means;
  }
}
