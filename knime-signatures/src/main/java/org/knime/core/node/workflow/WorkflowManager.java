package org.knime.core.node.workflow;

import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

public final class WorkflowManager extends NodeContainer {
  public native Set<ConnectionContainer> getIncomingConnectionsFor(NodeID node);

  public native Set<ConnectionContainer> getOutgoingConnectionsFor(NodeID node);

  public native NodeContainer getNodeContainer(NodeID node);

  public native void saveNodeSettings(NodeID node, NodeSettingsWO settings);

  public native void loadNodeSettings(NodeID node, NodeSettingsRO settings)
      throws InvalidSettingsException;

  public native boolean canResetNode(NodeID node);

  public native void executeUpToHere(NodeID... nodes);
}
