package org.pwv.validation.nodes;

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
public final class Outputs implements Host {
  private final Map<String, Rows> tables = new LinkedHashMap<>();

  public Rows table(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  @Override
  public Consumer<Row> open(Port output, Schema schema) {
    var table = new Rows(schema, new ArrayList<>());
    tables.put(output.name(), table);
    return table.rows()::add;
  }

  @Override
  public boolean keepsSections() {
    return false;
  }

  @Override
  public void show(Section section) {}
}
