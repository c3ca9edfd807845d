package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** An open workflow. */
record Flow(WorkflowManager manager, Path folder) implements AutoCloseable {
  static Flow create(Path folder) throws IOException {
    var helper = new WorkflowCreationHelper(context(Files.createDirectories(folder)));
    String name = folder.getFileName().toString();
    return new Flow(WorkflowManager.ROOT.createAndAddProject(name, helper), folder);
  }

  /** Loads a workflow, which must raise no warning and lose no node. */
  static Flow load(Path folder) throws Exception {
    var result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    assertThat(result.getType())
        .as(result.getFilteredError("", LoadResultEntryType.Ok))
        .isEqualTo(LoadResultEntryType.Ok);
    var flow = new Flow(result.getWorkflowManager(), folder);
    try (Stream<Path> entries = Files.list(folder)) {
      long saved = entries.filter(entry -> Files.exists(entry.resolve("settings.xml"))).count();
      assertThat(flow.nodes()).isNotEmpty().hasSize((int) saved);
    }
    return flow;
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor -> executor.withUserId("PWV Nodes").withLocalWorkflowPath(folder))
        .withLocalLocation()
        .build();
  }

  List<Box> nodes() {
    return manager.getNodeContainers().stream()
        .map(node -> new Box(this, (NativeNodeContainer) node))
        .toList();
  }

  /** The first node of that name. */
  Box node(String name) {
    return nodes().stream().filter(box -> box.name().equals(name)).findFirst().orElseThrow();
  }

  /** Adds the node of a step's class, as the node repository would. */
  Box add(String step) throws Exception {
    String factory = "org.pwv.knime.nodes." + step + "NodeFactory";
    return add(NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow());
  }

  /** As {@link #add(String)}, with the optional output that a user would add to it. */
  Box addWithOutput(String step, String port) throws Exception {
    Box box = add(step);
    var creation = box.node().getNode().getCopyOfCreationConfig().orElseThrow();
    creation
        .getPortConfig()
        .orElseThrow()
        .getExtendablePorts()
        .get(port)
        .addPort(BufferedDataTable.TYPE);
    manager.replaceNode(box.node().getID(), creation);
    return box(box.node().getID());
  }

  Box add(NodeFactory<?> factory) {
    NodeID id = manager.createAndAddNode(factory);
    manager.saveNodeSettingsToDefault(id);
    return box(id);
  }

  Box box(NodeID id) {
    return new Box(this, (NativeNodeContainer) manager.getNodeContainer(id));
  }

  /** Executes every node, and all must succeed. */
  Flow execute() {
    manager.executeAllAndWaitUntilDone();
    nodes().forEach(Box::assertExecuted);
    return this;
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
