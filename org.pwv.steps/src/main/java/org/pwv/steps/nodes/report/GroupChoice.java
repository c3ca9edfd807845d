package org.pwv.steps.nodes.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.nodes.report.results.Grouped;
import org.pwv.steps.nodes.series.Covariate;
import org.pwv.steps.nodes.series.Series;
import org.pwv.steps.nodes.series.SeriesCode;
import org.pwv.steps.nodes.series.SeriesReader;

/** The settings that say which column is the age and how the subjects are divided. */
record GroupChoice(SeriesReader reader) {
  private static final int MOST_GUESSED_GROUPS = 8;
  private static final Set<String> GROUP_NAMES =
      Set.of("sex", "gender", "diagnosis", "group", "cohort");
  private static final Set<String> AGE_NAMES =
      Set.of("age", "ageyears", "ageinyears", "agey", "ageyr", "ageyrs");

  static final Setting<String> GROUPS =
      Setting.text(
              "groups",
              "Columns to summarise by",
              "Columns of any input, with commas between them, such as sex,diagnosis. With none, columns"
                  + " of such names and a study sheet's covariates of text are used if they have two to"
                  + " eight values.",
              "")
          .in("Groups")
          .namingColumns();
  static final Setting<String> AGE_COLUMN =
      Setting.text(
              "age-column",
              "Age column",
              "The subjects' ages, in any input. With none, a column such as age or age_years.",
              "")
          .in("Groups")
          .advanced();
  static final Setting<String> AGE_LIMITS =
      Setting.text(
              "age-limits",
              "Limits of the age groups",
              "The ages at which a new group starts, with commas between them. Bargiotas et al. (2015)"
                  + " divide at 50. With none there are no age groups.",
              "50")
          .in("Groups");

  void check(Setup setup) {
    reader.require(setup, GROUPS, reader.columnsIn(setup, GROUPS));
    reader.require(setup, AGE_COLUMN, reader.columnsIn(setup, AGE_COLUMN));
    ageLimits(setup);
  }

  /** The columns that the user has named. */
  List<String> named(Setup setup) {
    return Stream.of(GROUPS, AGE_COLUMN).flatMap(s -> reader.columnsIn(setup, s).stream()).toList();
  }

  Optional<Covariate> age(Run run) {
    return Stream.concat(
            reader.columnsIn(run.setup(), AGE_COLUMN).stream(),
            columnsCalled(run.setup(), AGE_NAMES))
        .findFirst()
        .map(name -> reader.covariate(run, name));
  }

  List<Grouped> groupings(Run run, List<Series> all, List<String> subjects) {
    List<String> named = reader.columnsIn(run.setup(), GROUPS);
    var groupings = new ArrayList<Grouped>();
    for (String name : named.isEmpty() ? guessed(run.setup(), all) : named) {
      Covariate covariate = reader.covariate(run, name);
      int levels = covariate.levels(subjects).size();
      if (!named.isEmpty() || (levels <= MOST_GUESSED_GROUPS && levels < subjects.size())) {
        groupings.add(Grouped.byLevel(covariate, subjects));
      }
    }
    age(run).ifPresent(age -> groupings.add(Grouped.byAge(age, ageLimits(run.setup()), subjects)));
    return groupings.stream().filter(grouped -> grouped.groups().size() > 1).toList();
  }

  private List<String> guessed(Setup setup, List<Series> all) {
    var names = new LinkedHashSet<>(columnsCalled(setup, GROUP_NAMES).toList());
    reader.inputs(setup).stream()
        .flatMap(port -> StudyColumns.covariates(setup.schema(port)).stream())
        .filter(column -> column.type() == ColumnType.TEXT)
        .forEach(column -> names.add(column.name()));
    if (all.stream().allMatch(series -> series.status().has(SeriesCode.OWN_STATUS_COLUMN))) {
      names.add(StatusColumns.TEXT.name());
    }
    return List.copyOf(names);
  }

  private Stream<String> columnsCalled(Setup setup, Set<String> squashedNames) {
    return reader.inputs(setup).stream()
        .flatMap(port -> setup.schema(port).names().stream())
        .filter(name -> squashedNames.contains(ColumnNames.squash(name)));
  }

  private static double[] ageLimits(Setup setup) {
    try {
      return Arrays.stream(setup.get(AGE_LIMITS).split(",", -1))
          .filter(limit -> !limit.isBlank())
          .mapToDouble(limit -> new BigDecimal(limit.strip()).doubleValue())
          .sorted()
          .toArray();
    } catch (NumberFormatException e) {
      throw new SetupException(AGE_LIMITS.mention() + " must be numbers, such as 40,60.");
    }
  }
}
