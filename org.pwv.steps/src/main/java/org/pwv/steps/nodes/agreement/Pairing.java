package org.pwv.steps.nodes.agreement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.signal.Numbers;
import org.pwv.steps.framework.columns.StatusText;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.Series.Reading;

/** Two series side by side: every subject that is in either, paired or not. */
record Pairing(Series a, Series b, Repeats repeats, List<Subject> subjects) {

  /** What several rows of one subject and method are. */
  enum Repeats {
    AUTOMATIC,
    INDEPENDENT,
    PAIRED,
    MEAN
  }

  /** A subject's values by each method. With paired repeats, the two arrays run in step. */
  record Subject(String name, double[] a, double[] b, String status) {
    boolean isPaired() {
      return StatusText.isUsable(status);
    }

    double meanA() {
      return Numbers.mean(a);
    }

    double meanB() {
      return Numbers.mean(b);
    }

    double mean() {
      return (meanA() + meanB()) / 2;
    }

    double difference() {
      return meanA() - meanB();
    }

    double[] differences() {
      return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }
  }

  /** The link columns say which repeats of the two methods were taken together. */
  static Pairing of(Series a, Series b, Repeats repeats, List<String> linkColumns) {
    if (repeats == Repeats.AUTOMATIC) {
      // Pairs are right whether or not the true value changes, but only if none is lost.
      Pairing linked = of(a, b, Repeats.PAIRED, linkColumns);
      boolean losesNone =
          linked.subjects.stream()
              .allMatch(
                  s -> s.status().equals(StatusText.OK) || s.a().length == 0 || s.b().length == 0);
      return losesNone ? linked : of(a, b, Repeats.INDEPENDENT, linkColumns);
    }
    List<String> shared =
        linkColumns.stream()
            .filter(c -> a.schema().field(c).isPresent() && b.schema().field(c).isPresent())
            .toList();
    var subjects = new ArrayList<Subject>();
    for (String name :
        Stream.concat(a.subjects().keySet().stream(), b.subjects().keySet().stream())
            .distinct()
            .toList()) {
      var subject = new Subject(name, a.values(name), b.values(name), StatusText.OK);
      try {
        if (subject.a().length == 0 || subject.b().length == 0) {
          throw new UnmeasurableException((subject.a().length == 0 ? a : b).whyLacking(name));
        }
        subjects.add(
            repeats == Repeats.PAIRED
                ? linked(name, byLink(a, name, shared), byLink(b, name, shared))
                : subject);
      } catch (UnmeasurableException e) {
        subjects.add(new Subject(name, subject.a(), subject.b(), e.reason()));
      }
    }
    return new Pairing(a, b, repeats, subjects);
  }

  private static Subject linked(
      String name, Map<List<String>, Double> a, Map<List<String>, Double> b)
      throws UnmeasurableException {
    List<List<String>> links = a.keySet().stream().filter(b::containsKey).toList();
    if (links.isEmpty()) {
      throw new UnmeasurableException(
          "no repeat has a partner; check the columns that pair repeats");
    }
    int lost = a.size() + b.size() - 2 * links.size();
    return new Subject(
        name,
        links.stream().mapToDouble(link -> a.getOrDefault(link, Double.NaN)).toArray(),
        links.stream().mapToDouble(link -> b.getOrDefault(link, Double.NaN)).toArray(),
        lost == 0
            ? StatusText.OK
            : StatusText.caution(StatusText.OK, "repeats without a partner were left out"));
  }

  private static Map<List<String>, Double> byLink(
      Series series, String subject, List<String> columns) throws UnmeasurableException {
    Map<List<String>, Double> values = new LinkedHashMap<>();
    for (Reading reading : series.usable(subject)) {
      List<String> link =
          columns.stream().map(c -> series.schema().field(c).text(reading.row())).toList();
      if (values.put(link, reading.value()) != null) {
        throw new UnmeasurableException(
            "the repeats of "
                + series.label()
                + " cannot be paired; choose columns of both methods"
                + " that tell them apart, or treat repeats as independent");
      }
    }
    return values;
  }

  List<Subject> paired() {
    return subjects.stream().filter(Subject::isPaired).toList();
  }

  int unpairedCount() {
    return subjects.size() - paired().size();
  }

  boolean hasRepeats() {
    return paired().stream().anyMatch(subject -> subject.a().length + subject.b().length > 2);
  }

  /** The sources of scatter that the subjects' means hide. */
  List<List<double[]>> scatter() {
    return switch (repeats) {
      case AUTOMATIC, INDEPENDENT ->
          List.of(
              paired().stream().map(Subject::a).toList(),
              paired().stream().map(Subject::b).toList());
      case PAIRED -> List.of(paired().stream().map(Subject::differences).toList());
      case MEAN -> List.of();
    };
  }

  String label() {
    return a.label() + " against " + b.label();
  }
}
