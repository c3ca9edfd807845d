package org.pwv.core.pwv.transit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.Outside;
import org.pwv.core.signal.Stretch;

class Cgau4Test {
  private static final String PYWT =
      """
      import sys, numpy as np, pywt
      period = np.array(eval(sys.argv[1]))
      rows = pywt.cwt(np.tile(period, 41), np.array(eval(sys.argv[2])), "cgau4")[0]
      for value in rows[:, 20 * len(period):21 * len(period)].ravel():
          print(value.real, value.imag)
      """;

  @Test
  void agreesWithPyWaveletsOnAPeriodicCurve() throws Exception {
    double[] period = new Random(1).doubles(40).toArray();
    int[] scales = {1, 2, 3, 4, 7, 11, 31, 120};
    String python = Outside.pythonWith("pywt");
    String printed =
        Outside.run(python, "-c", PYWT, Arrays.toString(period), Arrays.toString(scales));
    double[] expected =
        Arrays.stream(printed.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();

    double[] actual =
        Arrays.stream(scales)
            .mapToObj(scale -> Cgau4.atScale(scale).coefficients(period, new Stretch(0, 40)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertThat(actual).containsExactly(expected, within(1e-6));
  }
}
