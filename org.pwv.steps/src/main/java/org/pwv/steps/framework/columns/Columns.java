package org.pwv.steps.framework.columns;

import java.util.Locale;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;

/** The columns that pass between steps. Their names are permanent. */
public final class Columns {
  public static final Column SUBJECT = Column.text("subject");
  public static final Column OPERATOR = Column.text("operator");
  public static final Column REPLICATE = Column.text("replicate");
  public static final Column RECORDING = Column.text("recording");
  public static final Column MODE = Column.text("mode");
  public static final Column DURATION_S = Column.number("duration_s");
  public static final Column PIXELS = new Column("pixels", ColumnType.RECORDING);
  public static final Column PICTURE = Column.picture("picture");
  public static final Column BEAT = Column.integer("beat");
  public static final Column START_S = Column.number("start_s");
  public static final Column END_S = Column.number("end_s");
  public static final Column TIME_S = Column.number("time_s");
  public static final Column ECG_MV = Column.number("ecg_mv");
  public static final Column DIAMETER_MM = Column.number("diameter_mm");
  public static final Column VELOCITY_M_PER_S = Column.number("velocity_m_per_s");
  public static final Column UNSMOOTHED_MM = Column.number("unsmoothed_mm");
  public static final Column UNSMOOTHED_M_PER_S = Column.number("unsmoothed_m_per_s");

  /** The part of a traced velocity that was added to the spline, at the tips of sharp peaks. */
  public static final Column RESTORED_M_PER_S = Column.number("restored_m_per_s");

  public static final Column PRESSURE_MMHG = Column.number("pressure_mmhg");
  public static final Column POSITION_MM = Column.number("position_mm");
  public static final Column WALL_VELOCITY_MM_PER_S = Column.number("wall_velocity_mm_per_s");
  public static final Column FLOW_ASCENDING_ML_PER_S = Column.number("flow_ascending_ml_per_s");
  public static final Column FLOW_DESCENDING_ML_PER_S = Column.number("flow_descending_ml_per_s");
  public static final Column PATH_LENGTH_MM = Column.number("path_length_mm");
  public static final Column METHOD = Column.text("method");
  public static final Column PWV_M_PER_S = Column.number("pwv_m_per_s");

  /** "yes" where a correction touched the row, and otherwise "no". */
  public static final Column CORRECTED = Column.text("corrected");

  private Columns() {}

  public static String yesNo(boolean value) {
    return value ? "yes" : "no";
  }

  public static boolean isYes(String cell) {
    return cell.equals(yesNo(true));
  }

  /** Whether the choice in a value column's chooser, which may be none, is a PWV. */
  public static boolean namesPwv(String chosen) {
    return chosen.isEmpty()
        || chosen.toLowerCase(Locale.ROOT).matches(".*(pwv|wave.?(speed|velocity)).*");
  }
}
