package org.pwv.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.signal.Signal;

/**
 * The true waves in an artery during one recording, at any time and distance from the valve.
 *
 * <p>A forward wave F and a backward wave B, both in m/s, travel at the wave speed c. Velocity is F
 * - B, and ln(D/Dd) is (F + B)/2c. The heart dictates the velocity at the valve, and the periphery
 * returns a damped share of F as B.
 */
public final class Pulse {
  private static final double STEP_S = 0.001;
  private static final double RUN_IN_S = 3;
  private static final double RUN_OUT_S = 1;
  private static final double CORNER_ROUNDING_S = 0.005;
  private static final double PERIPHERY_TIME_CONSTANT_S = 0.04;

  private final Artery artery;
  private final double durationS;
  private final List<Heartbeat> beats;
  private final double[] rPeaksS;
  private final double[] forward;
  private final double[] backward;

  Pulse(Artery artery, double durationS, long seed) {
    this.artery = artery;
    this.durationS = durationS;
    beats = heartbeats(artery, durationS, Seeds.random(seed, "beats"));
    rPeaksS = beats.stream().mapToDouble(Heartbeat::rPeakS).toArray();
    forward = ejected();
    backward = new double[forward.length];
    if (artery.reflection != 0) {
      reverberate();
    }
  }

  public Artery artery() {
    return artery;
  }

  public double durationS() {
    return durationS;
  }

  /** The R peaks inside the recording. */
  public double[] rPeaksS() {
    return Arrays.stream(rPeaksS).filter(time -> time >= 0 && time < durationS).toArray();
  }

  /** Any quantity over the whole recording, such as {@code sample(500, pulse::diameterMm)}. */
  public Signal sample(double rateHz, DoubleUnaryOperator quantity) {
    double[] values = new double[(int) Math.round(durationS * rateHz)];
    Arrays.setAll(values, i -> quantity.applyAsDouble(i / rateHz));
    return new Signal(0, 1 / rateHz, values);
  }

  public double velocityMPerS(double timeS) {
    return velocityMPerS(timeS, 0);
  }

  public double velocityMPerS(double timeS, double positionMm) {
    double travel = travelS(positionMm);
    return at(forward, timeS - travel) - at(backward, timeS + travel);
  }

  public double diameterMm(double timeS) {
    return diameterMm(timeS, 0);
  }

  public double diameterMm(double timeS, double positionMm) {
    double travel = travelS(positionMm);
    double waves = at(forward, timeS - travel) + at(backward, timeS + travel);
    return artery.diameterMm * FastMath.exp(waves / (2 * artery.pwvMPerS));
  }

  /** The rate at which the diameter grows: the near wall's velocity minus the far wall's. */
  public double wallVelocityMmPerS(double timeS, double positionMm) {
    return (diameterMm(timeS + STEP_S / 2, positionMm) - diameterMm(timeS - STEP_S / 2, positionMm))
        / STEP_S;
  }

  /** The pressure that a Kelvin-Voigt wall needs to follow the diameter. */
  public double pressureMmHg(double timeS) {
    double stretch = diameterMm(timeS) / artery.diameterMm;
    double elastic =
        switch (artery.wall) {
          case EXPONENTIAL -> FastMath.exp(artery.beta() * (stretch - 1));
          case CONSTANT_SPEED -> 1 + artery.beta() * FastMath.log(stretch);
        };
    return artery.diastolicMmHg * elastic
        + artery.viscosityMmHgSPerMm * wallVelocityMmPerS(timeS, 0);
  }

  /** Velocity times the area at rest, as in linear theory. */
  public double flowMlPerS(double timeS, double positionMm) {
    return velocityMPerS(timeS, positionMm) * Math.PI / 4 * artery.diameterMm * artery.diameterMm;
  }

  /** An ECG with an R wave of 1 mV. */
  public double ecgMv(double timeS) {
    return ecgMv(timeS, 0.25);
  }

  double ecgMv(double timeS, double tWaveMv) {
    return sumOfNearBeats(timeS, beat -> beat.ecgMv(timeS, tWaveMv));
  }

  double excursion(double timeS) {
    return sumOfNearBeats(timeS, beat -> beat.excursion(timeS));
  }

  double valveOpening(double timeS) {
    return sumOfNearBeats(timeS, beat -> beat.valveOpening(timeS));
  }

  private double travelS(double positionMm) {
    return positionMm / 1000 / artery.pwvMPerS;
  }

  private double sumOfNearBeats(double timeS, ToDoubleFunction<Heartbeat> part) {
    int found = Arrays.binarySearch(rPeaksS, timeS);
    int next = found < 0 ? -found - 1 : found;
    double sum = 0;
    for (int i = Math.max(0, next - 2); i <= Math.min(next, beats.size() - 1); i++) {
      sum += part.applyAsDouble(beats.get(i));
    }
    return sum;
  }

  private static List<Heartbeat> heartbeats(Artery artery, double durationS, Random random) {
    double usualPeriodS = 60 / artery.heartRateBpm;
    List<Heartbeat> beats = new ArrayList<>();
    double time = -RUN_IN_S + random.nextDouble() * usualPeriodS;
    while (time < durationS + RUN_OUT_S) {
      double period = usualPeriodS * (1 + artery.heartRateVariation * Seeds.boundedNormal(random));
      double strength = 1 + artery.strokeVariation * Seeds.boundedNormal(random);
      beats.add(new Heartbeat(time, period, strength));
      time += period;
    }
    return beats;
  }

  /** The velocity at the valve, with its corners rounded so that it has a limited bandwidth. */
  private double[] ejected() {
    double[] kernel = Curves.gaussianKernel(CORNER_ROUNDING_S / STEP_S);
    int reach = kernel.length / 2;
    double[] velocity = new double[(int) ((RUN_IN_S + durationS + RUN_OUT_S) / STEP_S)];
    for (int i = reach; i < velocity.length - reach; i++) {
      double time = i * STEP_S - RUN_IN_S;
      double sharp = artery.peakVelocityMPerS * sumOfNearBeats(time, beat -> beat.ejection(time));
      for (int k = 0; sharp != 0 && k < kernel.length; k++) {
        velocity[i - reach + k] += sharp * kernel[k];
      }
    }
    return velocity;
  }

  /** What returns to the valve sets out again, since the heart alone decides the flow there. */
  private void reverberate() {
    double roundTripS = Math.max(3 * STEP_S, 2 * travelS(artery.reflectionDistanceMm));
    double memory = FastMath.exp(-STEP_S / PERIPHERY_TIME_CONSTANT_S);
    for (int i = 1; i < forward.length; i++) {
      double arriving = at(forward, i * STEP_S - RUN_IN_S - roundTripS);
      backward[i] = memory * backward[i - 1] + (1 - memory) * artery.reflection * arriving;
      forward[i] += backward[i];
    }
  }

  /** Catmull-Rom interpolation, so that delays far below a step are true. */
  private static double at(double[] wave, double timeS) {
    double index = Math.max(1, Math.min(wave.length - 3, (timeS + RUN_IN_S) / STEP_S));
    int i = (int) index;
    double x = index - i;
    double slope = (wave[i + 1] - wave[i - 1]) / 2;
    double nextSlope = (wave[i + 2] - wave[i]) / 2;
    double rise = wave[i + 1] - wave[i];
    double cubic = slope + nextSlope - 2 * rise;
    return wave[i] + x * (slope + x * (rise - slope - cubic + x * cubic));
  }
}
