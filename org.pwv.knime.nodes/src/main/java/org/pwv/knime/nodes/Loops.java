package org.pwv.knime.nodes;

import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;
import org.pwv.steps.framework.table.Port;

/** Tells which inputs of the executing node come from inside a loop. */
final class Loops {
  /** Every loop start of KNIME gives this variable to the nodes of its body. */
  private static final String ITERATION = "currentIteration";

  private Loops() {}

  /** None where that cannot be told, as for a table that enters a metanode. */
  static Set<Port> among(List<Port> inputs) {
    NodeContainer node = NodeContext.getContext().getNodeContainer();
    WorkflowManager workflow = node.getParent();
    var looped = new HashSet<Port>();
    for (ConnectionContainer connection : workflow.getIncomingConnectionsFor(node.getID())) {
      // Port 0 is the one for flow variables.
      int place = connection.getDestPort() - 1;
      if (place < 0) {
        continue;
      }
      if (connection.getSource().equals(workflow.getID())
          || !(workflow.getNodeContainer(connection.getSource())
              instanceof NativeNodeContainer source)) {
        return Set.of();
      }
      if (isInLoop(source)) {
        looped.add(inputs.get(place));
      }
    }
    return looped;
  }

  private static boolean isInLoop(NativeNodeContainer node) {
    try {
      return node.getNodeModel().peekFlowVariableInt(ITERATION) >= 0;
    } catch (NoSuchElementException outside) {
      return false;
    }
  }
}
