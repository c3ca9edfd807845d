package org.pwv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LauncherOptionsTest {
  private static final Path FILE = Path.of("../org.pwv.cli/src/dist/analyze.options");

  /** The file has the JVM pass over an option that it does not know, and a typo would be silent. */
  @Test
  void theJvmKnowsEveryOptionAndPrintsNothingAmongTheResults() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + FILE,
                "-XX:-IgnoreUnrecognizedVMOptions",
                "-version")
            .start();

    assertThat(java.getInputStream()).asString(UTF_8).isEmpty();
    assertThat(java.getErrorStream()).asString(UTF_8).doesNotContainIgnoringCase("warning");
    assertThat(java.waitFor()).isZero();
  }

  @Test
  void everyClassOfOursThatItNamesExists() throws Exception {
    List<String> names =
        Pattern.compile("(org[.]pwv[\\w.]+)::")
            .matcher(Files.readString(FILE))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(names).isNotEmpty().allSatisfy(Class::forName);
  }
}
