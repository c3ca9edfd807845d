package org.pwv.core.io.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Time (ms)               | TIME            | MILLISECOND
      TIME_S                  | TIME            | SECOND
      t/ms                    | TIME            | MILLISECOND
      time in seconds         | TIME            | SECOND
      Time, s                 | TIME            | SECOND
      TriggerTime             | TIME            |
      Zeit （ｍｓ）            | TIME            | MILLISECOND
      Time (frames)           | TIME            | ARBITRARY
      pressure_kpa            | PRESSURE        | KILOPASCAL
      pressure_mmHg           | PRESSURE        | MMHG
      Aortic BP [mm Hg]       | PRESSURE        | MMHG
      pressure_cmH2O          | PRESSURE        | CMH2O
      Diamètre (µm)           | DIAMETER        | MICROMETRE
      area_cm2                | AREA            | SQUARE_CENTIMETRE
      CSA [mm^2]              | AREA            | SQUARE_MILLIMETRE
      velocity_m_s            | VELOCITY        | METRE_PER_S
      U (cm s⁻¹)              | VELOCITY        | CENTIMETRE_PER_S
      Flow velocity (m/s)     | VELOCITY        | METRE_PER_S
      Wall Velocity Mm Per S  | WALL_VELOCITY   | MILLIMETRE_PER_S
      AAo flow                | FLOW_ASCENDING  |
      Q_asc_ml_s              | FLOW_ASCENDING  | ML_PER_S
      Flow descending [L/min] | FLOW_DESCENDING | LITRE_PER_MIN
      DAo (mL/s)              | FLOW_DESCENDING | ML_PER_S
      Flow                    | FLOW            |
      Arch length (cm)        | PATH_LENGTH     | CENTIMETRE
      ECG lead II (µV)        | ECG             | MICROVOLT
      Pulse wave velocity     | PWV             |
      time_to_peak_ms         |                 | MILLISECOND
      pwv_systolic_m_per_s    |                 | METRE_PER_S
      Systolic pressure       |                 |
      """)
  void namesGiveQuantityAndUnit(String name, Quantity quantity, Unit unit) {
    Header header = Header.parse(name);
    assertThat(header.quantity()).isEqualTo(Optional.ofNullable(quantity));
    assertThat(header.unit()).isEqualTo(Optional.ofNullable(unit));
    assertThat(header.positionMm()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wall_velocity_mm_per_s_at_4.29_mm | 4.29
      v at -1,5 cm (cm/s)               | -15
      x=12mm                            | 12
      0.5 mm                            | 0.5
      """)
  void namesGivePositions(String name, double positionMm) {
    assertThat(Header.parse(name).positionMm()).hasValue(positionMm);
  }

  /** Factors from NIST Special Publication 811, and the area of a circle. */
  @ParameterizedTest
  @CsvSource({
    "p_kpa, 0.1333224, pressure_mmhg, 1",
    "p_cmh2o, 1.35951, pressure_mmhg, 1",
    "p_psi, 1, pressure_mmhg, 51.71493",
    "q_l_per_min, 6, flow_ml_per_s, 100",
    "q_m3_per_s, 1e-4, flow_ml_per_s, 100",
    "area_m2, 3.1415927e-4, diameter_mm, 20",
    "radius_cm, 1, diameter_mm, 20",
    "v_cm_per_s, 50, velocity_m_per_s, 0.5"
  })
  void unitsConvert(String from, double value, String to, double expected) {
    assertThat(Header.parse(from).conversionTo(Header.parse(to)).orElseThrow().apply(value))
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "TIME, 0, 4, ms",
    "PRESSURE, 11, 16, kPa",
    "PRESSURE, 11000, 16000, Pa",
    "DIAMETER, 0.6, 0.7, cm",
    "DIAMETER, 0.028, 0.03, m",
    "VELOCITY, 0, -110, cm/s",
    "PATH_LENGTH, 17, 17, cm",
    "PWV, 600, 700, cm/s",
    "ECG, -100, 900, µV"
  })
  void oddValuesNameTheLikelyUnit(Quantity quantity, double one, double other, String unit) {
    assertThat(Physiology.doubt(quantity, new double[] {one, other}).orElseThrow())
        .endsWith("likely in " + unit);
    Conversion mended = Unit.parse(unit).orElseThrow().to(quantity.unit());
    assertThat(Physiology.doubt(quantity, new double[] {mended.apply(one), mended.apply(other)}))
        .isEmpty();
  }
}
