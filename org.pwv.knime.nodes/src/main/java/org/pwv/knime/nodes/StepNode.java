package org.pwv.knime.nodes;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.LoopInputs;
import org.pwv.steps.framework.Markup;
import org.pwv.steps.framework.Run;
import org.pwv.steps.framework.Setup;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.corrections.CorrectionsText;
import org.pwv.steps.framework.settings.Mentions;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.Table;

/** Makes a KNIME node of a step. The generated factories add only the dialog's fields. */
record StepNode(Step step) {
  Description description() {
    return step.description();
  }

  DefaultNode define(Class<? extends StepParameters> parameters) {
    Description description = description();
    DefaultNode node =
        DefaultNode.create()
            .name(description.name())
            .icon("./icons/" + description.command() + ".png")
            .shortDescription(Markup.inline(description.summary()))
            .fullDescription(Markup.paragraphs(description.help()))
            .sinceVersion(5, 8, 0)
            .dynamicPorts(this::addPorts)
            .model(
                model ->
                    model
                        .parametersClass(parameters)
                        .configure(this::configure)
                        .execute(this::execute))
            .keywords(description.keywords().toArray(String[]::new));
    return description.hasView() ? node.addView(view -> StepView.define(view, description)) : node;
  }

  private void addPorts(RequirePorts.DynamicPortsAdder ports) {
    for (Port port : description().inputs()) {
      PortType type = port.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
      ports.addInputPortGroup(port.name(), group -> described(group, port).fixed(type));
    }
    for (Port port : description().outputs()) {
      PortType type = port.isImage() ? ImagePortObject.TYPE : BufferedDataTable.TYPE;
      ports.addOutputPortGroup(
          port.name(),
          group ->
              port.optional()
                  ? described(group, port).optional().supportedTypes(type)
                  : described(group, port).fixed(type));
    }
  }

  private static RequirePorts.RequireConfigurablePortMode described(
      RequirePorts.RequirePortName group, Port port) {
    return group.name(port.name()).description(Markup.inline(port.help()));
  }

  /** Something of each connected input, from a source that has nothing for an unconnected one. */
  <T> Map<Port, T> connected(IntFunction<Optional<T>> source) {
    List<Port> ports = description().inputs();
    Map<Port, T> connected = new HashMap<>();
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      source.apply(i).ifPresent(input -> connected.put(port, input));
    }
    return connected;
  }

  private void configure(DefaultModel.ConfigureInput input, DefaultModel.ConfigureOutput output)
      throws InvalidSettingsException {
    StepParameters parameters = input.getParameters();
    Map<Port, Schema> inputs =
        connected(i -> Optional.ofNullable(input.getInTableSpec(i)).map(InputTable::schemaOf));
    List<Port> ports = description().outputs().subList(0, input.getOutPortTypes().length);
    try {
      Map<Port, Schema> schemas = Run.configure(step, new Setup(parameters.settings(), inputs));
      for (int i = 0; i < ports.size(); i++) {
        Schema schema = schemas.get(ports.get(i));
        if (ports.get(i).isImage()) {
          output.setOutSpec(i, NodeHost.imageSpec());
        } else if (schema != null) {
          output.setOutSpec(i, OutputTable.specOf(schema));
        }
      }
    } catch (SetupException e) {
      throw new InvalidSettingsException(worded(e), e);
    }
  }

  private static String worded(RuntimeException error) {
    return Mentions.asLabels(String.valueOf(error.getMessage()));
  }

  private void execute(DefaultModel.ExecuteInput input, DefaultModel.ExecuteOutput output)
      throws CanceledExecutionException, KNIMEException {
    StepParameters parameters = input.getParameters();
    Map<Port, Table> inputs =
        connected(i -> Optional.ofNullable(input.getInTable(i)).map(InputTable::new));
    var host =
        new NodeHost(
            input.getExecutionContext(), description(), input.getOutPortTypes().length, parameters);
    try {
      if (!parameters.corrections().isBlank()) {
        Table connected = inputs.getOrDefault(Corrections.PORT, Table.of(Schema.of(), List.of()));
        inputs.put(
            Corrections.PORT, CorrectionsText.parse(parameters.corrections()).after(connected));
      }
      Settings settings = parameters.settings();
      Map<Port, Table> aligned =
          LoopInputs.aligned(step, settings, inputs, Loops.among(description().inputs()));
      Run.execute(step, settings, aligned, host)
          .map(Mentions::asLabels)
          .ifPresent(output::setWarningMessage);
      host.deliverTo(output);
    } catch (RuntimeException e) {
      // Cancelling interrupts this thread, which can surface as any failure of a file.
      if (e instanceof CancellationException || host.isCancelled()) {
        throw new CanceledExecutionException();
      }
      if (e instanceof SetupException || e instanceof UncheckedIOException) {
        throw new KNIMEException(worded(e), e);
      }
      throw e;
    }
  }
}
