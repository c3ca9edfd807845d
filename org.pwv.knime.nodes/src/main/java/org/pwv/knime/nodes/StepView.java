package org.pwv.knime.nodes;

import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.corrections.CorrectionsText;
import org.pwv.steps.framework.report.Index;
import org.pwv.steps.framework.report.Page;
import org.pwv.steps.framework.report.Resources;

/** A node's view: the report page, its index as initial data, and each subject on demand. */
@ApiStatus.Internal
public final class StepView {
  private StepView() {}

  static DefaultView define(DefaultView.RequireViewParameters view, Description description) {
    return view.withoutParameters()
        .description("Each subject's figures, with failed and doubtful ones first.")
        .page(page -> page.fromString(StepView::shell).relativePath("index.html"))
        .initialData(initial -> initial.data(input -> index(description)))
        .dataService(service -> service.handler(input -> new StepView()));
  }

  /** Called by the page, through KNIME's JSON-RPC service. */
  public String sections(String subject) {
    return tables().map(tables -> ViewTables.sections(tables, subject)).orElse("[]");
  }

  /** The changes that the page last reported and has not applied, as it spelled them. */
  public String pending() {
    return new StoredCorrections(node()).pending();
  }

  public String keepPending(String json) {
    new StoredCorrections(node()).keepPending(json);
    return "null";
  }

  /** Takes two CSV texts. Returns a JSON string that is empty, or says why nothing was changed. */
  public String apply(String added, String removed) throws InvalidSettingsException {
    return new JsonPrimitive(
            new StoredCorrections(node())
                .apply(CorrectionsText.parse(added), CorrectionsText.parse(removed)))
        .toString();
  }

  private static NativeNodeContainer node() {
    return (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
  }

  private static String shell() {
    return Page.shell(Resources.text(StepView.class, "knime-source.js"));
  }

  private static String index(Description description) {
    String advice = "Execute the node with \"Keep figures for the view\" ticked.";
    return tables()
        .map(ViewTables::index)
        .orElseGet(() -> new Index(description.name(), advice).json());
  }

  /** Not through the view's input, which gives the tables of the node's latest copy. */
  private static Optional<PortObject[]> tables() {
    return Optional.ofNullable(((PortObjectHolder) node().getNodeModel()).getInternalPortObjects())
        .filter(tables -> tables.length > 0);
  }
}
