package org.pwv.core.stats.variance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pwv.core.stats.Estimate;
import org.pwv.core.stats.variance.TwoWayAnova.Cell;
import org.pwv.core.stats.variance.VarianceComponents.Effects;

class VarianceComponentsTest {
  private static final int STUDIES = 400;

  private final Random random = new Random(5);

  /** The truth is the sum of the two variances from which the studies are drawn. */
  @ParameterizedTest
  @CsvSource({"2, 0.5, 0.3, true", "3, 0.2, 0.6, true", "3, 0.5, 0.3, false", "6, 0.2, 0.2, false"})
  void theIntervalOfReproducibilityCoversTheTruth(
      int operators, double operatorSd, double interactionSd, boolean balanced) {
    double truth = operatorSd * operatorSd + interactionSd * interactionSd;
    int covered = 0;
    for (int study = 0; study < STUDIES; study++) {
      double[] shifts =
          DoubleStream.generate(() -> operatorSd * random.nextGaussian())
              .limit(operators)
              .toArray();
      Estimate estimate =
          VarianceComponents.of(cells(shifts, interactionSd, balanced), Effects.RANDOM)
              .reproducibility();
      covered += estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }
    assertThat(100.0 * covered / STUDIES).isBetween(90.0, 98.0);
  }

  private List<Cell> cells(double[] operatorShifts, double interactionSd, boolean balanced) {
    var cells = new ArrayList<Cell>();
    for (int subject = 0; subject < 10; subject++) {
      double own = 7 + 1.5 * random.nextGaussian();
      for (int operator = 0; operator < operatorShifts.length; operator++) {
        double mean = own + operatorShifts[operator] + interactionSd * random.nextGaussian();
        int count = balanced ? 3 : (subject + 2 * operator) % 5;
        if (count > 0) {
          cells.add(
              new Cell(
                  subject,
                  operator,
                  DoubleStream.generate(() -> mean + 0.5 * random.nextGaussian())
                      .limit(count)
                      .toArray()));
        }
      }
    }
    return cells;
  }
}
