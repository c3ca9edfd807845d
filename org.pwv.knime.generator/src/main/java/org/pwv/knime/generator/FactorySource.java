package org.pwv.knime.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pwv.steps.framework.Description;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.settings.Setting;

/**
 * The source of one node's factory. KNIME builds a dialog from the annotations on a class's fields,
 * which is the one part of a node that cannot be made at run time.
 */
record FactorySource(Step step) {
  private static final String TEMPLATE =
      """
      package org.pwv.knime.nodes;

      import java.util.*;
      import org.knime.core.webui.node.dialog.defaultdialog.internal.file.*;
      import org.knime.node.DefaultNodeFactory;
      import org.knime.node.parameters.NodeParametersInput;
      import org.knime.node.parameters.Widget;
      import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
      import org.knime.node.parameters.persistence.Persist;
      import org.knime.node.parameters.widget.OptionalWidget;
      import org.knime.node.parameters.widget.choices.*;
      import org.knime.node.parameters.widget.number.NumberInputWidget;
      import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.*;
      import org.pwv.steps.Steps;

      /** Generated from the step's description: change that, not this. */
      public final class %1$s extends DefaultNodeFactory {
        private static final StepNode NODE = new StepNode(Steps.named("%2$s"));

        public %1$s() {
          super(NODE.define(Parameters.class));
        }

        @LoadDefaultsForAbsentFields
        static final class Parameters implements StepParameters {
      %3$s
          @Override
          public StepNode node() {
            return NODE;
          }

          @Override
          public List<Object> values() {
            return Arrays.<Object>asList(%4$s);
          }

          @Override
          public boolean keepsSections() {
            return %5$s;
          }
        }
      }
      """;

  /** The one setting that only KNIME has: a view's figures are saved with the workflow. */
  private static final Setting<Boolean> KEEP_VIEW =
      Setting.flag(
              "keep-view",
              "Keep figures for the view",
              "The figures are saved with the workflow. Untick this to save time and space in a"
                  + " very large cohort or a loop. The tables stay the same.",
              true)
          .advanced();

  String className() {
    return step.description().factory();
  }

  String text() {
    Description description = step.description();
    List<FieldSource> fields = description.settings().stream().map(FieldSource::new).toList();
    String declarations = fields.stream().map(FieldSource::text).collect(joining("\n"));
    String keepsSections = "false";
    if (description.hasView()) {
      var keepView = new FieldSource(KEEP_VIEW);
      declarations += "\n" + keepView.text();
      keepsSections = keepView.name();
    }
    return TEMPLATE.formatted(
        className(),
        description.command(),
        declarations.indent(4),
        fields.stream().map(FieldSource::name).collect(joining(", ")),
        keepsSections);
  }
}
