package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pwv.core.pwv.transit.TransitMethod.ROBUST;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort;
import org.pwv.core.simulation.MrScanner;

/** The true delays are the simulator's. No table was learnt from these subjects. */
class RobustDelayTest {
  private static final int SUBJECTS = 24;
  private static final int SCANS = 15;
  private static final List<Subject> TREES = subjects(Artery.withPwv(7).inTree());

  private record Subject(FramedCurves curves, double delayS) {}

  private record Scan(double error, TransitResult result) {}

  @ParameterizedTest
  @CsvSource({"0, 0.04", "0.02, 0.08"})
  void readsTrees(double noise, double mostError) {
    assertThat(meanError(scans(TREES, noise))).isLessThan(mostError);
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0, 0.015", "0.5, 0, 0.015", "0.2, 0.02, 0.1", "0.5, 0.02, 0.08"})
  void readsTubesWithReflections(double reflection, double noise, double mostError) {
    assertThat(meanError(scans(subjects(Artery.withPwv(7).reflection(reflection)), noise)))
        .isLessThan(mostError);
  }

  @Test
  void cautionsGoWithWrongResults() {
    List<Scan> all = new ArrayList<>();
    for (double noise : new double[] {0, 0.01, 0.02, 0.04, 0.06}) {
      all.addAll(scans(TREES, noise));
    }
    assertThat(plainShare(all.stream().filter(scan -> scan.error > 0.2).toList())).isLessThan(0.2);
    assertThat(plainShare(all.stream().filter(scan -> scan.error < 0.05).toList()))
        .isGreaterThan(0.75);
  }

  /** The fit expects about 22 ms, which must not show where the curves are clear. */
  @ParameterizedTest
  @CsvSource({"0.002", "0.006", "0.12"})
  void anUnusualDelayIsNotDrawnToTheUsualOne(double delayS) throws Exception {
    assertThat(FramedCurves.delayed(delayS, 40, 0.007).transitS(ROBUST))
        .isCloseTo(delayS, withinPercentage(1.5));
  }

  @Test
  void noiseOnOneCurveTwiceOverGivesNoPlainDelay() {
    var random = new Random(2);
    for (int i = 0; i < 200; i++) {
      FramedCurves same = FramedCurves.delayed(0, 40, 0.007).noisy(0.04, random);
      assertThat(result(same).status().isOk()).isFalse();
    }
  }

  private static TransitResult result(FramedCurves curves) {
    try {
      return curves.analysed().result(ROBUST);
    } catch (UnmeasurableException e) {
      return TransitResult.refused(ROBUST, Double.NaN, e.status());
    }
  }

  private static double plainShare(List<Scan> scans) {
    assertThat(scans).hasSizeGreaterThan(50);
    return scans.stream().filter(scan -> scan.result.status().isOk()).count()
        / (double) scans.size();
  }

  private static double meanError(List<Scan> scans) {
    var errors = new SummaryStatistics();
    scans.stream().mapToDouble(Scan::error).filter(Double::isFinite).forEach(errors::addValue);
    assertThat(errors.getN()).isGreaterThan(scans.size() * 99L / 100);
    return errors.getMean();
  }

  private static List<Scan> scans(List<Subject> subjects, double noise) {
    var random = new Random(1);
    List<Scan> scans = new ArrayList<>();
    for (int i = 0; i < SCANS * subjects.size(); i++) {
      Subject subject = subjects.get(i % subjects.size());
      TransitResult result = result(subject.curves.noisy(noise, random));
      scans.add(new Scan(Math.abs(subject.delayS / result.transitS().value() - 1), result));
    }
    return scans;
  }

  private static List<Subject> subjects(Artery template) {
    var cohort = new Cohort(5, 4, 12, template, 0, 0, 0);
    return IntStream.rangeClosed(1, SUBJECTS)
        .mapToObj(number -> subject(cohort.examination(number, 1, 1)))
        .toList();
  }

  private static Subject subject(Cohort.Examination examination) {
    double pathMm = examination.subject().archLengthMm();
    var flows =
        new MrScanner()
            .noise(0)
            .pathLengthMm(pathMm)
            .flowCurves(examination.aorta(), examination.seed());
    return new Subject(
        new FramedCurves(
            flows.ascending().timesS(), flows.ascending().values(), flows.descending().values()),
        pathMm / 1000 / examination.trueSpeeds().archMPerS());
  }
}
