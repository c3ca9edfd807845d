package org.pwv.steps.framework.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.recording.StripCodec;
import org.pwv.core.ultrasound.Reading;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.table.Blob;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** A row of the DICOM Reader's table. Its pixels stay on disk until a job asks for them. */
public record RecordingRow(
    String subject, String recording, String mode, String status, Optional<Blob> pixels) {
  private static final List<Column> NEEDED =
      List.of(Columns.SUBJECT, Columns.RECORDING, Columns.MODE, Columns.PIXELS);

  /** For {@code configure}: checks that an input is a table of recordings. */
  public static void require(Setup setup, Port port) {
    NEEDED.forEach(column -> setup.require(port, column));
  }

  /** The rows of the given modes, in the table's order. */
  public static List<RecordingRow> read(Run run, Port port, Mode... modes) {
    List<String> wanted = Arrays.stream(modes).map(Mode::label).toList();
    Table table = run.input(port);
    var rows = new ArrayList<RecordingRow>();
    table.forEach(row -> rows.add(of(table.schema(), row)));
    return rows.stream().filter(row -> wanted.contains(row.mode())).toList();
  }

  public static RecordingRow of(Schema schema, Row row) {
    return new RecordingRow(
        schema.field(Columns.SUBJECT).text(row),
        schema.field(Columns.RECORDING).text(row),
        schema.field(Columns.MODE).text(row),
        schema.field(Columns.STATUS).text(row),
        schema.field(Columns.PIXELS).blob(row));
  }

  /** Names the recording in progress messages and warnings. */
  public String label() {
    return subject + " / " + recording;
  }

  /** Whether the reader kept the row only for the reason in its status, and has reported that. */
  public boolean isRefused() {
    return pixels.isEmpty() && !StatusText.isUsable(status);
  }

  /** The reader's cautions as a status, less any missing scale, which a correction may give. */
  public String doubts() {
    String caution =
        StatusText.cautionOf(status).replaceFirst("(^|; )" + Reading.UNCALIBRATED + ".*", "");
    return caution.isEmpty() ? StatusText.OK : StatusText.caution(StatusText.OK, caution);
  }

  /** The stored recording, for the codec of its mode. */
  public byte[] bytes() throws UnmeasurableException {
    if (pixels.isEmpty()) {
      throw new UnmeasurableException(
          isRefused() ? status : "the row holds no pixels; run the DICOM Reader again");
    }
    return pixels.get().bytes();
  }

  /** Opens an M-mode or Doppler recording. A scale that the file lacked is NaN. */
  public Strip strip() throws UnmeasurableException {
    return StripCodec.decode(bytes());
  }
}
