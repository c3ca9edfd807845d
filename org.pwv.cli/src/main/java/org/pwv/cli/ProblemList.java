package org.pwv.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.pwv.core.status.Code;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.columns.Problems;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.report.Verdict;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.StatusColumns;

/** The problems of all of a run's steps, each told once. */
final class ProblemList {
  private static final int SHOWN_ON_PAGE = 300;

  record Problem(String source, String message, String subject, String codes) {
    /** In the order of {@link Problems#SCHEMA}. */
    List<String> cells() {
      return List.of(source, message, subject, codes);
    }
  }

  private final Set<Problem> problems = new LinkedHashSet<>();

  void add(Row row) {
    Function<Column, String> cell = column -> Problems.SCHEMA.field(column).text(row);
    problems.add(
        new Problem(
            cell.apply(Problems.SOURCE),
            cell.apply(Problems.PROBLEM),
            cell.apply(Columns.SUBJECT),
            cell.apply(StatusColumns.CODES)));
  }

  void add(String source, Status problem, String subject) {
    problems.add(new Problem(source, problem.message(), subject, problem.codes()));
  }

  List<Problem> withCode(Code code) {
    return problems.stream().filter(problem -> problem.codes().equals(code.id())).toList();
  }

  void withdraw(Problem problem) {
    problems.remove(problem);
  }

  int size() {
    return problems.size();
  }

  void write(OutputFolder folder) throws IOException {
    try (var csv = new CsvFile(folder.stage(Problems.PORT.name() + ".csv"), Problems.SCHEMA)) {
      for (Problem problem : problems) {
        csv.write(
            new Row(problem.cells().stream().map(text -> text.isEmpty() ? null : text).toArray()));
      }
    }
  }

  Section section() {
    var rows = new ArrayList<>(List.of(List.of("Source", "Problem", "Subject", "Code")));
    problems.stream().limit(SHOWN_ON_PAGE).map(Problem::cells).forEach(rows::add);
    String more =
        size() > SHOWN_ON_PAGE ? "the first " + SHOWN_ON_PAGE + "; problems.csv has all" : "";
    return new Section("", "Problems", Verdict.FAILED, more)
        .headline("Problems: " + size())
        .table(rows);
  }
}
