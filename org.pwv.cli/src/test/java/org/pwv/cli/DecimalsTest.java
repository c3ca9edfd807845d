package org.pwv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void numbersAreSpelledAsJavaSpellsThem() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double scale = StrictMath.pow(10, random.nextInt(9));
      double size = StrictMath.pow(10, random.nextInt(13) - 4);
      double number = Math.rint(random.nextGaussian() * size * scale) / scale;
      assertThat(Decimals.spell(number)).isEqualTo(Double.toString(number));
    }
  }
}
