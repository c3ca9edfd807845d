package org.pwv.core.simulation;

import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.simulation.tree.ArterialTree;
import org.pwv.core.simulation.tree.Place;

/**
 * Simulated adults from 20 to 80, whose arteries stiffen and widen with age. A subject depends only
 * on these values and its number.
 *
 * @param template gives every artery its reflection, viscosity, wall law and variation, and says
 *     whether it lies {@link Artery#inTree in a tree}
 * @param operatorSdMPerS the SD of the shift that an operator gives to all subjects
 * @param interactionSdMPerS the SD of an operator's further shift for one subject
 * @param replicateSdMPerS the SD of the true speed between a subject's examinations
 */
public record Cohort(
    long seed,
    double lowestPwvMPerS,
    double highestPwvMPerS,
    Artery template,
    double operatorSdMPerS,
    double interactionSdMPerS,
    double replicateSdMPerS) {

  private static final double SLOWEST_M_PER_S = 1.5;
  private static final double CAROTID_CALIBRE = 0.23;
  private static final double CAROTID_VELOCITY_SHARE = 0.7;

  /** One person, with the aorta that they have on average. */
  public record Subject(int number, int ageYears, Artery aorta, double archLengthMm) {
    public String name() {
      return String.format(Locale.ROOT, "sim-%03d", number);
    }
  }

  /** One visit to the scanners, with the aorta as it was then. */
  public record Examination(Subject subject, int operator, int replicate, Artery aorta, long seed) {
    /** The tree's common carotid, or a narrower tube with the same wave speed. */
    public Artery carotid() {
      if (aorta.isInTree()) {
        return aorta.branch(aorta.tree().carotid());
      }
      return aorta
          .diameterMm(CAROTID_CALIBRE * aorta.diameterMm)
          .peakVelocityMPerS(CAROTID_VELOCITY_SHARE * aorta.peakVelocityMPerS);
    }

    /** The tree's common femoral. With one seed, it has the same heartbeats as the carotid. */
    public Optional<Artery> femoral() {
      return aorta.isInTree()
          ? Optional.of(aorta.branch(aorta.tree().femoral()))
          : Optional.empty();
    }

    public TrueSpeeds trueSpeeds() {
      double local = aorta.pwvMPerS;
      if (!aorta.isInTree()) {
        return new TrueSpeeds(local, local, local, Double.NaN, Double.NaN);
      }
      ArterialTree tree = aorta.tree();
      Place ascending = tree.ascendingAorta();
      return new TrueSpeeds(
          local,
          tree.carotid().speedMPerS(),
          ascending.transitSpeedMPerS(tree.beyond(ascending, subject.archLengthMm())),
          tree.carotid().transitSpeedMPerS(tree.femoral()),
          tree.femoral().fromValveMm() - tree.carotid().fromValveMm());
    }
  }

  /**
   * The elastic wave speed where each method measures. A tube has no femoral artery, and NaN there.
   *
   * @param carotidFemoralLengthMm how much farther from the valve the femoral site is
   */
  public record TrueSpeeds(
      double ascendingMPerS,
      double carotidMPerS,
      double archMPerS,
      double carotidFemoralMPerS,
      double carotidFemoralLengthMm) {}

  /** Subjects count from 1. Their speeds are uniform over the range. */
  public Subject subject(int number) {
    Random random = Seeds.random(Seeds.derive(seed, number), "subject");
    double stiffness = random.nextDouble();
    double ageing = 0.75 * stiffness + 0.25 * random.nextDouble();
    double pwv = lowestPwvMPerS + stiffness * (highestPwvMPerS - lowestPwvMPerS);
    // Slower ejection into a stiffer aorta keeps the pulse pressure within physiology.
    double peakMPerS = Math.min(1.2, FastMath.pow(4 / pwv, 0.55));
    Artery aorta =
        template
            .copy(pwv)
            .diameterMm(27 + 6 * ageing + Seeds.boundedNormal(random))
            .peakVelocityMPerS(peakMPerS * (1 + 0.05 * Seeds.boundedNormal(random)))
            .diastolicMmHg(70 + 10 * ageing + 4 * Seeds.boundedNormal(random))
            .heartRateBpm(66 + 6 * Seeds.boundedNormal(random));
    double archMm = Math.rint(105 + 35 * ageing + 7 * Seeds.boundedNormal(random));
    if (template.isInTree()) {
      aorta = withOwnCirculation(aorta, ageing, archMm, random);
    }
    return new Subject(number, (int) Math.round(20 + 60 * ageing), aorta, archMm);
  }

  /** A wider aorta and a slower ejection keep the pulse pressure of the old within physiology. */
  private static Artery withOwnCirculation(
      Artery aorta, double ageing, double archMm, Random random) {
    double peakMlPerS =
        470 * FastMath.pow(4 / aorta.pwvMPerS, 0.35) * (1 + 0.08 * Seeds.boundedNormal(random));
    double diameterMm = aorta.diameterMm + 2 * ageing;
    return aorta
        .diameterMm(diameterMm)
        .peakVelocityMPerS(peakMlPerS / (Math.PI / 4 * diameterMm * diameterMm))
        .heartRateBpm(68 + 8 * Seeds.boundedNormal(random))
        .in(Circulation.random(random, ageing, archMm));
  }

  /** Operators and replicates count from 1. */
  public Examination examination(int subjectNumber, int operator, int replicate) {
    Subject subject = subject(subjectNumber);
    long meeting = Seeds.derive(Seeds.derive(seed, subjectNumber), operator);
    long own = Seeds.derive(meeting, replicate);
    double pwv =
        subject.aorta().pwvMPerS()
            + operatorSdMPerS
                * Seeds.random(Seeds.derive(seed, operator), "operator").nextGaussian()
            + interactionSdMPerS * Seeds.random(meeting, "interaction").nextGaussian()
            + replicateSdMPerS * Seeds.random(own, "replicate").nextGaussian();
    Artery aorta = subject.aorta().copy(Math.max(SLOWEST_M_PER_S, pwv));
    return new Examination(subject, operator, replicate, aorta, own);
  }
}
