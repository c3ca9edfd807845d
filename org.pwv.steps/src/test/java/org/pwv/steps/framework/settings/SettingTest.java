package org.pwv.steps.framework.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  private static final Setting<Integer> COUNT = Setting.integer("count", "Count", "", 6, 1, 9);
  private static final Setting<ChronoUnit> UNIT =
      Setting.choice("unit", "Unit", "", ChronoUnit.DAYS);

  @ParameterizedTest
  @ValueSource(strings = {"0", "10", "2.5", "NaN", "six", ""})
  void aWrongValueNamesTheSettingForBothFronts(String text) {
    assertThatThrownBy(() -> COUNT.parse(text))
        .isInstanceOf(SetupException.class)
        .hasMessageStartingWith("\"Count\" (--count) must be");
  }

  @Test
  void aTypedValueIsCheckedToo() {
    assertThatThrownBy(() -> Settings.DEFAULTS.with(COUNT, 10)).isInstanceOf(SetupException.class);
  }

  @Test
  void aChoiceIsSpeltWithHyphensAndReadInEitherSpelling() {
    assertThat(Setting.spell(ChronoUnit.HALF_DAYS)).isEqualTo("half-days");
    assertThat(UNIT.parse("half-days"))
        .isEqualTo(UNIT.parse("HALF_DAYS"))
        .isEqualTo(ChronoUnit.HALF_DAYS);
  }

  @Test
  void theRecordOfSettingsHoldsDefaultsAndNoPath() {
    Setting<String> folder = Setting.sources("folder", "Folder", "");
    Settings settings = Settings.DEFAULTS.with(folder, "/home/someone").with(COUNT, 3);
    assertThat(settings.describe(List.of(folder, COUNT, UNIT))).isEqualTo("count=3; unit=days");
  }
}
