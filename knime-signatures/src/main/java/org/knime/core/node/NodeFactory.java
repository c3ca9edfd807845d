package org.knime.core.node;

@SuppressWarnings("UnusedTypeParameter")
public abstract class NodeFactory<T extends NodeModel> {}
