package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(String[] names, DataType[] types) {}

  public native Stream<DataColumnSpec> stream();
}
