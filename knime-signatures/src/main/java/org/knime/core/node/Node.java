package org.knime.core.node;

public final class Node {
  public native NodeFactory<NodeModel> getFactory();
}
