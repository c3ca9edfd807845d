package org.pwv.core.io.units;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that a header may state. Sizes are whole where possible, so that ratios are exact. */
public enum Unit {
  MICROSECOND("µs", Dimension.TIME, 1, "us usec microseconds"),
  MILLISECOND("ms", Dimension.TIME, 1e3, "msec msecs millisec millis millisecond milliseconds"),
  SECOND("s", Dimension.TIME, 1e6, "sec secs second seconds"),
  MINUTE("min", Dimension.TIME, 6e7, "minutes"),
  MICROMETRE("µm", Dimension.LENGTH, 1, "um micron microns"),
  MILLIMETRE("mm", Dimension.LENGTH, 1e3, "millimetres millimeters"),
  CENTIMETRE("cm", Dimension.LENGTH, 1e4, "centimetres centimeters"),
  METRE("m", Dimension.LENGTH, 1e6, "metres meters"),
  SQUARE_MILLIMETRE("mm²", Dimension.AREA, 1, "sqmm"),
  SQUARE_CENTIMETRE("cm²", Dimension.AREA, 1e2, "sqcm"),
  SQUARE_METRE("m²", Dimension.AREA, 1e6, "sqm"),
  MMHG("mmHg", Dimension.PRESSURE, 133.322387415, "torr"),
  KILOPASCAL("kPa", Dimension.PRESSURE, 1e3, ""),
  PASCAL("Pa", Dimension.PRESSURE, 1, "nperm2"),
  HECTOPASCAL("hPa", Dimension.PRESSURE, 100, "mbar"),
  CMH2O("cmH2O", Dimension.PRESSURE, 98.0665, ""),
  DYNE_PER_CM2("dyn/cm²", Dimension.PRESSURE, 0.1, "dynepercm2 dynespercm2"),
  PSI("psi", Dimension.PRESSURE, 6894.757293168, ""),
  MICROMETRE_PER_S("µm/s", Dimension.SPEED, 1, "umpers"),
  MILLIMETRE_PER_S("mm/s", Dimension.SPEED, 1e3, "mms mmps mmpersec"),
  CENTIMETRE_PER_S("cm/s", Dimension.SPEED, 1e4, "cms cmps cmpersec"),
  METRE_PER_S("m/s", Dimension.SPEED, 1e6, "mps mpersec mmperms"),
  ML_PER_S("mL/s", Dimension.FLOW, 60, "mls mlps mlpersec cm3pers ccpers"),
  ML_PER_MIN("mL/min", Dimension.FLOW, 1, "mlmin cm3permin"),
  LITRE_PER_MIN("L/min", Dimension.FLOW, 1e3, "lmin lpm"),
  LITRE_PER_S("L/s", Dimension.FLOW, 6e4, "lpersec"),
  MM3_PER_S("mm³/s", Dimension.FLOW, 0.06, ""),
  M3_PER_S("m³/s", Dimension.FLOW, 6e7, ""),
  MICROVOLT("µV", Dimension.VOLTAGE, 1, "uv"),
  MILLIVOLT("mV", Dimension.VOLTAGE, 1e3, ""),
  VOLT("V", Dimension.VOLTAGE, 1e6, "volt volts"),
  HERTZ("Hz", Dimension.RATE, 1, "fps sps 1pers samplespers samplespersec samplespersecond"),
  KILOHERTZ("kHz", Dimension.RATE, 1e3, ""),
  /** Says that the values are not calibrated. */
  ARBITRARY("a.u.", Dimension.NONE, 1, "arb % px pixels samples frames counts adc");

  /** What a unit measures. */
  public enum Dimension {
    TIME,
    LENGTH,
    AREA,
    PRESSURE,
    SPEED,
    FLOW,
    VOLTAGE,
    RATE,
    NONE
  }

  private static final Pattern INVERSE = Pattern.compile("(sec|s|min)\\^?[-−]1");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}%]");
  private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

  static {
    for (Unit unit : values()) {
      for (String spelling : (unit.symbol + " " + unit.otherSpellings).split(" ", 0)) {
        BY_SPELLING.put(key(spelling), unit);
      }
    }
  }

  private final String symbol;
  private final Dimension dimension;
  private final double size;
  private final String otherSpellings;

  Unit(String symbol, Dimension dimension, double size, String otherSpellings) {
    this.symbol = symbol;
    this.dimension = dimension;
    this.size = size;
    this.otherSpellings = otherSpellings;
  }

  /** Reads spellings such as {@code mL/s}, {@code ml_per_s} and {@code [ml s^-1]}. */
  public static Optional<Unit> parse(String text) {
    return Optional.ofNullable(BY_SPELLING.get(key(text)));
  }

  private static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(spellOutDivision(plain)).replaceAll("");
  }

  static String spellOutDivision(String text) {
    return INVERSE.matcher(text).replaceAll("/$1").replace("/", " per ");
  }

  public String symbol() {
    return symbol;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** The conversion to another unit of the same dimension. */
  public Conversion to(Unit other) {
    return size >= other.size
        ? new Conversion(size / other.size, 1, false)
        : new Conversion(1, other.size / size, false);
  }
}
