package org.pwv.core.ultrasound.mmode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pwv.core.imaging.Raster;
import org.pwv.core.recording.Mode;
import org.pwv.core.recording.Strip;

/** A schematic M-mode at 60 beats a minute, in which a test sets every echo and its motion. */
final class DrawnMMode {
  private static final double COLUMN_S = 0.005;
  private static final double FIRST_R_S = 0.3;
  private static final int BLOOD = 12;
  private static final int NOISE_SD = 8;

  /** Its depths in mm are functions of the time since the R peak. */
  private record Echo(DoubleUnaryOperator topMm, DoubleUnaryOperator bottomMm, int level) {}

  private final List<Echo> echoes = new ArrayList<>();
  private final double depthMm;

  DrawnMMode(double depthMm) {
    this.depthMm = depthMm;
  }

  /** From 0 to 1 through ejection, and back by mid-diastole: a root's swing, or a filling. */
  static double contraction(double sinceS) {
    return step(sinceS, 0.04, 0.42) - step(sinceS, 0.45, 0.75);
  }

  /** From 0 to 1 in an upstroke of 70 ms, and back through diastole. */
  static double pulse(double sinceS) {
    return step(sinceS, 0.08, 0.15) - step(sinceS, 0.2, 1);
  }

  private static double step(double time, double from, double to) {
    double share = Math.max(0, Math.min(1, (time - from) / (to - from)));
    return share * share * (3 - 2 * share);
  }

  DrawnMMode tissue(DoubleUnaryOperator topMm, DoubleUnaryOperator bottomMm, int level) {
    echoes.add(new Echo(topMm, bottomMm, level));
    return this;
  }

  /** Two walls of some thickness, outside their inner edges. */
  DrawnMMode walls(DoubleUnaryOperator nearMm, DoubleUnaryOperator farMm, double mm, int level) {
    return tissue(s -> nearMm.applyAsDouble(s) - mm, nearMm, level)
        .tissue(farMm, s -> farMm.applyAsDouble(s) + mm, level);
  }

  /** Two leaflets, which part by 18 mm from 80 to 380 ms after the R peak. */
  DrawnMMode valve(DoubleUnaryOperator middleMm) {
    for (int side : new int[] {-1, 1}) {
      DoubleUnaryOperator leaflet =
          s -> middleMm.applyAsDouble(s) + 9 * side * (step(s, 0.07, 0.1) - step(s, 0.35, 0.39));
      tissue(s -> leaflet.applyAsDouble(s) - 0.8, s -> leaflet.applyAsDouble(s) + 0.8, 200);
    }
    return this;
  }

  static double[] rPeaksS(int beats) {
    return IntStream.rangeClosed(0, beats).mapToDouble(beat -> FIRST_R_S + beat).toArray();
  }

  /** Some whole beats, and a part of one at each end. */
  Strip strip(int beats, int rows) {
    var random = new Random(1);
    var pixels = Raster.black((int) ((beats + 1.5 * FIRST_R_S) / COLUMN_S), rows);
    double mmPerRow = depthMm / rows;
    for (int x = 0; x < pixels.width(); x++) {
      double sinceS = (x * COLUMN_S + 1 - FIRST_R_S) % 1;
      for (int y = 0; y < rows; y++) {
        double level = BLOOD;
        for (Echo echo : echoes) {
          double top = echo.topMm.applyAsDouble(sinceS) / mmPerRow;
          double bottom = echo.bottomMm.applyAsDouble(sinceS) / mmPerRow;
          level += (step(y - top, -1, 1) - step(y - bottom, -1, 1)) * (echo.level - level);
        }
        pixels.rgb()[y * pixels.width() + x] =
            0x010101 * (int) Math.max(0, Math.min(255, level + NOISE_SD * random.nextGaussian()));
      }
    }
    return new Strip(
        Mode.M_MODE, pixels, 0, rows, COLUMN_S, mmPerRow, Double.NaN, new int[0], null);
  }
}
