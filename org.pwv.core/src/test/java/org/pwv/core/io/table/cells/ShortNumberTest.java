package org.pwv.core.io.table.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pwv.core.UnmeasurableException;

class ShortNumberTest {
  private static final String CHARACTERS = "00112233445566778899...-,e";

  @Test
  void itAgreesWithJavasParserAndTheFullSurvey() throws UnmeasurableException {
    var random = new Random(1);
    var row = new RawRow();
    var number = new ShortNumber();
    for (int i = 0; i < 50_000; i++) {
      var cell = new StringBuilder();
      for (int left = random.nextInt(18); left > 0; left--) {
        cell.append(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
      }
      String text = cell.toString();
      row.begin(1);
      row.add(text, false);
      boolean isShort = text.length() <= 15 && text.matches("-?(\\d+[.]?\\d*|[.]\\d+)");
      assertThat(number.read(row, 0)).as(text).isEqualTo(isShort);
      if (isShort) {
        assertThat(number.value()).as(text).isEqualTo(Double.parseDouble(text));
        if (number.provesPoint()) {
          assertThat(NumberStyle.of(text)).as(text).isEqualTo(NumberStyle.POINT);
        }
      }
    }
  }
}
