package org.pwv.knime.generator;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Arrays;
import java.util.Locale;
import org.pwv.steps.framework.Markup;
import org.pwv.steps.framework.settings.Look;
import org.pwv.steps.framework.settings.Setting;

/** The source of one setting's field, with its annotations and the classes that they name. */
final class FieldSource {
  private static final Gson LITERALS = new GsonBuilder().disableHtmlEscaping().create();

  private static final String LOCATIONS =
      "A relative path starts at the workflow's folder, and knime:// addresses work too. In KNIME 5.8, type the path of a single file.";

  private final Setting<?> setting;
  private final String stem;
  private final StringBuilder classes = new StringBuilder();
  private final StringBuilder annotations = new StringBuilder();

  FieldSource(Setting<?> setting) {
    this.setting = setting;
    this.stem = stemOf(setting.key());
  }

  /** KNIME's own prefix, which it strips, keeps a key such as "default" a legal name. */
  String name() {
    return "m_" + stem.substring(0, 1).toLowerCase(Locale.ROOT) + stem.substring(1);
  }

  String text() {
    String declaration = declare(setting.form());
    setting.look().shownWhen().ifPresent(this::shownWhen);
    if (!isLocation() && !setting.look().namesColumns()) {
      annotations.append("@Persist(configKey = %s)\n".formatted(literal(setting.key())));
    }
    return "%s@Widget(title = %s, advanced = %s,\n    description = %s)\n%s%s;\n"
        .formatted(
            classes,
            literal(setting.label()),
            setting.isAdvanced(),
            literal(help()),
            annotations,
            declaration);
  }

  /** Adds an annotation to the field. */
  FieldSource with(String annotation) {
    annotations.append(annotation + "\n");
    return this;
  }

  private boolean isLocation() {
    return setting.form() instanceof Setting.Sources
        || setting.form() instanceof Setting.Destination;
  }

  private String help() {
    return Markup.inline(setting.help() + (isLocation() ? "\n\n" + LOCATIONS : ""))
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
      valueWhenTicked(
          setting.look().start().orElse(Math.max(number.min(), Math.min(number.max(), 0))));
      return field("Optional<Double>", "Optional.empty()");
    } else if (form instanceof Setting.Flag) {
      reference("Boolean");
      return field("boolean", value);
    } else if (form instanceof Setting.Choice choice) {
      options(choice);
      reference(stem + "Option");
      return field(stem + "Option", stem + "Option." + ((Enum<?>) value).name());
    } else if (form instanceof Setting.OneColumn) {
      columnChoices();
      return field("String", "ColumnChoices.AUTOMATIC");
    } else if (form instanceof Setting.ManyColumns) {
      columnChoices();
      return field("String[]", literal(value).replaceAll("^\\[(.*)]$", "{$1}"));
    } else if (form instanceof Setting.Sources) {
      return fileChooser("FILE_OR_FOLDER");
    } else if (form instanceof Setting.Destination) {
      with("@FileWriterWidget");
      return fileChooser("FOLDER");
    } else if (setting.look().namesColumns()) {
      columnChoices();
      persistor("NamesField");
      return field("String[]", "{}");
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

  private void options(Setting.Choice choice) {
    OptionLabels words = OptionLabels.of(setting, choice);
    classes.append("enum " + stem + "Option {\n");
    for (int i = 0; i < choice.options().size(); i++) {
      classes.append(
          "  @Label(%s) %s,\n"
              .formatted(literal(words.labels().get(i)), choice.options().get(i).name()));
    }
    classes.append("}\n");
    if (words.fitASwitch()) {
      annotations.append("@ValueSwitchWidget\n");
    }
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

  /** KNIME 5.8 has the first annotation and later releases the next two; each ignores the rest. */
  private String fileChooser(String mode) {
    persistor("PathField");
    annotations.append(
        """
        @FolderSelectionWidget
        @FileSelectionWidget(SingleFileSelectionMode.%s)
        @WithFileSystem({FileSystemOption.LOCAL, FileSystemOption.EMBEDDED})
        """
            .formatted(mode));
    return field("FileSelection", "PathField.of(" + literal(setting.defaultValue()) + ")");
  }

  /** Stores the field in the form of the setting, through a subclass that knows its key. */
  private void persistor(String parent) {
    classes.append(
        "static final class %1$sStored extends %2$s { %1$sStored() { super(%3$s); } }\n"
            .formatted(stem, parent, literal(setting.key())));
    with("@Persistor(%sStored.class)".formatted(stem));
  }

  /** Lets other fields depend on this one. */
  private void reference(String type) {
    classes.append(
        "static final class %sValue implements ParameterReference<%s> {}\n".formatted(stem, type));
    annotations.append("@ValueReference(%sValue.class)\n".formatted(stem));
  }

  private void shownWhen(Look.Condition condition) {
    String other = stemOf(condition.key());
    String test =
        condition.values().get(0) instanceof Boolean wanted
            ? "getBoolean(%sValue.class).%s()".formatted(other, wanted ? "isTrue" : "isFalse")
            : condition.values().stream()
                .map(option -> other + "Option." + ((Enum<?>) option).name())
                .collect(joining(", ", "getEnum(" + other + "Value.class).isOneOf(", ")"));
    classes.append(
        """
        static final class %sShown implements EffectPredicateProvider {
          @Override public EffectPredicate init(PredicateInitializer fields) { return fields.%s; }
        }
        """
            .formatted(stem, test));
    with(effect());
  }

  /** The annotation that hides it, whose predicate its own text declares. */
  String effect() {
    return "@Effect(predicate = %sShown.class, type = Effect.EffectType.SHOW)".formatted(stem);
  }

  private static String stemOf(String key) {
    return Arrays.stream(key.split("-")).map(FieldSource::capitalised).collect(joining());
  }

  static String literal(Object value) {
    return LITERALS.toJson(value);
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
