package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.WorkflowCopyContent;

/** A node on a workflow's canvas. Port 0 is KNIME's flow variable port, so tables start at 1. */
record Box(Flow flow, NativeNodeContainer node) {
  String name() {
    return node.getName();
  }

  boolean isOurs() {
    return node.getNode().getFactory().getClass().getName().startsWith("org.pwv.");
  }

  String message() {
    return node.getNodeMessage().getMessage();
  }

  NodeContainerState state() {
    return node.getNodeContainerState();
  }

  NodeSettings settings() throws InvalidSettingsException {
    return allSettings().getNodeSettings("model");
  }

  NodeSettings allSettings() {
    var all = new NodeSettings("node");
    flow.manager().saveNodeSettings(node.getID(), all);
    return all;
  }

  /** Changes one setting. The value's Java type must be the setting's. */
  Box set(String key, Object value) throws InvalidSettingsException {
    NodeSettings all = allSettings();
    NodeSettings model = all.getNodeSettings("model");
    assertThat(model.keySet()).as("settings of %s", name()).contains(key);
    if (value instanceof Integer whole) {
      model.addInt(key, whole);
    } else if (value instanceof Double number) {
      model.addDouble(key, number);
    } else if (value instanceof Boolean flag) {
      model.addBoolean(key, flag);
    } else if (value instanceof String[] names) {
      model.addStringArray(key, names);
    } else {
      model.addString(key, (String) value);
    }
    if (model.containsKey(key + "_is_present")) {
      model.addBoolean(key + "_is_present", true);
    }
    flow.manager().loadNodeSettings(node.getID(), all);
    return this;
  }

  /** Connects the named output of another node to the named input of this one. */
  Box from(Box source, String output, String input) {
    int port = portNamed(input, node.getNrInPorts(), i -> node.getInPort(i).getPortName());
    return from(source, source.outputNamed(output), port);
  }

  /** Connects ports that have the same name. */
  Box from(Box source, String table) {
    return from(source, table, table);
  }

  Box from(Box source, int output, int input) {
    flow.manager().addConnection(source.node.getID(), output, node.getID(), input);
    return this;
  }

  private int outputNamed(String output) {
    return portNamed(output, node.getNrOutPorts(), i -> node.getOutPort(i).getPortName());
  }

  private int portNamed(String wanted, int count, IntFunction<String> nameOf) {
    List<String> names = IntStream.range(0, count).mapToObj(nameOf).toList();
    assertThat(names).as("ports of %s", name()).contains(wanted);
    return names.indexOf(wanted);
  }

  /** The connections that bring this node tables. */
  List<ConnectionContainer> inputs() {
    return flow.manager().getIncomingConnectionsFor(node.getID()).stream()
        .filter(connection -> connection.getDestPort() > 0)
        .toList();
  }

  /** Copies and pastes the node, with its settings and no connections. */
  Box copy() {
    var content = WorkflowCopyContent.builder().setNodeIDs(node.getID()).build();
    return flow.box(flow.manager().copyFromAndPasteHere(flow.manager(), content).getNodeIDs()[0]);
  }

  /** Executes the node and what it needs, whether or not that succeeds. */
  Box attempt() throws InterruptedException {
    flow.manager().executeUpToHere(node.getID());
    flow.manager().waitWhileInExecution(0, TimeUnit.SECONDS);
    return this;
  }

  Box execute() throws InterruptedException {
    return attempt().assertExecuted();
  }

  Box assertExecuted() {
    assertThat(state().isExecuted()).as("%s is executed: %s", this, message()).isTrue();
    return this;
  }

  BufferedDataTable output(String name) {
    return (BufferedDataTable) node.getOutPort(outputNamed(name)).getPortObject();
  }

  /** The executed node's tables by port name. */
  Map<String, BufferedDataTable> outputs() {
    var tables = new LinkedHashMap<String, BufferedDataTable>();
    for (int i = 1; i < node.getNrOutPorts(); i++) {
      String port = node.getOutPort(i).getPortName();
      if (node.getOutPort(i).getPortType().equals(BufferedDataTable.TYPE)) {
        tables.put(port, output(port));
      }
    }
    return tables;
  }

  /** The image at the named output. */
  byte[] png(String name) {
    var image = (ImagePortObject) node.getOutPort(outputNamed(name)).getPortObject();
    return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArrayReference();
  }

  /** The tables as exact text, by port name. */
  Map<String, String> results() {
    var texts = new LinkedHashMap<String, String>();
    outputs().forEach((port, table) -> texts.put(port, Tables.text(table)));
    return texts;
  }

  @Override
  public String toString() {
    return name() + " #" + node.getID().getIndex();
  }
}
