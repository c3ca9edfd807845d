package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pwv.core.ultrasound.Display.WIDTH;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.ultrasound.Display.Motion;

/** The right answer is the simulated strip that was played on the screen. */
class JoiningTest {
  private static final Raster ECHOES = Display.simulated(Mode.M_MODE, 1, 1);
  private static final Raster SPECTRUM = Display.simulated(Mode.DOPPLER, 1, 1);

  @ParameterizedTest
  @CsvSource({
    "SWEEP, 300, 9.52",
    "SWEEP, 0, 41.3",
    "SWEEP, 300, 190.5",
    "SCROLL, 300, 1.7",
    "SCROLL, 0, 9.52",
    "SCROLL, 59, 111.1",
    "FILL_THEN_SCROLL, 0, 9.52",
    "FILL_THEN_SCROLL, 20, 111.1"
  })
  void losslessFramesGiveBackEveryPixel(Motion motion, int firstHead, double columnsPerFrame)
      throws UnmeasurableException {
    Display display = echoes(motion).play(firstHead, 1400, columnsPerFrame);
    assertIsPartOfTruth(display.read().strip(), display.firstShown(), display.lastHead());
  }

  @ParameterizedTest
  @CsvSource({"SWEEP, 0", "SWEEP, 300", "SCROLL, 0", "SCROLL, 300", "FILL_THEN_SCROLL, 0"})
  void aCompressedSpectrumUnderOverlaysLosesAndDoublesNothing(Motion motion, int firstHead)
      throws UnmeasurableException {
    Display display = new Display(Mode.DOPPLER, SPECTRUM).play(firstHead, 1400, 9.52);
    display.motion = motion;
    display.jpegQuality = 0.75f;
    display.overlays = true;
    assertUnbroken(display);
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void jitterAndRepeatedFramesDoNoHarm(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 20.4);
    var random = new Random(1);
    for (int i = 1; i < display.heads.length; i++) {
      boolean repeats = random.nextInt(3) == 0 || (i > 20 && i < 26);
      display.heads[i] = repeats ? display.heads[i - 1] : display.heads[i] + random.nextInt(15);
    }
    display.jpegQuality = 0.8f;
    assertUnbroken(display);
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void frameTimesAreNotNeeded(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 5.55);
    display.timesS = new double[0];
    assertIsPartOfTruth(display.read().strip(), display.firstShown(), display.lastHead());
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void falseFrameTimesEarnACautionAndChangeNoColumn(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 10).timeEvenly(0.03);
    Reading reading = display.read();
    assertIsPartOfTruth(reading.strip(), display.firstShown(), display.lastHead());
    assertThat(Display.cautions(reading)).singleElement().asString().contains("6.00 ms is used");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "2, 0xffffff, 0", "7, 0, 1", "20, 0, 9"})
  void anyEraseBarAndARegionWiderThanTheSweepAreHandled(int bar, int colour, int deadColumns)
      throws UnmeasurableException {
    Display display = echoes(Motion.SWEEP).play(300, 1400, 9.52);
    display.barColumns = bar;
    display.barColour = colour;
    display.deadColumns = deadColumns;
    display.jpegQuality = 0.8f;
    assertUnbroken(display);
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void aboutOneFrameAScreenIsDecoded(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1700, 2.33);
    display.read();
    assertThat(display.heads).hasSizeGreaterThan(600);
    assertThat(display.decoded).isLessThanOrEqualTo(3 + 1400 * 5 / (4 * WIDTH));
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void framesTooFarApartAreKeptAsPieces(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1100, 400);
    Reading reading = display.read();
    int shown = 300 - display.firstShown();
    assertThat(reading.strip().breaks()).containsExactly(shown, 2 * shown);
    assertThat(display.offsets(reading.strip(), shown, 2 * shown)).containsOnly(700 - 2 * shown);
    assertThat(Display.cautions(reading))
        .singleElement()
        .asString()
        .startsWith("time jumps in 2 places");
  }

  @ParameterizedTest
  @CsvSource({"SWEEP, true", "SWEEP, false", "SCROLL, true", "SCROLL, false"})
  void lostFramesMakeOneBreakWhetherOrNotTheClockShowsThem(Motion motion, boolean clockJumps)
      throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1300, 10);
    for (int i = 40; i < display.heads.length; i++) {
      display.heads[i] += 400;
      display.timesS[i] += clockJumps ? 400 * Display.SECONDS_PER_COLUMN : 0;
    }
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).containsExactly(display.heads[39] - display.firstShown());
    int width = strip.pixels().width();
    assertThat(display.offsets(strip, strip.breaks()[0], width))
        .containsOnly(display.lastHead() - width);
  }

  @Test
  void aSpectrumWithoutSpeckleIsNotMatchedToItsNextBeat() throws UnmeasurableException {
    var display =
        new Display(Mode.DOPPLER, Display.simulated(Mode.DOPPLER, 0, 0)).play(300, 800, 41.3);
    display.heads[2] = display.heads[1];
    display.motion = Motion.SCROLL;
    display.deadColumns = 9;
    display.overlays = true;
    display.jpegQuality = 0.8f;
    assertThat(display.read().strip().pixels().width())
        .isCloseTo(display.lastHead() - display.firstShown(), within(16));
  }

  @ParameterizedTest
  @CsvSource({"150, longer", "-150, shorter", "0, ''"})
  void aLengthThatTheFrameTimesDoNotAllowEarnsACaution(int surplus, String word)
      throws UnmeasurableException {
    Display display = echoes(Motion.SCROLL).play(300, 1400, 10);
    for (int i = 50; i < display.heads.length; i++) {
      display.heads[i] += surplus * Math.min(i - 50, 15) / 15;
    }
    assertThat(String.join("", Display.cautions(display.read())))
        .matches(surplus == 0 ? "" : "the joined strip is " + word + " .*");
  }

  @Test
  void theHeadersSweepLineMovesOnInFramesThatDoNotJoin() throws UnmeasurableException {
    Display display = echoes(Motion.SWEEP).play(300, 1100, 400);
    display.barColumns = 0;
    display.sweepX = (display.startX + 300) % WIDTH;
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).containsExactly(WIDTH, 2 * WIDTH);
    assertThat(display.offsets(strip, WIDTH, 2 * WIDTH)).containsOnly(700 - 2 * WIDTH);
  }

  @Test
  void aFrozenScreenIsABreakAlthoughItsPictureGoesOn() throws UnmeasurableException {
    Display display = echoes(Motion.SCROLL).play(300, 1300, 10);
    IntStream.range(40, display.heads.length).forEach(i -> display.timesS[i] += 5);
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).containsExactly(display.heads[39] - display.firstShown());
    assertThat(display.offsets(strip, 0, strip.pixels().width()))
        .containsOnly(display.firstShown());
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 400, 460, 500})
  void aStillOfASweepIsUnrolledAtItsEraseBar(int head) throws UnmeasurableException {
    Display lossless = echoes(Motion.SWEEP).play(head, head, 1);
    assertIsPartOfTruth(lossless.read().strip(), lossless.firstShown(), head);
    Display compressed = new Display(Mode.DOPPLER, SPECTRUM).play(head, head, 1);
    compressed.jpegQuality = 0.8f;
    assertUnbroken(compressed);
  }

  @Test
  void aGapInAStillThatDoesNotWrapAroundIsABreak() throws UnmeasurableException {
    Raster gapped = ECHOES.crop(30, 0, WIDTH, ECHOES.height());
    for (int y = 0; y < gapped.height(); y++) {
      Arrays.fill(gapped.rgb(), y * WIDTH + 100, y * WIDTH + 110, 0);
    }
    var display = new Display(Mode.M_MODE, gapped).play(WIDTH, WIDTH, 1);
    display.motion = Motion.SCROLL;
    assertThat(display.read().strip().breaks()).containsExactly(100);
  }

  @Test
  void aBlankLoopIsRefused() {
    var display = new Display(Mode.M_MODE, Raster.black(600, 100)).play(300, 500, 10);
    assertThatThrownBy(display::read).hasMessageContaining("blank");
  }

  private static Display echoes(Motion motion) {
    var display = new Display(Mode.M_MODE, ECHOES);
    display.motion = motion;
    return display;
  }

  private static void assertIsPartOfTruth(Strip strip, int from, int to) {
    Raster pixels = strip.pixels();
    assertThat(strip.breaks()).isEmpty();
    assertThat(pixels.width()).isEqualTo(to - from);
    int[] data = pixels.crop(0, strip.dataTop(), pixels.width(), ECHOES.height()).rgb();
    assertThat(Arrays.mismatch(data, ECHOES.crop(from, 0, to - from, ECHOES.height()).rgb()))
        .isEqualTo(-1);
  }

  /** Compression blurs the very ends, so they may be off by a block of 16 columns. */
  private static void assertUnbroken(Display display) throws UnmeasurableException {
    Reading reading = display.read();
    assertThat(Display.cautions(reading)).noneMatch(caution -> caution.contains("changes"));
    Strip strip = reading.strip();
    int width = strip.pixels().width();
    int[] offsets = display.offsets(strip, 16, width - 16);
    assertThat(strip.breaks()).isEmpty();
    assertThat(offsets).containsOnly(offsets[0]);
    assertThat(width).isCloseTo(display.lastHead() - display.firstShown(), within(16));
  }
}
