package org.pwv.core.stats.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Estimate;

class BlandAltmanTest {
  private final Random random = new Random(5);

  /** Single differences have SD 1 in theory, so the upper limit is 1.96 above the bias. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void theUpperLimitsIntervalCoversTheTrueLimit(int mostRepeats) {
    int covered = 0;
    for (int study = 0; study < 500; study++) {
      List<double[]> subjects = new ArrayList<>();
      for (int subject = 0; subject < 15; subject++) {
        double own = 0.5 + 0.6 * random.nextGaussian();
        subjects.add(
            DoubleStream.generate(() -> own + 0.8 * random.nextGaussian())
                .limit(1 + subject % mostRepeats)
                .toArray());
      }
      Estimate limit =
          BlandAltman.of(subjects.stream().mapToDouble(Numbers::mean).toArray(), List.of(subjects))
              .upperLimit();
      covered += limit.low() <= 2.46 && 2.46 <= limit.high() ? 1 : 0;
    }
    assertThat(covered / 5.0).isBetween(90.0, 98.0);
  }
}
