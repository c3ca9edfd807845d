package org.pwv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CompilerDirectivesTest {
  private static final Path FILE = Path.of("../org.pwv.cli/src/dist/analyze-compiler.json");

  @Test
  void theJvmTakesTheFile() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile=" + FILE,
                "-version")
            .redirectErrorStream(true)
            .start();

    assertThat(java.getInputStream()).asString(UTF_8).contains("2 compiler directives added");
  }

  /** The JVM passes over a name that matches nothing, so a renamed loop would only run slowly. */
  @Test
  void everyNamedMethodExists() throws Exception {
    List<MatchResult> named =
        Pattern.compile("\"(org/pwv/[\\w/$]+)\\.([\\w*]+)\"")
            .matcher(Files.readString(FILE))
            .results()
            .toList();

    assertThat(named).isNotEmpty();
    for (MatchResult each : named) {
      assertThat(Class.forName(each.group(1).replace('/', '.')).getDeclaredMethods())
          .as(each.group())
          .extracting(Method::getName)
          .anyMatch(name -> name.matches(each.group(2).replace("*", ".*")));
    }
  }
}
