package org.pwv.steps.nodes.sheet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pwv.steps.framework.study.Names;

/** Finds the rows of a sheet that fit some data: by their file or folder, or else by subject. */
final class RowFinder {
  private final Map<String, List<SheetRow>> bySubject;
  private final Map<String, List<SheetRow>> bySourceName;
  private final Map<String, Set<String>> sheetSpellings;
  private final Map<String, Set<String>> dataSpellings;
  private final Map<String, Set<Integer>> studyNumbers;
  private final Notes notes;

  RowFinder(List<SheetRow> rows, Collection<Origin> data, Notes notes) {
    this.notes = notes;
    bySubject =
        rows.stream()
            .filter(row -> !row.subject().isEmpty())
            .collect(groupingBy(SheetRow::subject));
    bySourceName =
        rows.stream()
            .filter(row -> !SourcePath.of(row.source()).isEmpty())
            .collect(groupingBy(row -> SourcePath.of(row.source()).lastName()));
    sheetSpellings = bySubject.keySet().stream().collect(groupingBy(Names::loose, toSet()));
    dataSpellings = data.stream().map(Origin::subject).collect(groupingBy(Names::loose, toSet()));
    studyNumbers =
        data.stream().collect(groupingBy(Origin::subject, mapping(Origin::studyNumber, toSet())));
  }

  /** The data's subject as the sheet spells it, if only one spelling on each side is alike. */
  String subjectOf(Origin data) {
    String subject = data.subject();
    Set<String> alike = sheetSpellings.getOrDefault(Names.loose(subject), Set.of());
    if (bySubject.containsKey(subject)
        || alike.size() != 1
        || dataSpellings.getOrDefault(Names.loose(subject), Set.of()).size() != 1) {
      return subject;
    }
    String spelled = alike.iterator().next();
    notes.add(
        "subject " + subject,
        spelled,
        SheetCode.MATCHED_LOOSELY,
        "\"%s\" in the data was matched to \"%s\" in the sheet, as nothing else fits"
            .formatted(subject, spelled));
    return spelled;
  }

  boolean knows(String subject) {
    return bySubject.containsKey(subject);
  }

  List<SheetRow> ofWholeSubject(String subject) {
    return ofSubject(subject).stream().filter(SheetRow::isOfWholeSubject).toList();
  }

  private List<SheetRow> ofSubject(String subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  /** The rows that fit best: none, one, or several that nothing in the data tells apart. */
  List<SheetRow> find(Origin data) {
    String subject = subjectOf(data);
    List<SheetRow> bySource = bySource(data, subject);
    if (!bySource.isEmpty()) {
      return bySource;
    }
    List<SheetRow> rows =
        ofSubject(subject).stream()
            .filter(row -> row.source().isEmpty() || data.source().isEmpty())
            .filter(row -> row.design().agreesWith(data.design()))
            .toList();
    if (data.studyNumber() > 0 && data.design().visit().isEmpty()) {
      Design numbered = Design.NONE.withVisit(visitOf(data, subject));
      rows = rows.stream().filter(row -> row.design().agreesWith(numbered)).toList();
    }
    List<SheetRow> ofExaminations = rows.stream().filter(row -> !row.isOfWholeSubject()).toList();
    return ofExaminations.isEmpty() ? rows : ofExaminations;
  }

  private record Fit(SheetRow row, SourcePath.Overlap overlap, boolean isOwn) {}

  private List<SheetRow> bySource(Origin data, String subject) {
    // A waveform file without a subject column gives its name to its subject.
    SourcePath file = SourcePath.of(data.source().isEmpty() ? data.label() : data.source());
    List<Fit> fits =
        file.names().stream()
            .distinct()
            .flatMap(name -> bySourceName.getOrDefault(name, List.of()).stream())
            .filter(row -> !data.source().isEmpty() || row.design().agreesWith(data.design()))
            .map(
                row ->
                    new Fit(
                        row, SourcePath.of(row.source()).in(file), row.subject().equals(subject)))
            .filter(fit -> fit.overlap().length() > 0)
            // A folder name such as "visit1" may stand under every subject.
            .filter(fit -> fit.isOwn() || fit.overlap().isAnchored() || !knows(subject))
            .toList();
    Comparator<Fit> closeness =
        Comparator.<Fit>comparingInt(fit -> fit.overlap().to())
            .thenComparingInt(fit -> fit.overlap().length())
            .thenComparing(Fit::isOwn);
    return fits.stream()
        .max(closeness)
        .map(
            best ->
                fits.stream()
                    .filter(fit -> closeness.compare(fit, best) == 0)
                    .map(Fit::row)
                    .toList())
        .orElse(List.of());
  }

  /** The sheet's name for a study that DICOM Reader has numbered by its date. */
  private String visitOf(Origin data, String subject) {
    List<String> visits =
        ofSubject(subject).stream()
            .map(row -> row.design().visit())
            .filter(visit -> !visit.isEmpty())
            .distinct()
            .toList();
    if (visits.stream().allMatch(visit -> visit.matches("\\d{1,9}"))) {
      visits = visits.stream().sorted(Comparator.comparingInt(Integer::parseInt)).toList();
    }
    String number = String.valueOf(data.studyNumber());
    int studies = studyNumbers.getOrDefault(data.subject(), Set.of()).size();
    boolean fitsInOrder = visits.size() == studies && data.studyNumber() <= studies;
    boolean countsFromOne = !visits.isEmpty() && Names.loose(visits.get(0)).equals("1");
    String visit = fitsInOrder ? visits.get(data.studyNumber() - 1) : number;
    if (!visits.isEmpty() && !fitsInOrder && !countsFromOne) {
      return "study " + number;
    }
    if (!visits.isEmpty() && !(fitsInOrder && Names.agree(visit, number))) {
      notes.add(
          "subject " + subject,
          subject,
          SheetCode.MATCHED_LOOSELY,
          "its %d studies were matched to the sheet's %d visits in the order of their dates; a source column in the sheet would make sure"
              .formatted(studies, visits.size()));
    }
    return visit;
  }
}
