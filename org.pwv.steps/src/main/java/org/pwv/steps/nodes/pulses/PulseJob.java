package org.pwv.steps.nodes.pulses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.Trust;
import org.pwv.core.pwv.pulses.Foot;
import org.pwv.core.pwv.pulses.FootRule;
import org.pwv.core.pwv.pulses.PulseTransit;
import org.pwv.core.pwv.pulses.TimedBeat;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.grouping.Grouping;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Row;

/**
 * Measures one pair of pulses, and writes its rows and its section whether or not that succeeds.
 */
record PulseJob(
    Grouping.Key key, List<Row> rows, PulseColumns columns, PulsePath path, boolean isCharted) {
  private static final String TITLE = "Pulse transit time";

  Job job() {
    return new Job(key.label(), this::measure, this::fail);
  }

  private void fail(Status reason, Results out) {
    for (FootRule rule : FootRule.values()) {
      out.add(
          PwvTable.PORT,
          key.row()
              .with(PwvTable.cells(rule.label(), Estimate.MISSING, reason))
              .set(Columns.PATH_LENGTH_MM, path.mm(rows)));
    }
    out.add(PulseTransitTime.BEATS, key.row().status(reason));
    out.show(() -> new Section(key.subject(), key.title(TITLE), reason));
  }

  private void measure(Results out) throws UnmeasurableException {
    var input = new PulseRows(columns, rows);
    Status ofInput = input.status();
    if (!ofInput.isUsable()) {
      throw new UnmeasurableException(ofInput);
    }
    PulseTransit transit = input.measure();
    double pathMm = path.mm(rows);
    var results = new ArrayList<RuleResult>();
    for (FootRule rule : FootRule.values()) {
      RuleResult result = RuleResult.of(rule, transit.delay(rule), pathMm, ofInput);
      results.add(result);
      out.add(
          PwvTable.PORT,
          key.row()
              .with(PwvTable.cells(rule.label(), result.pwv(), result.status()))
              .set(PulseTransitTime.TRANSIT_MS, result.transitMs())
              .set(PulseTransitTime.TRANSIT_SD_MS, 1000 * result.delay().beatSdS())
              .set(Columns.PATH_LENGTH_MM, pathMm)
              .set(PulseTransitTime.HEART_RATE, transit.ratePerMinute())
              .set(PulseTransitTime.HEART_RATE_CHANGE, transit.rateChangePerMinute())
              .set(PwvTable.NOISE_SHARE, result.delay().noiseShare())
              .set(PwvTable.INTERVAL_BASIS, PwvTable.beatToBeat(result.pwv())));
    }
    Status status = results.get(0).status();
    writeBeats(transit, status, pathMm, out);
    out.warnUnlessOk(key.label(), status);
    out.show(
        () -> {
          Section section =
              PulseCharts.facts(
                  new Section(key.subject(), key.title(TITLE), status), transit, results, pathMm);
          return isCharted ? PulseCharts.charts(section, transit) : section;
        });
  }

  /** No beat of a refused measurement is usable, or a later mean of the beats would revive it. */
  private void writeBeats(PulseTransit transit, Status ofAll, double pathMm, Results out) {
    var transitsS = new EnumMap<FootRule, double[]>(FootRule.class);
    Arrays.stream(FootRule.values()).forEach(rule -> transitsS.put(rule, transit.transitsS(rule)));
    double[] tangentsS = transit.transitsS(FootRule.TANGENT);
    for (int i = 0; i < transit.beats().size(); i++) {
      TimedBeat beat = transit.beats().get(i);
      double pwv = pathMm / 1000 / tangentsS[i];
      Status status =
          Status.all(List.of(beat.status(), ofAll.isUsable() ? Trust.ofSpeed(pwv) : ofAll));
      Cells row =
          key.row()
              .set(Columns.BEAT, i + 1)
              .set(PulseTransitTime.R_PEAK_S, Numbers.toMillionths(beat.rPeakS()))
              .set(PulseTransitTime.PROXIMAL_FOOT_S, footS(beat.proximal()))
              .set(PulseTransitTime.DISTAL_FOOT_S, footS(beat.distal()))
              .set(Columns.PWV_M_PER_S, status.isUsable() ? pwv : Double.NaN)
              .status(status);
      for (var ofRule : transitsS.entrySet()) {
        row.set(
            PulseTransitTime.transitColumn(ofRule.getKey()),
            Numbers.toMillionths(1000 * ofRule.getValue()[i]));
      }
      out.add(PulseTransitTime.BEATS, row);
    }
  }

  private static double footS(Optional<Foot> foot) {
    return Numbers.toMillionths(foot.map(Foot::tangentS).orElse(Double.NaN));
  }
}
