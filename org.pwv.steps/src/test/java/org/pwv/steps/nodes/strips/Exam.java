package org.pwv.steps.nodes.strips;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.steps.Sheet;
import org.pwv.steps.Trial;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.nodes.diameter.DiameterTracer;
import org.pwv.steps.nodes.dicom.DicomReader;
import org.pwv.steps.nodes.ecg.EcgBeatSplitter;
import org.pwv.steps.nodes.lndu.LnduLoop;
import org.pwv.steps.nodes.matcher.BeatGroupMatcher;
import org.pwv.steps.nodes.trimmed.TrimmedMean;
import org.pwv.steps.nodes.velocity.VelocityTracer;

/** Recordings with their corrections, and the steps from beats to PWV run on them in memory. */
public final class Exam {
  static final String SUBJECT = "s";

  private final Sheet recordings;
  private final Sheet corrections =
      Sheet.of(
          Columns.SUBJECT,
          Columns.RECORDING,
          Column.text("correction"),
          Columns.TIME_S,
          Column.number("end_time_s"),
          Column.number("row_px"),
          Column.number("end_row_px"),
          Column.number("column_px"),
          Column.number("end_column_px"),
          Column.number("value"));
  public final Trial splitter = Trial.of(new EcgBeatSplitter());
  public final Trial walls = Trial.of(new DiameterTracer());
  public final Trial envelope = Trial.of(new VelocityTracer());

  public Exam() {
    this(Sheet.of(Columns.SUBJECT, Columns.RECORDING, Columns.MODE, Columns.PIXELS));
  }

  public Exam(Sheet recordings) {
    this.recordings = recordings;
  }

  /** The recordings in a DICOM file or folder. */
  public static Exam of(Path source) {
    return new Exam(Trial.of(new DicomReader()).set("sources", source).run().output("recordings"));
  }

  public Exam add(String name, Strip strip) {
    recordings.add(SUBJECT, name, strip.mode().label(), Blob.of(StripCodec.encode(strip)));
    return this;
  }

  /** Adds a correction, given as column names and values in turn. */
  public Exam correct(String recording, String kind, Object... cells) {
    Object[] row =
        Arrays.copyOf(new Object[] {SUBJECT, recording, kind}, corrections.schema().size());
    for (int i = 0; i < cells.length; i += 2) {
      row[corrections.schema().names().indexOf(cells[i])] = ((Number) cells[i + 1]).doubleValue();
    }
    corrections.add(row);
    return this;
  }

  /** Boxes out an artefact on the recording "r". */
  public Exam box(double fromS, double toS, double top, double bottom) {
    return correct(
        "r", "artefact", "time_s", fromS, "end_time_s", toS, "row_px", top, "end_row_px", bottom);
  }

  public Exam split() {
    splitter.run(recordings, corrections);
    return this;
  }

  public Exam trace() {
    Sheet beats = split().beats();
    walls.run(recordings, beats, corrections);
    envelope.run(recordings, beats, corrections);
    return this;
  }

  public Sheet beats() {
    return splitter.output("beats");
  }

  public Sheet diameter() {
    return walls.output("diameter");
  }

  public Sheet velocity() {
    return envelope.output("velocity");
  }

  public Sheet diameterQuality() {
    return walls.output("diameter_quality");
  }

  public Sheet velocityQuality() {
    return envelope.output("velocity_quality");
  }

  /** The problems of all three steps. */
  public List<String> problems() {
    return Stream.of(splitter, walls, envelope)
        .flatMap(step -> step.output("problems").texts("problem").stream())
        .toList();
  }

  public Sheet loops() {
    Sheet pairs = Trial.of(new BeatGroupMatcher()).run(diameter(), velocity()).output("pairs");
    return Trial.of(new LnduLoop()).run(pairs, diameter(), velocity()).output("loops");
  }

  public Sheet pwv() {
    return Trial.of(new TrimmedMean()).run(loops()).output("pwv");
  }
}
