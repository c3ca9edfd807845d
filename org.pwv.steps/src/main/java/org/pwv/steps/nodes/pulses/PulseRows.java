package org.pwv.steps.nodes.pulses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.pulses.FootRule;
import org.pwv.core.pwv.pulses.PulseCode;
import org.pwv.core.pwv.pulses.PulseTransit;
import org.pwv.core.signal.SampleClock;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;

/** Turns one measurement's rows into the signals of two sites, and measures them. */
record PulseRows(PulseColumns columns, List<Row> rows) {
  /** Sites that share less of their samples than this were recorded one after the other. */
  private static final double LEAST_SHARED = 0.1;

  PulseTransit measure() throws UnmeasurableException {
    return columns.isStacked() ? stacked() : sideBySide();
  }

  /** What an earlier step said of these rows. */
  Status status() {
    return Status.summary(rows.stream().map(columns.status()::of).toList(), "rows");
  }

  private PulseTransit sideBySide() throws UnmeasurableException {
    List<Row> near = filled(columns.proximal());
    List<Row> far = filled(columns.distal());
    long shared = near.stream().filter(row -> !Double.isNaN(columns.distal().number(row))).count();
    boolean apart = shared < LEAST_SHARED * Math.min(near.size(), far.size());
    if (columns.ecgs().size() == 2 || (apart && !columns.ecgs().isEmpty())) {
      return inTurn(near, far);
    }
    return PulseTransit.together(
        signal("the proximal pulse", columns.proximal(), apart ? near : rows),
        signal("the distal pulse", columns.distal(), apart ? far : rows));
  }

  private PulseTransit stacked() throws UnmeasurableException {
    Map<String, List<Row>> bySite =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    columns.site()::text, LinkedHashMap::new, Collectors.toList()));
    List<String> names = SiteNames.pair(List.copyOf(bySite.keySet()));
    if (names.isEmpty()) {
      throw UnmeasurableException.because(
          PulseCode.NOT_TWO_SITES,
          "the one pulse column holds %d recordings, not two sites; give each pair its own replicate, or choose %s",
          bySite.size(),
          PulseColumns.DISTAL.mention());
    }
    List<Row> near = bySite.getOrDefault(names.get(0), List.of());
    List<Row> far = bySite.getOrDefault(names.get(1), List.of());
    boolean named = names.stream().anyMatch(name -> SiteNames.order(name) != SiteNames.UNKNOWN);
    if (columns.ecgs().isEmpty()) {
      if (columns.siteIsRecording()) {
        throw UnmeasurableException.because(
            PulseCode.NOT_TWO_SITES,
            "two recordings need an ECG to be timed against each other; choose it with %s, or if they share a clock, name the recording column \"site\"",
            PulseColumns.PROXIMAL_ECG.mention());
      }
      return PulseTransit.together(
          signal("the proximal pulse", columns.proximal(), near),
          signal("the distal pulse", columns.distal(), far));
    }
    // Unnamed recordings may come in either order: the pulse reaches the proximal site first.
    PulseTransit transit = inTurn(near, far);
    return !named && transit.delay(FootRule.TANGENT).transitS().value() < 0
        ? inTurn(far, near)
        : transit;
  }

  private PulseTransit inTurn(List<Row> near, List<Row> far) throws UnmeasurableException {
    List<Field> ecgs = columns.ecgs();
    return PulseTransit.inTurn(
        signal("the proximal pulse", columns.proximal(), near),
        signal("the ECG", ecgs.get(0), near),
        signal("the distal pulse", columns.distal(), far),
        signal("the ECG", ecgs.get(ecgs.size() - 1), far));
  }

  /** The rows that hold a sample of a pulse. */
  private List<Row> filled(Field pulse) {
    return rows.stream().filter(row -> !Double.isNaN(pulse.number(row))).toList();
  }

  /** A row that an earlier step refused is a gap. */
  private Signal signal(String name, Field field, List<Row> some) throws UnmeasurableException {
    double[] values =
        some.stream()
            .mapToDouble(
                row -> columns.status().of(row).isUsable() ? field.number(row) : Double.NaN)
            .toArray();
    return SampleClock.of(columns.time().numbers(some)).signal(name, values);
  }
}
