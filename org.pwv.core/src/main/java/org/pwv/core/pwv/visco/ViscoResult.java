package org.pwv.core.pwv.visco;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pwv.core.stats.Estimate;

/**
 * A recording's beats.
 *
 * @param waveforms as they were filtered
 * @param periodic whether the record was too short for a whole beat and was joined end to start
 */
public record ViscoResult(Waveforms waveforms, List<ViscoBeat> beats, boolean periodic) {
  /** The fits of the beats that are used. */
  public List<WallFit> fits() {
    return beats.stream().flatMap(beat -> beat.usedFit().stream()).toList();
  }

  /** The mean of a quantity over those beats, with Student's interval. */
  public Estimate mean(ToDoubleFunction<WallFit> quantity) {
    return Estimate.ofMean(fits().stream().mapToDouble(quantity).toArray());
  }

  public PwvCurve meanCurve() {
    return PwvCurve.mean(fits().stream().map(WallFit::curve).toList());
  }

  /** Whether the diameter clearly leads the pressure, which no wall's does. */
  public boolean diameterLeads() {
    return mean(WallFit::viscousShare).value() < -0.03;
  }

  /** Whether a straight line leaves under half the exponential's unexplained variance. */
  public boolean isStraighterThanExponential() {
    return 1 - mean(WallFit::linearR2).value() < 0.5 * (1 - mean(WallFit::r2).value());
  }
}
