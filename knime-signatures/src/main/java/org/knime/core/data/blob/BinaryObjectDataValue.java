package org.knime.core.data.blob;

import java.io.IOException;
import java.io.InputStream;
import org.knime.core.data.DataValue;

public interface BinaryObjectDataValue extends DataValue {
  InputStream openInputStream() throws IOException;
}
