package org.pwv.steps.nodes.tdi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.pwv.tdi.PairDelay;
import org.pwv.core.pwv.tdi.TdiBeat;
import org.pwv.core.pwv.tdi.TdiOptions;
import org.pwv.core.pwv.tdi.TdiResult;
import org.pwv.core.pwv.tdi.WallVelocities;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.settings.Setting;

/** The view of one recording: delay against distance, each beat's PWV, and the traces. */
final class TdiCharts {
  private static final String VELOCITY_AXIS = "Wall velocity (mm/s)";
  private static final int MOST_POINTS = 2000;

  private TdiCharts() {}

  static Section section(
      Grouping.Key key,
      Status status,
      WallVelocities velocities,
      TdiResult result,
      TdiOptions options) {
    Estimate pwv = result.pwv();
    boolean measured = status.isUsable();
    var section =
        new Section(key.subject(), title(key), status)
            .leads()
            .headline(measured ? Section.number(pwv.value(), 2) + " m/s" : "no PWV")
            .fact("PWV", pwv.value(), 2, "m/s")
            .fact("Beat-to-beat 95% interval", pwv, 2, "m/s")
            .fact("Quality", Setting.spell(result.grade()))
            .fact("Procedure", Setting.spell(options.procedure()))
            .fact("Beats used", result.quality().beats() + " of " + result.beats().size())
            .fact("Lines used", result.quality().lines() + " of " + velocities.lines().size())
            .fact("Correlation", result.quality().correlation(), 3, "")
            .fact("Frame rate", velocities.frameRateHz(), 0, "frames/s")
            .chart(delays(result, options));
    if (measured) {
      section.chart(beats(result));
    }
    return section.chart(traces(velocities, result.beats()));
  }

  /** Shows the samples as they came, since what is wrong with them is often plain to see. */
  static Section failure(Grouping.Key key, Status reason, LineTable.Samples samples) {
    var section = new Section(key.subject(), title(key), reason).headline("no PWV");
    double first = Numbers.min(samples.positionsMm());
    int[] rows =
        IntStream.range(0, samples.timesS().length)
            .filter(i -> samples.positionsMm()[i] == first)
            .limit(MOST_POINTS)
            .toArray();
    if (rows.length > 1) {
      section.chart(
          new Chart("The first line's samples", "Time (s)", VELOCITY_AXIS)
              .wide()
              .points(
                  "",
                  Ink.BLUE,
                  Arrays.stream(rows).mapToDouble(i -> samples.timesS()[i]).toArray(),
                  Arrays.stream(rows).mapToDouble(i -> samples.velocitiesMmPerS()[i]).toArray()));
    }
    return section;
  }

  private static String title(Grouping.Key key) {
    return key.title("TDI PWV");
  }

  private static Chart delays(TdiResult result, TdiOptions options) {
    List<PairDelay> pairs = result.pairs();
    double[] distances = pairs.stream().mapToDouble(PairDelay::distanceMm).toArray();
    var chart = new Chart("Delay against distance", "Distance between lines (mm)", "Delay (ms)");
    if (options.scanSlowness() != 0) {
      chart.points(
          "Before scan correction",
          Ink.GREY,
          distances,
          pairs.stream().mapToDouble(PairDelay::delayMs).toArray());
    }
    double reach = Numbers.max(distances);
    double slowness = result.measuredSlowness() + options.scanSlowness();
    return chart
        .points(
            "Pair of lines",
            Ink.BLUE,
            distances,
            pairs.stream().mapToDouble(p -> p.trueDelayMs(options)).toArray())
        .line("Fit", Ink.VERMILION, new double[] {0, reach}, new double[] {0, reach * slowness});
  }

  private static Chart beats(TdiResult result) {
    double[] speeds = result.beats().stream().mapToDouble(TdiBeat::pwvMPerS).toArray();
    double[] times =
        result.beats().stream().mapToDouble(b -> (b.startS() + b.endS()) / 2).toArray();
    Estimate pwv = result.pwv();
    return new Chart("PWV of each beat", "Time (s)", "PWV (m/s)")
        .horizontals(
            "Beat-to-beat 95% interval",
            Ink.GREY, Numbers.finite(new double[] {pwv.low(), pwv.high()}))
        .horizontals("Recording", Ink.VERMILION, pwv.value())
        .points("Beat", Ink.BLUE, times, speeds);
  }

  private static Chart traces(WallVelocities velocities, List<TdiBeat> beats) {
    var chart = new Chart("The first and last lines", "Time (s)", VELOCITY_AXIS).wide();
    int number = 0;
    for (TdiBeat beat : beats) {
      chart.beat(++number, beat.startS(), beat.endS(), beat.status());
    }
    for (int index : new int[] {0, velocities.lines().size() - 1}) {
      Signal line = velocities.lines().get(index);
      String name = Section.number(velocities.positionsMm()[index], 1) + " mm";
      chart.line(name, index == 0 ? Ink.BLUE : Ink.ORANGE, line.timesS(), line.values());
    }
    return chart;
  }
}
