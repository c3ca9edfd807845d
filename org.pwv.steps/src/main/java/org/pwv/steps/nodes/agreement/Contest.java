package org.pwv.steps.nodes.agreement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.steps.nodes.series.Series;

/** Two series that are to be compared; b is the reference, where there is one. */
record Contest(Series a, Series b) {
  private static final String TRUTH = "truth";

  /** In order of appearance, except that the truth is always second. */
  static List<Contest> everyPair(List<Series> all) {
    List<Series> ordered =
        all.stream().sorted(Comparator.comparing(s -> s.method().equals(TRUTH))).toList();
    var contests = new ArrayList<Contest>();
    for (int i = 0; i < ordered.size(); i++) {
      for (Series later : ordered.subList(i + 1, ordered.size())) {
        contests.add(new Contest(ordered.get(i), later));
      }
    }
    return contests;
  }

  static List<Contest> against(Series reference, List<Series> all) {
    return all.stream()
        .filter(s -> !s.label().equals(reference.label()))
        .map(s -> new Contest(s, reference))
        .toList();
  }

  /** Each method's variants against its base. */
  static List<Contest> withinMethods(List<Series> all) {
    var contests = new ArrayList<Contest>();
    for (String method : all.stream().map(Series::method).distinct().toList()) {
      List<Series> variants = all.stream().filter(s -> s.method().equals(method)).toList();
      base(variants).ifPresent(base -> contests.addAll(against(base, variants)));
    }
    return contests;
  }

  /** The series with this label, or else the base of the method with this name. */
  static Optional<Series> named(String name, List<Series> all) {
    return all.stream()
        .filter(s -> s.label().equals(name))
        .findFirst()
        .or(() -> base(all.stream().filter(s -> s.method().equalsIgnoreCase(name)).toList()));
  }

  /** The variant with the lowest number, or else the first. */
  private static Optional<Series> base(List<Series> variants) {
    return variants.stream()
        .min(
            Comparator.comparingDouble(
                s ->
                    s.variant().matches("-?\\d+(\\.\\d+)?")
                        ? Double.parseDouble(s.variant())
                        : Double.NEGATIVE_INFINITY));
  }
}
