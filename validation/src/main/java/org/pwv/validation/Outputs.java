package org.pwv.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.pwv.steps.framework.Host;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** The tables that a step has made. */
class Outputs implements Host {
  private final Map<String, Rows> tables = new LinkedHashMap<>();

  final Rows table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  final void clear() {
    tables.values().forEach(table -> table.rows().clear());
  }

  @Override
  public Consumer<Row> open(Port output, Schema schema) {
    var table = new Rows(schema, new ArrayList<>());
    tables.put(output.name(), table);
    return table.rows()::add;
  }

  @Override
  public final boolean keepsSections() {
    return false;
  }

  @Override
  public final void show(Section section) {}
}
