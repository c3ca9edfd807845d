package org.pwv.knime.generator;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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
      import org.knime.node.parameters.Advanced;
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
    boolean takesCorrections = !step.correctionKinds().isEmpty();
    var settings = new ArrayList<>(description.settings());
    if (takesCorrections) {
      settings.add(CORRECTIONS);
    }
    if (description.hasView()) {
      settings.add(KEEP_VIEW);
    }
    List<SectionSource> sections = sectionsOf(settings);
    String declarations =
        sections.stream().map(SectionSource::text).collect(joining())
            + settings.stream()
                .map(setting -> field(setting, sections).text())
                .collect(joining("\n"));
    return TEMPLATE.formatted(
        className(),
        description.command(),
        declarations.indent(4),
        description.settings().stream()
            .map(setting -> new FieldSource(setting).name())
            .collect(joining(", ")),
        description.hasView() ? new FieldSource(KEEP_VIEW).name() : "false",
        takesCorrections ? new FieldSource(CORRECTIONS).name() : FieldSource.literal(""));
  }

  private static List<SectionSource> sectionsOf(List<Setting<?>> settings) {
    var sections = new ArrayList<SectionSource>();
    settings.stream()
        .filter(setting -> !setting.look().section().isEmpty())
        .collect(groupingBy(setting -> setting.look().section(), LinkedHashMap::new, toList()))
        .forEach((heading, own) -> sections.add(new SectionSource(sections.size(), own)));
    return sections;
  }

  private static FieldSource field(Setting<?> setting, List<SectionSource> sections) {
    var field = new FieldSource(setting);
    sections.stream()
        .filter(section -> section.settings().contains(setting))
        .forEach(section -> field.with("@Layout(" + section.name() + ".class)"));
    return setting.equals(CORRECTIONS) ? field.with("@TextAreaWidget") : field;
  }
}
