package org.pwv.core.io.table.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;

class RawRowTest {
  private final RawRow row = new RawRow();

  /** The expected values are the JDK's. */
  @Test
  void readsEveryNumberToTheLastBit() throws UnmeasurableException {
    var texts = new ArrayList<>(List.of("-0.0", "+1.5", "5.", ".5", "-.25", "1e-3", "007"));
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong() >> random.nextInt(60);
      texts.add(BigDecimal.valueOf(digits, random.nextInt(16)).toPlainString());
    }
    for (String text : texts) {
      row.begin(1);
      row.add(text, false);
      assertThat(Double.valueOf(row.number(0))).as(text).isEqualTo(Double.valueOf(text));
    }
  }

  @Test
  void takesOnlyAWholePlainLineAtOnce() {
    assertThat(take("a,,1.5\r\nb")).isEqualTo(6);
    assertThat(row.texts()).containsExactly("a", "", "1.5");
    for (String other : List.of("a, b\n", "a,\"b\"\n", "a,\u00a0b\n", "a,b")) {
      assertThat(take(other)).as(other).isEqualTo(-1);
      assertThat(row.texts()).isEmpty();
    }
  }

  private int take(String text) {
    row.begin(1);
    return row.takePlainLine(text.toCharArray(), 0, text.length(), ',');
  }
}
