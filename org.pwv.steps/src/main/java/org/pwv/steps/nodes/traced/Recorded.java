package org.pwv.steps.nodes.traced;

import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.table.Column;

/** How diameter and velocity were recorded, which decides how beats are paired and aligned. */
public enum Recorded {
  /** One after the other: every beat with every beat, aligned at their onsets. */
  SEPARATELY,
  /** On one clock: each heartbeat with itself, aligned by that clock. */
  TOGETHER;

  public static final Column COLUMN = Column.text("recorded");

  /** Pairs from elsewhere may not say, and were then recorded separately. */
  public static Recorded of(String cell) {
    return cell.equalsIgnoreCase(TOGETHER.cell()) ? TOGETHER : SEPARATELY;
  }

  public String cell() {
    return Setting.spell(this);
  }
}
