package org.pwv.steps.nodes.waveforms.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.table.CommonTimes;
import org.pwv.core.io.table.cells.TableCode;
import org.pwv.core.io.table.cells.TableLimits;
import org.pwv.core.io.units.CurveNames;
import org.pwv.core.io.units.Header;
import org.pwv.core.status.Finding;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Groups;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Curves from several tables side by side, matched by their key columns and their times. */
final class JoinedCurves implements Table {
  /** One subject's curves are in memory while they are joined. */
  private static final int MOST_CELLS = 2_000_000;

  /** A table with one column of times, and the name of the curve that it holds, if it needs one. */
  record Part(String label, Table table) {}

  /** Where a part's cells are, and to which columns they go. */
  private record Piece(
      Table table,
      List<Field> keys,
      Field time,
      Map<Integer, Integer> curves,
      Map<Integer, Integer> others) {
    List<String> keyOf(Row row) {
      return keys.stream().map(key -> key.text(row)).toList();
    }
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<List<String>, long[]> cellCounts = new LinkedHashMap<>();
  private final int keyCount;
  private final Consumer<Finding> warn;

  private JoinedCurves(List<Column> keys, String timeName, Consumer<Finding> warn) {
    columns.addAll(keys);
    columns.add(Column.number(timeName));
    keyCount = keys.size();
    this.warn = warn;
  }

  static Table of(List<Part> parts, Consumer<Finding> warn) throws UnmeasurableException {
    List<ColumnRoles> roles =
        parts.stream().map(part -> ColumnRoles.of(part.table().schema())).toList();
    Set<String> timeNames =
        roles.stream()
            .map(own -> DerivedTable.timeName(own.name(own.times().get(0))))
            .collect(Collectors.toSet());
    if (timeNames.size() > 1) {
      throw UnmeasurableException.because(
          TableCode.UNIT_UNSTATED, "the times of only some of its curves state their unit");
    }
    if (roles.stream().map(own -> own.keys().size()).distinct().count() > 1) {
      throw UnmeasurableException.because(
          TableCode.DOUBTFUL_LABELS,
          "only some of its curves have a column of subjects, visits or replicates; give all the same ones");
    }
    ColumnRoles first = roles.get(0);
    var joined =
        new JoinedCurves(
            first.keys().stream().map(first.schema().columns()::get).toList(),
            timeNames.iterator().next(),
            warn);
    List<String> curveNames =
        roles.stream().flatMap(own -> own.curves().stream().map(own::name)).toList();
    for (int i = 0; i < parts.size(); i++) {
      joined.add(parts.get(i), roles.get(i), curveNames);
    }
    return joined;
  }

  private void add(Part part, ColumnRoles roles, List<String> curveNames)
      throws UnmeasurableException {
    int time = roles.times().get(0);
    var curves = new LinkedHashMap<Integer, Integer>();
    var others = new LinkedHashMap<Integer, Integer>();
    for (int place = 0; place < roles.schema().size(); place++) {
      Column column = roles.schema().columns().get(place);
      if (roles.curves().contains(place)) {
        String name =
            curveName(
                part.label(), column.name(), Collections.frequency(curveNames, column.name()) > 1);
        boolean isTaken = schema().field(name).isPresent();
        curves.put(place, columns.size());
        columns.add(Column.number(isTaken ? (pieces.size() + 1) + ": " + name : name));
      } else if (place != time && !roles.keys().contains(place)) {
        if (!schema().field(column).isPresent()) {
          columns.add(column);
        }
        if (columns.indexOf(column) > keyCount) {
          others.put(place, columns.indexOf(column));
        }
      }
    }
    var piece =
        new Piece(
            part.table(),
            keyFields(roles),
            DerivedTable.timeField(time, roles.name(time)),
            curves,
            others);
    pieces.add(piece);
    count(piece, roles.schema().size());
  }

  /** Each key of the first part, by its name, or else by its turn. */
  private List<Field> keyFields(ColumnRoles roles) {
    return IntStream.range(0, keyCount)
        .mapToObj(
            i -> {
              Field named = roles.schema().field(columns.get(i));
              return named.isPresent() ? named : Field.at(roles.keys().get(i));
            })
        .toList();
  }

  private void count(Piece piece, int width) throws UnmeasurableException {
    try (Cursor rows = piece.table().open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        long[] cells = cellCounts.computeIfAbsent(piece.keyOf(row), key -> new long[1]);
        cells[0] += width;
        if (cells[0] > MOST_CELLS) {
          throw TableLimits.exceeded(
              "cells in one subject's curves that are to be joined", MOST_CELLS);
        }
        if (cellCounts.size() > TableLimits.JOINED_SERIES) {
          throw TableLimits.exceeded("series that are to be joined", TableLimits.JOINED_SERIES);
        }
      }
    }
  }

  /** "Flow" of AAo is "AAo Flow", "value" of pressure is "pressure", and "AAo flow" stays. */
  private static String curveName(String label, String name, boolean isShared) {
    Header own = Header.parse(name);
    Header labelled = Header.parse(label);
    if (label.isEmpty()) {
      return name;
    }
    if (!CurveNames.isCurve(name)) {
      return label
          + own.unit()
              .filter(unit -> labelled.unit().isEmpty())
              .map(unit -> " (" + unit.symbol() + ")")
              .orElse("");
    }
    boolean namesSite = CurveNames.isFlowSite(label) || labelled.quantity().isEmpty();
    boolean saysSo =
        own.words().containsAll(labelled.words())
            || own.quantity().filter(labelled::is).isPresent();
    return isShared || (namesSite && !saysSo) ? label + " " + name : name;
  }

  @Override
  public Schema schema() {
    return new Schema(columns);
  }

  @Override
  public Cursor open() {
    List<Groups<List<String>>> groups =
        pieces.stream()
            .map(piece -> new Groups<List<String>>(piece.table(), piece::keyOf))
            .toList();
    Iterator<List<String>> keys = cellCounts.keySet().iterator();
    return new Cursor() {
      private Iterator<Row> rows = Collections.emptyIterator();

      @Override
      public @Nullable Row next() {
        while (!rows.hasNext() && keys.hasNext()) {
          List<String> key = keys.next();
          rows = rowsOf(key, groups.stream().map(own -> own.rows(key)).toList());
        }
        return rows.hasNext() ? rows.next() : null;
      }

      @Override
      public void close() {
        groups.forEach(Groups::close);
      }
    };
  }

  /** Curves whose times repeat stay in rows of their own, for the estimator to say so. */
  private Iterator<Row> rowsOf(List<String> key, List<List<Row>> unsorted) {
    var samples = new ArrayList<List<Row>>();
    var times = new ArrayList<double[]>();
    for (int i = 0; i < pieces.size(); i++) {
      Field time = pieces.get(i).time();
      samples.add(
          unsorted.get(i).stream()
              .filter(row -> !Double.isNaN(time.number(row)))
              .sorted(Comparator.comparingDouble(time::number))
              .toList());
      times.add(time.numbers(samples.get(i)));
    }
    Optional<CommonTimes> common = CommonTimes.of(times).filter(own -> own.size() > 0);
    if (common.isPresent()) {
      return IntStream.range(0, common.get().size())
          .mapToObj(index -> joinedRow(key, samples, common.get(), index))
          .iterator();
    }
    var rows = new ArrayList<Row>();
    for (int i = 0; i < pieces.size(); i++) {
      for (Row sample : unsorted.get(i)) {
        @Nullable Object[] cells = start(key, pieces.get(i).time().number(sample));
        fill(cells, pieces.get(i), sample);
        rows.add(new Row(cells));
      }
    }
    return rows.iterator();
  }

  private Row joinedRow(List<String> key, List<List<Row>> samples, CommonTimes times, int index) {
    @Nullable Object[] cells = start(key, times.time(index));
    for (int i = 0; i < pieces.size(); i++) {
      List<Row> own = samples.get(i);
      int sample = times.sampleAt(i, index);
      if (sample >= 0) {
        fill(cells, pieces.get(i), own.get(sample));
        continue;
      }
      for (Map.Entry<Integer, Integer> curve : pieces.get(i).curves().entrySet()) {
        Field values = Field.at(curve.getKey());
        cells[curve.getValue()] =
            DerivedTable.present(times.interpolated(i, index, at -> values.number(own.get(at))));
        if (cells[curve.getValue()] != null) {
          warn.accept(
              new Finding(
                  TableCode.CLOCKS_DIFFER.id(),
                  "\""
                      + columns.get(curve.getValue()).name()
                      + "\" is interpolated to the times of another curve"));
        }
      }
    }
    return new Row(cells);
  }

  private @Nullable Object[] start(List<String> key, double time) {
    @Nullable Object[] cells = new Object[columns.size()];
    for (int i = 0; i < keyCount; i++) {
      cells[i] = key.get(i).isEmpty() ? null : key.get(i);
    }
    cells[keyCount] = DerivedTable.present(time);
    return cells;
  }

  private static void fill(@Nullable Object[] cells, Piece piece, Row sample) {
    piece
        .curves()
        .forEach((from, to) -> cells[to] = DerivedTable.present(Field.at(from).number(sample)));
    piece
        .others()
        .forEach((from, to) -> cells[to] = cells[to] == null ? sample.cell(from) : cells[to]);
  }
}
