package org.pwv.core.pwv.tdi;

import java.util.List;
import org.pwv.core.pwv.CycleScale;
import org.pwv.core.stats.Estimate;
import org.pwv.core.status.Status;

/**
 * A recording's result, with the evidence for it or against it.
 *
 * @param pwv in m/s, from n beats
 * @param status has a reason when the PWV is missing
 * @param measuredSlowness the slope of the pairs' delay on distance, in s/m, before any correction
 */
public record TdiResult(
    Estimate pwv,
    Status status,
    double measuredSlowness,
    List<PairDelay> pairs,
    List<TdiBeat> beats,
    TdiQuality quality,
    CycleScale cycle) {
  public TdiQuality.Grade grade() {
    return status.isUsable() ? quality.grade() : TdiQuality.Grade.POOR;
  }
}
