package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pwv.core.status.Status;

/** Gathers the methods of several inputs into labelled series. */
final class SeriesCollector {
  static final String UNNAMED_METHOD = "unnamed";

  /** What rows must share to be one series. */
  record Kind(String method, String variantName, String variant, String procedure) {}

  private static final class Part {
    private final Kind kind;
    private final int input;
    private final List<Observation> observations = new ArrayList<>();
    private final Set<Object> covered = new HashSet<>();
    private Status status = Status.OK;

    Part(Kind kind, int input) {
      this.kind = kind;
      this.input = input;
    }
  }

  private final SeriesReader.Joining joining;
  private final List<Part> parts = new ArrayList<>();

  SeriesCollector(SeriesReader.Joining joining) {
    this.joining = joining;
  }

  /** A row that failed early may not name its procedure. It belongs to its method's only one. */
  static void adoptFailures(Map<Kind, List<Integer>> rowsByKind, IntPredicate hasFailed) {
    for (Kind kind : List.copyOf(rowsByKind.keySet())) {
      List<Kind> named =
          rowsByKind.keySet().stream()
              .filter(k -> k.method().equals(kind.method()) && !k.procedure().isEmpty())
              .toList();
      List<Integer> rows = rowsByKind.getOrDefault(kind, List.of());
      if (kind.procedure().isEmpty()
          && named.size() == 1
          && rows.stream().allMatch(hasFailed::test)) {
        rowsByKind.remove(kind);
        rowsByKind.merge(
            named.get(0), rows, (a, b) -> Stream.concat(a.stream(), b.stream()).sorted().toList());
      }
    }
  }

  /** Continues an earlier input's series where the rule for joining allows it. */
  void add(Kind kind, int input, List<Observation> observations, Status cautions) {
    boolean bySubject = joining == SeriesReader.Joining.OTHER_SUBJECTS;
    List<List<?>> keys =
        observations.stream()
            .<List<?>>map(r -> List.of(r.subject(), bySubject ? "" : r.examination()))
            .toList();
    Optional<Part> earlier =
        parts.stream().filter(p -> p.kind.equals(kind) && mayJoin(p, keys)).findFirst();
    Part part = earlier.orElseGet(() -> new Part(kind, input));
    if (earlier.isEmpty()) {
      parts.add(part);
    }
    part.status = part.status.and(cautions);
    if (keys.stream().anyMatch(part.covered::contains)) {
      part.status =
          part.status.caution(
              SeriesCode.UNLABELLED_REPEATS,
              "several inputs name the same examinations, which count as replicates");
    }
    part.covered.addAll(keys);
    part.observations.addAll(observations);
  }

  private boolean mayJoin(Part part, List<List<?>> keys) {
    return joining == SeriesReader.Joining.ALWAYS
        || (!part.kind.method().equals(UNNAMED_METHOD)
            && keys.stream().noneMatch(part.covered::contains));
  }

  List<Series> all() {
    return parts.stream().map(this::series).toList();
  }

  private Series series(Part part) {
    String label = label(part);
    long settings =
        part.observations.stream()
            .filter(Observation::isUsable)
            .map(r -> r.text("settings"))
            .distinct()
            .count();
    return new Series(
        label,
        part.kind.method(),
        part.kind.variant(),
        part.observations.stream()
            .collect(
                Collectors.groupingBy(
                    Observation::subject, LinkedHashMap::new, Collectors.toList())),
        settings > 1
            ? part.status.caution(
                SeriesCode.MIXED_SETTINGS,
                "the rows of %s were made with %d different settings",
                label,
                settings)
            : part.status);
  }

  private String label(Part part) {
    Kind kind = part.kind;
    List<Kind> siblings =
        parts.stream().map(p -> p.kind).filter(k -> k.method().equals(kind.method())).toList();
    var marks = new ArrayList<String>();
    if (!kind.procedure().isEmpty()
        && siblings.stream().anyMatch(k -> !k.procedure().equals(kind.procedure()))) {
      marks.add(kind.procedure());
    }
    if (!kind.variant().isEmpty()
        && siblings.stream().anyMatch(k -> !k.variant().equals(kind.variant()))) {
      marks.add(kind.variantName() + " " + kind.variant());
    }
    if (Collections.frequency(siblings, kind) > 1) {
      marks.add("input " + (part.input + 1));
    }
    return marks.isEmpty() ? kind.method() : kind.method() + " (" + String.join(", ", marks) + ")";
  }
}
