package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.ultrasound.Display.Motion;
import org.pwv.core.ultrasound.screen.ScreenFrames;

class ScaleChangeTest {
  private static final int CHANGE_COLUMN = 1050;
  private static final Raster ECHOES = Display.simulated(Mode.M_MODE, 1, 2);

  @ParameterizedTest
  @CsvSource({
    "M_MODE, SWEEP, 0.8",
    "M_MODE, SCROLL, 1.15",
    "DOPPLER, SCROLL, 1.5",
    "DOPPLER, SWEEP, 1.33"
  })
  void aChangeOfRowScaleIsSeenInTheEchoesAndTheStatedScaleIsRefused(
      Mode mode, Motion motion, double zoom) throws UnmeasurableException {
    Raster truth = Display.simulated(mode, 1, 2);
    Raster changed = truth.crop(0, 0, truth.width(), truth.height());
    for (int y = 0; y < truth.height(); y++) {
      int source = Math.min(truth.height() - 1, (int) (y * zoom));
      for (int x = CHANGE_COLUMN; x < truth.width(); x++) {
        changed.rgb()[y * truth.width() + x] = truth.at(x, source);
      }
    }
    Display display = new Display(mode, changed).play(300, 1700, 10);
    display.motion = motion;
    Reading reading = display.read();
    assertThat(reading.strip().unitsPerRow()).isNaN();
    assertThat(Display.problems(reading))
        .singleElement()
        .asString()
        .contains("changes during the loop");
    int width = reading.strip().pixels().width();
    int first = display.offsets(reading.strip(), 0, width)[0];
    assertThat(first + width <= CHANGE_COLUMN || first >= CHANGE_COLUMN).isTrue();
  }

  @Test
  void aRedrawnRulerIsAChangeOfScale() throws UnmeasurableException {
    Reading reading = readWithTicks((frame, y) -> y % (frame < 90 ? 30 : 40) < 2);
    assertThat(reading.strip().unitsPerRow()).isNaN();
    assertThat(Display.cautions(reading)).singleElement().asString().contains("only frames 1 to");
  }

  @Test
  void aChangingHeartRateBesideTheRulerIsNot() throws UnmeasurableException {
    Reading reading = readWithTicks((frame, y) -> y % 30 < 2 || (frame > 90 && y > 200));
    assertThat(reading.strip().unitsPerRow()).isEqualTo(0.01);
    assertThat(Display.cautions(reading)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void afterAChangeOfSweepSpeedOnlyThePartAtTheStatedSpeedIsKept(Motion motion)
      throws UnmeasurableException {
    Display display = new Display(Mode.M_MODE, ECHOES);
    display.motion = motion;
    display.heads = new int[210];
    Arrays.setAll(display.heads, i -> i < 70 ? 300 + 10 * i : 1000 + 5 * (i - 70));
    Reading reading = display.timeEvenly(10 * Display.SECONDS_PER_COLUMN).read();
    assertThat(Display.cautions(reading))
        .singleElement()
        .asString()
        .startsWith("the sweep speed changes");
    assertThat(Display.problems(reading)).isEmpty();
    assertThat(reading.strip().pixels().width() + display.firstShown()).isBetween(500, 1000);
  }

  private static Reading readWithTicks(BiFunction<Integer, Integer, Boolean> isTick)
      throws UnmeasurableException {
    Display display = new Display(Mode.M_MODE, ECHOES).play(300, 1700, 10);
    ScreenFrames.Decoder ruled =
        (frame, part) -> {
          Raster screen = display.frame(frame);
          for (int y = 0; y < screen.height(); y++) {
            int at = y * screen.width() + screen.width() - 30;
            Arrays.fill(screen.rgb(), at, at + 8, isTick.apply(frame, y) ? 0xffffff : 0);
          }
          return part.of(screen);
        };
    return display.read(
        new ScreenFrames(display.screen(), display.heads.length, display.timesS, ruled));
  }
}
