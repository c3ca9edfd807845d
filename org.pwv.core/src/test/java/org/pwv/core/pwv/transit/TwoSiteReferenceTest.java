package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.Outside;
import org.pwv.core.signal.Numbers;

/** Simulated subjects of the Pulse Wave Database, whose true transit times come with them. */
class TwoSiteReferenceTest {
  private static final double STEP_S = 0.002;
  private static final int REPEATS = 20;

  private record Subject(List<double[]> rows, double lengthM, double transitS) {
    double periodS() {
      return rows.size() * STEP_S;
    }

    DoubleUnaryOperator flow(int column) {
      double[] closed = new double[rows.size() + 1];
      Arrays.setAll(closed, i -> rows.get(i % rows.size())[column]);
      return time -> Numbers.interpolate(closed, (time + periodS()) % periodS() / STEP_S);
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 0.09", "20, 0.135"})
  void robustIsAccurateAndWaveletFollowsTheTruth(int frames, double mostError) throws Exception {
    var random = new Random(frames);
    var robustError = new SummaryStatistics();
    var wavelet = new SimpleRegression();
    for (Subject subject : subjects()) {
      for (int i = 0; i < REPEATS; i++) {
        double triggerS = subject.periodS() * random.nextDouble();
        FramedCurves curves =
            FramedCurves.of(subject.flow(2), subject.flow(3), subject.periodS(), frames, triggerS)
                .noisy(0.02, random);
        robustError.addValue(
            Math.abs(subject.transitS / curves.transitS(TransitMethod.ROBUST) - 1));
        wavelet.addData(
            subject.lengthM / subject.transitS,
            subject.lengthM / curves.transitS(TransitMethod.WAVELET));
      }
    }
    assertThat(robustError.getMean()).isLessThanOrEqualTo(mostError);
    assertThat(wavelet.getR()).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void robustReadsAPureDelayWithinOnePercent() throws Exception {
    var random = new Random(1);
    for (Subject subject : subjects()) {
      for (int i = 0; i < REPEATS; i++) {
        double triggerS = subject.periodS() * random.nextDouble();
        var curves =
            FramedCurves.delayed(
                subject.flow(2), subject.periodS(), subject.transitS, 40, triggerS);
        assertThat(curves.transitS(TransitMethod.ROBUST))
            .isCloseTo(subject.transitS, withinPercentage(1));
      }
    }
  }

  private static List<Subject> subjects() throws IOException {
    List<double[]> flows = numbers("two-site/pwdb_flows.csv");
    List<Subject> subjects = new ArrayList<>();
    for (double[] truth : numbers("two-site/pwdb_truth.csv")) {
      List<double[]> own = flows.stream().filter(row -> row[0] == truth[0]).toList();
      subjects.add(new Subject(own, truth[2] / 1000, truth[3] / 1000));
    }
    assertThat(subjects).hasSize(24);
    return subjects;
  }

  private static List<double[]> numbers(String file) throws IOException {
    return Files.readAllLines(Outside.reference(file)).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
