package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.TissueScanner.Calibration;

/** A simulated colour tissue Doppler loop of a carotid in long axis, with the probe at the top. */
public final class ColourLoop {
  private static final double MM_PER_PIXEL = 0.2;
  private static final int HEIGHT = 160;
  private static final int MARGIN = 16;
  private static final int BAR_ROOM = 52;
  private static final double CENTRE_MM = 13;
  private static final double WALL_MM = 1;
  private static final double COLOURED_MM = 3.2;
  private static final double MOTION_DECAY_MM = 10;
  private static final double COMMON_MOTION_MM = 0.15;
  private static final double STEP_S = 0.002;

  private final Pulse pulse;
  private final long seed;
  private final double[] positionsMm;
  private final double[] delaysS;
  private final double lineSpacingMm;
  private final double frameRateHz;
  private final double noiseMmPerS;
  private final double dropouts;
  private final Calibration calibration;
  private final DicomWriter.Encoding encoding;
  private final ColourScale scale;
  private final int[] palette = ColourScale.palette();
  private final int frameCount;
  private final Box colourBox;
  private final Box tissueBox;
  private final Box bar;
  private final Raster background;

  ColourLoop(TissueScanner scanner, Pulse pulse, long seed) {
    this.pulse = pulse;
    this.seed = seed;
    positionsMm = scanner.positionsMm();
    delaysS = scanner.scanDelaysS();
    lineSpacingMm = scanner.lineSpacingMm;
    frameRateHz = scanner.frameRateHz;
    dropouts = scanner.dropouts;
    calibration = scanner.calibration;
    encoding = scanner.encoding;
    scale = new ColourScale(scanner.rangeMmPerS);
    Signal motion = pulse.sample(frameRateHz, time -> pulse.wallVelocityMmPerS(time, 0));
    frameCount = motion.size();
    var range = Arrays.stream(motion.values()).summaryStatistics();
    noiseMmPerS = scanner.noise * (range.getMax() - range.getMin());
    int boxWidth = lineEdge(scanner.lines);
    tissueBox = Box.at(4, MARGIN, boxWidth + 2 * MARGIN, HEIGHT - 2 * MARGIN);
    colourBox = Box.at(4 + MARGIN, MARGIN + 14, boxWidth, 104);
    bar = Box.at(tissueBox.right() + 8, MARGIN, 8, 2 * ColourScale.LEVELS_EACH_WAY + 1);
    background = background();
  }

  public Pulse pulse() {
    return pulse;
  }

  public int frameCount() {
    return frameCount;
  }

  /** Where the lines lie, side by side and equally wide. */
  public Box colourBox() {
    return colourBox;
  }

  /** One row for each level, with the top of the range in its first row. */
  public Box colourBar() {
    return bar;
  }

  public Raster frame(int index) {
    int[] rgb = indices(index);
    Arrays.setAll(rgb, i -> palette[rgb[i]]);
    return new Raster(background.width(), HEIGHT, rgb);
  }

  public DicomWriter dicom() {
    int width = background.width();
    DicomWriter file =
        calibration == Calibration.NONE || calibration == Calibration.RGB_TABLE
            ? DicomWriter.ultrasound(width, HEIGHT, frameCount, frameRateHz, this::frame)
            : DicomWriter.paletteUltrasound(
                width, HEIGHT, frameCount, frameRateHz, palette, this::indices);
    Attributes colour = Regions.colourFlow(colourBox, MM_PER_PIXEL);
    file.header()
        .text(Tags.SERIES_DESCRIPTION, "LO", "TDI")
        .sequence(
            Tags.ULTRASOUND_REGIONS,
            List.of(
                Regions.tissue(tissueBox, MM_PER_PIXEL),
                scale.calibrate(colour, calibration),
                Regions.colourBar(bar)));
    return file.encoding(encoding);
  }

  private int[] indices(int frame) {
    var screen = new Raster(background.width(), HEIGHT, background.rgb().clone());
    Random random = Seeds.random(Seeds.derive(seed, frame), "colour");
    for (int line = 0; line < positionsMm.length; line++) {
      drawLine(screen, line, frame / frameRateHz + delaysS[line], random);
    }
    return screen.rgb();
  }

  /** Both walls share a small movement toward the probe, which their difference cancels. */
  private void drawLine(Raster screen, int line, double timeS, Random random) {
    double centreMm = CENTRE_MM - COMMON_MOTION_MM * pulse.excursion(timeS);
    double commonMmPerS =
        COMMON_MOTION_MM
            * (pulse.excursion(timeS + STEP_S) - pulse.excursion(timeS - STEP_S))
            / (2 * STEP_S);
    double radiusMm = pulse.diameterMm(timeS, positionsMm[line]) / 2;
    double outwardMmPerS = pulse.wallVelocityMmPerS(timeS, positionsMm[line]) / 2;
    int left = colourBox.left() + lineEdge(line);
    int width = lineEdge(line + 1) - lineEdge(line);
    for (int y = colourBox.top(); y < colourBox.bottom(); y++) {
      double aboveCentreMm = centreMm - (y - tissueBox.top()) * MM_PER_PIXEL;
      double intoWallMm = Math.abs(aboveCentreMm) - radiusMm;
      if (intoWallMm < 0) {
        Paint.fill(screen, Box.at(left, y, width, 1), 0);
      } else if (intoWallMm < COLOURED_MM && random.nextDouble() >= dropouts) {
        double fading = FastMath.exp(-intoWallMm / MOTION_DECAY_MM);
        double towardProbe = Math.signum(aboveCentreMm) * outwardMmPerS * fading + commonMmPerS;
        int index = scale.index(towardProbe + noiseMmPerS * random.nextGaussian());
        if (index != ColourScale.ZERO) {
          Paint.fill(screen, Box.at(left, y, width, 1), index);
        }
      }
    }
  }

  private int lineEdge(int line) {
    return (int) Math.round(line * lineSpacingMm / MM_PER_PIXEL);
  }

  /** The B-mode picture, the colour bar and its labels, as palette indices. */
  private Raster background() {
    Raster screen = Raster.black(tissueBox.right() + BAR_ROOM, HEIGHT);
    var speckle = new Speckle(seed, tissueBox.height());
    for (int x = tissueBox.left(); x < tissueBox.right(); x++) {
      speckle.moveTo(x / 4.0);
      for (int y = 0; y < tissueBox.height(); y++) {
        double intoWallMm = Math.abs(y * MM_PER_PIXEL - CENTRE_MM) - pulse.artery().diameterMm / 2;
        double level = intoWallMm < -0.2 ? 0 : intoWallMm < WALL_MM ? 190 : 80;
        screen.rgb()[(tissueBox.top() + y) * screen.width() + x] =
            ColourScale.grey(Speckle.mottle(level, speckle.at(y / 1.5), 1));
      }
    }
    for (int y = 0; y < bar.height(); y++) {
      int index = ColourScale.ZERO + ColourScale.LEVELS_EACH_WAY - y;
      Paint.fill(screen, Box.at(bar.left(), bar.top() + y, bar.width(), 1), index);
    }
    String range = String.format(Locale.ROOT, "%.1f", scale.rangeMmPerS() / 10);
    Paint.text(screen, 4, 3, "SIMULATED", ColourScale.WHITE);
    Paint.text(screen, bar.left(), 3, range, ColourScale.WHITE);
    Paint.text(screen, bar.left(), bar.bottom() + 4, "-" + range, ColourScale.WHITE);
    Paint.text(screen, bar.right() + 3, HEIGHT / 2 - 5, "CM/S", ColourScale.WHITE);
    return screen;
  }
}
