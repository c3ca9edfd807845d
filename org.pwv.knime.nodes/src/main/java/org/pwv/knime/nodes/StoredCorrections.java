package org.pwv.knime.nodes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.corrections.Correction.Kind;
import org.pwv.steps.framework.corrections.CorrectionsText;

/**
 * Takes corrections from a node's view into the settings of the nodes that apply them. KNIME's node
 * API gives a view no Apply of its own, so this goes through the workflow, as a dialog does.
 */
final class StoredCorrections {
  static final String KEY = "corrections";

  /** What a view has not applied yet. Its page is discarded when another node is selected. */
  private static final Map<NativeNodeContainer, String> PENDING =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final NativeNodeContainer node;
  private final WorkflowManager workflow;

  StoredCorrections(NativeNodeContainer node) {
    this.node = node;
    this.workflow = node.getParent();
  }

  String pending() {
    return PENDING.getOrDefault(node, "null");
  }

  void keepPending(String json) {
    PENDING.put(node, json);
  }

  /**
   * Changes this node and those before and after it, each in the kinds that it applies, and starts
   * this one again. Returns what the user must know, or nothing.
   */
  String apply(CorrectionsText added, CorrectionsText removed) throws InvalidSettingsException {
    Map<NodeID, NodeSettings> changed = new LinkedHashMap<>();
    var notStored = new ArrayList<>(removed.rows());
    for (NodeID id : line()) {
      Set<Kind> kinds = kindsOf(id);
      if (!kinds.isEmpty()) {
        var settings = new NodeSettings("node");
        workflow.saveNodeSettings(id, settings);
        NodeSettings model = settings.getNodeSettings("model");
        CorrectionsText old = CorrectionsText.parse(model.getString(KEY, ""));
        CorrectionsText edited = old.edited(added, removed, kinds);
        notStored.removeAll(old.rows());
        if (!edited.equals(old)) {
          model.addString(KEY, edited.text());
          changed.put(id, settings);
        }
      }
    }
    if (!notStored.isEmpty()) {
      return "A removed correction comes from the corrections port. Remove it from that table, and undo its removal here.";
    }
    if (!changed.keySet().stream().allMatch(workflow::canResetNode)) {
      return "The nodes cannot be changed now. Wait until the workflow has stopped, and apply again.";
    }
    for (var entry : changed.entrySet()) {
      workflow.loadNodeSettings(entry.getKey(), entry.getValue());
    }
    PENDING.remove(node);
    workflow.executeUpToHere(node.getID());
    return "";
  }

  /** The node, and all that it depends on or that depend on it. */
  private Set<NodeID> line() {
    Set<NodeID> line =
        reach(
            id ->
                workflow.getIncomingConnectionsFor(id).stream()
                    .map(ConnectionContainer::getSource));
    line.addAll(
        reach(
            id ->
                workflow.getOutgoingConnectionsFor(id).stream().map(ConnectionContainer::getDest)));
    return line;
  }

  private Set<NodeID> reach(Function<NodeID, Stream<NodeID>> neighbours) {
    var found = new LinkedHashSet<>(List.of(node.getID()));
    var open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      // A connection that leaves a metanode ends at the metanode itself.
      neighbours
          .apply(open.remove())
          .filter(id -> !id.equals(workflow.getID()))
          .filter(found::add)
          .forEach(open::add);
    }
    return found;
  }

  private Set<Kind> kindsOf(NodeID id) {
    if (!(workflow.getNodeContainer(id) instanceof NativeNodeContainer other)) {
      return Set.of();
    }
    String factory = other.getNode().getFactory().getClass().getName();
    return Steps.ALL.stream()
        .filter(
            step ->
                factory.equals(getClass().getPackageName() + "." + step.description().factory()))
        .findFirst()
        .map(step -> step.correctionKinds())
        .orElse(Set.of());
  }
}
