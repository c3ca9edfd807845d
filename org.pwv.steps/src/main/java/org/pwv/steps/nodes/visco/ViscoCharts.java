package org.pwv.steps.nodes.visco;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.pwv.visco.PwvCurve;
import org.pwv.core.pwv.visco.ViscoBeat;
import org.pwv.core.pwv.visco.ViscoResult;
import org.pwv.core.pwv.visco.WallFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The view of one recording: its loops before and after, PWV(P), and the waveforms. */
final class ViscoCharts {
  private static final String PRESSURE_AXIS = "Pressure (mmHg)";
  private static final String DIAMETER_AXIS = "Diameter (mm)";
  private static final String TIME_AXIS = "Time (s)";
  private static final int MOST_LOOPS = 12;
  private static final int LOOP_POINTS = 200;
  private static final int TRACE_POINTS = 3000;

  private ViscoCharts() {}

  static Section section(Grouping.Key key, Status status, ViscoResult result) {
    var section = new Section(key.subject(), title(key), status).leads();
    if (!status.isUsable()) {
      section.headline("no PWV").chart(measuredLoops(thinned(result.beats(), MOST_LOOPS)));
    } else {
      addFacts(section, result);
      section.chart(loops(result)).chart(curves(result));
    }
    return section
        .chart(
            trace(
                "Filtered pressure", PRESSURE_AXIS, result.waveforms().pressure(), result.beats()))
        .chart(trace("Filtered diameter", DIAMETER_AXIS, result.waveforms().diameter(), List.of()));
  }

  /** Shows the samples as they came, since what is wrong with them is often plain to see. */
  static Section failure(
      Grouping.Key key, Status reason, double[] timesS, double[] pressure, double[] diameter) {
    double[] times = thinned(timesS, TRACE_POINTS);
    return new Section(key.subject(), title(key), reason)
        .headline("no PWV")
        .chart(
            new Chart("Pressure samples", TIME_AXIS, PRESSURE_AXIS)
                .points("", Ink.BLUE, times, thinned(pressure, TRACE_POINTS)))
        .chart(
            new Chart("Diameter samples", TIME_AXIS, DIAMETER_AXIS)
                .points("", Ink.BLUE, times, thinned(diameter, TRACE_POINTS)));
  }

  private static String title(Grouping.Key key) {
    return key.title("Viscoelastic Bramwell-Hill PWV");
  }

  private static void addFacts(Section section, ViscoResult result) {
    Estimate pwv = result.mean(WallFit::diastolicPwvMPerS);
    section
        .headline(Section.number(pwv.value(), 2) + " m/s")
        .fact("Diastolic PWV", pwv.value(), 2, "m/s")
        .fact("Beat-to-beat 95% interval", pwv, 2, "m/s")
        .fact("Systolic PWV", result.meanCurve().systolicMPerS(), 2, "m/s")
        .fact("Plain Bramwell-Hill", result.mean(WallFit::chordPwvMPerS).value(), 2, "m/s")
        .fact("Viscosity η", result.mean(WallFit::eta).value(), 2, "mmHg·s/mm")
        .fact("Stiffness β", result.mean(fit -> fit.wall().beta()).value(), 2, "")
        .fact("β from extremes", result.mean(WallFit::betaRef).value(), 2, "")
        .fact("Loop area before", result.mean(WallFit::areaBefore).value(), 2, "mmHg·mm")
        .fact("Loop area after", result.mean(WallFit::areaAfter).value(), 2, "mmHg·mm")
        .fact("r² of the fit", result.mean(WallFit::r2).value(), 4, "")
        .fact("Beats used", pwv.n() + " of " + result.beats().size());
  }

  private static Chart measuredLoops(List<ViscoBeat> beats) {
    return new Chart("Pressure–diameter loops", DIAMETER_AXIS, PRESSURE_AXIS)
        .line(
            "Measured",
            Ink.GREY,
            joined(beats, b -> b.loop().diameterMm()),
            joined(beats, b -> b.loop().pressureMmHg()));
  }

  private static Chart loops(ViscoResult result) {
    List<ViscoBeat> beats =
        thinned(result.beats().stream().filter(b -> b.usedFit().isPresent()).toList(), MOST_LOOPS);
    PwvCurve mean = result.meanCurve();
    return measuredLoops(beats)
        .line(
            "Viscous pressure removed",
            Ink.BLUE,
            joined(beats, b -> b.loop().diameterMm()),
            joined(beats, b -> b.loop().elasticPressureMmHg(b.fit().orElseThrow().eta())))
        .dashed("Exponential", Ink.VERMILION, mean.diameterMm(), mean.pressureMmHg());
  }

  private static Chart curves(ViscoResult result) {
    List<PwvCurve> curves =
        thinned(result.fits(), MOST_LOOPS).stream().map(WallFit::curve).toList();
    PwvCurve mean = result.meanCurve();
    return new Chart("PWV against pressure", "Elastic pressure (mmHg)", "PWV (m/s)")
        .line(
            "Beat",
            Ink.SKY,
            joined(curves, PwvCurve::pressureMmHg),
            joined(curves, PwvCurve::pwvMPerS))
        .line("Mean", Ink.VERMILION, mean.pressureMmHg(), mean.pwvMPerS())
        .horizontals("Plain Bramwell-Hill", Ink.GREY, result.mean(WallFit::chordPwvMPerS).value());
  }

  private static Chart trace(String title, String axis, Signal signal, List<ViscoBeat> beats) {
    var chart = new Chart(title, TIME_AXIS, axis).wide();
    int number = 0;
    for (ViscoBeat beat : beats) {
      chart.beat(++number, beat.loop().startS(), beat.loop().endS(), beat.status());
    }
    return chart.line(
        "",
        Ink.BLUE,
        thinned(signal.timesS(), TRACE_POINTS),
        thinned(signal.values(), TRACE_POINTS));
  }

  /** Several curves as one line, with a break after each. */
  private static <T> double[] joined(List<T> items, Function<T, double[]> curve) {
    return items.stream()
        .flatMapToDouble(
            item ->
                DoubleStream.concat(
                    Arrays.stream(thinned(curve.apply(item), LOOP_POINTS)),
                    DoubleStream.of(Double.NaN)))
        .toArray();
  }

  private static double[] thinned(double[] values, int most) {
    return Numbers.everyNth(values, Numbers.strideFor(values.length, most));
  }

  private static <T> List<T> thinned(List<T> items, int most) {
    int stride = Numbers.strideFor(items.size(), most);
    return IntStream.iterate(0, i -> i < items.size(), i -> i + stride)
        .mapToObj(items::get)
        .toList();
  }
}
