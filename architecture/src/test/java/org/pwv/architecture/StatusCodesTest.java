package org.pwv.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Users filter by the codes, so their page only grows. -Dpwv.record=true adds new ones to it. */
class StatusCodesTest {
  private static final Path PAGE = Project.ROOT.resolve("docs/codes.md");
  private static final Pattern CONSTANT =
      Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).)*)\\*/\\s+([A-Z][A-Z0-9_]+)\\b");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9-]+)`");
  private static final String HEAD =
      """
      # Status codes

      Generated from the source. `status_codes` holds one code for each caution or reason in `status`,
      with spaces between them. A code never changes, so filter and count by it, and not by the words.

      | Code | Meaning |
      |---|---|
      """;

  @Test
  void eachCodeIsUniquePermanentAndExplained() throws IOException {
    String page = HEAD + String.join("", rows());
    long declared =
        Project.CLASSES.stream()
            .filter(type -> type.isEnum() && type.isAssignableTo("org.pwv.core.status.Code"))
            .mapToLong(type -> type.getEnumConstants().size())
            .sum();
    assertThat(codes(page))
        .doesNotHaveDuplicates()
        .hasSize((int) declared)
        .containsAll(codes(Files.readString(PAGE)));
    if (Boolean.getBoolean("pwv.record")) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).hasContent(page);
  }

  private static List<String> rows() throws IOException {
    var rows = new ArrayList<String>();
    for (String module : Project.MODULES) {
      for (Path file : NamesTest.sources(module)) {
        String source = Files.readString(file);
        if (source.contains(" implements Code {")) {
          CONSTANT.matcher(source).results().map(StatusCodesTest::row).forEach(rows::add);
        }
      }
    }
    return rows.stream().sorted().toList();
  }

  private static String row(MatchResult constant) {
    String meaning =
        constant
            .group(1)
            .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
            .replaceAll("\\{@\\w+ ([^}]*)}", "`$1`")
            .strip();
    return "| `"
        + constant.group(2).toLowerCase(Locale.ROOT).replace('_', '-')
        + "` | "
        + meaning
        + " |\n";
  }

  private static List<String> codes(String page) {
    return ROW.matcher(page).results().map(row -> row.group(1)).toList();
  }
}
