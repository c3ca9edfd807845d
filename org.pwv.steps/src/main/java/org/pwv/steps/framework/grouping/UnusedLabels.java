package org.pwv.steps.framework.grouping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.pwv.core.io.units.ColumnNames;
import org.pwv.core.io.units.Header;
import org.pwv.steps.framework.study.StudyColumns;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.ColumnType;
import org.pwv.steps.framework.table.Field;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Finds columns that seem to tell subjects or examinations apart, but that no setting uses. */
final class UnusedLabels {
  /** A word in the name of a column of identifiers, or of a study's design. */
  private static final Pattern LABEL_WORD =
      Pattern.compile(
          "id|uid|mrn|subject|subj|patient|participant|person|animal|mouse|rat|visit|session"
              + "|timepoint|exam|examination|scan|study|trial|day|week|month|condition|group|arm"
              + "|treatment|site|side|artery|operator|observer|rater|reader|sonographer|replicate");

  /** Text that our own tables hold for each row, beside the columns of {@link ColumnNames}. */
  private static final Set<String> OWN_TEXT =
      Set.of("status_codes", "grade", "procedure", "interval_basis", "column", "sha256");

  private UnusedLabels() {}

  /**
   * The names of the suspect columns that change within a group of rows.
   *
   * @param used the places of the columns that are keys, or that a setting names
   * @param hasSubject without a subject, any filled column of repeated text may be one
   */
  static List<String> in(Table table, Set<Integer> used, boolean hasSubject, Function<Row, ?> key) {
    Schema schema = table.schema();
    var watched = new ArrayList<Watch>();
    for (int i = 0; i < StudyColumns.ownCount(schema); i++) {
      Column column = schema.columns().get(i);
      boolean isNamed = isNamedLikeALabel(column.name());
      boolean isStrangeText =
          !hasSubject
              && column.type() == ColumnType.TEXT
              && !ColumnNames.isLabel(column.name())
              && !OWN_TEXT.contains(column.name());
      if (!used.contains(i) && (isNamed || isStrangeText)) {
        watched.add(new Watch(column.name(), Field.at(i), isNamed));
      }
    }
    if (!watched.isEmpty()) {
      table.forEach(row -> watched.forEach(watch -> watch.see(key.apply(row), row)));
    }
    return watched.stream().filter(Watch::tellsRowsApart).map(watch -> watch.name).toList();
  }

  private static boolean isNamedLikeALabel(String name) {
    Header header = Header.parse(name);
    return header.unit().isEmpty()
        && header.quantity().isEmpty()
        && header.words().stream().anyMatch(word -> LABEL_WORD.matcher(word).matches());
  }

  private static final class Watch {
    /** Enough values to see whether any comes again. */
    private static final int MOST_VALUES = 100_000;

    private final String name;
    private final Field field;
    private final boolean isNamed;
    private final Map<Object, String> firstByGroup = new HashMap<>();
    private final Set<String> values = new LinkedHashSet<>();
    private boolean changes;
    private boolean repeats;
    private boolean hasGaps;

    Watch(String name, Field field, boolean isNamed) {
      this.name = name;
      this.field = field;
      this.isNamed = isNamed;
    }

    void see(Object group, Row row) {
      String value = field.text(row);
      if (value.isEmpty()) {
        hasGaps = true;
        return;
      }
      changes |= !firstByGroup.computeIfAbsent(group, key -> value).equals(value);
      repeats = repeats || (values.size() < MOST_VALUES && !values.add(value));
    }

    /** Notes have gaps, and time stamps never repeat. */
    boolean tellsRowsApart() {
      return changes && (isNamed || (repeats && !hasGaps));
    }
  }
}
