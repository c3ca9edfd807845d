package org.pwv.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;

/** An axial slice at the pulmonary artery, in mm from its top left, with the front at the top. */
final class ChestSlice {
  static final int WIDTH = 128;
  static final int HEIGHT = 104;
  static final double MM_PER_PIXEL = 1.6;
  static final int PHASE_LEVELS = 4096;
  private static final double BLOOD = 600;
  private static final int SUBPIXELS = 3;

  /** A phase value of 0 is minus the VENC, and {@link #PHASE_LEVELS} would be plus the VENC. */
  record Images(int[] magnitude, int[] phase) {}

  /** An ellipse of one tissue, flowing toward the head with a mean velocity. */
  private record Part(
      double x, double y, double halfWidth, double halfHeight, double signal, double mPerS) {
    static Part vessel(double x, double y, double diameterMm, double flowMlPerS) {
      double radius = diameterMm / 2;
      return new Part(x, y, radius, radius, BLOOD, flowMlPerS / (Math.PI * radius * radius));
    }

    double squaredRadius(double atX, double atY) {
      double across = (atX - x) / halfWidth;
      double down = (atY - y) / halfHeight;
      return across * across + down * down;
    }

    /** A blunt profile, 1 - r^6. */
    double velocity(double squaredRadius) {
      return mPerS * 4 / 3 * (1 - squaredRadius * squaredRadius * squaredRadius);
    }
  }

  private final double[] ascendingFlow;
  private final double[] descendingFlow;
  private final double[] ascendingMm;
  private final double[] descendingMm;
  private final double[] shiftMm;

  ChestSlice(Gating gating, double pathMm, double motionMm) {
    Pulse pulse = gating.pulse();
    ascendingFlow = gating.average(time -> pulse.flowMlPerS(time, 0)).values();
    descendingFlow = gating.average(time -> pulse.descendingFlowMlPerS(time, pathMm)).values();
    ascendingMm = gating.average(pulse::diameterMm).values();
    descendingMm = gating.average(time -> pulse.descendingDiameterMm(time, pathMm)).values();
    shiftMm = gating.average(time -> motionMm * pulse.excursion(time)).values();
  }

  /** The ascending aorta lies near pixel 56, 31, and the descending near 76, 74. */
  private List<Part> frontToBack(int frame) {
    double shift = shiftMm[frame];
    return List.of(
        Part.vessel(90 + 0.6 * shift, 50 - 0.8 * shift, ascendingMm[frame], ascendingFlow[frame]),
        Part.vessel(122 + 0.2 * shift, 118, descendingMm[frame], -descendingFlow[frame]),
        Part.vessel(66, 74, 14, -20 - 3 * shift), // superior vena cava
        new Part(127, 66, 12, 22, 0.8 * BLOOD, ascendingFlow[frame] / 3000), // pulmonary trunk
        new Part(92, 132, 15, 14, 0.3 * BLOOD, 0), // spine
        new Part(35, 88, 20, 48, 0.01 * BLOOD, 0), // lungs
        new Part(168, 88, 20, 48, 0.01 * BLOOD, 0),
        new Part(102, 84, 92, 72, 0.25 * BLOOD, 0), // muscle
        new Part(102, 84, 99, 79, 0.6 * BLOOD, 0)); // fat
  }

  /** Sums the complex signal within each pixel, which gives partial volumes and noisy air. */
  Images images(int frame, double vencMPerS, double noise, Random random) {
    List<Part> parts = frontToBack(frame);
    var images = new Images(new int[WIDTH * HEIGHT], new int[WIDTH * HEIGHT]);
    double[] sum = new double[2];
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      Arrays.setAll(sum, i -> noise * BLOOD * random.nextGaussian());
      for (int sub = 0; sub < SUBPIXELS * SUBPIXELS; sub++) {
        double x = millimetres(pixel % WIDTH, sub % SUBPIXELS);
        double y = millimetres(pixel / WIDTH, sub / SUBPIXELS);
        addSignal(sum, parts, x, y, vencMPerS);
      }
      double magnitude = Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1]);
      double turns = FastMath.atan2(sum[1], sum[0]) / (2 * Math.PI) + 0.5;
      images.magnitude()[pixel] = (int) Math.min(PHASE_LEVELS - 1, Math.round(magnitude));
      images.phase()[pixel] = (int) Math.round(turns * PHASE_LEVELS) % PHASE_LEVELS;
    }
    return images;
  }

  private static double millimetres(int pixel, int subpixel) {
    return MM_PER_PIXEL * (pixel - 0.5 + (subpixel + 0.5) / SUBPIXELS);
  }

  private static void addSignal(double[] sum, List<Part> parts, double x, double y, double venc) {
    for (Part part : parts) {
      double squaredRadius = part.squaredRadius(x, y);
      if (squaredRadius < 1) {
        double share = part.signal() / (SUBPIXELS * SUBPIXELS);
        double angle = Math.PI * part.velocity(squaredRadius) / venc;
        sum[0] += angle == 0 ? share : share * FastMath.cos(angle);
        sum[1] += angle == 0 ? 0 : share * FastMath.sin(angle);
        return;
      }
    }
  }
}
