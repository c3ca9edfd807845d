package org.pwv.knime.inside;

import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeContainerMetadata;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef;

/** Lays out an example on a grid, with a label under each node and notes around them. */
record Canvas(Flow flow) {
  private static final int CELL_WIDTH = 180;
  private static final int CELL_HEIGHT = 160;
  private static final int TITLE_HEIGHT = 220;
  private static final int BLUE = 0x1e6da8;

  Box add(String step, double column, double row, String label) throws Exception {
    return place(flow.add(step), column, row, label);
  }

  Box place(Box box, double column, double row, String label) {
    int x = (int) (column * CELL_WIDTH) + CELL_WIDTH / 2;
    int y = (int) (row * CELL_HEIGHT) + TITLE_HEIGHT + 60;
    box.node().setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    var annotation = new AnnotationData();
    annotation.setText(label);
    annotation.setAlignment(AnnotationData.TextAlignment.CENTER);
    box.node().getNodeAnnotation().copyFrom(annotation, false);
    return box;
  }

  /** The heading above the nodes, which is also the workflow's description. */
  void title(int columns, String heading, String... paragraphs) {
    String body = "<p>" + String.join("</p><p>", paragraphs) + "</p>";
    annotate(0, columns, "<h3>" + heading + "</h3>" + body);
    flow.manager()
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withContentType(NodeContainerMetadata.ContentType.HTML)
                .withLastModifiedNow()
                .withDescription(body)
                .withAuthor("PWV Nodes")
                .build());
  }

  /** A note under the given number of rows. */
  void note(int columns, double rows, String... paragraphs) {
    int y = TITLE_HEIGHT + 60 + (int) (rows * CELL_HEIGHT);
    annotate(y, columns, "<p>" + String.join("</p><p>", paragraphs) + "</p>");
  }

  private void annotate(int y, int columns, String html) {
    var data = new AnnotationData();
    data.setText(html);
    data.setContentType(AnnotationDataDef.ContentTypeEnum.HTML);
    data.setDimension(0, y, columns * CELL_WIDTH, TITLE_HEIGHT - 20);
    data.setBorderColor(BLUE);
    data.setBorderSize(2);
    flow.manager().addWorkflowAnnotation(data, -1);
  }
}
