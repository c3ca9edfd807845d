package org.pwv.knime.inside;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** Nodes for tests only, in place of KNIME's own, which a bare core does not have. */
final class Helpers {
  private Helpers() {}

  /** A copy of a node, whose inputs are the original's after a change. */
  static Box copyWith(Box original, Change change) {
    Flow flow = original.flow();
    Box copy = original.copy();
    for (ConnectionContainer input : original.inputs()) {
      Box changer = flow.add(changer(change));
      changer.from(flow.box(input.getSource()), input.getSourcePort(), 1);
      copy.from(changer, 1, input.getDestPort());
    }
    return copy;
  }

  /** A node that offers flow variables. */
  static NodeFactory<?> variables(List<FlowVariable> variables) {
    return factory(
        ports -> {},
        (input, output) -> {
          var self = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
          variables.forEach(variable -> Node.invokePushFlowVariable(self.getNodeModel(), variable));
        },
        (input, output) -> {});
  }

  /** A node that gives a table of one row, from its cells by column name. */
  static NodeFactory<?> oneRow(Map<String, DataCell> cells) {
    var spec =
        new DataTableSpec(
            cells.keySet().toArray(String[]::new),
            cells.values().stream().map(DataCell::getType).toArray(DataType[]::new));
    return factory(
        ports -> ports.addOutputTable("out", ""),
        (input, output) -> output.setOutSpec(0, spec),
        (input, output) -> {
          var container = input.getExecutionContext().createDataContainer(spec);
          container.addRowToTable(new DefaultRow("only", List.copyOf(cells.values())));
          container.close();
          output.setOutData(0, container.getTable());
        });
  }

  private static NodeFactory<?> changer(Change change) {
    return factory(
        ports -> ports.addInputTable("in", "").addOutputTable("out", ""),
        (input, output) -> output.setOutSpec(0, change.columns().apply(input.getInTableSpec(0))),
        (input, output) ->
            output.setOutData(0, apply(change, input.getInTable(0), input.getExecutionContext())));
  }

  private static BufferedDataTable apply(
      Change change, BufferedDataTable table, ExecutionContext context) {
    DataTableSpec spec = table.getDataTableSpec();
    var settings = DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build();
    var container = context.createDataContainer(change.columns().apply(spec), settings);
    long index = 0;
    for (int pass = 0; pass < change.passes(); pass++) {
      for (DataRow row : table) {
        var cells = change.rows().apply(spec, pass, index, new ArrayList<>(row.stream().toList()));
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(index++), cells));
      }
    }
    container.close();
    return container.getTable();
  }

  private static NodeFactory<?> factory(
      Consumer<RequirePorts.PortsAdder> ports,
      DefaultModel.ConfigureOrRearrangerConsumer<
              DefaultModel.ConfigureInput, DefaultModel.ConfigureOutput>
          configure,
      DefaultModel.ExecuteConsumer execute) {
    return new DefaultNodeFactory(
        DefaultNode.create()
            .name("Helper")
            .icon("")
            .shortDescription("")
            .fullDescription("")
            .sinceVersion(5, 8, 0)
            .ports(ports)
            .model(model -> model.withoutParameters().configure(configure).execute(execute))) {};
  }
}
