package org.pwv.steps.framework.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.core.status.GeneralCode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.framework.table.Table;

/** A row of the DICOM Reader's table. Its pixels stay on disk until a job asks for them. */
public record RecordingRow(
    String subject, String recording, String mode, Status status, Optional<Blob> pixels) {
  private static final List<Column> NEEDED =
      List.of(Columns.SUBJECT, Columns.RECORDING, Columns.MODE, Columns.PIXELS);
  private static final Set<Mode> STRIPS = Set.of(Mode.M_MODE, Mode.DOPPLER);

  /** Release 1.0.0 stored no codes, and ended a status with the missing scale in these words. */
  private static final String UNCODED_NO_CALIBRATION = "no calibration for ";

  /** For {@code configure}: checks that an input is a table of recordings. */
  public static void require(Setup setup, Port port) {
    NEEDED.forEach(column -> setup.require(port, column));
  }

  /**
   * The rows of the step's modes, in the table's order. The others are listed as problems, with the
   * node that takes them, except that the two tracers of strips are meant to share an input.
   */
  public static List<RecordingRow> read(Run run, Port port) {
    Set<Mode> modes = run.modes();
    List<RecordingRow> all = all(run, port);
    List<RecordingRow> taken = all.stream().filter(row -> row.isOf(modes)).toList();
    boolean takesStrips = !Collections.disjoint(modes, STRIPS);
    for (RecordingRow row : all) {
      if (!row.isOf(modes) && !row.isRefused() && !(takesStrips && row.isOf(STRIPS))) {
        Problems.add(run, row.label(), row.passedOver(), row.subject());
      }
    }
    if (taken.isEmpty() && !all.isEmpty()) {
      run.warnUnlessOk(
          "No recording is for this node. " + all.get(0).label(), all.get(0).passedOver());
    }
    return taken;
  }

  /** A row that stands for a folder that could not be read has no mode, and every node keeps it. */
  public boolean isOf(Set<Mode> modes) {
    return (mode.isEmpty() && isRefused())
        || modes.stream().anyMatch(each -> each.label().equals(mode));
  }

  /** The name of the node that traces it; empty for a mode that we do not know. */
  private String tracer() {
    return Arrays.stream(Mode.values())
        .filter(known -> known.label().equals(mode))
        .findFirst()
        .map(
            known ->
                switch (known) {
                  case M_MODE -> "Diameter Tracer";
                  case DOPPLER -> "Velocity Tracer";
                  case TISSUE_DOPPLER -> "Wall Velocity Tracer";
                  case PHASE_CONTRAST -> "Flow Curve Tracer";
                })
        .orElse("");
  }

  /** Why a node of another mode does not use it. */
  public Status passedOver() {
    if (tracer().isEmpty()) {
      return status.isUsable()
          ? Status.refused(GeneralCode.FOR_ANOTHER_NODE, "no node takes the mode \"%s\"", mode)
          : status;
    }
    return Status.refused(
        GeneralCode.FOR_ANOTHER_NODE,
        "it is a recording of the mode %s, which %s (%s) takes",
        mode,
        tracer(),
        tracer().toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  /** Every row, in the table's order. */
  public static List<RecordingRow> all(Run run, Port port) {
    Table table = run.input(port);
    var rows = new ArrayList<RecordingRow>();
    table.forEach(row -> rows.add(of(table.schema(), row)));
    return rows;
  }

  public static RecordingRow of(Schema schema, Row row) {
    return new RecordingRow(
        schema.field(Columns.SUBJECT).text(row),
        schema.field(Columns.RECORDING).text(row),
        schema.field(Columns.MODE).text(row),
        StatusColumns.in(schema).of(row),
        schema.field(Columns.PIXELS).blob(row));
  }

  /** Starts a row of results about this recording. */
  public Cells row() {
    return new Cells().set(Columns.SUBJECT, subject).set(Columns.RECORDING, recording);
  }

  /** Names the recording in progress messages and warnings. */
  public String label() {
    return subject + " / " + recording;
  }

  /** Whether the reader kept the row only for the reason in its status, and has reported that. */
  public boolean isRefused() {
    return pixels.isEmpty() && !status.isUsable();
  }

  /** The reader's cautions as a status, less any missing scale, which a correction may give. */
  public Status doubts() {
    if (!status.isUsable()) {
      return status;
    }
    return new Status(
        true,
        status.withoutCaution(RecordingCode.NO_CALIBRATION).findings().stream()
            .takeWhile(
                caution ->
                    !(caution.is(GeneralCode.STATED)
                        && caution.text().startsWith(UNCODED_NO_CALIBRATION)))
            .toList());
  }

  /** The stored recording, for the codec of its mode. */
  public byte[] bytes() throws UnmeasurableException {
    if (!status.isUsable()) {
      throw new UnmeasurableException(status);
    }
    if (pixels.isEmpty()) {
      throw UnmeasurableException.because(
          RecordingCode.NO_PIXELS, "the row holds no pixels; run the DICOM Reader again");
    }
    return pixels.get().bytes();
  }

  /** Opens an M-mode or Doppler recording. A scale that the file lacked is NaN. */
  public Strip strip() throws UnmeasurableException {
    return StripCodec.decode(bytes());
  }
}
