package org.pwv.steps.nodes.lndu;

import static org.pwv.steps.nodes.traced.TracedTable.DIAMETER;
import static org.pwv.steps.nodes.traced.TracedTable.GROUPING;
import static org.pwv.steps.nodes.traced.TracedTable.VELOCITY;

import java.util.List;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.pwv.lndu.LoopCode;
import org.pwv.core.pwv.lndu.pairing.BeatMatch.Pair;
import org.pwv.core.pwv.lndu.pairing.Recorded;
import org.pwv.core.pwv.lndu.pairing.TracedBeat;
import org.pwv.core.pwv.lndu.pairing.TracedRun;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Cells;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.traced.TracedTable;

/** Reads the rows of the pairs table. */
record PairsTable(Schema schema) {
  static final Port PORT =
      Port.of(
          "pairs",
          "The pairs of beats from Beat Group Matcher: the recording and beat of each waveform.");

  static final Schema BEATS =
      Schema.of(
          DIAMETER.recordingColumn(),
          DIAMETER.beatColumn(),
          VELOCITY.recordingColumn(),
          VELOCITY.beatColumn());

  static void check(Setup setup) {
    GROUPING.check(setup, PORT);
    BEATS.columns().forEach(column -> setup.require(PORT, column));
  }

  Status status(Row row) {
    return StatusColumns.in(schema).of(row);
  }

  boolean isCorrected(Row row) {
    return Columns.isYes(schema.field(Columns.CORRECTED).text(row));
  }

  /** The row's two beats among the runs. Pairs that do not say were recorded separately. */
  Pair pair(Row row, List<TracedRun> runs) throws UnmeasurableException {
    if (!status(row).isUsable()) {
      throw new UnmeasurableException(status(row));
    }
    boolean isTogether =
        schema.field(TracedTable.RECORDED).text(row).equalsIgnoreCase(Recorded.TOGETHER.name());
    return new Pair(
        beat(DIAMETER, row, runs),
        beat(VELOCITY, row, runs),
        isTogether ? Recorded.TOGETHER : Recorded.SEPARATELY);
  }

  /** The cells of {@link #BEATS}. */
  Cells beatCells(Row row) {
    var cells = new Cells();
    for (TracedTable table : List.of(DIAMETER, VELOCITY)) {
      double number = schema.field(table.beatColumn()).number(row);
      cells
          .set(table.recordingColumn(), schema.field(table.recordingColumn()).text(row))
          .set(table.beatColumn(), Double.isNaN(number) ? null : (Integer) (int) number);
    }
    return cells;
  }

  private TracedBeat beat(TracedTable table, Row row, List<TracedRun> runs)
      throws UnmeasurableException {
    double number = schema.field(table.beatColumn()).number(row);
    if (Double.isNaN(number)) {
      throw UnmeasurableException.because(
          LoopCode.PAIRED_BEAT_MISSING,
          "the pair names no %s beat; fill it in or delete the row",
          table.name());
    }
    String named = schema.field(table.recordingColumn()).text(row);
    String recording = named.isEmpty() ? table.name() : named;
    return runs.stream()
        .filter(run -> run.side() == table.side() && run.recording().equals(recording))
        .flatMap(run -> run.beat((int) number).stream())
        .findFirst()
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    LoopCode.PAIRED_BEAT_MISSING,
                    "the %s table lacks this beat; connect the tables from which the pairs were made",
                    table.name()));
  }
}
