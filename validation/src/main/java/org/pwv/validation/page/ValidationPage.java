package org.pwv.validation.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Markdown;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** The page, whose tables take the places marked {@code {{name}}} in page.md. */
public record ValidationPage(Measurements measured) {
  private static final Pattern PLACE = Pattern.compile("\\{\\{([^}]+)}}");

  /** Writes the page and its plots, and returns the page's path. */
  public Path write(Path docs) throws IOException {
    new Plots(measured).write(Files.createDirectories(docs.resolve("validation")));
    return Files.writeString(docs.resolve("validation.md"), text());
  }

  /** The tables alone, each under its name. */
  public String tables() {
    return places().entrySet().stream()
        .map(place -> place.getKey() + "\n\n" + place.getValue())
        .collect(Collectors.joining("\n\n"));
  }

  String text() throws IOException {
    try (InputStream text =
        Objects.requireNonNull(ValidationPage.class.getResourceAsStream("page.md"))) {
      Map<String, String> places = places();
      return PLACE
          .matcher(new String(text.readAllBytes(), StandardCharsets.UTF_8))
          .replaceAll(
              place ->
                  Matcher.quoteReplacement(
                      Objects.requireNonNull(places.get(place.group(1)), place.group())));
    }
  }

  private Map<String, String> places() {
    Map<String, String> places = new LinkedHashMap<>();
    for (Topic topic : Topic.values()) {
      boolean isEmpty = measured.rows(topic).isEmpty() && measured.checks(topic).isEmpty();
      places.put(topic.place(), isEmpty ? "Not measured." : table(topic));
    }
    places.put(
        "coverage-across-subjects",
        checks(measured.checks(Topic.COVERAGE), "200 different trees", "Target"));
    places.put("targets", targets());
    return places;
  }

  private String table(Topic topic) {
    Map<String, Attempts> rows = measured.rows(topic);
    return switch (topic) {
      case LNDU -> ErrorTable.of(rows, ErrorTable.COUNT, ErrorTable.MAE, ErrorTable.SLOPE);
      case TDI -> ErrorTable.of(rows, ErrorTable.COUNT, ErrorTable.MAE);
      case TRANSIT -> ErrorTable.of(rows, ErrorTable.MAE);
      case BRAMWELL_HILL, SINGLE_SITE, PULSES -> ErrorTable.of(rows);
      case STATUS -> TrustTables.statuses(rows);
      case COVERAGE -> TrustTables.coverage(repeats());
      case SIMULATED_SCREENS -> checks(measured.checks(topic), "Simulated", "Target");
      case REAL_FILES -> checks(measured.checks(topic), "Real", "Answer");
    };
  }

  private String targets() {
    List<Check> targets = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      measured.checks(topic).stream().filter(Check::hasTarget).forEach(targets::add);
    }
    targets.addAll(TrustTables.statusChecks(measured.rows(Topic.STATUS)));
    targets.addAll(TrustTables.coverageChecks(repeats()));
    List<Check> missed = targets.stream().filter(check -> !check.isMet()).toList();
    String tally =
        Markdown.format(
            "%d of %d targets are met.", targets.size() - missed.size(), targets.size());
    return missed.isEmpty() ? tally : tally + "\n\n" + checks(missed, "Missed", "Target");
  }

  private Attempts repeats() {
    return Attempts.pooled(measured.rows(Topic.COVERAGE).values().stream());
  }

  private static String checks(List<Check> checks, String whatTitle, String targetTitle) {
    return Markdown.table(
        List.of(whatTitle, targetTitle, "Result"),
        checks.stream()
            .map(
                check ->
                    List.of(
                        check.what(),
                        check.target(),
                        check.isMet() ? check.result() : "**" + check.result() + "**"))
            .toList());
  }
}
