package org.pwv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigurePageTest {
  @Test
  void onlyTheMeasuredBlockIsRewritten(@TempDir Path folder) throws IOException {
    String text = "a\n<!-- one -->old<!-- end -->\nb\n<!-- two -->kept<!-- end -->\n";
    Path file = Files.writeString(folder.resolve("page.md"), text);
    new FigurePage(file).rewrite(Map.of("one", "$1 new"));
    assertThat(file).hasContent(text.replace("old", "\n\n$1 new\n\n"));
  }

  @Test
  void aMissOrAnAbsentResultIsNeverCalledMet() {
    assertThat(Figure.atMost("", 0.5, 0.5, "").target()).isEqualTo("at most 0.5: met");
    assertThat(Figure.atMost("", 0.5004, 0.5, "").target()).contains("missed");
    assertThat(Figure.atLeast("", Double.NaN, 5, "").target()).contains("missed");
  }
}
