package org.knime.core.node;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
  public NodeSettings(String key) {}

  public native NodeSettings getNodeSettings(String key) throws InvalidSettingsException;

  @Override
  public native String getString(String key, String fallback);

  @Override
  public native void addString(String key, String value);
}
