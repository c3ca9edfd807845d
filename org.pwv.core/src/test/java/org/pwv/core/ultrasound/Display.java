package org.pwv.core.ultrasound;

import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Pictures;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.RecordingCode;
import org.pwv.core.recording.Strip;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Capture;
import org.pwv.core.simulation.Layout;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.status.Finding;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.locate.Hints;
import org.pwv.core.ultrasound.locate.Plan;
import org.pwv.core.ultrasound.screen.Banner;
import org.pwv.core.ultrasound.screen.ScreenFrames;

/** Plays a known strip on a screen in the ways that scanners do, and reads it back. */
final class Display {
  enum Motion {
    SWEEP,
    SCROLL,
    FILL_THEN_SCROLL
  }

  static final double SECONDS_PER_COLUMN = 0.006;
  static final int WIDTH = 281;
  private static final int BLOCK = 40;
  private static final int LEFT = 21;
  private static final int TOP = 30;

  final Mode mode;
  final Raster truth;
  Motion motion = Motion.SWEEP;
  int barColumns = 7;
  int barColour;
  int startX = 100;
  int deadColumns;

  /** Where the header puts the first frame's oldest column, or 0. */
  int sweepX;

  boolean overlays;
  float jpegQuality;

  /** For each frame, how many columns of the truth have been drawn. */
  int[] heads = {};

  double[] timesS = {};

  /** The SD of the noise that is new in each frame; with it comes a flicker of 2%. */
  double noiseSd;

  Hints hints = Hints.NONE;

  /** The frames that were decoded, in that order. */
  final List<Integer> asked = new ArrayList<>();

  Display(Mode mode, Raster truth) {
    this.mode = mode;
    this.truth = truth;
  }

  static Raster simulated(Mode mode, double noise, long seed) {
    Scanner scanner =
        new Scanner()
            .layout(Layout.SMALL)
            .noise(noise)
            .durationS(10)
            .secondsPerColumn(SECONDS_PER_COLUMN, SECONDS_PER_COLUMN);
    Artery artery = Artery.withPwv(5);
    return (mode == Mode.M_MODE ? scanner.mMode(artery, seed) : scanner.doppler(artery, seed))
        .strip();
  }

  /** Plays from one head to about another at a steady rate, with true frame times. */
  Display play(int firstHead, int lastHead, double columnsPerFrame) {
    int count = 1 + (int) ((lastHead - firstHead) / columnsPerFrame);
    heads = IntStream.range(0, count).map(i -> firstHead + (int) (i * columnsPerFrame)).toArray();
    return timeEvenly(columnsPerFrame * SECONDS_PER_COLUMN);
  }

  Display timeEvenly(double stepS) {
    timesS = IntStream.range(0, heads.length).mapToDouble(i -> i * stepS).toArray();
    return this;
  }

  int firstShown() {
    return Math.max(0, heads[0] - WIDTH + (motion == Motion.SWEEP ? barColumns : 0));
  }

  int lastHead() {
    return heads[heads.length - 1];
  }

  Reading read() throws UnmeasurableException {
    return read(new ScreenFrames(screen(), heads.length, timesS, (i, part) -> part.of(frame(i))));
  }

  Reading read(ScreenFrames screens) throws UnmeasurableException {
    var data = new Box(LEFT - deadColumns, TOP, LEFT + WIDTH + deadColumns, TOP + truth.height());
    var plan =
        new Plan(
            mode,
            data,
            screens.screen(),
            Banner.of(screen()),
            sweepX,
            SECONDS_PER_COLUMN,
            0.01,
            new double[0],
            "",
            Status.OK,
            false);
    return new StripBuilder(screens, plan, hints).build(Optional.empty());
  }

  static Hints scales(double secondsPerColumn, double mmPerRow, double mPerSPerRow) {
    return new Hints(
        Optional.empty(),
        Optional.empty(),
        secondsPerColumn,
        mmPerRow,
        mPerSPerRow,
        Double.NaN,
        Hints.USUAL_DOPPLER_BELOW_HZ);
  }

  static List<String> cautions(Reading reading) {
    return reading.status().withoutCaution(RecordingCode.NO_CALIBRATION).findings().stream()
        .map(Finding::text)
        .toList();
  }

  static List<String> problems(Reading reading) {
    return reading.status().findings().stream()
        .filter(finding -> finding.is(RecordingCode.NO_CALIBRATION))
        .map(Finding::text)
        .toList();
  }

  Box screen() {
    return Box.ofSize(WIDTH + 60, TOP + truth.height() + 10);
  }

  Raster frame(int index) {
    asked.add(index);
    Raster screen = Raster.black(screen().width(), screen().height());
    int head = heads[index];
    for (int x = 0; x < WIDTH; x++) {
      int age =
          switch (motion) {
            case SWEEP -> Math.floorMod(startX + head - 1 - x, WIDTH);
            case SCROLL -> WIDTH - 1 - x;
            case FILL_THEN_SCROLL -> Math.floorMod(Math.min(head, WIDTH) - 1 - x, WIDTH);
          };
      boolean isBar = motion == Motion.SWEEP && age >= WIDTH - barColumns;
      for (int y = 0; y < truth.height(); y++) {
        int pixel = isBar ? barColour : age < head ? truth.at(head - 1 - age, y) : 0;
        boolean isOverlay = overlays && ((x % 50 == 25 && y % 20 == 9) || (x == 170 && y % 5 < 2));
        screen.rgb()[(TOP + y) * screen.width() + LEFT + x] = isOverlay ? 0xffffff : pixel;
      }
    }
    if (noiseSd > 0) {
      screen = Capture.of(screen, noiseSd, 0.02, index);
    }
    return jpegQuality > 0 ? compressed(screen) : screen;
  }

  /**
   * For blocks of a strip's columns, how far ahead the truth's matching columns are. Where no
   * column is lost or doubled, all are the same.
   */
  int[] offsets(Strip strip, int from, int to) {
    int[][] shown = columnsOf(strip.pixels(), strip.dataTop());
    int[][] known = columnsOf(truth, 0);
    int[] offsets = new int[(to - from + BLOCK - 1) / BLOCK];
    for (int i = 0; i < offsets.length; i++) {
      int x = Math.min(from + i * BLOCK, to - BLOCK);
      int best = Math.max(0, Math.min(known.length - BLOCK, x + (i == 0 ? 0 : offsets[i - 1])));
      long least = mismatch(shown, x, known, best, Long.MAX_VALUE);
      for (int column = 0; column + BLOCK <= known.length; column++) {
        long sum = mismatch(shown, x, known, column, least);
        best = sum < least ? column : best;
        least = Math.min(least, sum);
      }
      offsets[i] = best - x;
    }
    return offsets;
  }

  private static long mismatch(int[][] shown, int x, int[][] known, int column, long enough) {
    long sum = 0;
    for (int i = 0; i < BLOCK && sum < enough; i++) {
      for (int y = 0; y < shown[0].length; y++) {
        sum += Math.abs(shown[x + i][y] - known[column + i][y]);
      }
    }
    return sum;
  }

  /** Every third row, which is plenty. */
  private int[][] columnsOf(Raster image, int top) {
    int[][] columns = new int[image.width()][truth.height() / 3];
    for (int x = 0; x < columns.length; x++) {
      for (int y = 0; y < columns[x].length; y++) {
        columns[x][y] = Raster.luma(image.at(x, top + 3 * y));
      }
    }
    return columns;
  }

  private Raster compressed(Raster screen) {
    try {
      var image =
          ImageIO.read(
              new MemoryCacheImageInputStream(
                  new ByteArrayInputStream(Pictures.jpeg(screen, jpegQuality))));
      byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      int[] rgb = new int[screen.rgb().length];
      Arrays.setAll(
          rgb, i -> Raster.pack(bgr[3 * i + 2] & 0xff, bgr[3 * i + 1] & 0xff, bgr[3 * i] & 0xff));
      return new Raster(screen.width(), screen.height(), rgb);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
