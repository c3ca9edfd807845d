package org.knime.core.data.blob;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public final class BinaryObjectDataCell extends DataCell {
  public static final DataType TYPE = null;
}
