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
import org.pwv.core.ultrasound.screen.ScreenCode;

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
  void frameTimesThatContradictTheTimeScaleWithholdItAndChangeNoColumn(Motion motion)
      throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 10).timeEvenly(0.03);
    Reading reading = display.read();
    assertIsPartOfTruth(reading.strip(), display.firstShown(), display.lastHead());
    assertThat(reading.strip().secondsPerColumn()).isNaN();
    assertThat(Display.problems(reading))
        .singleElement()
        .asString()
        .containsPattern("lasts (2.9|3.0)");
  }

  @ParameterizedTest
  @CsvSource({"0.003, 0.003", "0.006, 0.006", "0.01, NaN"})
  void aGivenTimeScaleSettlesThatIfItIsOneOfTheTwo(double given, double used)
      throws UnmeasurableException {
    Display display = echoes(Motion.SCROLL).play(300, 1400, 10).timeEvenly(0.03);
    display.hints = Display.scales(given, Double.NaN, Double.NaN);
    Reading reading = display.read();
    assertThat(Double.valueOf(reading.strip().secondsPerColumn())).isEqualTo(Double.valueOf(used));
    assertThat(reading.status().has(ScreenCode.CLOCK_CONTRADICTED)).isEqualTo(used > 0);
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
    assertThat(display.asked).isSorted().hasSizeLessThanOrEqualTo(3 + 1400 * 5 / (4 * WIDTH));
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
  @CsvSource({"SWEEP, 45, 8", "SCROLL, 45, 8", "SWEEP, 30, 60", "SCROLL, 30, 60", "SWEEP, 0, 40"})
  void aFreezeIsABreakAtTheColumnWhereItHappened(Motion motion, int firstFrame, int frames)
      throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1700, 10);
    Arrays.setAll(
        display.heads,
        i -> 300 + 10 * (Math.min(i, firstFrame) + Math.max(0, i - firstFrame - frames)));
    display.noiseSd = 4;
    Strip strip = display.read().strip();
    assertThat(strip.secondsPerColumn()).isEqualTo(Display.SECONDS_PER_COLUMN);
    assertThat(strip.breaks()).hasSize(1);
    assertThat(strip.breaks()[0])
        .isCloseTo(display.heads[firstFrame] - display.firstShown(), within(12));
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void aPictureThatJumpsAheadOfItsClockIsBrokenThere(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 10);
    IntStream.range(50, display.heads.length).forEach(i -> display.heads[i] += 150);
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).containsExactly(display.heads[49] - display.firstShown());
    assertThat(display.offsets(strip, 0, strip.pixels().width()))
        .containsOnly(display.firstShown());
  }

  @ParameterizedTest
  @CsvSource({
    "M_MODE, SWEEP, 0", "M_MODE, SCROLL, 0", "DOPPLER, SWEEP, 0", "DOPPLER, SCROLL, 0",
    "M_MODE, SWEEP, 0.8", "M_MODE, SCROLL, 0.8", "DOPPLER, SWEEP, 0.8", "DOPPLER, SCROLL, 0.8"
  })
  void freshNoiseAndFlickerInEachFrameLoseAndDoubleNothing(
      Mode mode, Motion motion, float jpegQuality) throws UnmeasurableException {
    Display display =
        new Display(mode, mode == Mode.M_MODE ? ECHOES : SPECTRUM).play(300, 1700, 5.55);
    display.motion = motion;
    display.noiseSd = 4;
    display.jpegQuality = jpegQuality;
    assertUnbroken(display);
    assertThat(display.asked).isSorted().hasSizeLessThanOrEqualTo(9);
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SCROLL"})
  void aBlackFrameIsPassedOver(Motion motion) throws UnmeasurableException {
    Display display = echoes(motion).play(300, 1400, 10);
    display.read();
    display.heads[display.asked.get(3)] = 0;
    assertUnbroken(display);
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
  void aRibsShadowOnAStillIsNoEraseBar() throws UnmeasurableException {
    Raster shaded = ECHOES.crop(30, 0, WIDTH, ECHOES.height());
    for (int i = 0; i < shaded.rgb().length; i++) {
      double share = Math.max(0, Math.min(1, (Math.abs(i % WIDTH - 105) - 3) / 10.0));
      shaded.rgb()[i] = 0x010101 * (int) (share * Raster.luma(shaded.rgb()[i]));
    }
    var display = new Display(Mode.M_MODE, shaded).play(WIDTH, WIDTH, 1);
    display.motion = Motion.SCROLL;
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).isEmpty();
    assertThat(strip.pixels().width()).isEqualTo(WIDTH);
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

  /** The flow fades out and in again, as it does between two beats, and the floor goes on. */
  @Test
  void aQuietMomentInAStillIsNoEraseBar() throws UnmeasurableException {
    var random = new Random(1);
    Raster quiet = Raster.black(WIDTH, 160);
    Arrays.setAll(
        quiet.rgb(),
        at -> {
          double flow = Math.min(1, Math.max(0, Math.abs(at % WIDTH - 140) - 6) / 15.0);
          return 0x01_0101
              * random.nextInt(6 + (Math.abs(at / WIDTH - 80) < 40 ? (int) (200 * flow) : 0));
        });
    var display = new Display(Mode.DOPPLER, quiet).play(WIDTH, WIDTH, 1);
    display.motion = Motion.SCROLL;
    Strip strip = display.read().strip();
    assertThat(strip.breaks()).isEmpty();
    assertThat(display.offsets(strip, 0, WIDTH)).containsOnly(0);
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
