package org.pwv.core.ultrasound.join;

import java.util.Arrays;
import java.util.List;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;
import org.pwv.core.ultrasound.screen.Runs;

/** The columns of a frame that hold no data: an erase bar, or screen not yet drawn on. */
final class Blanks {
  /** Brightness is capped, so that grid dots and labels count for little. */
  private static final int CAP = 24;

  /** Compression rings into an erase bar with up to this share of the quietest echoes. */
  private static final double BLANK_SHARE = 0.35;

  /** Less than this share of the brightest columns is no echo at all. */
  private static final double TRIVIAL_SHARE = 0.04;

  /** The darkest of a row's noise lies three SDs low, and nearly all the rest within two high. */
  private static final double NOISE_SDS = 5;

  /** A bar of any colour varies by less than this from top to bottom, in grey levels. */
  private static final double FLAT_SD = 1;

  /** Ticks and dotted lines are no wider. */
  static final int WIDEST_TICK = 2;

  /** An erase bar is narrower than this part of the screen, and screen yet to be filled wider. */
  private static final int BARS_A_SCREEN = 8;

  private final double[] levels;
  private final boolean[] blank;

  /** The noise is that of one band, as an SD in grey levels. */
  Blanks(Frame frame, double noiseSd) {
    int width = frame.width();
    // Measuring from each band's darkest column discounts a baseline and a tinted background.
    levels = frame.meansAboveFloor((int) Math.round(NOISE_SDS * noiseSd), CAP);
    double trivial = TRIVIAL_SHARE * Numbers.quantile(levels, 0.95);
    double quiet = Numbers.quantile(Arrays.stream(levels).filter(v -> v > trivial).toArray(), 0.25);
    blank = new boolean[width];
    for (int x = 0; x < width; x++) {
      blank[x] = !(levels[x] > BLANK_SHARE * quiet) || frame.spread(x) < FLAT_SD * FLAT_SD;
    }
  }

  boolean isBlank(int x) {
    return blank[x];
  }

  /** The mean brightness of a column above its background, up to a cap. */
  double level(int x) {
    return levels[x];
  }

  List<Stretch> stretches() {
    return Runs.of(blank.length, x -> blank[x], WIDEST_TICK).stream()
        .filter(part -> part.size() > 1 || part.from() == 0 || part.to() == blank.length)
        .toList();
  }

  /** Whether the strip has filled the screen. */
  boolean isFull() {
    return stretches().stream().allMatch(part -> part.size() < blank.length / BARS_A_SCREEN);
  }

  /** Whether it shows no more than a grid and labels would. */
  boolean isEmpty() {
    return blank.length - stretches().stream().mapToInt(Stretch::size).sum()
        < blank.length / BARS_A_SCREEN;
  }
}
