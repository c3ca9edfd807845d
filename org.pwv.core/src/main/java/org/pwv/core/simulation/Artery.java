package org.pwv.core.simulation;

import java.util.function.Consumer;

/**
 * A uniform elastic tube with a known wave speed, and the heart that drives it. Immutable. Unless
 * told otherwise it is an ascending aorta without reflection or viscosity.
 */
public final class Artery {
  public static final double BLOOD_DENSITY_KG_PER_M3 = 1060;
  public static final double PASCALS_PER_MMHG = 133.322387415;

  /** How pressure rises with diameter. Both laws have the artery's wave speed in diastole. */
  public enum Wall {
    /** P = Pd exp(beta (D/Dd - 1)), which stiffens as it is stretched. */
    EXPONENTIAL,
    /** P = Pd + 2 rho c^2 ln(D/Dd), whose wave speed is the same at every pressure. */
    CONSTANT_SPEED
  }

  final double pwvMPerS;
  double diameterMm = 29;
  double peakVelocityMPerS = 1;
  double diastolicMmHg = 75;
  double heartRateBpm = 65;
  double heartRateVariation = 0.03;
  double strokeVariation = 0.03;
  double reflection;
  double reflectionDistanceMm = 450;
  double viscosityMmHgSPerMm;
  Wall wall = Wall.EXPONENTIAL;

  private Artery(double pwvMPerS) {
    this.pwvMPerS = pwvMPerS;
  }

  public static Artery withPwv(double pwvMPerS) {
    if (!(pwvMPerS > 0)) {
      throw new IllegalArgumentException("A wave speed must be positive");
    }
    return new Artery(pwvMPerS);
  }

  /** A common carotid: 7 mm wide, with a peak velocity of 0.7 m/s. */
  public static Artery carotid(double pwvMPerS) {
    return withPwv(pwvMPerS).diameterMm(7).peakVelocityMPerS(0.7);
  }

  /** The heartbeats of one recording, from time zero. */
  public Pulse pulse(double durationS, long seed) {
    return new Pulse(this, durationS, seed);
  }

  public double pwvMPerS() {
    return pwvMPerS;
  }

  /** The stiffness index of the exponential wall, from Bramwell-Hill in diastole. */
  public double beta() {
    return 2 * BLOOD_DENSITY_KG_PER_M3 * pwvMPerS * pwvMPerS / (diastolicMmHg * PASCALS_PER_MMHG);
  }

  /** The inner diameter at rest. */
  public Artery diameterMm(double value) {
    return changed(other -> other.diameterMm = value);
  }

  public Artery peakVelocityMPerS(double value) {
    return changed(other -> other.peakVelocityMPerS = value);
  }

  public Artery diastolicMmHg(double value) {
    return changed(other -> other.diastolicMmHg = value);
  }

  public Artery heartRateBpm(double value) {
    return changed(other -> other.heartRateBpm = value);
  }

  /** The SD of the R-R interval over its mean, below 1/3. */
  public Artery heartRateVariation(double value) {
    return changed(other -> other.heartRateVariation = value);
  }

  /** The SD of the beats' peak velocity over its mean. */
  public Artery strokeVariation(double value) {
    return changed(other -> other.strokeVariation = value);
  }

  /** The share of a slow wave that the periphery sends back, from 0 to below 1. */
  public Artery reflection(double value) {
    return changed(other -> other.reflection = value);
  }

  /** How far from the valve the periphery lies. */
  public Artery reflectionDistanceMm(double value) {
    return changed(other -> other.reflectionDistanceMm = value);
  }

  /** The Kelvin-Voigt wall's eta. */
  public Artery viscosityMmHgSPerMm(double value) {
    return changed(other -> other.viscosityMmHgSPerMm = value);
  }

  public Artery wall(Wall value) {
    return changed(other -> other.wall = value);
  }

  private Artery changed(Consumer<Artery> change) {
    Artery other = copy(pwvMPerS);
    change.accept(other);
    return other;
  }

  /** The same artery with another wave speed. */
  Artery copy(double speedMPerS) {
    Artery other = withPwv(speedMPerS);
    other.diameterMm = diameterMm;
    other.peakVelocityMPerS = peakVelocityMPerS;
    other.diastolicMmHg = diastolicMmHg;
    other.heartRateBpm = heartRateBpm;
    other.heartRateVariation = heartRateVariation;
    other.strokeVariation = strokeVariation;
    other.reflection = reflection;
    other.reflectionDistanceMm = reflectionDistanceMm;
    other.viscosityMmHgSPerMm = viscosityMmHgSPerMm;
    other.wall = wall;
    return other;
  }
}
