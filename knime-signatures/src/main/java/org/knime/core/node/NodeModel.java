package org.knime.core.node;

public abstract class NodeModel {
  public final native int peekFlowVariableInt(String name);
}
