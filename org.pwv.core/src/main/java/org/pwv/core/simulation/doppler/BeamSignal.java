package org.pwv.core.simulation.doppler;

import java.util.Random;
import org.apache.commons.math3.util.FastMath;

/**
 * What a Doppler beam picks up, as mean power by velocity. Velocities count in the forward flow's
 * usual peak, and levels in dB over the noise. Each flow's edge lies where its level has halved,
 * which is half-way in brightness on the screen.
 */
final class BeamSignal {
  /** What flows on the other side of the baseline. */
  private enum Neighbour {
    NONE,
    VEIN,
    INFLOW,
    LEAK
  }

  final double flowDb;
  private final boolean isContinuousWave;
  private final double rimShare;
  private final double windowShare;
  private final double bandShare;
  private final double broadening;
  private final double fringeShare;
  private final double crosstalkDb;
  private final double breathing;
  private final Neighbour neighbour;
  private final double neighbourSpeed;
  private final double neighbourDb;
  private final double clutterDb;
  private final double clutterSpeed;
  private final double clickDb;
  private final double clickSdS;
  private final double wallFilter;
  private final double hissDb;
  private final double humDb;
  private final double humSpeed;

  BeamSignal(boolean isInHeart, boolean isContinuousWave, Random random) {
    this.isContinuousWave = isContinuousWave;
    flowDb = random.nextDouble(isContinuousWave ? 18 : 14, 32);
    rimShare = isContinuousWave ? random.nextDouble(0.35, 0.9) : random.nextDouble(0.7, 1);
    windowShare = isContinuousWave || random.nextInt(3) == 0 ? 1 : random.nextDouble(0, 0.7);
    bandShare = random.nextDouble(0.18, 0.5);
    broadening = random.nextDouble(0.06, 0.22);
    fringeShare = random.nextBoolean() ? random.nextDouble(0.05, 0.25) : 0;
    crosstalkDb = random.nextInt(3) == 0 ? random.nextDouble(11, 22) : 100;
    breathing = random.nextDouble(0, 0.25);
    Neighbour[] likely =
        isInHeart
            ? new Neighbour[] {Neighbour.NONE, Neighbour.INFLOW, Neighbour.INFLOW, Neighbour.LEAK}
            : new Neighbour[] {Neighbour.NONE, Neighbour.VEIN};
    neighbour = likely[random.nextInt(likely.length)];
    neighbourSpeed =
        switch (neighbour) {
          case NONE, VEIN -> random.nextDouble(0.12, 0.4);
          case INFLOW ->
              isContinuousWave ? random.nextDouble(0.2, 0.5) : random.nextDouble(0.4, 0.95);
          case LEAK -> isContinuousWave ? random.nextDouble(0.9, 1.4) : random.nextDouble(0.3, 0.6);
        };
    neighbourDb =
        flowDb
            * (neighbour == Neighbour.LEAK
                ? random.nextDouble(0.3, 0.7)
                : random.nextDouble(0.6, 1.1));
    clutterDb = flowDb * (isInHeart ? random.nextDouble(0.4, 1.3) : random.nextDouble(0, 0.9));
    clutterSpeed = isInHeart ? random.nextDouble(0.08, 0.25) : random.nextDouble(0.04, 0.1);
    clickDb = isInHeart && random.nextInt(4) > 0 ? flowDb * random.nextDouble(0.7, 1.4) : 0;
    clickSdS = random.nextDouble(0.002, 0.007);
    wallFilter = random.nextDouble(0.015, isInHeart ? 0.09 : 0.06);
    hissDb = random.nextInt(4) == 0 ? random.nextDouble(0.5, 2.5) : 0;
    humDb = isContinuousWave && random.nextInt(4) == 0 ? random.nextDouble(4, 9) : 0;
    humSpeed = random.nextDouble(0.3, 0.7);
  }

  /**
   * One instant of the beat.
   *
   * @param sinceOpeningS on an adult's clock, from the nearest start of ejection
   * @param sinceClosingS likewise, from the nearest end of ejection
   * @param diastole from 0 to 1 between ejections, and otherwise negative
   * @param sway a slow wave from -1 to 1, as of breathing
   */
  record Moment(
      double velocity, double sinceOpeningS, double sinceClosingS, double diastole, double sway) {}

  /** Pulsed Doppler shows what is too fast for its scale at the other edge. */
  boolean aliases() {
    return !isContinuousWave;
  }

  /** The fastest that the other side's flow or mirror image gets. */
  double otherSideSpeed() {
    return Math.max(
        flowDb * rimShare > crosstalkDb ? 1 : 0, neighbour == Neighbour.NONE ? 0 : neighbourSpeed);
  }

  /** The power of the blood at a velocity, over that of the noise. */
  double bloodPower(Moment now, double at) {
    double gain = 1 + breathing * now.sway();
    double other = neighbourVelocity(now);
    return power(gain * flowDb * flowShare(now.velocity(), at))
        + power(gain * flowDb * flowShare(now.velocity(), -at) - crosstalkDb)
        + power(neighbourDb * flowShare(other, at))
        + power(neighbourDb * flowShare(other, -at) - crosstalkDb);
  }

  /**
   * The power of walls, valves, hum and the hiss of an overloaded receiver, which are alike on both
   * sides.
   */
  double tissuePower(Moment now, double at) {
    double speed = Math.abs(at);
    double thump =
        Heartbeats.wave(now.sinceOpeningS(), 0.02, 0.04)
            + Heartbeats.wave(now.sinceClosingS(), 0.1, 0.05);
    double click =
        0.8 * Heartbeats.wave(now.sinceOpeningS(), -0.004, clickSdS)
            + Heartbeats.wave(now.sinceClosingS(), 0.008, clickSdS);
    return power(
            clutterDb
                * (0.7 + 0.3 * thump)
                * below(speed, clutterSpeed * (0.8 + 0.3 * thump + 0.1 * now.sway()), clutterSpeed))
        + power(clickDb * click * Math.max(0, 1 - speed / 1.5))
        + power(hissDb * Math.abs(now.velocity()))
        + power(humDb * Heartbeats.wave(speed, humSpeed, 0.015));
  }

  /** The share of its level that the wall filter leaves at a velocity. */
  double passed(double at) {
    return 1 - below(Math.abs(at), wallFilter, 1.4 * wallFilter);
  }

  private double neighbourVelocity(Moment now) {
    double phase = now.diastole();
    return -neighbourSpeed
        * switch (neighbour) {
          case NONE -> 0;
          case VEIN -> 0.85 + 0.15 * now.sway();
          case INFLOW ->
              phase < 0
                  ? 0
                  : Heartbeats.wave(phase, 0.3, 0.09) + 0.75 * Heartbeats.wave(phase, 0.76, 0.06);
          case LEAK ->
              phase < 0 ? 0 : Math.min(1, 10 * Math.min(phase, 1 - phase)) * (1 - 0.3 * phase);
        };
  }

  /** A flow's level at one velocity, over its full level. */
  private double flowShare(double velocity, double at) {
    double speed = Math.abs(velocity);
    double along = velocity < 0 ? -at : at;
    if (along <= 0 || speed < 0.005 || along > 1.4 * speed + 0.1) {
      return 0;
    }
    double blur = 0.04 + broadening * speed;
    double fading = 1 - (1 - rimShare) * Math.min(1, along);
    double window =
        1 - (1 - windowShare) * below(along, speed - bandShare * (0.4 + 0.6 * speed), 0.2);
    double fringe = fringeShare * below(along, 1.15 * speed, 0.4 * speed);
    return fading * window * Math.max(fringe, below(along, speed, blur));
  }

  /** Falls smoothly from 1 to 0 over a width about an edge. */
  private static double below(double x, double edge, double width) {
    double part = Math.max(0, Math.min(1, 0.5 + (edge - x) / width));
    return part * part * (3 - 2 * part);
  }

  private static double power(double overNoiseDb) {
    return overNoiseDb <= 0 ? 0 : FastMath.exp(overNoiseDb * 0.23026) - 1;
  }
}
