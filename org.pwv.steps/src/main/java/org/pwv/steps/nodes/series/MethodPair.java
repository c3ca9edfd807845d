package org.pwv.steps.nodes.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;

/** Two series that are to be compared; b is the reference, where there is one. */
public record MethodPair(Series a, Series b) {
  /** The method of the simulator's true values. */
  public static final String TRUTH = "truth";

  /** In order of appearance, except that the truth is always second. */
  public static List<MethodPair> everyPair(List<Series> all) {
    List<Series> ordered =
        all.stream().sorted(Comparator.comparing(s -> s.method().equals(TRUTH))).toList();
    var pairs = new ArrayList<MethodPair>();
    for (int i = 0; i < ordered.size(); i++) {
      for (Series later : ordered.subList(i + 1, ordered.size())) {
        pairs.add(new MethodPair(ordered.get(i), later));
      }
    }
    return pairs;
  }

  public static List<MethodPair> against(Series reference, List<Series> all) {
    return all.stream()
        .filter(s -> !s.label().equals(reference.label()))
        .map(s -> new MethodPair(s, reference))
        .toList();
  }

  /** Each method's variants against its base. */
  public static List<MethodPair> withinMethods(List<Series> all) {
    var pairs = new ArrayList<MethodPair>();
    for (String method : all.stream().map(Series::method).distinct().toList()) {
      List<Series> variants = all.stream().filter(s -> s.method().equals(method)).toList();
      base(variants).ifPresent(base -> pairs.addAll(against(base, variants)));
    }
    return pairs;
  }

  /** The series with the label that a setting gives, or else the base of the method so named. */
  public static Series reference(String name, Setting<String> setting, List<Series> all) {
    return all.stream()
        .filter(s -> s.label().equals(name))
        .findFirst()
        .or(() -> base(all.stream().filter(s -> s.method().equalsIgnoreCase(name)).toList()))
        .orElseThrow(
            () ->
                new SetupException(
                    "No method is called \"%s\"; there are %s. Change %s."
                        .formatted(name, labels(all), setting.mention())));
  }

  public static String labels(List<Series> all) {
    return String.join(", ", all.stream().map(Series::label).toList());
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
