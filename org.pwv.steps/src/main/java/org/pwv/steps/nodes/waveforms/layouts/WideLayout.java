package org.pwv.steps.nodes.waveforms.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.io.units.Quantity;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Table;

/** Tables with columns for each subject, as "A01 AAo", or a column of times for each curve. */
final class WideLayout {
  private static final Pattern SEPARATOR = Pattern.compile("[ _.:-]+");
  private static final Pattern UNIT_AT_END = Pattern.compile(" ?[(\\[][^(\\[]*[)\\]]$");

  /** These number the sensors of one subject. */
  private static final Pattern SENSOR =
      Pattern.compile("(?i)(ch|chan|lead|site|line|beat|ai|in|pos)[ _-]?\\d+|[1-9]\\d?:?");

  /** A column's name, as whose it is and what it holds. */
  private record Owned(int place, String code, String name) {}

  private WideLayout() {}

  /** The subjects one after the other; empty unless the columns' names hold their codes. */
  static Optional<Table> stacked(Table table, Consumer<Finding> warn) throws UnmeasurableException {
    var byCode = new LinkedHashMap<String, List<Owned>>();
    var shared = new ArrayList<Integer>();
    List<Column> columns = table.schema().columns();
    for (int place = 0; place < columns.size(); place++) {
      Optional<Owned> owned =
          columns.get(place).type().isNumeric()
              ? split(place, columns.get(place).name())
              : Optional.empty();
      if (owned.isPresent()) {
        byCode.computeIfAbsent(owned.get().code(), code -> new ArrayList<>()).add(owned.get());
      } else {
        shared.add(place);
      }
    }
    boolean hasSharedCurve =
        shared.stream().anyMatch(i -> CurveNames.isCurve(columns.get(i).name()));
    boolean namesSubjects =
        byCode.values().stream()
            .anyMatch(own -> hasBothFlows(own) || (byCode.size() > 1 && isSubject(own)));
    if (hasSharedCurve || !namesSubjects) {
      return Optional.empty();
    }
    boolean hasSubject = table.schema().names().stream().anyMatch(ColumnNames::isSubject);
    Column key = hasSubject ? Columns.RECORDING : Columns.SUBJECT;
    if (table.schema().field(key).isPresent()) {
      return Optional.empty();
    }
    Map<Boolean, List<Integer>> byIsTime =
        shared.stream()
            .collect(
                Collectors.partitioningBy(
                    i ->
                        columns.get(i).type().isNumeric()
                            && ColumnRoles.isTime(columns.get(i).name())));
    var subjects = new ArrayList<Table>();
    for (List<Owned> own : byCode.values()) {
      Table subject =
          columnsOf(
              table,
              key,
              own,
              byIsTime.getOrDefault(true, List.of()),
              byIsTime.getOrDefault(false, List.of()));
      subjects.add(onOneClock(subject, warn));
    }
    return Optional.of(StackedTables.of(subjects));
  }

  /** "ECG 1" and "Pressure 1" are as likely one site of a subject. */
  private static boolean isSubject(List<Owned> own) {
    return !SENSOR.matcher(own.get(0).code()).matches()
        && own.stream().map(Owned::name).filter(CurveNames::isCurve).count() >= 2;
  }

  private static boolean hasBothFlows(List<Owned> own) {
    return own.stream().map(Owned::name).filter(CurveNames::isFlowSite).count() >= 2;
  }

  /** A code before or after the name of a curve, a time or a path length. */
  private static Optional<Owned> split(int place, String title) {
    Matcher unit = UNIT_AT_END.matcher(title);
    String name = unit.find() ? title.substring(0, unit.start()) : title;
    String ending = title.substring(name.length());
    for (Matcher gap = SEPARATOR.matcher(name); gap.find(); ) {
      String before = name.substring(0, gap.start());
      String after = name.substring(gap.end());
      // "2: Time" is the second column of that name, and no subject's.
      if (CurveNames.isCode(before) && !gap.group().equals(": ") && isOwnable(after + ending)) {
        return Optional.of(new Owned(place, before, after + ending));
      }
      if (CurveNames.isCode(after)
          && !isOwnable(after.replaceAll("\\d", "") + " ")
          && isOwnable(before + ending)) {
        return Optional.of(new Owned(place, after, before + ending));
      }
    }
    return Optional.empty();
  }

  private static boolean isOwnable(String name) {
    Header header = Header.parse(name);
    return name.strip().length() > 1
        && header.positionMm().isEmpty()
        && (CurveNames.isCurve(name)
            || ColumnRoles.isTime(name)
            || header.is(Quantity.PATH_LENGTH));
  }

  /** A subject without times of its own has those that stand nearest before each curve. */
  private static Table columnsOf(
      Table table, Column key, List<Owned> own, List<Integer> sharedTimes, List<Integer> others) {
    List<Owned> curves = own.stream().filter(each -> CurveNames.isCurve(each.name())).toList();
    var subject =
        new DerivedTable(
            table, row -> curves.stream().anyMatch(each -> row.cell(each.place()) != null));
    String code = own.get(0).code();
    subject.add(key, row -> code);
    var all = new ArrayList<>(own);
    if (own.stream().noneMatch(each -> ColumnRoles.isTime(each.name())) && !sharedTimes.isEmpty()) {
      own.stream()
          .map(each -> nearestBefore(sharedTimes, each.place()))
          .distinct()
          .forEach(
              place -> all.add(new Owned(place, code, table.schema().columns().get(place).name())));
    }
    all.sort(Comparator.comparingInt(Owned::place));
    int times = 0;
    for (Owned each : all) {
      if (ColumnRoles.isTime(each.name())) {
        subject.copyTimes(each.place(), each.name(), times++ == 0 ? "" : times + ": ");
      } else {
        Field values = Field.at(each.place());
        subject.add(Column.number(each.name()), row -> DerivedTable.present(values.number(row)));
      }
    }
    others.forEach(subject::copy);
    return subject;
  }

  private static int nearestBefore(List<Integer> times, int place) {
    return times.stream()
        .filter(time -> time < place)
        .reduce((one, next) -> next)
        .orElse(times.get(0));
  }

  /** Joins curves that each follow their own column of times; any other table stays as it is. */
  static Table onOneClock(Table table, Consumer<Finding> warn) throws UnmeasurableException {
    var roles = ColumnRoles.of(table.schema());
    if (roles.times().size() < 2) {
      return table;
    }
    Map<Integer, List<Integer>> byTime =
        roles.curves().stream()
            .collect(
                Collectors.groupingBy(
                    place -> nearestBefore(roles.times(), place),
                    TreeMap::new,
                    Collectors.toList()));
    if (byTime.size() < roles.times().size()) {
      return table;
    }
    var parts = new ArrayList<JoinedCurves.Part>();
    byTime.forEach(
        (time, curves) -> {
          var part = new DerivedTable(table, row -> row.cell(time) != null);
          for (int place = 0; place < table.schema().size(); place++) {
            boolean isOthers = roles.times().contains(place) || roles.curves().contains(place);
            if (place == time || curves.contains(place) || !isOthers) {
              part.copy(place);
            }
          }
          parts.add(new JoinedCurves.Part("", part));
        });
    return JoinedCurves.of(parts, warn);
  }
}
