package org.pwv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.framework.table.Row;

/** The problems of all of a run's steps, each told once. */
final class ProblemList {
  private static final int SHOWN_ON_PAGE = 300;

  private final Set<List<String>> problems = new LinkedHashSet<>();

  void add(Row row) {
    problems.add(
        Problems.SCHEMA.columns().stream().map(c -> Problems.SCHEMA.field(c).text(row)).toList());
  }

  void add(String source, Status problem, String subject) {
    problems.add(List.of(source, problem.message(), subject, problem.codes()));
  }

  int size() {
    return problems.size();
  }

  void write(OutputFolder folder) throws IOException {
    try (var csv = new CsvFile(folder.stage(Problems.PORT.name() + ".csv"), Problems.SCHEMA)) {
      for (List<String> problem : problems) {
        csv.write(new Row(problem.stream().map(text -> text.isEmpty() ? null : text).toArray()));
      }
    }
  }

  Section section() {
    var rows = new ArrayList<>(List.of(List.of("Source", "Problem", "Subject", "Code")));
    problems.stream().limit(SHOWN_ON_PAGE).forEach(rows::add);
    String more =
        size() > SHOWN_ON_PAGE ? "the first " + SHOWN_ON_PAGE + "; problems.csv has all" : "";
    return new Section("", "Problems", Verdict.FAILED, more)
        .headline("Problems: " + size())
        .table(rows);
  }
}
