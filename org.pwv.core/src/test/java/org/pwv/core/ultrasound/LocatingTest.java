package org.pwv.core.ultrasound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Capture;
import org.pwv.core.simulation.CineLoop;
import org.pwv.core.simulation.EcgStyle;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Planner;
import org.pwv.core.ultrasound.screen.Banner;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Simulated screens with things put around and over them. The right box is the simulator's. */
class LocatingTest {
  private static final Layout LAYOUT = Layout.STANDARD;
  private static final Box STRIP = LAYOUT.strip();

  @ParameterizedTest
  @EnumSource(names = {"M_MODE", "DOPPLER"})
  void aPageACaptionABannerAndAMenuAreLeftOut(Mode mode) throws UnmeasurableException {
    Raster screen = loop(mode, LAYOUT, EcgStyle.Place.INSIDE_BOTTOM).frame(0);
    fill(screen, new Box(0, 0, screen.width(), 24), 0x203080);
    write(screen, 20, 6, 200, 0xffffff);
    fill(screen, new Box(0, 410, screen.width(), 434), 0x404858);
    write(screen, 40, 416, 500, 0xffffff);
    Raster page = Raster.black(800, 600);
    fill(page, Box.ofSize(800, 600), 0xfaf8f0);
    write(page, 70, 540, 600, 0);
    for (int y = 0; y < screen.height(); y++) {
      System.arraycopy(
          screen.rgb(), y * screen.width(), page.rgb(), (50 + y) * 800 + 70, screen.width());
    }

    Box box =
        new Planner(ScreenFrames.of(Capture.of(page, 2, 0, 1)), scales(mode)).fromPicture().data();

    assertThat(box.left() - 70).isCloseTo(STRIP.left(), within(3));
    assertThat(box.right() - 70).isCloseTo(STRIP.right(), within(3));
    assertThat(box.top() - 50).isBetween(106, STRIP.top() + 4);
    assertThat(box.bottom() - 50).isBetween(STRIP.bottom() - 4, 410);
  }

  @ParameterizedTest
  @CsvSource({"0, 0xffffff", "1, 0xffffff", "2, 0xffffff", "2, 0xffff40"})
  void bannerTextAboveTheStripIsErasedHoweverBlurredAndTheEcgIsNot(int blur, int colour)
      throws UnmeasurableException {
    var layout = new Layout(540, 300, Box.at(10, 62, 500, 220), null);
    Raster screen = loop(Mode.M_MODE, layout, EcgStyle.Place.ABOVE).frame(0);
    fill(screen, new Box(0, 0, 540, 18), 0);
    write(screen, 30, 4, 300, colour);
    screen = blurred(screen, 18, blur);

    Strip strip = StripReader.read(ScreenFrames.of(screen), scales(Mode.M_MODE)).strip();

    int top = 62 - strip.dataTop();
    assertThat(strip.pixels().crop(0, 0, strip.pixels().width(), 18 - top).rgb()).containsOnly(0);
    assertThat(count(strip.pixels(), EcgStyle.GREEN))
        .isGreaterThan(count(screen, EcgStyle.GREEN) * 9 / 10);
  }

  @ParameterizedTest
  @CsvSource({"M_MODE, 0", "M_MODE, 1", "DOPPLER, 0", "DOPPLER, 1"})
  void bannerTextOverTheStripIsInNoStoredPixel(Mode mode, int blur) throws UnmeasurableException {
    Raster screen = loop(mode, Layout.FULL_SCREEN, EcgStyle.Place.INSIDE_BOTTOM).frame(0);
    fill(screen, new Box(100, 24, 420, 44), 0);
    write(screen, 110, 28, 300, 0xff80ff);

    Strip strip =
        StripReader.read(ScreenFrames.of(blurred(screen, 46, blur)), scales(mode)).strip();

    assertThat(
            IntStream.of(strip.pixels().rgb())
                .filter(pixel -> Raster.blue(pixel) > Raster.green(pixel) + 8)
                .count())
        .isZero();
  }

  /** The line rests within the noise, so that only arches of 20 by 20 pixels show above it. */
  @Test
  void theWavesOfAGreyEcgOnTheStripsEdgeAreKeptAndALetterBesideThemIsNot() {
    Raster strip = Raster.black(800, 100);
    fill(strip, new Box(0, 40, 800, 100), 0x606060);
    for (int left = 100; left < 800; left += 200) {
      fill(strip, Box.at(left, 20, 20, 20), 0xb4b4b4);
      fill(strip, Box.at(left + 2, 22, 16, 18), 0);
    }
    long waves = count(strip, 0xb4b4b4);
    write(strip, 140, 29, 100, 0xffffff);

    Banner.of(Box.ofSize(800, 400)).eraseMargin(strip, 0, new Box(0, 40, 800, 100));

    assertThat(count(strip, 0xb4b4b4)).isEqualTo(waves);
    assertThat(count(strip, 0xffffff)).isZero();
  }

  private static CineLoop loop(Mode mode, Layout layout, EcgStyle.Place ecg) {
    Scanner scanner =
        new Scanner()
            .layout(layout)
            .scrolling(true)
            .durationS(0)
            .ecg(EcgStyle.of(EcgStyle.GREEN, ecg, false));
    return mode == Mode.M_MODE
        ? scanner.mMode(Artery.withPwv(5), 1)
        : scanner.doppler(Artery.withPwv(5), 1);
  }

  private static Hints scales(Mode mode) {
    return Display.scales(
        0.004, mode == Mode.M_MODE ? 0.3 : Double.NaN, mode == Mode.M_MODE ? Double.NaN : 0.01);
  }

  /** Letters of 6 by 11 pixels, each some strokes of a seven-segment figure. */
  private static void write(Raster picture, int left, int top, int width, int colour) {
    var random = new Random(1);
    for (int x = left; x < left + width; x += 9) {
      fill(picture, Box.at(x, top, 2, 11), colour);
      fill(picture, Box.at(x + 5, top + 5 * random.nextInt(2), 2, 6), colour);
      fill(picture, Box.at(x, top + 5 * random.nextInt(3), 7, 1), colour);
    }
  }

  private static void fill(Raster picture, Box box, int colour) {
    for (int y = box.top(); y < box.bottom(); y++) {
      Arrays.fill(
          picture.rgb(),
          y * picture.width() + box.left(),
          y * picture.width() + box.right(),
          colour);
    }
  }

  /** With the mean of a square in place of each pixel of its first rows. */
  private static Raster blurred(Raster sharp, int rows, int reach) {
    Raster soft = Box.ofSize(sharp.width(), sharp.height()).of(sharp);
    Box area = Box.ofSize(sharp.width(), rows);
    for (int at = 0; at < rows * sharp.width(); at++) {
      int[] near =
          Box.at(
                  at % sharp.width() - reach,
                  at / sharp.width() - reach,
                  2 * reach + 1,
                  2 * reach + 1)
              .intersection(area)
              .of(sharp)
              .rgb();
      soft.rgb()[at] =
          Raster.pack(
              IntStream.of(near).map(Raster::red).sum() / near.length,
              IntStream.of(near).map(Raster::green).sum() / near.length,
              IntStream.of(near).map(Raster::blue).sum() / near.length);
    }
    return soft;
  }

  private static long count(Raster picture, int colour) {
    return IntStream.of(picture.rgb()).filter(pixel -> pixel == colour).count();
  }
}
