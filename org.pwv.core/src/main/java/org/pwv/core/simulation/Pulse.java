package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.signal.Signal;

/** The true waves in an artery during one recording, at any time and distance downstream. */
public final class Pulse {
  private final Artery artery;
  private final BeatTrain train;
  private final ArteryWaves waves;

  Pulse(Artery artery, double durationS, long seed) {
    this.artery = artery;
    train = new BeatTrain(artery, durationS, seed);
    waves = artery.waves(train);
  }

  public Artery artery() {
    return artery;
  }

  public double durationS() {
    return train.durationS;
  }

  /** The R peaks inside the recording. */
  public double[] rPeaksS() {
    return train.rPeaksS();
  }

  /** Any quantity over the whole recording, such as {@code sample(500, pulse::diameterMm)}. */
  public Signal sample(double rateHz, DoubleUnaryOperator quantity) {
    double[] values = new double[(int) Math.round(durationS() * rateHz)];
    Arrays.setAll(values, i -> quantity.applyAsDouble(i / rateHz));
    return new Signal(0, 1 / rateHz, values);
  }

  public double velocityMPerS(double timeS) {
    return velocityMPerS(timeS, 0);
  }

  public double velocityMPerS(double timeS, double positionMm) {
    return waves.velocityMPerS(timeS, positionMm);
  }

  public double diameterMm(double timeS) {
    return diameterMm(timeS, 0);
  }

  public double diameterMm(double timeS, double positionMm) {
    return waves.diameterMm(timeS, positionMm);
  }

  /** The rate at which the diameter grows: the near wall's velocity minus the far wall's. */
  public double wallVelocityMmPerS(double timeS, double positionMm) {
    return waves.wallVelocityMmPerS(timeS, positionMm);
  }

  /** A tree's own pressure, or what a tube's Kelvin-Voigt wall needs to follow its diameter. */
  public double pressureMmHg(double timeS) {
    return waves.pressureMmHg(timeS);
  }

  /**
   * The diameter that the artery's wall law and viscosity give under {@link #pressureMmHg}. In a
   * tube it is {@link #diameterMm}; the waves of a tree travel in a linear wall of their own.
   */
  public double wallLawDiameterMm(double timeS) {
    return waves.wallLawDiameterMm(timeS);
  }

  /** Velocity times the area at rest, as in linear theory. */
  public double flowMlPerS(double timeS, double positionMm) {
    return waves.flowMlPerS(timeS, positionMm);
  }

  /** An ECG with an R wave of 1 mV. */
  public double ecgMv(double timeS) {
    return ecgMv(timeS, 0.25);
  }

  double descendingFlowMlPerS(double timeS, double pathMm) {
    return waves.descendingFlowMlPerS(timeS, pathMm);
  }

  double descendingDiameterMm(double timeS, double pathMm) {
    return waves.descendingDiameterMm(timeS, pathMm);
  }

  double ecgMv(double timeS, double tWaveMv) {
    return train.sumOfNearBeats(timeS, beat -> beat.ecgMv(timeS, tWaveMv));
  }

  double excursion(double timeS) {
    return train.sumOfNearBeats(timeS, beat -> beat.excursion(timeS));
  }

  double valveOpening(double timeS) {
    return train.sumOfNearBeats(timeS, beat -> beat.valveOpening(timeS));
  }
}
