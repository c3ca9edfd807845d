package org.pwv.steps.framework.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pwv.steps.framework.table.Column;
import org.pwv.steps.framework.table.Port;

/**
 * One setting, from which its dialog field, its flag and its help all come.
 *
 * @param key the flag without its dashes, and the key in a saved workflow: permanent
 * @param label the field's title, with its unit
 * @param help plain text
 * @param parser reads the text form, and throws {@link IllegalArgumentException} at a wrong one
 */
public record Setting<T>(
    String key,
    String label,
    String help,
    T defaultValue,
    Form form,
    boolean isAdvanced,
    Function<String, T> parser,
    Look look) {

  /** The heading of column choosers, unless they are given another. */
  private static final String COLUMNS = "Columns";

  public Setting(
      String key,
      String label,
      String help,
      T defaultValue,
      Form form,
      boolean isAdvanced,
      Function<String, T> parser) {
    this(
        key,
        label,
        help,
        defaultValue,
        form,
        isAdvanced,
        parser,
        form instanceof OneColumn || form instanceof ManyColumns
            ? Look.PLAIN.in(COLUMNS)
            : Look.PLAIN);
  }

  /** What a front needs to know to offer a setting. */
  public sealed interface Form {}

  /** A {@link Double} within inclusive bounds. */
  public record Decimal(double min, double max) implements Form {}

  /** An {@link OptionalDouble} within inclusive bounds; empty is automatic or not given. */
  public record OptionalDecimal(double min, double max) implements Form {}

  /** An {@link Integer} within inclusive bounds. */
  public record Whole(int min, int max) implements Form {}

  /** A {@link Boolean}. */
  public record Flag() implements Form {}

  /** A {@link String}. */
  public record Text() implements Form {}

  /** An enum constant; {@link Setting#spell} gives its text form. */
  public record Choice(List<? extends Enum<?>> options) implements Form {}

  /** A {@link String} naming a column of an input; empty guesses the one like {@code expected}. */
  public record OneColumn(Port port, Column expected) implements Form {}

  /** A list of an input's column names, with commas between them in the text form. */
  public record ManyColumns(Port port) implements Form {}

  /** A {@link String} of files or folders to read, one a line; see {@code Run.paths}. */
  public record Sources() implements Form {}

  /** A {@link String} naming a folder to write to; see {@code Run.paths}. */
  public record Destination() implements Form {}

  public static Setting<Double> number(
      String key, String label, String help, double value, double min, double max) {
    return new Setting<>(
        key, label, help, value, new Decimal(min, max), false, text -> within(text, min, max));
  }

  public static Setting<OptionalDouble> optionalNumber(
      String key, String label, String help, double min, double max) {
    return new Setting<>(
        key,
        label,
        help,
        OptionalDouble.empty(),
        new OptionalDecimal(min, max),
        false,
        text ->
            text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(within(text, min, max)));
  }

  public static Setting<Integer> integer(
      String key, String label, String help, int value, int min, int max) {
    return new Setting<>(
        key, label, help, value, new Whole(min, max), false, text -> whole(within(text, min, max)));
  }

  public static Setting<Boolean> flag(String key, String label, String help, boolean value) {
    return new Setting<>(
        key, label, help, value, new Flag(), false, text -> oneOf(text, List.of(true, false)));
  }

  public static Setting<String> text(String key, String label, String help, String value) {
    return new Setting<>(key, label, help, value, new Text(), false, String::strip);
  }

  /** The help explains each option. */
  public static <E extends Enum<E>> Setting<E> choice(
      String key, String label, String help, E value) {
    List<E> options = List.of(value.getDeclaringClass().getEnumConstants());
    return new Setting<>(
        key, label, help, value, new Choice(options), false, text -> oneOf(text, options));
  }

  /** A column chooser; the name of {@code expected} gives the quantity and the unit wanted. */
  public static Setting<String> column(
      String key, String label, String help, Port port, Column expected) {
    return new Setting<>(key, label, help, "", new OneColumn(port, expected), true, text -> text);
  }

  public static Setting<List<String>> columns(String key, String label, String help, Port port) {
    return new Setting<>(
        key,
        label,
        help,
        List.of(),
        new ManyColumns(port),
        false,
        text ->
            Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList());
  }

  public static Setting<String> sources(String key, String label, String help) {
    return new Setting<>(key, label, help, "", new Sources(), false, text -> text);
  }

  public static Setting<String> destination(String key, String label, String help) {
    return new Setting<>(key, label, help, "", new Destination(), false, text -> text);
  }

  /** This setting, behind "advanced" in the dialog. Column choosers start there. */
  public Setting<T> advanced() {
    return new Setting<>(key, label, help, defaultValue, form, true, parser, look);
  }

  /** This setting, among the first in the dialog. */
  public Setting<T> prominent() {
    return new Setting<>(key, label, help, defaultValue, form, false, parser, look);
  }

  /** This setting, under a heading of the dialog. Headings come in the order of their settings. */
  public Setting<T> in(String section) {
    return with(look.in(section));
  }

  /**
   * This setting, hidden unless a choice or flag has one of the values. It must then do nothing.
   */
  @SafeVarargs
  public final <V> Setting<T> shownWhen(Setting<V> other, V... values) {
    var condition = new Look.Condition(other.key, Arrays.stream(values).toList());
    return with(
        new Look(
            look.section(),
            Optional.of(condition),
            look.start(),
            look.optionLabels(),
            look.namesColumns()));
  }

  /** This optional number, with the value that ticking it fills in. */
  public Setting<T> startingAt(double value) {
    return with(
        new Look(
            look.section(),
            look.shownWhen(),
            OptionalDouble.of(value),
            look.optionLabels(),
            look.namesColumns()));
  }

  /** This choice, with a label for each of its options. */
  public Setting<T> labelled(String... labels) {
    return with(
        new Look(
            look.section(), look.shownWhen(), look.start(), List.of(labels), look.namesColumns()));
  }

  /** This text, as the names of columns in any of the inputs, with commas between them. */
  public Setting<T> namingColumns() {
    return with(
        new Look(look.section(), look.shownWhen(), look.start(), look.optionLabels(), true));
  }

  private Setting<T> with(Look other) {
    return new Setting<>(key, label, help, defaultValue, form, isAdvanced, parser, other);
  }

  /** Reads and checks the text form. */
  public T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new SetupException(mention() + " " + e.getMessage() + ", but is \"" + text + "\".");
    }
  }

  /** Names the setting in a message, for users of either front. */
  public String mention() {
    return "\"" + label + "\" (--" + key + ")";
  }

  /** The text form of a setting's value. */
  public static String spell(@Nullable Object value) {
    if (value instanceof Enum<?> option) {
      return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? spell(optional.getAsDouble()) : "";
    }
    if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString(number.longValue());
    }
    if (value instanceof List<?> names) {
      return String.join(",", names.stream().map(String::valueOf).toList());
    }
    return value == null ? "" : value.toString();
  }

  private static double within(String text, double min, double max) {
    String rule = "must be a number from " + spell(min) + " to " + spell(max);
    try {
      double value = Double.parseDouble(text);
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(rule, e);
    }
    throw new IllegalArgumentException(rule);
  }

  private static int whole(double value) {
    if (value != Math.rint(value)) {
      throw new IllegalArgumentException("must be a whole number");
    }
    return (int) value;
  }

  private static <V> V oneOf(String text, List<V> options) {
    String wanted = text.strip().replace('_', '-');
    return options.stream()
        .filter(option -> spell(option).equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "must be one of "
                        + String.join(", ", options.stream().map(Setting::spell).toList())));
  }
}
