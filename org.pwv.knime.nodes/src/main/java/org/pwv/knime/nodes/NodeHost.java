package org.pwv.knime.nodes;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageCellFactory;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Host;
import org.pwv.steps.framework.figure.Drawing;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;

/** What KNIME does for one run of a step. */
final class NodeHost implements Host {
  private final ExecutionContext context;
  private final List<Port> ports;
  private final Map<Port, OutputTable> outputs = new HashMap<>();
  private final Map<Port, byte[]> images = new HashMap<>();
  private final @Nullable ViewTables view;

  /** The count of outputs leaves out an optional one that the user has not added. */
  NodeHost(
      ExecutionContext context,
      Description description,
      int outputCount,
      StepParameters parameters) {
    this.context = context;
    this.ports = description.outputs().subList(0, outputCount);
    this.view =
        parameters.keepsSections()
            ? new ViewTables(context, description, parameters.settings())
            : null;
  }

  @Override
  public Consumer<Row> open(Port output, Schema schema) {
    if (!ports.contains(output)) {
      return row -> {};
    }
    var table = new OutputTable(context, schema);
    outputs.put(output, table);
    return table;
  }

  @Override
  public void draw(Port output, Drawing figure) {
    images.put(output, figure.png());
  }

  static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageCellFactory.TYPE);
  }

  @Override
  public boolean keepsSections() {
    return view != null;
  }

  @Override
  public void show(Section section) {
    requireNonNull(view).add(section.stored());
  }

  @Override
  public Path resolve(String location) {
    return Locations.resolve(location.strip());
  }

  @Override
  public void progress(double fraction, String message) {
    context.setProgress(fraction, message);
  }

  @Override
  public boolean isCancelled() {
    try {
      context.checkCanceled();
      return false;
    } catch (CanceledExecutionException cancelled) {
      return true;
    }
  }

  void deliverTo(DefaultModel.ExecuteOutput node) {
    outputs.forEach((port, table) -> node.setOutData(ports.indexOf(port), table.finish()));
    images.forEach(
        (port, png) ->
            node.setOutData(
                ports.indexOf(port), new ImagePortObject(new PNGImageContent(png), imageSpec())));
    if (view != null) {
      node.setInternalData(view.finish());
    }
  }
}
