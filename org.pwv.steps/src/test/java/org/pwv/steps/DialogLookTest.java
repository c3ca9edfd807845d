package org.pwv.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pwv.steps.framework.settings.Setting;

/** What KNIME's dialogs need of every setting. */
class DialogLookTest {
  private static Stream<Setting<?>> all() {
    return Steps.ALL.stream().flatMap(step -> step.description().settings().stream());
  }

  @Test
  void anOptionalNumberStartsFromAChosenValueWithinItsRange() {
    assertThat(
            all()
                .filter(
                    setting ->
                        setting.form() instanceof Setting.OptionalDecimal range
                            && !(setting.look().start().orElse(Double.NaN) >= range.min()
                                && setting.look().start().orElse(Double.NaN) <= range.max()))
                .map(Setting::key))
        .isEmpty();
  }

  @Test
  void aChoiceLabelsAllOfItsOptionsOrNone() {
    assertThat(
            all()
                .filter(
                    setting ->
                        setting.form() instanceof Setting.Choice choice
                            && !List.of(0, choice.options().size())
                                .contains(setting.look().optionLabels().size()))
                .map(Setting::key))
        .isEmpty();
  }

  @Test
  void aFieldDependsOnlyOnAnotherOfItsNode() {
    for (var step : Steps.ALL) {
      List<Setting<?>> own = step.description().settings();
      assertThat(
              own.stream()
                  .flatMap(setting -> setting.look().shownWhen().stream())
                  .map(condition -> condition.key()))
          .isSubsetOf(own.stream().map(Setting::key).toList());
    }
  }
}
