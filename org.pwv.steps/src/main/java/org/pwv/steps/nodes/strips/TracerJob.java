package org.pwv.steps.nodes.strips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.tracing.BeatJudge;
import org.pwv.core.ultrasound.tracing.BeatPicture;
import org.pwv.core.ultrasound.tracing.BeatQuality;
import org.pwv.core.ultrasound.tracing.Tracing;
import org.pwv.steps.framework.Job;
import org.pwv.steps.framework.Results;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Plausible;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.columns.RecordingRow;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;

/** Traces one recording, and writes its rows and its section whether or not that succeeds. */
record TracerJob(
    Waveform waveform,
    RecordingRow recording,
    List<ListedBeat> listed,
    Corrections.OfRecording corrections) {
  private static final int FEWEST_COLUMNS = 4;
  private static final double OVERHANG_S = 0.05;

  /** A beat's samples before the spline, and what was added to the spline at its peaks. */
  private record BesideSpline(double[] unsmoothed, double[] restored) {}

  Job with(Tracer tracer) {
    return new Job(
        recording.label(),
        recording.isRefused() ? out -> fail(recording.status(), out) : out -> run(tracer, out),
        (reason, out) -> {
          Problems.add(out, recording.label(), reason, recording.subject());
          fail(reason, out);
        });
  }

  private void fail(Status reason, Results out) {
    keepRow(reason, out);
    out.show(() -> StripSection.bare(waveform, recording, reason));
  }

  private void run(Tracer tracer, Results out) throws UnmeasurableException {
    var corrected = new StripCorrections(recording.strip(), corrections);
    var section = new StripSection(waveform, recording, corrected);
    List<ListedBeat> beats = listed.stream().filter(ListedBeat::hasTimes).toList();
    section.beats(beats);
    Status status;
    try {
      Tracer.Traced traced = tracer.trace(corrected, BeatTimes.of(beats), section::offer);
      section.traced(traced);
      requireBeats(beats, traced.tracing());
      Signal values = calibrate(traced.tracing().heightPx(), corrected.strip());
      List<ListedBeat> judged = write(beats, traced, values, corrected, out);
      section.beats(judged);
      section.values(values);
      status = Status.summary(judged.stream().map(ListedBeat::status).toList(), "beats");
    } catch (UnmeasurableException e) {
      status = e.status();
      keepRow(status, out);
    }
    Status outcome = status;
    if (!outcome.isUsable() && listed.stream().noneMatch(beat -> beat.status().equals(outcome))) {
      Problems.report(out, recording.label(), outcome, recording.subject());
    }
    out.show(() -> section.draw(outcome));
  }

  private void requireBeats(List<ListedBeat> beats, Tracing tracing) throws UnmeasurableException {
    double lastS = tracing.heightPx().timeS(tracing.heightPx().size());
    if (beats.isEmpty()) {
      throw new UnmeasurableException(
          listed.stream()
              .map(ListedBeat::status)
              .filter(status -> !status.isUsable())
              .findFirst()
              .orElse(
                  Status.refused(
                      TracerCode.NO_BEATS_LISTED,
                      "the beats table has no beat of this recording; run ECG Beat Splitter on the same recordings")));
    }
    if (beats.stream()
        .anyMatch(
            beat ->
                beat.endS() > lastS + OVERHANG_S || beat.endS() <= Math.max(0, beat.startS()))) {
      throw UnmeasurableException.because(
          TracerCode.BEATS_MISMATCH,
          "a beat lies outside the strip; run ECG Beat Splitter on the same recordings, with the same corrections");
    }
    if (beats.stream().map(ListedBeat::number).distinct().count() < beats.size()) {
      throw UnmeasurableException.because(
          TracerCode.BEATS_MISMATCH,
          "two beats share a number; give each recording of a subject its own name");
    }
  }

  private Signal calibrate(Signal height, Strip strip) throws UnmeasurableException {
    if (!(strip.unitsPerRow() > 0)) {
      throw UnmeasurableException.because(
          RecordingCode.NO_CALIBRATION,
          "the recording has no scale in %s; set one by two points on the tracer's page, or give it to DICOM Reader",
          waveform.unit());
    }
    return height.withValues(
        Numbers.toMillionths(Numbers.scaled(height.values(), strip.unitsPerRow(), 0)));
  }

  private List<ListedBeat> write(
      List<ListedBeat> beats,
      Tracer.Traced traced,
      Signal values,
      StripCorrections corrected,
      Results out)
      throws UnmeasurableException {
    Tracing tracing = traced.tracing();
    double[] restored =
        Numbers.difference(
            values.values(), calibrate(traced.splinePx(), corrected.strip()).values());
    Signal unsmoothed = calibrate(tracing.unsmoothedPx(), corrected.strip());
    var judge =
        new BeatJudge(
            tracing,
            beats.stream().mapToDouble(ListedBeat::startS).toArray(),
            beats.stream().mapToDouble(ListedBeat::endS).toArray());
    Status plausibility =
        Plausible.status(waveform.column(), values.values())
            .reworded(doubt -> "check the scale: " + doubt);
    var judged = new ArrayList<ListedBeat>();
    for (int i = 0; i < beats.size(); i++) {
      ListedBeat beat = beats.get(i);
      Stretch columns = tracing.columns(beat.startS(), beat.endS());
      if (columns.size() < FEWEST_COLUMNS) {
        beat =
            beat.with(
                Status.refused(
                    TracerCode.BEAT_TOO_FEW_COLUMNS,
                    "the beat is too short to trace: check the R peaks"),
                false);
        keepRow(beat.number(), beat.status(), out);
      } else {
        BeatQuality quality = judge.judge(i);
        Status status =
            Status.all(List.of(beat.status(), Status.sum(quality.findings()), plausibility));
        beat =
            overrule(
                beat.with(
                    status.and(recording.doubts()), corrected.touches(beat.startS(), beat.endS())));
        writeBeat(
            beat,
            Verdict.of(status),
            quality,
            values.slice(columns.from(), columns.to()),
            new BesideSpline(columns.of(unsmoothed.values()), columns.of(restored)),
            pictureAndDepths(corrected.strip(), tracing, columns),
            out);
      }
      judged.add(beat);
    }
    return judged;
  }

  private Cells pictureAndDepths(Strip strip, Tracing tracing, Stretch columns) {
    Cells cells =
        recording.row().set(Columns.PICTURE, Blob.of(BeatPicture.png(strip, tracing, columns)));
    for (int i = 0; i < waveform.wallColumns().size(); i++) {
      double rows = Numbers.mean(columns.of(tracing.edges().get(i).smoothed())) - strip.dataTop();
      cells.set(waveform.wallColumns().get(i), Numbers.toMillionths(rows * strip.unitsPerRow()));
    }
    return cells;
  }

  private ListedBeat overrule(ListedBeat beat) {
    Optional<Correction> ruling =
        corrections.last(
            c -> c.isIn(beat.startS(), beat.endS()), Kind.REJECT_BEAT, Kind.ACCEPT_BEAT);
    if (ruling.isEmpty()) {
      return beat;
    }
    if (ruling.get().kind() == Kind.REJECT_BEAT) {
      return beat.with(
          Status.refused(GeneralCode.REJECTED_BY_CORRECTION, "rejected by a correction"), true);
    }
    return beat.with(
        beat.status().isUsable()
            ? Status.OK
            : Status.OK.caution(
                GeneralCode.ACCEPTED_BY_CORRECTION,
                "accepted by a correction, although " + beat.status().message()),
        true);
  }

  private void writeBeat(
      ListedBeat beat,
      Verdict verdict,
      BeatQuality quality,
      Signal values,
      BesideSpline beside,
      Cells shown,
      Results out) {
    Port port = waveform.valuesPort();
    Cells ofBeat =
        recording
            .row()
            .set(Columns.BEAT, beat.number())
            .status(beat.status())
            .set(Columns.CORRECTED, Columns.yesNo(beat.corrected()));
    var samples = new HashMap<Column, double[]>();
    samples.put(Columns.TIME_S, Numbers.toMillionths(values.timesS()));
    samples.put(waveform.column(), values.values());
    samples.put(waveform.unsmoothedColumn(), beside.unsmoothed());
    if (waveform.restoresPeaks()) {
      samples.put(Columns.RESTORED_M_PER_S, Numbers.toMillionths(beside.restored()));
    }
    out.addSamples(port, ofBeat, samples);
    String grade =
        switch (verdict) {
          case GOOD -> "good";
          case DOUBTFUL -> "fair";
          case FAILED -> "poor";
        };
    out.add(
        waveform.qualityPort(),
        ofBeat
            .copy()
            .set(Columns.START_S, beat.startS())
            .set(Columns.END_S, beat.endS())
            .set("grade", grade)
            .set("min_" + waveform.column().name(), Numbers.min(values.values()))
            .set("max_" + waveform.column().name(), Numbers.max(values.values()))
            .set("seen_fraction", Numbers.toMillionths(quality.seenShare()))
            .set("scatter_px", Numbers.toMillionths(quality.scatterPx()))
            .set("shape_r", Numbers.toMillionths(quality.likeness()))
            .with(shown));
  }

  private void keepRow(Status reason, Results out) {
    keepRow(null, reason, out);
  }

  private void keepRow(@Nullable Integer beat, Status reason, Results out) {
    out.add(
        waveform.valuesPort(),
        recording
            .row()
            .set(Columns.BEAT, beat)
            .status(reason)
            .set(Columns.CORRECTED, Columns.yesNo(false)));
  }
}
