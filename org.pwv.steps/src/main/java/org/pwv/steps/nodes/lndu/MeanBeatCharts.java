package org.pwv.steps.nodes.lndu;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit;
import org.pwv.core.pwv.lndu.mean.MeanBeatFit.FootCurves;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The feet of a subject's mean beats, with what the fit makes of them. */
final class MeanBeatCharts {
  private static final String TIME_AXIS = "Time from the onset (ms)";

  /** How much is shown on each side of the onset, in lengths of the fit. */
  private static final double SHOWN_FITS = 1.6;

  private MeanBeatCharts() {}

  static void add(MeanBeatFit fit, Section section) {
    FootCurves curves = fit.curves(-SHOWN_FITS * fit.durationS(), SHOWN_FITS * fit.durationS());
    double[] timesMs = Arrays.stream(curves.timesS()).map(time -> 1000 * time).toArray();
    double endMs = 1000 * fit.durationS();
    section
        .fact(
            "Beats averaged",
            fit.diameterBeats() + " of diameter, " + fit.velocityBeats() + " of velocity")
        .fact("SD from noise", 100 * fit.noiseShare(), 1, "%")
        .fact("Reflected over forward wave, at mid-upstroke", fit.reflectedShare(), 2, "")
        .chart(
            new Chart("Mean diameter at the foot", TIME_AXIS, "Diameter (mm)")
                .span("Fitted upstroke", Ink.SKY, 0, endMs)
                .points("Mean beat", Ink.BLUE, timesMs, inMm(curves.measured()))
                .line("Fit", Ink.ORANGE, timesMs, inMm(curves.fitted()))
                .dashed("Without reflections", Ink.BLACK, timesMs, inMm(curves.unreflected())))
        .chart(
            new Chart("Mean velocity at the foot", TIME_AXIS, "Velocity (m/s)")
                .span("Fitted upstroke", Ink.SKY, 0, endMs)
                .line("Mean beat", Ink.GREEN, timesMs, curves.velocityMPerS()));
  }

  private static double[] inMm(double[] lnDiameter) {
    return Arrays.stream(lnDiameter).map(FastMath::exp).toArray();
  }
}
