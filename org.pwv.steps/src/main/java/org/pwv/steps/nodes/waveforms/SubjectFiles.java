package org.pwv.steps.nodes.waveforms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pwv.core.io.units.CurveNames;

/**
 * The files that are read as one table: a single one, or one for each curve of a subject.
 *
 * @param subject the name for rows that have none, with as much of the path as makes it unique
 * @param curves for several files, each file on its own by the curve that its name says
 */
record SubjectFiles(String subject, SourceFile first, Map<String, SubjectFiles> curves) {
  /** Each is open, and may hold a sixteenth of the heap, while they are joined. */
  private static final int MOST_CURVES = 8;

  private static final Pattern SEPARATOR = Pattern.compile("[ _.-]+");

  /** A path as its folder and a name in it. */
  private record Place(Path folder, String name) {
    /** The bare name, then with one folder more each time. */
    List<String> spellings() {
      var names = new ArrayList<>(List.of(name));
      for (int i = folder.getNameCount() - 1; i >= 0; i--) {
        names.add(folder.getName(i) + "/" + names.get(names.size() - 1));
      }
      return names;
    }
  }

  /** A file's path, as whose it is and which curve it holds. */
  private record Named(Place subject, String curve, SourceFile file) {}

  /** Files whose paths differ only in the name of a curve come together. */
  static List<SubjectFiles> of(List<SourceFile> files) {
    var bySubject = new LinkedHashMap<Place, List<Named>>();
    for (SourceFile file : files) {
      named(file)
          .ifPresent(
              own -> bySubject.computeIfAbsent(own.subject(), key -> new ArrayList<>()).add(own));
    }
    bySubject
        .values()
        .removeIf(
            own ->
                own.size() < 2
                    || own.size() > MOST_CURVES
                    || own.stream().map(Named::curve).distinct().count() < own.size());
    Map<String, Integer> uses = uses(files.stream().map(SubjectFiles::placeOf));
    Set<SourceFile> grouped =
        bySubject.values().stream()
            .flatMap(List::stream)
            .map(Named::file)
            .collect(Collectors.toSet());
    Map<String, Integer> usesTogether =
        uses(
            Stream.concat(
                files.stream().filter(file -> !grouped.contains(file)).map(SubjectFiles::placeOf),
                bySubject.keySet().stream()));
    var all = new LinkedHashMap<SourceFile, SubjectFiles>();
    for (SourceFile file : files) {
      String subject = unique(placeOf(file), uses).orElse(SourceFile.nameOf(file.path()));
      all.put(file, new SubjectFiles(subject, file, Map.of()));
    }
    bySubject.forEach(
        (place, own) -> {
          var curves = new LinkedHashMap<String, SubjectFiles>();
          own.forEach(
              each -> curves.put(each.curve(), Objects.requireNonNull(all.get(each.file()))));
          own.stream().skip(1).map(Named::file).forEach(all::remove);
          SourceFile first = own.get(0).file();
          all.put(
              first,
              new SubjectFiles(unique(place, usesTogether).orElse(place.name()), first, curves));
        });
    return List.copyOf(all.values());
  }

  private static Map<String, Integer> uses(Stream<Place> places) {
    return places
        .flatMap(place -> place.spellings().stream())
        .collect(Collectors.toMap(name -> name, name -> 1, Integer::sum));
  }

  private static Optional<String> unique(Place place, Map<String, Integer> uses) {
    return place.spellings().stream().filter(name -> uses.getOrDefault(name, 0) == 1).findFirst();
  }

  private static Place placeOf(SourceFile file) {
    return new Place(parentOf(file.path()), file.stem());
  }

  private static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  /** As in A01/ascending.csv, A01_ascending.csv, ascending_A01.csv or ascending/A01.csv. */
  private static Optional<Named> named(SourceFile file) {
    Path folder = parentOf(file.path());
    String folderName = SourceFile.nameOf(folder);
    String stem = file.stem();
    if (isCurve(stem)) {
      return Optional.of(new Named(new Place(parentOf(folder), folderName), stem, file));
    }
    Optional<Named> leading = Optional.empty();
    for (Matcher gap = SEPARATOR.matcher(stem); gap.find(); ) {
      String before = stem.substring(0, gap.start());
      String after = stem.substring(gap.end());
      if (!before.isEmpty() && isCurve(after)) {
        return Optional.of(new Named(new Place(folder, before), after, file));
      }
      if (!after.isEmpty() && isCurve(before)) {
        leading = Optional.of(new Named(new Place(folder, after), before, file));
      }
    }
    return leading.isEmpty() && isCurve(folderName)
        ? Optional.of(new Named(new Place(parentOf(folder), stem), folderName, file))
        : leading;
  }

  /** In a file's name, P and P01 are sooner a patient than a pressure. */
  private static boolean isCurve(String name) {
    return name.length() > 1
        && name.chars().noneMatch(Character::isDigit)
        && CurveNames.isCurve(name);
  }

  /** Each file on its own. */
  List<SubjectFiles> apart() {
    return curves.isEmpty() ? List.of(this) : List.copyOf(curves.values());
  }
}
