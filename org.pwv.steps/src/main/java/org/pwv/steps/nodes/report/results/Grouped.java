package org.pwv.steps.nodes.report.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.stats.Descriptives;
import org.pwv.steps.framework.columns.WideTable;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.nodes.series.Covariate;
import org.pwv.steps.nodes.series.Series;

/**
 * A division of the subjects, as by sex.
 *
 * @param groups each group's subjects, in the order in which the groups are shown
 */
public record Grouped(String name, Map<String, List<String>> groups) {
  /** One method in one group, and the test of all the division's groups. */
  public record Line(Series series, String grouping, String group, Descriptives of, double p) {}

  public static final WideTable<Line> COLUMNS =
      new WideTable<Line>()
          .text("method", line -> line.series.label())
          .text("grouping", Line::grouping)
          .text("group", Line::group)
          .integer("n", line -> line.of.mean().n())
          .estimate("mean", line -> line.of.mean())
          .number("sd", line -> line.of.sd())
          .number("median", line -> line.of.median())
          .number("lower_quartile", line -> line.of.lowerQuartile())
          .number("upper_quartile", line -> line.of.upperQuartile())
          .number("p", Line::p);

  public static Grouped whole(List<String> subjects) {
    return new Grouped("all", Map.of("all", subjects));
  }

  public static Grouped byLevel(Covariate covariate, List<String> subjects) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (String level : covariate.levels(subjects)) {
      groups.put(level, subjects.stream().filter(s -> covariate.level(s).equals(level)).toList());
    }
    return new Grouped(covariate.name(), groups);
  }

  /** Each limit, in rising order, is the lowest age of a group. */
  public static Grouped byAge(Covariate age, double[] limits, List<String> subjects) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (int i = 0; limits.length > 0 && i <= limits.length; i++) {
      double from = i == 0 ? Double.NEGATIVE_INFINITY : limits[i - 1];
      double below = i == limits.length ? Double.POSITIVE_INFINITY : limits[i];
      List<String> members =
          subjects.stream().filter(s -> age.first(s) >= from && age.first(s) < below).toList();
      if (!members.isEmpty()) {
        groups.put(ageLabel(from, below), members);
      }
    }
    return new Grouped("age group", groups);
  }

  private static String ageLabel(double from, double below) {
    if (Double.isInfinite(below)) {
      return Setting.spell(from) + " and over";
    }
    return (Double.isInfinite(from) ? "" : Setting.spell(from) + " to ")
        + "under "
        + Setting.spell(below);
  }

  /** A method's subject means in each group. A group may have none. */
  public List<double[]> values(Series series) {
    return groups.values().stream().map(series::means).map(Numbers::finite).toList();
  }

  public List<Line> lines(Series series) {
    List<double[]> values = values(series);
    List<String> names = List.copyOf(groups.keySet());
    double p = Descriptives.pOfEqualMeans(values.stream().filter(v -> v.length > 0).toList());
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Line(series, name, names.get(i), Descriptives.of(values.get(i)), p))
        .toList();
  }
}
