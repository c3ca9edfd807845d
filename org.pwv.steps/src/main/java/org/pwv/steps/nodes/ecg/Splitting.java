package org.pwv.steps.nodes.ecg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pwv.core.beats.BeatCode;
import org.pwv.core.beats.Rhythm;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.report.Canvas;
import org.pwv.steps.framework.report.Chart;
import org.pwv.steps.framework.report.Ink;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Cells;

/**
 * Corrects one recording's peaks, and writes its beats, its ECG and its section.
 *
 * @param keys the cells that lead each of its rows
 */
record Splitting(
    String subject, String recording, Cells keys, Corrections.OfRecording corrections) {
  /** A correction names the peak within this time of it. */
  private static final double NEAR_S = 0.1;

  /** In a quick heart, within this share of the cycle. */
  private static final double NEAR_SHARE = 0.3;

  /** A page draws no more of a long ECG than this many points. */
  private static final int MOST_DRAWN = 200_000;

  String label() {
    return subject + " / " + recording;
  }

  /** A job that keeps the recording's row when its measurement fails. */
  Job job(Job.Measurement measurement) {
    return new Job(
        label(),
        measurement,
        (reason, out) -> {
          Problems.add(out, label(), reason, subject);
          fail(reason, out);
        });
  }

  /** Keeps the row and the section of a recording whose problem is already listed. */
  void fail(Status reason, Results out) {
    keepRow(reason, out);
    out.show(() -> section(reason));
  }

  /**
   * Writes everything, also when there is no whole beat.
   *
   * @param rescaled whether a correction changed the whole recording's times
   */
  void write(BeatSource source, double[] breaksS, boolean rescaled, Results out) {
    var changesS = new ArrayList<Double>();
    double[] peaksS = correct(source, changesS);
    var beats = new ArrayList<Rhythm.Beat>();
    for (Rhythm.Beat beat : Rhythm.beats(peaksS, source.signal(), breaksS)) {
      boolean changed = changesS.stream().anyMatch(t -> t >= beat.startS() && t <= beat.endS());
      // Peaks that the user placed overrule a doubt about those that were found.
      Status ofSource = changed ? new Status(true, source.status().findings()) : source.status();
      Status status = Status.all(List.of(ofSource, beat.status()));
      beats.add(new Rhythm.Beat(beat.startS(), beat.endS(), status));
      out.add(
          EcgBeatSplitter.BEATS,
          keys.copy()
              .set(Columns.BEAT, beats.size())
              .set(Columns.START_S, beat.startS())
              .set(Columns.END_S, beat.endS())
              .status(status)
              .set(Columns.CORRECTED, Columns.yesNo(rescaled || changed)));
    }
    Signal signal = source.signal();
    if (source.isEcg()) {
      out.addSamples(
          EcgBeatSplitter.ECG,
          keys.copy().set(EcgBeatSplitter.ECG_UNIT, source.unit()),
          Map.of(
              Columns.TIME_S,
              Numbers.toMillionths(signal.timesS()),
              EcgBeatSplitter.ECG_VALUE,
              signal.values()));
    }
    Status status =
        beats.isEmpty()
            ? noBeat(source)
            : Status.summary(beats.stream().map(Rhythm.Beat::status).toList(), "beats");
    if (beats.isEmpty()) {
      keepRow(status, out);
    }
    if (!status.isUsable()) {
      Problems.report(out, label(), status, subject);
    }
    out.show(() -> draw(section(status), source, peaksS, beats));
  }

  private static Status noBeat(BeatSource source) {
    return source.isEcg()
        ? Status.refused(
            BeatCode.NO_R_PEAKS,
            "fewer than two R peaks were found; check the ECG, record for longer, or add R peaks in the view")
        : EcgBeatSplitter.NO_ECG;
  }

  /** Applies the corrections in table order. An added peak replaces one that lies near it. */
  private double[] correct(BeatSource source, List<Double> changesS) {
    var peaksS =
        new ArrayList<>(Arrays.stream(source.peaksS()).map(Numbers::toMillionths).boxed().toList());
    Signal signal = source.signal();
    double cycleS = Rhythm.usualCycleS(source.peaksS());
    double nearS = cycleS > 0 ? Math.min(NEAR_S, NEAR_SHARE * cycleS) : NEAR_S;
    corrections.take(
        c -> {
          Optional<Double> near =
              peaksS.stream()
                  .filter(t -> Math.abs(t - c.timeS()) <= nearS)
                  .min(Comparator.comparingDouble(t -> Math.abs(t - c.timeS())));
          boolean adds =
              c.kind() == Kind.ADD_R_PEAK
                  && c.timeS() >= signal.startS()
                  && c.timeS() <= signal.timeS(signal.size());
          near.ifPresent(peaksS::remove);
          near.ifPresent(changesS::add);
          if (adds) {
            peaksS.add(c.timeS());
            changesS.add(c.timeS());
          }
          return adds || near.isPresent();
        },
        Kind.ADD_R_PEAK,
        Kind.REMOVE_R_PEAK);
    return peaksS.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  private void keepRow(Status reason, Results out) {
    out.add(
        EcgBeatSplitter.BEATS,
        keys.copy().status(reason).set(Columns.CORRECTED, Columns.yesNo(false)));
  }

  private Section section(Status status) {
    return new Section(subject, "Beats: " + recording, status);
  }

  private Section draw(
      Section section, BeatSource source, double[] peaksS, List<Rhythm.Beat> beats) {
    Signal signal = source.signal();
    Signal drawn = signal.slice(0, Math.min(signal.size(), MOST_DRAWN));
    String name = source.isEcg() ? "ECG" : "Waveform";
    var chart =
        new Chart(
                drawn.size() < signal.size() ? name + ", its first part" : name,
                "Time (s)",
                name + " (" + source.unit() + ")")
            .wide();
    double lastS = drawn.timeS(drawn.size());
    for (int i = 0; i < beats.size() && beats.get(i).endS() <= lastS; i++) {
      chart.beat(i + 1, beats.get(i).startS(), beats.get(i).endS(), beats.get(i).status());
    }
    chart
        .verticals(
            source.isEcg() ? "R peaks" : "Starts of beats",
            Ink.VERMILION,
            Arrays.stream(peaksS).filter(t -> t <= lastS).toArray())
        .line(name, Ink.BLUE, drawn.timesS(), drawn.values())
        .correctable(
            Canvas.of(
                subject, recording, Kind.names(List.of(Kind.ADD_R_PEAK, Kind.REMOVE_R_PEAK))));
    return section
        .fact("Beats", beats.size(), 0, "")
        .fact("Heart rate", 60 / Rhythm.usualCycleS(peaksS), 0, "bpm")
        .chart(chart);
  }
}
