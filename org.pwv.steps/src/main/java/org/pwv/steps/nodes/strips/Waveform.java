package org.pwv.steps.nodes.strips;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pwv.core.recording.Mode;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;

/**
 * A waveform that is traced on strips of one mode, with its ports and words.
 *
 * @param name capitalised, such as "Diameter"
 * @param ownKinds the corrections that only its tracer applies
 */
public record Waveform(Mode mode, String name, Column column, String unit, Set<Kind> ownKinds) {
  public static final Waveform DIAMETER =
      new Waveform(
          Mode.M_MODE,
          "Diameter",
          Columns.DIAMETER_MM,
          "mm",
          Set.of(
              Kind.NEAR_WALL_BAND,
              Kind.FAR_WALL_BAND,
              Kind.NEAR_WALL_THRESHOLD,
              Kind.FAR_WALL_THRESHOLD));
  public static final Waveform VELOCITY =
      new Waveform(
          Mode.DOPPLER,
          "Velocity",
          Columns.VELOCITY_M_PER_S,
          "m/s",
          Set.of(Kind.SEARCH_LINE, Kind.BASELINE, Kind.ENVELOPE_THRESHOLD));

  /** The corrections that both tracers apply, each to the recordings of its own mode. */
  static final Set<Kind> SHARED_KINDS =
      Set.of(Kind.ARTEFACT, Kind.REJECT_BEAT, Kind.ACCEPT_BEAT, Kind.ROW_SCALE, Kind.TIME_SCALE);

  /** Every correction that its tracer applies. */
  public Set<Kind> kinds() {
    Set<Kind> kinds = EnumSet.copyOf(ownKinds);
    kinds.addAll(SHARED_KINDS);
    return kinds;
  }

  Port valuesPort() {
    return Port.of(
        noun(),
        "The "
            + noun()
            + " at each column of each beat, flagged and rejected beats too. Times are on"
            + " the strip's clock. "
            + unsmoothedColumn().name()
            + " is the same before the spline, and missing where no edge was seen."
            + (restoresPeaks()
                ? " restored_m_per_s is what was added to the spline at sharp peaks."
                : "")
            + " A recording that yields no beat keeps one row with the reason.");
  }

  Port qualityPort() {
    return Port.of(
        noun() + "_quality",
        "One row a beat: its grade (good, fair or poor), its lowest and highest "
            + noun()
            + ", the share of columns in which the edge was seen, the scatter about the spline, the"
            + " correlation with the median beat, and a picture of the tracing."
            + (wallColumns().isEmpty()
                ? ""
                : " Then the mean depth of each wall from the strip's top."));
  }

  Schema valuesSchema() {
    return Schema.of(Columns.SUBJECT, Columns.RECORDING, Columns.BEAT, Columns.TIME_S, column)
        .plus(StatusColumns.SCHEMA)
        .plus(Columns.CORRECTED, unsmoothedColumn())
        .plus(restoresPeaks() ? new Column[] {Columns.RESTORED_M_PER_S} : new Column[0]);
  }

  boolean restoresPeaks() {
    return mode != Mode.M_MODE;
  }

  Column unsmoothedColumn() {
    return mode == Mode.M_MODE ? Columns.UNSMOOTHED_MM : Columns.UNSMOOTHED_M_PER_S;
  }

  Schema qualitySchema() {
    return Schema.of(
            Columns.SUBJECT,
            Columns.RECORDING,
            Columns.BEAT,
            Columns.START_S,
            Columns.END_S,
            Column.text("grade"),
            Column.number("min_" + column.name()),
            Column.number("max_" + column.name()),
            Column.number("seen_fraction"),
            Column.number("scatter_px"),
            Column.number("shape_r"))
        .plus(StatusColumns.SCHEMA)
        .plus(Columns.CORRECTED, Columns.PICTURE)
        .plus(wallColumns().toArray(Column[]::new))
        .plus(Run.PROVENANCE);
  }

  /** The columns of the quality table for the mean depth of each edge. */
  List<Column> wallColumns() {
    return mode == Mode.M_MODE
        ? List.of(Column.number("near_wall_mm"), Column.number("far_wall_mm"))
        : List.of();
  }

  String noun() {
    return name.toLowerCase(Locale.ROOT);
  }
}
