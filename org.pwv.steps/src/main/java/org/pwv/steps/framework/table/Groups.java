package org.pwv.steps.framework.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands out a table's rows one group at a time, whatever their order, in bounded memory.
 *
 * <p>A first pass notes where each group lies. Groups that follow one another then cost one more
 * pass in all; interleaved groups are held back up to a budget, and cost further passes beyond it.
 */
public final class Groups<K> implements AutoCloseable {
  private static final int HELD_CELL_BUDGET = 2_000_000;

  private static final class Extent {
    private long first;
    private int count;
    private boolean taken;
  }

  private final Table table;
  private final Function<Row, K> keyOf;
  private final long heldRowBudget;
  private final Map<K, Extent> extents = new LinkedHashMap<>();
  private final Map<K, List<Row>> held = new HashMap<>();
  private long heldRows;
  private Table.@Nullable Cursor cursor;
  private long position;

  public Groups(Table table, Function<Row, K> keyOf) {
    this(table, keyOf, HELD_CELL_BUDGET / Math.max(1, table.schema().size()));
  }

  Groups(Table table, Function<Row, K> keyOf, long heldRowBudget) {
    this.table = table;
    this.keyOf = keyOf;
    this.heldRowBudget = heldRowBudget;
    noteExtents();
  }

  private void noteExtents() {
    K above = null;
    var extent = new Extent();
    try (Table.Cursor rows = table.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        K key = keyOf.apply(row);
        if (!Objects.equals(key, above)) {
          extent = extents.computeIfAbsent(key, unseen -> new Extent());
          above = key;
        }
        if (extent.count++ == 0) {
          extent.first = position;
        }
        position++;
      }
    }
  }

  /** The keys, in order of first appearance. */
  public List<K> keys() {
    return List.copyOf(extents.keySet());
  }

  /** The rows of a group in table order; none for an unknown key. Not for worker threads. */
  public List<Row> rows(K key) {
    Extent extent = extents.get(key);
    if (extent == null) {
      return List.of();
    }
    extent.taken = true;
    List<Row> rows = held.remove(key);
    Table.Cursor open = cursor;
    if (open == null || (rows == null && position > extent.first)) {
      open = rewind();
    }
    if (rows == null) {
      rows = new ArrayList<>(extent.count);
    } else {
      heldRows -= extent.count;
    }
    // Rows in a run mostly share one key object, which is far quicker to compare with itself.
    K alike = key;
    while (rows.size() < extent.count) {
      Row row = open.next();
      if (row == null) {
        throw new IllegalStateException("The table changed while it was being read");
      }
      K owner = keyOf.apply(row);
      if (Objects.equals(owner, alike)) {
        alike = owner;
        rows.add(row);
      } else {
        holdBack(owner, row);
      }
      position++;
    }
    return rows;
  }

  /** A group is held from its first row on or not at all, so a held group has no holes. */
  private void holdBack(K key, Row row) {
    Extent extent = extents.get(key);
    if (extent != null && !extent.taken && extent.first == position && fits(extent)) {
      held.put(key, new ArrayList<>(extent.count));
      heldRows += extent.count;
    }
    List<Row> rows = held.get(key);
    if (rows != null) {
      rows.add(row);
    }
  }

  private boolean fits(Extent extent) {
    return heldRows + extent.count <= heldRowBudget;
  }

  private Table.Cursor rewind() {
    close();
    held.clear();
    heldRows = 0;
    position = 0;
    Table.Cursor fresh = table.open();
    cursor = fresh;
    return fresh;
  }

  @Override
  public void close() {
    if (cursor != null) {
      cursor.close();
      cursor = null;
    }
  }
}
