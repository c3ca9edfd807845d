package org.pwv.core.pwv.visco;

import org.pwv.core.pwv.CycleScale;

/**
 * The choices of a viscoelastic Bramwell-Hill estimate.
 *
 * @param pressureLagS how much later the pressure sensor reports than the diameter's
 * @param filterDiameter whether the diameter passes the pressure's filter too
 * @param leastR2 a beat whose exponential fit explains less is left out
 * @param seed of the differential evolution
 */
public record ViscoOptions(
    double densityKgPerM3,
    double pressureLagS,
    double lowPassHz,
    boolean filterDiameter,
    double leastR2,
    int seed) {
  public static final ViscoOptions DEFAULTS = new ViscoOptions(1060, 0, 15, true, 0.9, 1);

  /** The paper's cut-off would leave a mouse one harmonic, so it is scaled. Any other is obeyed. */
  double lowPassHz(CycleScale cycle) {
    return lowPassHz == DEFAULTS.lowPassHz ? cycle.frequencyHz(lowPassHz) : lowPassHz;
  }
}
