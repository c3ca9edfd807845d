package org.knime.node.parameters;

import org.knime.core.node.InvalidSettingsException;

public interface NodeParameters {
  void validate() throws InvalidSettingsException;
}
