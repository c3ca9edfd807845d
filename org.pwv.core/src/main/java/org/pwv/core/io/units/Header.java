package org.pwv.core.io.units;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's name says.
 *
 * @param words the name without its unit and position, in lower case
 * @param positionMm where along the vessel, in a table with one column a position
 */
public record Header(
    List<String> words,
    Optional<Quantity> quantity,
    Optional<Unit> unit,
    OptionalDouble positionMm) {

  private static final int LONGEST_NAME = 200;
  private static final int MOST_UNIT_WORDS = 5;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(?:(?<![a-z])at[ _]*)?(-?\\d+(?:[.,]\\d+)?)[ _]*(mm|cm)(?![a-z0-9/]|[ _]per)");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
  private static final Pattern ECG_LEAD = Pattern.compile("(lead)?(i{1,3}|av[rlf]|v[1-6]|mcl1)");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** Many checks ask about the same few names. */
  private static final Map<String, Header> PARSED = new ConcurrentHashMap<>();

  private static final Map<String, List<String>> WORDS = new ConcurrentHashMap<>();
  private static final int MOST_REMEMBERED = 1000;

  public static Header parse(String name) {
    return remembered(PARSED, clip(name), Header::parseAnew);
  }

  private static <T> T remembered(Map<String, T> known, String name, Function<String, T> find) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(name, find);
  }

  private static Header parseAnew(String name) {
    String text = Normalizer.normalize(name, Normalizer.Form.NFKC);
    Matcher position = POSITION.matcher(text);
    if (position.find()) {
      Header rest = parseUnplaced(position.replaceFirst(" "));
      position.reset().find();
      if (rest.canBeWallVelocity()) {
        double value = Double.parseDouble(position.group(1).replace(',', '.'));
        double mm = Unit.parse(position.group(2)).orElseThrow().to(Unit.MILLIMETRE).apply(value);
        return new Header(
            rest.words, Optional.of(Quantity.WALL_VELOCITY), rest.unit, OptionalDouble.of(mm));
      }
    }
    return parseUnplaced(text);
  }

  private static Header parseUnplaced(String text) {
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      Optional<Unit> unit = Unit.parse(brackets.group(1));
      if (unit.isPresent()) {
        return of(
            wordsOf(text.substring(0, brackets.start()) + " " + text.substring(brackets.end())),
            unit);
      }
    }
    List<String> words = wordsOf(Unit.spellOutDivision(text));
    if (Quantity.named(words).isPresent()) {
      return of(words, Optional.empty());
    }
    for (int start = Math.max(0, words.size() - MOST_UNIT_WORDS); start < words.size(); start++) {
      Optional<Unit> unit = Unit.parse(String.join("", words.subList(start, words.size())));
      if (unit.isPresent()) {
        boolean linked = start > 0 && List.of("in", "per").contains(words.get(start - 1));
        return of(words.subList(0, linked ? start - 1 : start), unit);
      }
    }
    return of(words, Optional.empty());
  }

  private static Header of(List<String> words, Optional<Unit> stated) {
    if (stated.filter(u -> u == Unit.MILLIVOLT || u == Unit.MICROVOLT).isPresent()
        && ECG_LEAD.matcher(String.join("", words)).matches()) {
      return new Header(
          List.copyOf(words), Optional.of(Quantity.ECG), stated, OptionalDouble.empty());
    }
    Optional<Quantity> quantity =
        words.isEmpty() ? stated.flatMap(Header::impliedBy) : Quantity.named(words);
    // Once the slash has gone, as in velocity_m_s, metres a second are spelt like milliseconds.
    boolean isSpeed =
        quantity.filter(q -> q.unit().dimension() == Unit.Dimension.SPEED).isPresent();
    Optional<Unit> unit = stated.map(u -> isSpeed && u == Unit.MILLISECOND ? Unit.METRE_PER_S : u);
    return new Header(List.copyOf(words), quantity, unit, OptionalDouble.empty());
  }

  private static Optional<Quantity> impliedBy(Unit unit) {
    return switch (unit) {
      case SECOND, MILLISECOND -> Optional.of(Quantity.TIME);
      case MMHG, KILOPASCAL -> Optional.of(Quantity.PRESSURE);
      default -> Optional.empty();
    };
  }

  /** A name's words in lower case, whatever stands between them. */
  public static List<String> wordsOf(String name) {
    return remembered(WORDS, clip(name), Header::split);
  }

  private static List<String> split(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return Arrays.stream(BETWEEN_WORDS.split(plain))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String clip(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private boolean canBeWallVelocity() {
    return words.isEmpty()
        || is(Quantity.WALL_VELOCITY)
        || is(Quantity.VELOCITY)
        || is(Quantity.POSITION);
  }

  public boolean is(Quantity wanted) {
    return quantity.equals(Optional.of(wanted));
  }

  /**
   * How this column's values become those of another; empty when its unit measures something else.
   * A column without a unit is taken in the usual unit of its quantity.
   */
  public Optional<Conversion> conversionTo(Header wanted) {
    if (wanted.unit.isEmpty()) {
      return Optional.of(Conversion.NONE);
    }
    Unit to = wanted.unit.get();
    boolean forDiameter = wanted.is(Quantity.DIAMETER);
    Unit from = unit.orElse(forDiameter && is(Quantity.AREA) ? Quantity.AREA.unit() : to);
    if (forDiameter && from.dimension() == Unit.Dimension.AREA) {
      return Optional.of(new Conversion(from.to(Unit.SQUARE_MILLIMETRE).multiplier(), 1, true));
    }
    if (from.dimension() != to.dimension()) {
      return Optional.empty();
    }
    Conversion scale = from.to(to);
    return Optional.of(
        forDiameter && is(Quantity.RADIUS)
            ? new Conversion(2 * scale.multiplier(), scale.divisor(), false)
            : scale);
  }
}
