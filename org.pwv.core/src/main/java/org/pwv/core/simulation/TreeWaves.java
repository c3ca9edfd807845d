package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.simulation.tree.ArterialTree;
import org.pwv.core.simulation.tree.Place;
import org.pwv.core.simulation.tree.TreeFlow;

/** The waves at one site of an arterial tree. Each is computed when it is first asked for. */
final class TreeWaves implements ArteryWaves {
  /** The SD of the time from the R peak to the ejection, between beats. */
  private static final double OPENING_JITTER_S = 0.0015;

  private enum Quantity {
    VELOCITY,
    DIAMETER,
    FLOW,
    PRESSURE,
    WALL_LAW_DIAMETER
  }

  private record Probe(Quantity quantity, double positionMm) {}

  private final Artery artery;
  private final ArterialTree tree;
  private final Place site;
  private final TreeFlow flow;
  private final double outflowMmHg;
  private final Map<Probe, double[]> computed = new ConcurrentHashMap<>();

  /** The aorta gives the heart's output, and the artery the wall law at the site. */
  TreeWaves(Artery aorta, Ejection ejection, Place site, Artery artery, BeatTrain train) {
    this.artery = artery;
    this.site = site;
    tree = aorta.tree();
    flow = tree.drivenBy(inflowMlPerS(aorta, ejection, train));
    double[] root = flow.pressureMmHg(tree.ascendingAorta());
    // The outlets drain to whatever pressure gives the aorta its diastolic one.
    outflowMmHg =
        artery.diastolicMmHg
            - train.beats().stream()
                .filter(beat -> beat.rPeakS() + beat.periodS() > 0)
                .filter(beat -> beat.rPeakS() < train.durationS)
                .mapToDouble(beat -> BeatTrain.at(root, beat.rPeakS() + Heartbeat.PRE_EJECTION_S))
                .average()
                .orElseThrow();
  }

  @Override
  public double velocityMPerS(double timeS, double positionMm) {
    return at(Quantity.VELOCITY, timeS, positionMm);
  }

  @Override
  public double diameterMm(double timeS, double positionMm) {
    return at(Quantity.DIAMETER, timeS, positionMm);
  }

  @Override
  public double flowMlPerS(double timeS, double positionMm) {
    return at(Quantity.FLOW, timeS, positionMm);
  }

  @Override
  public double pressureMmHg(double timeS) {
    return at(Quantity.PRESSURE, timeS, 0);
  }

  @Override
  public double wallLawDiameterMm(double timeS) {
    return at(Quantity.WALL_LAW_DIAMETER, timeS, 0);
  }

  private double at(Quantity quantity, double timeS, double positionMm) {
    return BeatTrain.at(
        computed.computeIfAbsent(new Probe(quantity, positionMm), this::wave), timeS);
  }

  private double[] wave(Probe probe) {
    Place place = tree.beyond(site, probe.positionMm());
    return switch (probe.quantity()) {
      case FLOW -> flow.flowMlPerS(place);
      case VELOCITY ->
          Arrays.stream(flow.flowMlPerS(place)).map(each -> each / areaMm2(place)).toArray();
      case DIAMETER -> diametersMm(place);
      case PRESSURE -> pressuresMmHg(place);
      case WALL_LAW_DIAMETER ->
          new WallLaw(artery).diametersMm(pressuresMmHg(place), BeatTrain.STEP_S);
    };
  }

  private double[] pressuresMmHg(Place place) {
    return Arrays.stream(flow.pressureMmHg(place)).map(each -> each + outflowMmHg).toArray();
  }

  /** The wall that the waves travel in has one speed at every pressure: dP = 2 rho c² d(ln D). */
  private double[] diametersMm(Place place) {
    double stiffnessMmHg =
        2
            * Artery.BLOOD_DENSITY_KG_PER_M3
            * place.speedMPerS()
            * place.speedMPerS()
            / Artery.PASCALS_PER_MMHG;
    double restMm = place.diameterMm();
    double restMmHg = artery.diastolicMmHg - outflowMmHg;
    return Arrays.stream(flow.elasticPressureMmHg(place))
        .map(pressure -> restMm * FastMath.exp((pressure - restMmHg) / stiffnessMmHg))
        .toArray();
  }

  /** The record is padded with the mean flow, which keeps the mean pressure as it wraps around. */
  private static double[] inflowMlPerS(Artery aorta, Ejection ejection, BeatTrain train) {
    double peakMlPerS = aorta.peakVelocityMPerS * areaMm2(aorta.tree().ascendingAorta());
    Random random = Seeds.random(train.seed, "openings");
    Map<Heartbeat, Double> latenessS = new HashMap<>();
    train
        .beats()
        .forEach(beat -> latenessS.put(beat, OPENING_JITTER_S * Seeds.boundedNormal(random)));
    double[] ejected =
        train.rounded(
            time ->
                peakMlPerS
                    * train.sumOfNearBeats(
                        time,
                        beat -> ejection.flow(beat, time - latenessS.getOrDefault(beat, 0.0))));
    double mean = Arrays.stream(ejected).average().orElseThrow();
    return IntStream.range(0, 2 * Integer.highestOneBit(ejected.length - 1))
        .mapToDouble(i -> i < ejected.length ? ejected[i] : mean)
        .toArray();
  }

  private static double areaMm2(Place place) {
    return Math.PI / 4 * place.diameterMm() * place.diameterMm();
  }
}
