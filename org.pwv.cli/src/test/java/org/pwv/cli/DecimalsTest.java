package org.pwv.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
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
      assertThat(Decimals.spell(number)).asString(US_ASCII).isEqualTo(Double.toString(number));
    }
  }

  @Test
  void everyNumberReadsBackAndIsNoLongerThanJavas() {
    var random = new Random(2);
    for (int i = 0; i < 200_000; i++) {
      check(random.nextGaussian() * StrictMath.pow(10, random.nextInt(13) - 4));
    }
    for (int power = -12; power <= 25; power++) {
      for (double base : new double[] {2, 10}) {
        double edge = StrictMath.pow(base, power);
        check(Math.nextDown(edge));
        check(edge);
        check(Math.nextUp(edge));
      }
    }
  }

  private static void check(double number) {
    String text = new String(Decimals.spell(number), US_ASCII);
    assertThat(Double.parseDouble(text)).isEqualTo(number);
    assertThat(text.length()).isLessThanOrEqualTo(Double.toString(number).length());
  }
}
