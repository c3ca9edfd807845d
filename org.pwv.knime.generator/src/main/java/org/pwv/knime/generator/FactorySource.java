package org.pwv.knime.generator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
      import org.knime.node.parameters.persistence.*;
      import org.knime.node.parameters.layout.*;
      import org.knime.node.parameters.updates.*;
      import org.knime.node.parameters.widget.text.TextAreaWidget;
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

          @Override
          public String corrections() {
            return %6$s;
          }
        }
      }
      """;

  /** The heading of the settings that only KNIME has. */
  private static final String VIEW = "View";

  private static final Setting<Boolean> KEEP_VIEW =
      Setting.flag(
              "keep-view",
              "Keep figures for the view",
              "The figures are saved with the workflow. Untick this to save time and space in a"
                  + " very large cohort or a loop. The tables stay the same.",
              true)
          .in(VIEW)
          .advanced();

  private static final Setting<String> CORRECTIONS =
      Setting.text(
              "corrections",
              "Stored corrections",
              "What \"Apply and rerun\" in a view has stored with this node, as a table with commas. They follow those at the corrections port, and travel with the workflow.",
              "")
          .in(VIEW)
          .advanced();

  String className() {
    return step.description().factory();
  }

  String text() {
    Description description = step.description();
    List<Setting<?>> settings = description.settings();
    boolean takesCorrections = !step.correctionKinds().isEmpty();
    List<String> sections =
        Stream.concat(settings.stream(), Stream.of(CORRECTIONS, KEEP_VIEW))
            .map(setting -> setting.look().section())
            .distinct()
            .toList();
    var fields =
        new ArrayList<>(settings.stream().map(setting -> field(setting, sections)).toList());
    String values = fields.stream().map(FieldSource::name).collect(joining(", "));
    FieldSource corrections = field(CORRECTIONS, sections).with("@TextAreaWidget");
    FieldSource keepView = field(KEEP_VIEW, sections);
    if (takesCorrections) {
      fields.add(corrections);
    }
    if (description.hasView()) {
      fields.add(keepView);
    }
    return TEMPLATE.formatted(
        className(),
        description.command(),
        (layouts(sections) + fields.stream().map(FieldSource::text).collect(joining("\n")))
            .indent(4),
        values,
        description.hasView() ? keepView.name() : "false",
        takesCorrections ? corrections.name() : "\"\"");
  }

  private static FieldSource field(Setting<?> setting, List<String> sections) {
    String section = setting.look().section();
    var field = new FieldSource(setting);
    return section.isEmpty()
        ? field
        : field.with("@Layout(Part%d.class)".formatted(sections.indexOf(section)));
  }

  /** A marker type for each heading, in order. KNIME draws those that have a field. */
  private static String layouts(List<String> sections) {
    var text = new StringBuilder();
    String after = "";
    for (int i = 0; i < sections.size(); i++) {
      if (!sections.get(i).isEmpty()) {
        text.append(
            "@Section(title = %s) %sinterface Part%d {}\n"
                .formatted(FieldSource.literal(sections.get(i)), after, i));
        after = "@After(Part%d.class) ".formatted(i);
      }
    }
    return text + "\n";
  }
}
