package org.pwv.steps.nodes.transit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.PalettePng;
import org.pwv.core.imaging.Raster;
import org.pwv.core.pwv.transit.CrossSpectrum;
import org.pwv.core.pwv.transit.FlowBeat;
import org.pwv.core.pwv.transit.FlowPulse;
import org.pwv.core.pwv.transit.TransitMethod;
import org.pwv.core.pwv.transit.TransitResult;
import org.pwv.core.pwv.transit.TransitTimes;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The view: flow curves, their upslopes overlaid, and the cross-spectrum. */
record TransitCharts(Grouping.Key key, Map<TransitMethod, TransitResult> results, double lengthMm) {
  private static final String TITLE = "Transit time";
  private static final String TIME = "Time (s)";
  private static final String FREQUENCY = "Pseudo-frequency (Hz)";
  private static final int UPSLOPE_POINTS = 40;
  private static final int MAP_WIDTH = 64;
  private static final int MAP_HEIGHT = 32;
  private static final int[] SHADES = IntStream.range(0, 16).map(i -> shade(i / 15.0)).toArray();

  static Section omissions(int uncharted, int all) {
    return new Section("", "Subjects without charts", Status.OK)
        .fact("Measurements", Integer.toString(all))
        .fact("Listed only if failed, or doubtful beyond noise", Integer.toString(uncharted))
        .fact("To chart more", WaveletTransitTime.CHARTED_SUBJECTS.mention());
  }

  static Section failed(Grouping.Key key, Status reason, FlowInput.Curves curves) {
    var section = new Section(key.subject(), key.title(TITLE), reason).headline("no PWV");
    if (Numbers.finite(curves.timesS()).length > 0) {
      section.chart(
          new Chart("Flow as given", TIME, "Flow (ml/s)")
              .points("ascending", Ink.VERMILION, curves.timesS(), curves.ascending())
              .points("descending", Ink.BLUE, curves.timesS(), curves.descending()));
    }
    return section.leads();
  }

  TransitResult of(TransitMethod method) {
    return Objects.requireNonNull(results.get(method));
  }

  /** The section has the status of the robust row, whose value heads it. */
  Section summary() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Method", "Transit time (ms)", "PWV (m/s)", "Noise (SD, %)", "Status"));
    for (TransitResult result : results.values()) {
      table.add(
          List.of(
              result.method().label(),
              Section.number(result.transitMs(), 1),
              Section.number(result.pwv().value(), 2),
              Section.number(100 * result.noiseShare(), 0),
              result.status().text()));
    }
    TransitResult robust = of(TransitMethod.ROBUST);
    double pwv = robust.pwv().value();
    var section =
        new Section(key.subject(), key.title(TITLE), robust.status())
            .headline(Double.isNaN(pwv) ? "no PWV" : Section.number(pwv, 2) + " m/s")
            .fact("PWV (robust)", pwv, 2, "m/s");
    if (robust.transitS().n() > 1) {
      section
          .fact("Beat-to-beat 95% interval", robust.pwv(), 2, "m/s")
          .fact("Beats", robust.pwv().n(), 0, "");
    }
    return section.fact("Path length", lengthMm, 1, "mm").table(table).leads();
  }

  /** Of several beats, the first is drawn. */
  Section charted(TransitTimes times) {
    FlowBeat beat = times.beats().get(0);
    double robustS = of(TransitMethod.ROBUST).transitS().value();
    Section section =
        summary()
            .fact(
                "Frames",
                beat.frameCount() + " of " + Section.number(1000 * beat.frameS(), 1) + " ms")
            .chart(flow(beat))
            .chart(upslopes(beat, robustS));
    try {
      CrossSpectrum upslope = times.spectrum(0);
      return section.chart(modulus(times.wholeSpectrum(0), upslope)).chart(delays(upslope));
    } catch (UnmeasurableException e) {
      return section.fact("No cross-spectrum", e.reason());
    }
  }

  private static Chart flow(FlowBeat beat) {
    Signal ascending = beat.ascending().frames();
    double[] timesS = ascending.timesS();
    return new Chart("Flow, systole upward", TIME, "Flow (ml/s)")
        .span("upslope", Ink.GREY, beat.ascending().footS(), beat.ascending().peakS())
        .line("ascending", Ink.VERMILION, timesS, ascending.values())
        .line("descending", Ink.BLUE, timesS, beat.descending().frames().values());
  }

  private static Chart upslopes(FlowBeat beat, double transitS) {
    FlowPulse ascending = beat.ascending();
    FlowPulse descending = beat.descending();
    double fromS = ascending.footS() - 0.5 * (ascending.peakS() - ascending.footS());
    double toS = Math.max(ascending.peakS(), descending.peakS());
    double[] timesS = new double[UPSLOPE_POINTS];
    Arrays.setAll(timesS, i -> fromS + i * (toS - fromS) / (UPSLOPE_POINTS - 1));
    return new Chart("Scaled upslopes", TIME, "Share of the pulse")
        .line("ascending", Ink.VERMILION, timesS, scaled(ascending, timesS, 0))
        .line("descending", Ink.BLUE, timesS, scaled(descending, timesS, 0))
        .dashed(
            "descending, less the robust delay",
            Ink.BLUE,
            timesS,
            scaled(descending, timesS, transitS))
        .verticals("feet", Ink.GREY, ascending.footS(), descending.footS());
  }

  private static double[] scaled(FlowPulse pulse, double[] timesS, double shiftS) {
    double[] shares = new double[timesS.length];
    for (int i = 0; i < shares.length; i++) {
      double timeS = timesS[i] + shiftS;
      shares[i] = timeS <= pulse.peakS() ? pulse.upslopeAt(timeS) : Double.NaN;
    }
    return shares;
  }

  private Chart delays(CrossSpectrum upslope) {
    double[] frequenciesHz = upslope.frequenciesHz();
    double[] delaysMs = new double[frequenciesHz.length];
    Arrays.setAll(delaysMs, row -> 1000 * upslope.delayS(row));
    double waveletMs = of(TransitMethod.WAVELET).transitMs();
    double robustMs = of(TransitMethod.ROBUST).transitMs();
    return new Chart("Cross-spectrum phase on the upslope", FREQUENCY, "Delay (ms)")
        .horizontals("wavelet", Ink.ORANGE, waveletMs)
        .horizontals("robust", Ink.GREEN, robustMs)
        .points("each frequency", Ink.BLACK, frequenciesHz, delaysMs)
        .yRange(
            Math.min(0, Numbers.min(delaysMs)),
            1.2 * Numbers.max(new double[] {robustMs, Numbers.max(delaysMs)}));
  }

  private static Chart modulus(CrossSpectrum whole, CrossSpectrum upslope) {
    double[] frequenciesHz = whole.frequenciesHz();
    double[] timesS = whole.timesS();
    double lowHz = 0.9 * frequenciesHz[0];
    double highHz = 1.1 * frequenciesHz[frequenciesHz.length - 1];
    double most = 0;
    for (double[] weights : whole.weights()) {
      most = Math.max(most, Numbers.max(weights));
    }
    byte[] map = new byte[MAP_WIDTH * MAP_HEIGHT];
    for (int y = 0; y < MAP_HEIGHT; y++) {
      double hz = highHz - (y + 0.5) * (highHz - lowHz) / MAP_HEIGHT;
      shadeRow(weightsAt(whole, hz), most, map, y * MAP_WIDTH);
    }
    double[] usedS = upslope.timesS();
    return new Chart("Cross-spectrum modulus, darker is stronger", TIME, FREQUENCY)
        .png(
            PalettePng.of(MAP_WIDTH, MAP_HEIGHT, map, SHADES),
            MAP_WIDTH,
            MAP_HEIGHT,
            timesS[0],
            timesS[timesS.length - 1],
            highHz,
            lowHz)
        .box("part used", Ink.ORANGE, usedS[0], usedS[usedS.length - 1], lowHz, highHz);
  }

  private static void shadeRow(double[] weights, double most, byte[] map, int start) {
    for (int x = 0; x < MAP_WIDTH; x++) {
      double weight = Numbers.interpolate(weights, (x + 0.5) * (weights.length - 1) / MAP_WIDTH);
      map[start + x] = (byte) (Math.sqrt(weight / most) * (SHADES.length - 1) + 0.5);
    }
  }

  private static double[] weightsAt(CrossSpectrum spectrum, double hz) {
    double[] rowsHz = spectrum.frequenciesHz();
    int above = 0;
    while (above < rowsHz.length && rowsHz[above] < hz) {
      above++;
    }
    if (above == 0 || above == rowsHz.length) {
      return spectrum.weights()[Math.max(0, above - 1)];
    }
    double share = (hz - rowsHz[above - 1]) / (rowsHz[above] - rowsHz[above - 1]);
    double[] lower = spectrum.weights()[above - 1];
    double[] upper = spectrum.weights()[above];
    double[] between = new double[lower.length];
    for (int i = 0; i < between.length; i++) {
      between[i] = lower[i] + share * (upper[i] - lower[i]);
    }
    return between;
  }

  /** White to dark blue. */
  private static int shade(double share) {
    return Raster.pack(
        (int) (255 * (1 - share)), (int) (255 - 200 * share), (int) (255 - 135 * share));
  }
}
