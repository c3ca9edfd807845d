package org.knime.node.parameters.updates;

@SuppressWarnings("UnusedTypeParameter")
public interface ParameterReference<V> {}
