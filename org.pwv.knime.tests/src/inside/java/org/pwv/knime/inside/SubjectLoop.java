package org.pwv.knime.inside;

import java.io.File;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.node.workflow.LoopEndNode;
import org.knime.core.node.workflow.LoopStartNodeTerminator;

/** A loop with one subject an iteration, as Group Loop Start and Loop End make on a desktop. */
final class SubjectLoop {
  private SubjectLoop() {}

  static NodeFactory<?> start() {
    return new Factory(Start::new);
  }

  static NodeFactory<?> end() {
    return new Factory(End::new);
  }

  private static final class Start extends Model implements LoopStartNodeTerminator {
    private int iteration;
    private boolean isLast;

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] in, ExecutionContext context) {
      List<String> owners = Tables.column(in[0], "subject");
      List<String> subjects = owners.stream().distinct().toList();
      String subject = subjects.get(iteration++);
      isLast = iteration == subjects.size();
      BufferedDataContainer rows = context.createDataContainer(in[0].getDataTableSpec());
      Iterator<String> owner = owners.iterator();
      for (DataRow row : in[0]) {
        if (owner.next().equals(subject)) {
          rows.addRowToTable(row);
        }
      }
      rows.close();
      return new BufferedDataTable[] {rows.getTable()};
    }

    @Override
    public boolean terminateLoop() {
      return isLast;
    }
  }

  private static final class End extends Model implements LoopEndNode {
    private BufferedDataContainer rows;

    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] in, ExecutionContext context) {
      if (rows == null) {
        rows = context.createDataContainer(in[0].getDataTableSpec());
      }
      in[0].forEach(
          row -> rows.addRowToTable(new DefaultRow(RowKey.createRowKey(rows.size()), row)));
      if (!((LoopStartNodeTerminator) getLoopStartNode()).terminateLoop()) {
        continueLoop();
        return new BufferedDataTable[1];
      }
      rows.close();
      return new BufferedDataTable[] {rows.getTable()};
    }
  }

  /** One table in, the same columns out, and nothing to save. */
  private abstract static class Model extends NodeModel {
    Model() {
      super(1, 1);
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] specs) {
      return specs;
    }

    @Override
    protected void reset() {}

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {}

    @Override
    protected void validateSettings(NodeSettingsRO settings) {}

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) {}

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) {}
  }

  @SuppressWarnings("removal") // A factory must still say that it has no Swing dialog or view.
  private static final class Factory extends NodeFactory<NodeModel> {
    private final Supplier<NodeModel> models;

    Factory(Supplier<NodeModel> models) {
      this.models = models;
    }

    @Override
    public NodeModel createNodeModel() {
      return models.get();
    }

    @Override
    protected NodeDescription createNodeDescription() {
      return new NoDescriptionProxy(getClass());
    }

    @Override
    protected int getNrNodeViews() {
      return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
      return null;
    }

    @Override
    protected boolean hasDialog() {
      return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
      return null;
    }
  }
}
