package org.pwv.core.mr.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;

/**
 * The slice at peak flow, where arteries stand out most.
 *
 * @param pulse the unwrapped phase above each pixel's usual one; zero where the phase is noise
 */
public record Systole(int frame, Plane magnitude, Plane pulse) {
  /** In air and lung the phase changes at random, typically by over 1 radian a frame. */
  private static final double MOST_USUAL_STEP = 0.4;

  /** Neighbours in tissue have nearly one phase; five random ones keep under half their signal. */
  private static final double LEAST_COHERENCE = 0.75;

  private static final double PATCH_MM = 10;

  /** The share of the beat that is averaged on each side of the peak. */
  private static final double REACH_SHARE = 0.04;

  public static Systole of(PhaseContrast recording) {
    int count = recording.frameCount();
    PhaseContrast.Grid grid = recording.grid();
    float[][] pulses = new float[grid.size()][];
    Arrays.setAll(pulses, pixel -> pulseAt(recording, pixel));
    double[] streams = new double[count];
    Arrays.setAll(streams, frame -> streaming(grid, pulses, frame));
    int peak = Numbers.argMax(streams, 0, count);
    int reach = (int) (REACH_SHARE * count);
    int[] frames =
        IntStream.rangeClosed(-reach, reach).map(i -> (peak + i + count) % count).toArray();
    double[] magnitude = new double[grid.size()];
    double[] pulse = new double[grid.size()];
    for (int frame : frames) {
      for (int pixel = 0; pixel < pulses.length; pixel++) {
        magnitude[pixel] += recording.magnitudes()[frame][pixel] / (double) frames.length;
        pulse[pixel] += pulses[pixel].length == 0 ? 0 : pulses[pixel][frame] / frames.length;
      }
    }
    return new Systole(peak, new Plane(grid, magnitude), new Plane(grid, pulse));
  }

  /** Great when whole patches move fast together, as vessels do and noise does not. */
  private static double streaming(PhaseContrast.Grid grid, float[][] pulses, int frame) {
    int side = (int) Math.ceil(PATCH_MM / Outline.pixelMm(grid));
    int across = grid.width() / side + 1;
    double[] patches = new double[across * (grid.height() / side + 1)];
    for (int pixel = 0; pixel < pulses.length; pixel++) {
      if (pulses[pixel].length > 0) {
        int patch = pixel / grid.width() / side * across + pixel % grid.width() / side;
        patches[patch] += pulses[pixel][frame];
      }
    }
    return Arrays.stream(patches).map(sum -> sum * sum * sum * sum).sum();
  }

  /** The course of a pixel and its four neighbours; empty where it is noise. */
  private static float[] pulseAt(PhaseContrast recording, int pixel) {
    int width = recording.grid().width();
    int x = pixel % width;
    if (x == 0 || x == width - 1 || pixel < width || pixel + width >= recording.grid().size()) {
      return new float[0];
    }
    int[] pixels = {pixel, pixel - 1, pixel + 1, pixel - width, pixel + width};
    var means = new Complex[recording.frameCount()];
    double coherence = 0;
    for (int frame = 0; frame < means.length; frame++) {
      means[frame] = Phases.mean(recording, frame, pixels);
      coherence += means[frame].abs() / means.length;
    }
    if (coherence < LEAST_COHERENCE) {
      return new float[0];
    }
    double[] phases = Arrays.stream(means).mapToDouble(Complex::getArgument).toArray();
    int jumps = 0;
    for (int i = 1; i < phases.length; i++) {
      jumps += Math.abs(Phases.nearest(phases[i] - phases[i - 1], 0)) > MOST_USUAL_STEP ? 1 : 0;
    }
    if (jumps > phases.length / 2 || !Phases.unwrapBeat(phases)) {
      return new float[0];
    }
    double usual = Numbers.median(phases);
    float[] pulse = new float[phases.length];
    for (int i = 0; i < pulse.length; i++) {
      pulse[i] = (float) (phases[i] - usual);
    }
    return pulse;
  }
}
