package org.pwv.steps.nodes.dicom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.columns.Problems;

/**
 * The files of one recording, with its names.
 *
 * @param caution about its subject
 */
record Batch(String subject, String name, List<Image> images, Status caution) {
  private static final String EXTENSION = "(?i)(?<=[^/])\\.(dcm|dicom|ima|png|jpe?g|mp4|m4v|mov)$";

  Image first() {
    return images.get(0);
  }

  List<Mode> statedModes() {
    return images.stream().flatMap(image -> image.modes().stream()).distinct().toList();
  }

  /** The name of one of the recordings that its files hold. */
  String nameOf(int index, int count) {
    return count == 1 ? name : name + " #" + (index + 1);
  }

  /** The recordings, by subject, with each subject's visits kept apart unless they are pooled. */
  static List<Batch> allOf(List<Image> images, Run run) {
    Map<String, List<Batch>> bySubject = new TreeMap<>();
    // An MR scan and an ultrasound scan are two studies, but never make one estimate.
    for (List<Image> kind : grouped(images, image -> List.of(image.subject(), image.loader()))) {
      for (Batch batch : byVisit(kind, run)) {
        bySubject.computeIfAbsent(batch.subject, subject -> new ArrayList<>()).add(batch);
      }
    }
    return bySubject.values().stream().flatMap(own -> named(own).stream()).toList();
  }

  private static List<Batch> byVisit(List<Image> images, Run run) {
    var visits = new ArrayList<>(grouped(images, image -> image.identity().visit()));
    visits.sort(Comparator.comparing(visit -> visit.get(0).identity().when()));
    String subject = images.get(0).subject();
    boolean apart = visits.size() > 1 && !run.get(DicomReader.POOL_VISITS);
    if (apart) {
      String source = visits.get(1).get(0).file().source();
      Status notice =
          Status.refused(
              DicomReaderCode.VISITS_KEPT_APART,
              "the subject has %d studies, which are kept apart as visits; to analyse them as one, give %s, or to name subjects otherwise, %s",
              visits.size(),
              DicomReader.POOL_VISITS.mention(),
              DicomReader.SUBJECT_FROM.mention());
      Problems.add(run, source, notice, subject);
      if (!run.leadsToStudySheet()) {
        run.warnUnlessOk(source, notice);
      }
    }
    Status caution =
        visits.size() > 1 && !apart
            ? Status.OK.caution(
                DicomReaderCode.STUDIES_POOLED, "%d studies are pooled", visits.size())
            : Status.OK;
    var batches = new ArrayList<Batch>();
    for (int i = 0; i < visits.size(); i++) {
      String name = apart ? subject + " (visit " + (i + 1) + ")" : subject;
      for (List<Image> files :
          grouped(visits.get(i), image -> image.claim().isEmpty() ? image.file() : image.claim())) {
        batches.add(new Batch(name, "", files, caution));
      }
    }
    return batches;
  }

  /** Names each after its first file, and adds as many folders as tell a subject's apart. */
  private static List<Batch> named(List<Batch> batches) {
    Map<String, List<Batch>> namesakes =
        batches.stream().collect(Collectors.groupingBy(batch -> batch.shortName()));
    return batches.stream()
        .map(
            batch ->
                new Batch(
                    batch.subject,
                    batch.nameAmong(namesakes.getOrDefault(batch.shortName(), List.of())),
                    batch.images,
                    batch.caution))
        .sorted(Comparator.comparing(Batch::name))
        .toList();
  }

  private String nameAmong(List<Batch> namesakes) {
    Found file = first().file();
    if (namesakes.size() == 1) {
      return shortName();
    }
    int depth = 1;
    while (depth < file.path().getNameCount() && sharesTail(namesakes, depth)) {
      depth++;
    }
    return file.tail(depth);
  }

  private boolean sharesTail(List<Batch> others, int depth) {
    String tail = first().file().tail(depth);
    return others.stream().filter(other -> other.first().file().tail(depth).equals(tail)).count()
        > 1;
  }

  private String shortName() {
    return first().file().tail(1).replaceFirst(EXTENSION, "");
  }

  private static Collection<List<Image>> grouped(List<Image> images, Function<Image, Object> key) {
    return images.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
