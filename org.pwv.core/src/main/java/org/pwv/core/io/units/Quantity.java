package org.pwv.core.io.units;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a column can be recognised as. Every word of a name must be accounted for. */
public enum Quantity {
  TIME(
      "time_s",
      Unit.SECOND,
      "time t times zeit temps tiempo tempo tijd tid timestamp",
      "elapsed relative rel trigger frame sample stamp"),
  ECG(
      "ecg_mv",
      Unit.MILLIVOLT,
      "ecg ekg electrocardiogram mlii",
      "lead i ii iii a vr vl vf avr avl avf v c voltage amplitude"),
  PRESSURE(
      "pressure_mmhg",
      Unit.MMHG,
      "pressure p bp abp ap bap art finap fiap rebap press pres druck pression presion",
      "blood intra invasive central fi re"),
  DIAMETER(
      "diameter_mm",
      Unit.MILLIMETRE,
      "diameter d diam dia durchmesser diametre diametro",
      "inner internal outer external"),
  RADIUS("radius_mm", Unit.MILLIMETRE, "radius", "inner internal"),
  AREA("area_mm2", Unit.SQUARE_MILLIMETRE, "area csa csarea", "cross section sectional cs"),
  PWV("pwv_m_per_s", Unit.METRE_PER_S, "pwv", ""),
  VELOCITY("velocity_m_per_s", Unit.METRE_PER_S, "velocity u v vel", "blood flow doppler"),
  WALL_VELOCITY(
      "wall_velocity_mm_per_s",
      Unit.MILLIMETRE_PER_S,
      "velocity v vel",
      "wall tissue tdi distension"),
  FLOW("flow_ml_per_s", Unit.ML_PER_S, "flow q flux", "blood rate volume net total"),
  FLOW_ASCENDING(
      "flow_ascending_ml_per_s",
      Unit.ML_PER_S,
      "ascending asc aao aa ascao proximal prox",
      "flow q flux blood rate volume net total"),
  FLOW_DESCENDING(
      "flow_descending_ml_per_s",
      Unit.ML_PER_S,
      "descending desc dao da descao distal",
      "flow q flux blood rate volume net total thoracic proximal"),
  POSITION("position_mm", Unit.MILLIMETRE, "position pos x location", "line beam lateral"),
  PATH_LENGTH(
      "path_length_mm",
      Unit.MILLIMETRE,
      "length distance pathlength path",
      "arch centreline centerline"),
  SAMPLING_RATE(
      "sampling_rate_hz", Unit.HERTZ, "sampling fs samplerate framerate", "rate frequency freq");

  private static final List<String> NEUTRAL_WORDS =
      List.of(
          ("aorta aortic ao artery arterial vessel lumen luminal carotid femoral brachial radial"
                  + " signal waveform curve trace value channel ch of the")
              .split(" ", 0));

  private final String columnName;
  private final Unit unit;
  private final String keywords;
  private final String qualifiers;

  Quantity(String columnName, Unit unit, String keywords, String qualifiers) {
    this.columnName = columnName;
    this.unit = unit;
    this.keywords = " " + keywords + " ";
    this.qualifiers = " " + qualifiers + " ";
  }

  static Optional<Quantity> named(List<String> words) {
    return switch (String.join(" ", words)) {
      case "pulse wave velocity" -> Optional.of(PWV);
      case "sample rate", "frame rate" -> Optional.of(SAMPLING_RATE);
      default -> Arrays.stream(values()).filter(quantity -> quantity.fits(words)).findFirst();
    };
  }

  private boolean fits(List<String> words) {
    boolean named = false;
    for (String word : words) {
      String padded = " " + word + " ";
      if (keywords.contains(padded)) {
        named = true;
      } else if (!qualifiers.contains(padded)
          && !NEUTRAL_WORDS.contains(word)
          && !word.chars().allMatch(Character::isDigit)) {
        return false;
      }
    }
    return named;
  }

  /** The name that steps expect. */
  public String columnName() {
    return columnName;
  }

  /** The unit that steps compute in. */
  public Unit unit() {
    return unit;
  }

  /** Whether it is a curve against time. */
  public boolean isSignal() {
    return switch (this) {
      case TIME, PWV, POSITION, PATH_LENGTH, SAMPLING_RATE -> false;
      default -> true;
    };
  }

  /** Whether only the curve's shape enters a PWV, so that any unit will do. */
  public boolean isScaleFree() {
    return switch (this) {
      case ECG, WALL_VELOCITY, FLOW, FLOW_ASCENDING, FLOW_DESCENDING -> true;
      default -> false;
    };
  }

  /** Whether a column of this quantity serves where another is wanted and absent. */
  public boolean standsInFor(Quantity wanted) {
    return (wanted == DIAMETER && (this == AREA || this == RADIUS))
        || (wanted == WALL_VELOCITY && this == VELOCITY);
  }
}
