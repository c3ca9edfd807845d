package org.pwv.steps.nodes.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Strip;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Signal;
import org.pwv.core.signal.Stretch;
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
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.framework.corrections.Correction;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Port;

/** Traces one recording, and writes its rows and its section whether or not that succeeds. */
record TracerJob(
    Waveform waveform,
    RecordingRow recording,
    List<ListedBeat> listed,
    Corrections.OfRecording corrections,
    List<String> provenance) {
  private static final int FEWEST_COLUMNS = 4;
  private static final double OVERHANG_S = 0.05;

  Job with(Tracer tracer) {
    return new Job(
        recording.label(),
        recording.isRefused() ? out -> fail(recording.status(), out) : out -> run(tracer, out),
        (reason, out) -> {
          Problems.add(out, recording.label(), reason, recording.subject());
          fail(reason, out);
        });
  }

  private void fail(String reason, Results out) {
    keepRow(reason, out);
    out.show(() -> StripSection.bare(waveform, recording, reason));
  }

  private void run(Tracer tracer, Results out) throws UnmeasurableException {
    var corrected = new StripCorrections(recording.strip(), corrections);
    var section = new StripSection(waveform, recording, corrected);
    List<ListedBeat> beats = listed.stream().filter(ListedBeat::hasTimes).toList();
    section.beats(beats);
    String status;
    try {
      Tracer.Traced traced =
          tracer.trace(corrected, beats.stream().mapToDouble(ListedBeat::startS).toArray());
      section.traced(traced);
      requireBeats(beats, traced.tracing());
      Signal values = calibrate(traced, corrected.strip());
      List<ListedBeat> judged = write(beats, traced.tracing(), values, corrected, out);
      section.beats(judged);
      section.values(values);
      status = StatusText.summary(judged.stream().map(ListedBeat::status).toList(), "beats");
    } catch (UnmeasurableException e) {
      status = e.reason();
      keepRow(status, out);
    }
    String outcome = status;
    if (!StatusText.isUsable(outcome)
        && listed.stream().noneMatch(beat -> beat.status().equals(outcome))) {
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
              .filter(status -> !StatusText.isUsable(status))
              .findFirst()
              .orElse(
                  "the beats table has no beat of this recording; run ECG Beat Splitter on the same recordings"));
    }
    if (beats.stream()
        .anyMatch(
            beat ->
                beat.endS() > lastS + OVERHANG_S || beat.endS() <= Math.max(0, beat.startS()))) {
      throw new UnmeasurableException(
          "a beat lies outside the strip; run ECG Beat Splitter on the same recordings, with the same corrections");
    }
    if (beats.stream().map(ListedBeat::number).distinct().count() < beats.size()) {
      throw new UnmeasurableException(
          "two beats share a number; give each recording of a subject its own name");
    }
  }

  private Signal calibrate(Tracer.Traced traced, Strip strip) throws UnmeasurableException {
    if (!(strip.unitsPerRow() > 0)) {
      throw UnmeasurableException.because(
          "the recording has no scale in %s; set one by two points on the tracer's page, or give it to DICOM Reader",
          waveform.unit());
    }
    Signal height = traced.tracing().heightPx();

    return height.withValues(
        Arrays.stream(height.values())
            .map(px -> Numbers.toMillionths(px * strip.unitsPerRow()))
            .toArray());
  }

  private List<ListedBeat> write(
      List<ListedBeat> beats,
      Tracing tracing,
      Signal values,
      StripCorrections corrected,
      Results out) {
    var judge =
        new BeatJudge(
            tracing,
            beats.stream().mapToDouble(ListedBeat::startS).toArray(),
            beats.stream().mapToDouble(ListedBeat::endS).toArray());
    String plausibility =
        Plausible.check(waveform.column(), values.values())
            .map(doubt -> StatusText.caution(StatusText.OK, "check the scale: " + doubt))
            .orElse(StatusText.OK);
    var judged = new ArrayList<ListedBeat>();
    for (int i = 0; i < beats.size(); i++) {
      ListedBeat beat = beats.get(i);
      Stretch columns = tracing.columns(beat.startS(), beat.endS());
      if (columns.size() < FEWEST_COLUMNS) {
        beat = beat.with("the beat is too short to trace: check the R peaks", false);
        keepRow(beat.number(), beat.status(), out);
      } else {
        BeatQuality quality = judge.judge(i);
        String status =
            StatusText.join(beat.status(), Findings.status(quality.findings()), plausibility);
        beat =
            overrule(
                beat.with(
                    StatusText.join(status, recording.doubts()),
                    corrected.touches(beat.startS(), beat.endS())));
        byte[] picture = BeatPicture.png(corrected.strip(), tracing, columns);
        writeBeat(
            beat,
            StatusText.verdict(status),
            quality,
            values.slice(columns.from(), columns.to()),
            picture,
            out);
      }
      judged.add(beat);
    }
    return judged;
  }

  private ListedBeat overrule(ListedBeat beat) {
    Optional<Correction> ruling =
        corrections.last(
            c -> c.isIn(beat.startS(), beat.endS()), Kind.REJECT_BEAT, Kind.ACCEPT_BEAT);
    if (ruling.isEmpty()) {
      return beat;
    }
    if (ruling.get().kind() == Kind.REJECT_BEAT) {
      return beat.with("rejected by a correction", true);
    }
    return beat.with(
        StatusText.isUsable(beat.status())
            ? StatusText.OK
            : StatusText.caution(
                StatusText.OK, "accepted by a correction, although " + beat.status()),
        true);
  }

  private void writeBeat(
      ListedBeat beat,
      Verdict verdict,
      BeatQuality quality,
      Signal values,
      byte[] picture,
      Results out) {
    Port port = waveform.valuesPort();
    String corrected = Columns.yesNo(beat.corrected());
    Integer number = beat.number();
    for (int i = 0; i < values.size(); i++) {
      out.add(
          port,
          recording.subject(),
          recording.recording(),
          number,
          Numbers.toMillionths(values.timeS(i)),
          values.values()[i],
          beat.status(),
          corrected);
    }
    String grade =
        switch (verdict) {
          case GOOD -> "good";
          case DOUBTFUL -> "fair";
          case FAILED -> "poor";
        };
    out.add(
        waveform.qualityPort(),
        recording.subject(),
        recording.recording(),
        number,
        beat.startS(),
        beat.endS(),
        grade,
        Numbers.min(values.values()),
        Numbers.max(values.values()),
        Numbers.toMillionths(quality.seenShare()),
        Numbers.toMillionths(quality.scatterPx()),
        Numbers.toMillionths(quality.likeness()),
        beat.status(),
        corrected,
        Blob.of(picture),
        provenance);
  }

  private void keepRow(String reason, Results out) {
    keepRow(null, reason, out);
  }

  private void keepRow(@Nullable Integer beat, String reason, Results out) {
    out.add(
        waveform.valuesPort(),
        recording.subject(),
        recording.recording(),
        beat,
        null,
        null,
        reason,
        Columns.yesNo(false));
  }
}
