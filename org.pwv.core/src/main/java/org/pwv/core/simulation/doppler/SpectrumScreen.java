package org.pwv.core.simulation.doppler;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;

/**
 * A frozen screen of spectral Doppler from a random site, window and scanner, with its truth.
 *
 * @param strip where the spectrum lies on the screen
 * @param baselineRow on the screen
 * @param velocityMPerS of forward flow, by the time since the strip's first column
 * @param rPeaksS those on the strip, whether or not an ECG is drawn
 * @param isCutOff whether the peaks lie beyond the strip's edge
 * @param wrapsOtherFlow whether flow from the other side enters at the forward side's edge
 */
public record SpectrumScreen(
    Raster pixels,
    Box strip,
    int baselineRow,
    double secondsPerColumn,
    double mPerSPerRow,
    DoubleUnaryOperator velocityMPerS,
    double[] rPeaksS,
    boolean isCutOff,
    boolean wrapsOtherFlow) {

  /** The product is for the aorta, so it comes most often. */
  private static final FlowSite[] SITES = {
    FlowSite.AORTA,
    FlowSite.AORTA,
    FlowSite.AORTA,
    FlowSite.AORTA,
    FlowSite.NARROW_VALVE,
    FlowSite.NARROW_VALVE,
    FlowSite.CAROTID,
    FlowSite.FEMORAL,
    FlowSite.UTERINE,
    FlowSite.UMBILICAL
  };

  private static final int[] ECG_COLOURS = {0x50e050, 0x30b0a0, 0xc0c0c0};
  private static final int WHITE = 0xf0f0f0;

  /** A human's screen. One in twelve has its peaks cut off. */
  public static SpectrumScreen random(long seed) {
    Random random = SpectrumStyle.generator(seed);
    return of(SITES[random.nextInt(SITES.length)], random);
  }

  /** The aorta of a mouse, at 420 to 660 beats a minute. */
  public static SpectrumScreen ofMouse(long seed) {
    return of(FlowSite.MOUSE_AORTA, SpectrumStyle.generator(seed));
  }

  /** The highest true velocity between two times. */
  public double peakMPerS(double fromS, double toS) {
    double peak = 0;
    for (double timeS = fromS; timeS < toS; timeS += secondsPerColumn / 2) {
      peak = Math.max(peak, velocityMPerS.applyAsDouble(timeS));
    }
    return peak;
  }

  private static SpectrumScreen of(FlowSite site, Random random) {
    int width = new int[] {640, 800, 1024}[random.nextInt(3)];
    Raster screen = Raster.black(width, width * 3 / 4);
    var strip =
        new Box(
            width / 20,
            (int) (screen.height() * random.nextDouble(0.38, 0.52)),
            width - 70,
            screen.height() - 36);
    double beats = site.isInHeart() ? random.nextDouble(3.3, 6) : random.nextDouble(3.5, 10);
    Heartbeats heart = Heartbeats.random(site, beats, random);
    double secondsPerColumn = beats * heart.periodS() / strip.width();
    boolean isCutOff = random.nextInt(12) == 0;
    var style =
        new SpectrumStyle(site.isInHeart(), site == FlowSite.NARROW_VALVE, isCutOff, random);
    DoubleUnaryOperator relative = timeS -> heart.velocityMPerS(timeS) / heart.peakMPerS();
    Raster data = style.draw(relative, heart.periodS(), strip, secondsPerColumn, random.nextLong());
    drawMeasurement(data, style, x -> relative.applyAsDouble(x * secondsPerColumn), random);
    for (int y = 0; y < data.height(); y++) {
      System.arraycopy(
          data.rgb(),
          y * data.width(),
          screen.rgb(),
          (strip.top() + y) * width + strip.left(),
          data.width());
    }
    int baselineRow = strip.top() + style.baselineRow(strip.height());
    drawSector(screen, strip.top(), random);
    drawScales(screen, strip, baselineRow, random);
    drawText(screen, strip, random);
    if (site.isInHeart() || (site != FlowSite.UMBILICAL && random.nextInt(3) == 0)) {
      int level =
          new int[] {strip.top() - 2, strip.top() + 28, strip.bottom() - 12}[random.nextInt(3)];
      new OverlayPainter(screen, ECG_COLOURS[random.nextInt(ECG_COLOURS.length)], 1)
          .curve(
              strip.left(),
              strip.right(),
              x -> level - 24 * heart.ecg((x - 0.5 - strip.left()) * secondsPerColumn),
              0.8);
    }
    return new SpectrumScreen(
        screen,
        strip,
        baselineRow,
        secondsPerColumn,
        heart.peakMPerS() / style.peakRows(strip.height()),
        heart::velocityMPerS,
        Arrays.stream(heart.rPeaksS())
            .filter(timeS -> timeS >= 0 && timeS < beats * heart.periodS())
            .toArray(),
        isCutOff,
        style.wrapsOtherFlow());
  }

  /** A calliper on one peak, perhaps with its reading and a dashed cursor along the strip. */
  private static void drawMeasurement(
      Raster data, SpectrumStyle style, DoubleUnaryOperator velocityAtColumn, Random random) {
    int peak = data.width() / 3;
    for (int x = peak; x < 2 * data.width() / 3; x++) {
      peak = velocityAtColumn.applyAsDouble(x) > velocityAtColumn.applyAsDouble(peak) ? x : peak;
    }
    int row = (int) style.row(velocityAtColumn.applyAsDouble(peak), data.height());
    var painter = new OverlayPainter(data, random.nextBoolean() ? WHITE : 0xe0e040, 1);
    int parts = random.nextInt(6);
    if (parts > 2) {
      painter.cross(peak, row, 6);
    }
    if (parts > 3) {
      painter.word(peak + 14, row - 6, 4, 12, random);
    }
    for (int x = 0; parts > 4 && x < data.width(); x += 8) {
      painter.fill(Box.at(x, row, 4, 1));
    }
  }

  private static void drawSector(Raster screen, int stripTop, Random random) {
    int apex = screen.height() / 14;
    int depth = stripTop - apex - 34;
    for (int y = 0; y < depth; y += 2) {
      for (int x = -y * 3 / 4; x < y * 3 / 4; x += 4) {
        if (x * x + y * y < depth * depth) {
          double chamber =
              Heartbeats.wave(y, 0.55 * depth, 0.15 * depth) * Heartbeats.wave(x, 0, 0.2 * depth);
          new OverlayPainter(screen, WHITE, (1 - chamber) * random.nextDouble(0.1, 0.6))
              .fill(Box.at(screen.width() / 2 + x, apex + y, 4, 2));
        }
      }
    }
  }

  /** Labels beside the strip, ticks on its lower edge, and sometimes a dotted grid. */
  private static void drawScales(Raster screen, Box strip, int baselineRow, Random random) {
    var painter = new OverlayPainter(screen, WHITE, 1);
    int spacing = (int) (strip.height() / random.nextDouble(4, 8));
    boolean hasGrid = random.nextInt(5) == 0;
    for (int y = baselineRow - (baselineRow - strip.top()) / spacing * spacing;
        y < strip.bottom();
        y += spacing) {
      painter.fill(Box.at(strip.right() + 1, y, 8, 2));
      painter.word(strip.right() + 14, y - 6, 3, 13, random);
      for (int x = strip.left(); hasGrid && x < strip.right(); x += 6) {
        new OverlayPainter(screen, WHITE, 0.5).fill(Box.at(x, y, 1, 1));
      }
    }
    for (int x = strip.left(); x < strip.right(); x += 36) {
      painter.fill(Box.at(x, strip.bottom() - 6, 3, 6));
    }
  }

  /** The list of settings, which may run down over the strip, and a panel that may hang into it. */
  private static void drawText(Raster screen, Box strip, Random random) {
    var painter = new OverlayPainter(screen, WHITE, 1);
    int last = strip.top() + (random.nextInt(3) == 0 ? strip.height() / 3 : -40);
    for (int y = 40; y < last; y += 20) {
      painter.word(10, y, 3 + random.nextInt(6), 13, random);
    }
    int bottom = strip.top() + (random.nextInt(4) == 0 ? random.nextInt(strip.height() / 3) : -36);
    var panel = new Box(screen.width() - 190, bottom - 110, screen.width() - 20, bottom);
    new OverlayPainter(screen, 0x010101 * random.nextInt(30, 90), 1).fill(panel);
    for (int y = panel.top() + 6; y < bottom - 18; y += 20) {
      new OverlayPainter(screen, 0xf0f060, 1)
          .word(panel.left() + 8, y, 6 + random.nextInt(9), 12, random);
    }
    if (random.nextInt(3) == 0) {
      new OverlayPainter(screen, 0x283850, 1)
          .fill(new Box(60, screen.height() - 26, screen.width() - 60, screen.height()));
      for (int x = 80; x < screen.width() - 130; x += 90) {
        painter.word(x, screen.height() - 19, 5, 11, random);
      }
    }
  }
}
