package org.pwv.steps.nodes.sheet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Matches all of a table's origins to a sheet, keeps examinations apart, and notes each misfit. */
final class Matching {
  private final Map<Origin, Match> matches = new LinkedHashMap<>();
  private final RowFinder finder;
  private final Notes notes;

  private Matching(RowFinder finder, Notes notes) {
    this.finder = finder;
    this.notes = notes;
  }

  static Map<Origin, Match> of(List<SheetRow> rows, Collection<Origin> data, Notes notes) {
    var matching = new Matching(new RowFinder(rows, data, notes), notes);
    data.forEach(origin -> matching.matches.put(origin, matching.match(origin)));
    matching.keepStudiesApart();
    matching.keepRecordingsApart();
    matching.noteUnused(rows);
    return matching.matches;
  }

  private Match match(Origin data) {
    List<SheetRow> rows = finder.find(data);
    String own = finder.subjectOf(data);
    List<String> subjects = rows.stream().map(SheetRow::subject).distinct().toList();
    String subject = subjects.size() == 1 && !subjects.get(0).isEmpty() ? subjects.get(0) : own;
    Design stated =
        rows.stream().map(SheetRow::design).reduce(Design::sharedWith).orElse(Design.NONE);
    Design design = stated.or(data.design());
    if (data.studyNumber() > 0
        && design.visit().isEmpty()
        && (rows.size() != 1 || design.equals(Design.NONE))) {
      design = design.withVisit(String.valueOf(data.studyNumber()));
    }
    if (rows.isEmpty()) {
      notes.add(
          data.describe(),
          subject,
          SheetCode.NOT_IN_SHEET,
          "the sheet has no row for subject %s%s; add one, or check its subject and source"
              .formatted(data.label(), data.design().describe()));
    } else if (rows.size() > 1) {
      notes.add(
          data.describe(),
          subject,
          SheetCode.SHEET_ROWS_AMBIGUOUS,
          "rows %s of the sheet fit it alike, so it gets only what they share; tell them apart in a source column"
              .formatted(
                  rows.stream().map(row -> String.valueOf(row.number())).collect(joining(", "))));
    } else if (!stated.agreesWith(data.design()) || (!subject.equals(own) && finder.knows(own))) {
      notes.add(
          data.describe(),
          subject,
          SheetCode.SHEET_OVERRULES,
          "it says subject %s%s, but by its source the sheet makes it %s"
              .formatted(data.label(), data.design().describe(), rows.get(0).describe()));
    }
    return new Match(subject, design, data.recording(), rows, finder.ofWholeSubject(subject));
  }

  /** Two studies of a patient stay two examinations, whatever one row covers. */
  private void keepStudiesApart() {
    for (List<Origin> origins : groups(match -> List.of(match.subject(), match.design()))) {
      Match first = matchOf(origins.get(0));
      List<String> subjects = origins.stream().map(Origin::subject).distinct().toList();
      if (subjects.size() > 1) {
        notes.add(
            "subject " + first.subject(),
            first.subject(),
            SheetCode.SHEET_OVERRULES,
            "the sheet makes one examination of the data's subjects "
                + String.join(", ", subjects));
      }
      if (origins.stream().map(Origin::label).distinct().count() > subjects.size()) {
        for (Origin origin : origins) {
          String visit = first.design().visit();
          String apart =
              visit.isEmpty()
                  ? String.valueOf(origin.studyNumber())
                  : visit + " (study " + origin.studyNumber() + ")";
          matches.put(origin, matchOf(origin).with(first.design().withVisit(apart)));
        }
      }
    }
  }

  /** A recording is known by subject and name, and two visits' files are often named alike. */
  private void keepRecordingsApart() {
    for (List<Origin> origins : groups(match -> List.of(match.subject(), match.recording()))) {
      if (origins.stream().map(Origin::label).distinct().count() > 1) {
        origins.stream()
            .filter(origin -> !origin.recording().isEmpty())
            .forEach(
                origin ->
                    matches.put(
                        origin,
                        matchOf(origin).withRecording(origin.label() + "/" + origin.recording())));
      }
    }
  }

  private Match matchOf(Origin origin) {
    return Objects.requireNonNull(matches.get(origin));
  }

  private Collection<List<Origin>> groups(Function<Match, Object> key) {
    return matches.keySet().stream()
        .collect(groupingBy(origin -> key.apply(matchOf(origin)), LinkedHashMap::new, toList()))
        .values();
  }

  private void noteUnused(List<SheetRow> rows) {
    var used = new HashSet<SheetRow>();
    for (Match match : matches.values()) {
      used.addAll(match.rows());
      used.addAll(match.ofWholeSubject());
    }
    for (SheetRow row : rows) {
      if (!used.contains(row)) {
        notes.add(
            "sheet row " + row.number(),
            row.subject(),
            SheetCode.SHEET_ROW_UNMATCHED,
            "no data match "
                + (row.describe().isEmpty()
                    ? "a row without subject or source"
                    : row.describe().strip()));
      }
    }
  }
}
