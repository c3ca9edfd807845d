package org.pwv.steps.nodes.pulses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pwv.core.beats.MedianBeat;
import org.pwv.core.pwv.pulses.Foot;
import org.pwv.core.pwv.pulses.FootRule;
import org.pwv.core.pwv.pulses.PulseTransit;
import org.pwv.core.pwv.pulses.SitePulse;
import org.pwv.core.pwv.pulses.TimedBeat;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;

/** The view of one pair of pulses. */
final class PulseCharts {
  /** A page draws no more of a long record than this many beats. */
  private static final int MOST_BEATS = 40;

  private static final int MOST_POINTS = 6000;

  /** The usual beat is drawn over these times from the proximal foot, at a human pace. */
  private static final double BEFORE_S = 0.12;

  private static final double AFTER_S = 0.25;

  private PulseCharts() {}

  static Section facts(
      Section section, PulseTransit transit, List<RuleResult> results, double pathMm) {
    RuleResult tangent = results.get(0);
    if (tangent.status().isUsable()) {
      section.headline(Section.number(tangent.pwv().value(), 2) + " m/s");
    }
    var table = new ArrayList<List<String>>();
    table.add(List.of("Rule", "PWV (m/s)", "Precision (95%)", "Transit (ms)", "Beats", "Status"));
    for (RuleResult result : results) {
      table.add(
          List.of(
              result.rule().label(),
              Section.number(result.pwv().value(), 2),
              Section.interval(result.pwv(), 2),
              Section.number(result.transitMs(), 1),
              Integer.toString(result.pwv().n()),
              result.status().text()));
    }
    return section
        .fact("Recorded", transit.isSequential() ? "one after the other" : "together")
        .fact("Path length", pathMm, 0, "mm")
        .fact("Heart rate", transit.ratePerMinute(), 0, "bpm")
        .table(table);
  }

  static Section charts(Section section, PulseTransit transit) {
    SitePulse proximal = transit.sites().proximal();
    SitePulse distal = transit.sites().distal();
    if (transit.isSequential()) {
      section
          .chart(
              pulse(
                  record("Proximal pulse", transit, b -> b.proximal().isPresent()),
                  "Proximal",
                  Ink.BLUE,
                  proximal))
          .chart(
              pulse(
                  record("Distal pulse", transit, b -> b.distal().isPresent()),
                  "Distal",
                  Ink.VERMILION,
                  distal));
    } else {
      Chart both = record("Pulses", transit, beat -> true);
      section.chart(
          pulse(pulse(both, "Proximal", Ink.BLUE, proximal), "Distal", Ink.VERMILION, distal));
    }
    return section.chart(usualFeet(transit)).chart(beatByBeat(transit));
  }

  /** Marks the beats that are not used, and the R peaks. */
  private static Chart record(String title, PulseTransit transit, Predicate<TimedBeat> shown) {
    var chart = new Chart(title, "Time (s)", "Scaled pulse").wide();
    List<TimedBeat> beats = transit.beats().stream().filter(shown).limit(MOST_BEATS).toList();
    double slowing = transit.sites().proximal().slowing();
    for (TimedBeat beat : beats) {
      if (!beat.status().isUsable()) {
        chart.span(
            "Not used",
            Ink.GREY,
            beat.timeS() - BEFORE_S / slowing,
            beat.timeS() + AFTER_S / slowing);
      }
    }
    return transit.isSequential()
        ? chart.verticals(
            "R peaks", Ink.GREY, beats.stream().mapToDouble(TimedBeat::rPeakS).toArray())
        : chart;
  }

  private static Chart pulse(Chart chart, String name, Ink ink, SitePulse site) {
    Signal signal = site.signal();
    List<Foot> feet = site.feet().stream().limit(MOST_BEATS).toList();
    int end =
        feet.size() < site.feet().size()
            ? (int) signal.indexAt(site.feet().get(MOST_BEATS).troughS())
            : signal.size();
    Signal drawn = signal.slice(0, end);
    int stride = Numbers.strideFor(end, MOST_POINTS);
    double low = Numbers.quantile(drawn.values(), 0.02);
    double height = Numbers.quantile(drawn.values(), 0.98) - low;
    return chart
        .line(
            name,
            ink,
            Numbers.everyNth(drawn.timesS(), stride),
            Arrays.stream(Numbers.everyNth(drawn.values(), stride))
                .map(v -> (v - low) / height)
                .toArray())
        .points(
            name + " feet",
            ink,
            feet.stream().mapToDouble(Foot::tangentS).toArray(),
            feet.stream().mapToDouble(foot -> (foot.level() - low) / height).toArray());
  }

  /** The median upstrokes, the mean transit time apart, with their tangents. */
  private static Chart usualFeet(PulseTransit transit) {
    var chart =
        new Chart("Median upstrokes", "Time from the proximal foot (ms)", "Share of the rise");
    double transitS = transit.delay(FootRule.TANGENT).transitS().value();
    if (Double.isFinite(transitS)) {
      usualFoot(chart, "Proximal", Ink.BLUE, transit.sites().proximal(), 0);
      usualFoot(chart, "Distal", Ink.VERMILION, transit.sites().distal(), transitS);
    }
    return chart;
  }

  private static void usualFoot(Chart chart, String name, Ink ink, SitePulse site, double atS) {
    List<Foot> feet = site.usableFeet();
    double beforeS = BEFORE_S / site.slowing();
    double[] shape =
        MedianBeat.of(
                site.signal(),
                feet.stream().mapToDouble(Foot::tangentS).toArray(),
                -beforeS,
                AFTER_S / site.slowing())
            .shape();
    var usual = new Signal(-beforeS, site.signal().stepS(), shape);
    double level =
        usual.valueAt(
            Numbers.median(feet.stream().mapToDouble(f -> f.troughS() - f.tangentS()).toArray()));
    double rise = Numbers.max(shape) - level;
    double slope = Numbers.median(feet.stream().mapToDouble(Foot::slope).toArray());
    chart
        .line(
            name,
            ink,
            Arrays.stream(usual.timesS()).map(timeS -> 1000 * (timeS + atS)).toArray(),
            Arrays.stream(shape).map(value -> (value - level) / rise).toArray())
        .dashed(
            name + " tangents",
            ink,
            new double[] {1000 * (atS - beforeS / 2), 1000 * atS, 1000 * (atS + rise / slope)},
            new double[] {0, 0, 1});
  }

  private static Chart beatByBeat(PulseTransit transit) {
    var chart = new Chart("Beat by beat", "Beat", "Transit time (ms)");
    double[] numbers = IntStream.rangeClosed(1, transit.beats().size()).asDoubleStream().toArray();
    for (FootRule rule : FootRule.values()) {
      Ink ink =
          switch (rule) {
            case TANGENT -> Ink.BLACK;
            case SECOND_DERIVATIVE -> Ink.ORANGE;
            case DIASTOLIC_PATCH -> Ink.GREEN;
          };
      chart.points(
          rule.label(),
          ink,
          numbers,
          Arrays.stream(transit.transitsS(rule)).map(s -> 1000 * s).toArray());
    }
    return chart;
  }
}
