package org.pwv.steps.framework.corrections;

import java.util.Collection;
import java.util.List;
import org.pwv.steps.framework.settings.Setting;

/**
 * One row of the corrections table. A part that its kind does not use is NaN or empty.
 *
 * <p>A beat is named by a time inside it, because mending an R peak renumbers beats. Rows and
 * columns are those of the strip's pixels, so they outlast a change of scale.
 *
 * @param number its place in the table, from 1; of two that conflict, the later holds
 */
public record Correction(
    int number,
    String subject,
    String recording,
    Kind kind,
    double timeS,
    double endTimeS,
    double rowPx,
    double endRowPx,
    double columnPx,
    double endColumnPx,
    double value,
    String otherRecording,
    double otherTimeS) {

  /** What a correction does, and the columns that it needs. */
  public enum Kind {
    /** The rows in which the near wall's inner edge lies. */
    NEAR_WALL_BAND("row_px", "end_row_px"),
    /** The rows in which the far wall's inner edge lies. */
    FAR_WALL_BAND("row_px", "end_row_px"),
    /** The near wall's threshold, as a fraction from 0 to 1. */
    NEAR_WALL_THRESHOLD("value"),
    /** The far wall's threshold, as a fraction from 0 to 1. */
    FAR_WALL_THRESHOLD("value"),
    /** The row from which the envelope is sought toward the baseline. */
    SEARCH_LINE("row_px"),
    /** The row of zero velocity. */
    BASELINE("row_px"),
    /** The envelope's threshold, as a fraction from 0 to 1. */
    ENVELOPE_THRESHOLD("value"),
    /** A box in which no edge is taken. */
    ARTEFACT("time_s", "end_time_s", "row_px", "end_row_px"),
    REJECT_BEAT("time_s"),
    ACCEPT_BEAT("time_s"),
    ADD_R_PEAK("time_s"),
    /** Removes the R peak nearest to the time, within 0.1 s. */
    REMOVE_R_PEAK("time_s"),
    /** The new onset of the beat that holds the time. */
    ONSET("time_s"),
    /** Seconds from onset to the end of the fit, in that beat's loops or the one with the other. */
    FIT_END("time_s", "value"),
    /** The mm (M-mode) or m/s (Doppler) between two rows. */
    ROW_SCALE("row_px", "end_row_px", "value"),
    /** The seconds between two columns. */
    TIME_SCALE("column_px", "end_column_px", "value"),
    /** A pixel of an MR slice inside the ascending aorta. */
    ASCENDING_SEED("column_px", "row_px"),
    /** A pixel of an MR slice inside the descending aorta. */
    DESCENDING_SEED("column_px", "row_px");

    private final String needs;

    Kind(String... needs) {
      this.needs = String.join(",", needs);
    }

    List<String> needs() {
      return List.of(needs.split(","));
    }

    /** The kinds as the table and the page spell them. */
    public static List<String> names(Collection<Kind> kinds) {
      return kinds.stream().sorted().map(Setting::spell).toList();
    }
  }

  /** Whether the correction names the beat from one R peak to the next. */
  public boolean isIn(double startS, double endS) {
    return timeS >= startS && timeS < endS;
  }
}
