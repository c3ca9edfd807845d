package org.pwv.core.pwv.tdi;

import java.util.List;
import org.pwv.core.stats.Estimate;

/**
 * A recording's result, with the evidence for it or against it.
 *
 * @param pwv in m/s, from n beats
 * @param fault why the PWV is missing; empty when it is not
 * @param measuredSlowness the slope of the pairs' delay on distance, in s/m, before any correction
 */
public record TdiResult(
    Estimate pwv,
    String fault,
    double measuredSlowness,
    List<PairDelay> pairs,
    List<TdiBeat> beats,
    TdiQuality quality) {}
