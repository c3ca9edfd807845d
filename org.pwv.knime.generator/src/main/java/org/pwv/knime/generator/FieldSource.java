package org.pwv.knime.generator;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pwv.steps.framework.Markup;
import org.pwv.steps.framework.settings.Setting;

/** The source of one setting's field, with its annotations and the classes that they name. */
final class FieldSource {
  private static final Gson LITERALS = new GsonBuilder().disableHtmlEscaping().create();

  private static final String LOCATIONS =
      "Type the path of a folder if the browser offers only files. A relative path, such as"
          + " data/study, starts at the workflow's folder. knime:// addresses work too.";

  private final Setting<?> setting;
  private final String stem;
  private final StringBuilder classes = new StringBuilder();
  private final StringBuilder annotations = new StringBuilder();

  FieldSource(Setting<?> setting) {
    this.setting = setting;
    this.stem =
        Arrays.stream(setting.key().split("-")).map(FieldSource::capitalised).collect(joining());
  }

  /** KNIME's own prefix, which it strips, keeps a key such as "default" a legal name. */
  String name() {
    return "m_" + stem.substring(0, 1).toLowerCase(Locale.ROOT) + stem.substring(1);
  }

  String text() {
    String declaration = declare(setting.form());
    return "%s@Widget(title = %s, advanced = %s,\n    description = %s)\n@Persist(configKey = %s)\n%s%s;\n"
        .formatted(
            classes,
            literal(setting.label()),
            setting.isAdvanced(),
            literal(help()),
            literal(setting.key()),
            annotations,
            declaration);
  }

  private String help() {
    boolean isLocation =
        setting.form() instanceof Setting.Sources || setting.form() instanceof Setting.Destination;
    return Markup.inline(setting.help() + (isLocation ? "\n\n" + LOCATIONS : ""))
        + " <i>Key: "
        + setting.key()
        + "</i>";
  }

  private String declare(Setting.Form form) {
    Object value = setting.defaultValue();
    if (form instanceof Setting.Decimal number) {
      bounds(number.min(), number.max());
      return field("double", value);
    } else if (form instanceof Setting.Whole number) {
      bounds(number.min(), number.max());
      return field("int", value);
    } else if (form instanceof Setting.OptionalDecimal number) {
      bounds(number.min(), number.max());
      valueWhenTicked(Math.max(number.min(), Math.min(number.max(), 0)));
      return field("Optional<Double>", "Optional.empty()");
    } else if (form instanceof Setting.Flag) {
      return field("boolean", value);
    } else if (form instanceof Setting.Choice choice) {
      options(choice.options());
      return field(stem + "Option", stem + "Option." + ((Enum<?>) value).name());
    } else if (form instanceof Setting.OneColumn) {
      columnChoices();
      return field("String", "ColumnChoices.AUTOMATIC");
    } else if (form instanceof Setting.ManyColumns) {
      columnChoices();
      return field("String[]", literal(value).replaceAll("^\\[(.*)]$", "{$1}"));
    } else if (form instanceof Setting.Sources) {
      fileChooser("LocalFileReaderWidget", "FILE_OR_FOLDER");
    } else if (form instanceof Setting.Destination) {
      fileChooser("LocalFileWriterWidget", "FOLDER");
    } else if (!(form instanceof Setting.Text)) {
      throw new IllegalArgumentException("No dialog field for " + form);
    }
    return field("String", literal(value));
  }

  private String field(String type, Object value) {
    return type + " " + name() + " = " + value;
  }

  private void bounds(double min, double max) {
    bound("Min", Math.max(min, -Double.MAX_VALUE));
    bound("Max", Math.min(max, Double.MAX_VALUE));
    annotations.append(
        "@NumberInputWidget(minValidation = %1$sMin.class, maxValidation = %1$sMax.class)\n"
            .formatted(stem));
  }

  private void bound(String side, double value) {
    classes.append(
        """
        static final class %1$s%2$s extends %2$sValidation {
          @Override protected double get%2$s() { return %3$s; }
        }
        """
            .formatted(stem, side, value));
  }

  private void valueWhenTicked(double value) {
    classes.append(
        """
        static final class %sStart implements OptionalWidget.DefaultValueProvider<Double> {
          @Override public Double computeState(NodeParametersInput input) { return %s; }
        }
        """
            .formatted(stem, value));
    annotations.append("@OptionalWidget(defaultProvider = %sStart.class)\n".formatted(stem));
  }

  private void options(List<? extends Enum<?>> options) {
    classes.append("enum " + stem + "Option {\n");
    for (Enum<?> option : options) {
      String label = literal(capitalised(Setting.spell(option)));
      classes.append("  @Label(%s) %s,\n".formatted(label, option.name()));
    }
    classes.append("}\n");
  }

  private void columnChoices() {
    classes.append(
        """
        static final class %1$sChoices extends ColumnChoices {
          %1$sChoices() { super(NODE, %2$s); }
        }
        """
            .formatted(stem, literal(setting.key())));
    annotations.append("@ChoicesProvider(%sChoices.class)\n".formatted(stem));
  }

  /** KNIME 5.8 has the first annotation and later releases the others; each ignores the rest. */
  private void fileChooser(String widgetOf58, String mode) {
    annotations.append(
        """
        @%s
        @FileSelectionWidget(SingleFileSelectionMode.%s)
        @WithFileSystem(FileSystemOption.LOCAL)
        """
            .formatted(widgetOf58, mode));
  }

  private static String literal(Object value) {
    return LITERALS.toJson(value);
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
