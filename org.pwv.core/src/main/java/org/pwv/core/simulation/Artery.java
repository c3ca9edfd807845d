package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.tree.ArterialTree;
import org.pwv.core.simulation.tree.Place;

/**
 * An artery with a known wave speed, and the heart that drives it. Immutable. Unless told otherwise
 * it is an ascending aorta in the form of a uniform elastic tube, without reflection or viscosity.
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

  private ArteryWaves.Source source = TubeWaves::new;
  private @Nullable Circulation circulation;
  private @Nullable ArterialTree tree;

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

  /**
   * An artery that repeats one given period in every beat, as to draw another model's waves.
   *
   * @param diameterMm one period, from the opening of the valve
   * @param velocityMPerS the same period
   */
  public static Artery replaying(double pwvMPerS, Signal diameterMm, Signal velocityMPerS) {
    return withPwv(pwvMPerS)
        .diameterMm(Arrays.stream(diameterMm.values()).min().orElseThrow())
        .peakVelocityMPerS(Arrays.stream(velocityMPerS.values()).max().orElseThrow())
        .heartRateBpm(60 / (diameterMm.size() * diameterMm.stepS()))
        .heartRateVariation(0)
        .strokeVariation(0)
        .from(
            (artery, train) ->
                new ReplayedWaves(artery, train.beats().get(0), diameterMm, velocityMPerS));
  }

  /**
   * This artery as the ascending aorta of a branching tree, whose own reflections take the place of
   * {@link #reflection}. Positions run down the aorta.
   */
  public Artery inTree() {
    return in(Circulation.USUAL);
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

  Artery in(Circulation value) {
    return changed(other -> other.circulation = value)
        .from(
            (aorta, train) ->
                new TreeWaves(
                    aorta, value.ejection(), aorta.tree().ascendingAorta(), aorta, train));
  }

  /** Whether this is the ascending aorta of a tree. */
  boolean isInTree() {
    return circulation != null;
  }

  /** Kept, because solving it takes longer than a recording does. */
  synchronized ArterialTree tree() {
    if (tree == null) {
      tree = circulation().tree(this);
    }
    return tree;
  }

  /** Another artery of this aorta's tree. */
  Artery branch(Place site) {
    Ejection ejection = circulation().ejection();
    return copy(site.speedMPerS())
        .diameterMm(site.diameterMm())
        .changed(other -> other.circulation = null)
        .from((artery, train) -> new TreeWaves(this, ejection, site, artery, train));
  }

  ArteryWaves waves(BeatTrain train) {
    return source.waves(this, train);
  }

  private Circulation circulation() {
    if (circulation == null) {
      throw new IllegalStateException("Only the aorta of a tree has branches");
    }
    return circulation;
  }

  private Artery from(ArteryWaves.Source value) {
    return changed(other -> other.source = value);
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
    other.source = source;
    other.circulation = circulation;
    return other;
  }
}
