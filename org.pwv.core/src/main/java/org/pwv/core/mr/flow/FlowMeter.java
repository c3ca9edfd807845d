package org.pwv.core.mr.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.signal.Numbers;

/**
 * Sums velocity over a lumen. Aliasing is undone first at the lumen's core from frame to frame, and
 * then in each frame from the core outward.
 */
final class FlowMeter {
  private static final double CORE_PIXELS = 1.5;

  /** Blood stops at the wall, so within this depth a pixel is slower than its inner neighbours. */
  private static final double RIM_PIXELS = 1.5;

  /** Below this share of the blood's brightness, the phase is partly the lung's noise. */
  private static final double DIM_SHARE = 0.3;

  private final PhaseContrast recording;
  private final double[] unwrapped;
  private int unwrappedPixels;

  private FlowMeter(PhaseContrast recording) {
    this.recording = recording;
    unwrapped = new double[recording.grid().size()];
  }

  /** The direction is the sign of the phase in systole. */
  static Lumen measure(
      PhaseContrast recording,
      List<Outline> outlines,
      double direction,
      double vencCmPerS,
      Optional<Background> background)
      throws UnmeasurableException {
    var meter = new FlowMeter(recording);
    double[] cores = corePhases(recording, outlines);
    PhaseContrast.Grid grid = recording.grid();
    double cmPerSPerRadian = direction * vencCmPerS / Math.PI;
    double pixelCm2 = grid.mmPerColumn() * grid.mmPerRow() / 100;
    double[] flowMlPerS = new double[cores.length];
    double[] offsets = new double[cores.length];
    for (int frame = 0; frame < cores.length; frame++) {
      Outline outline = outlines.get(frame);
      offsets[frame] = background.orElse(Background.NONE).at(outline.centre());
      double sum = meter.sum(frame, outline.pixels(), cores[frame], offsets[frame]);
      flowMlPerS[frame] = sum * cmPerSPerRadian * pixelCm2;
    }
    double offset = background.isPresent() ? Numbers.mean(offsets) * cmPerSPerRadian : Double.NaN;
    double peakOverVenc = Math.max(Numbers.max(cores), -Numbers.min(cores)) / Math.PI;
    return new Lumen(outlines, flowMlPerS, offset, meter.unwrappedPixels, peakOverVenc);
  }

  private static double[] corePhases(PhaseContrast recording, List<Outline> outlines)
      throws UnmeasurableException {
    double[] phases = new double[outlines.size()];
    for (int frame = 0; frame < phases.length; frame++) {
      List<Outline.Pixel> pixels = outlines.get(frame).pixels();
      int[] core =
          pixels.stream()
              .filter(pixel -> pixel.depthPixels() > pixels.get(0).depthPixels() - CORE_PIXELS)
              .mapToInt(Outline.Pixel::index)
              .toArray();
      phases[frame] = Phases.mean(recording, frame, core).getArgument();
    }
    if (!Phases.unwrapBeat(phases)) {
      throw UnmeasurableException.because(
          MrFlowCode.VENC_TOO_LOW,
          "the aliasing is too severe to unwrap; repeat the scan with a higher VENC");
    }
    return phases;
  }

  /** In radians times pixels. */
  private double sum(int frame, List<Outline.Pixel> pixels, double core, double offset) {
    Arrays.fill(unwrapped, Double.NaN);
    short[] magnitudes = recording.magnitudes()[frame];
    double[] brightness = pixels.stream().mapToDouble(p -> magnitudes[p.index()]).toArray();
    double dim = Math.max(1, DIM_SHARE * Numbers.median(brightness));
    double sum = 0;
    for (Outline.Pixel pixel : pixels) {
      boolean rim = pixel.depthPixels() < RIM_PIXELS;
      double measured = recording.phase(frame, pixel.index());
      double phase = Phases.nearest(measured, (rim ? 0.6 : 1) * neighbours(pixel.index(), core));
      double trust = Math.min(1, magnitudes[pixel.index()] / dim);
      unwrapped[pixel.index()] = trust == 1 ? phase : Double.NaN;
      unwrappedPixels += !rim && phase != measured ? 1 : 0;
      // A dim pixel well inside is blood whose signal turbulence has spoilt.
      double otherwise = rim ? offset : neighbours(pixel.index(), core);
      sum += pixel.coverage() * (trust * phase + (1 - trust) * otherwise - offset);
    }
    return sum;
  }

  /** The mean of the neighbours that are already unwrapped. */
  private double neighbours(int pixel, double whenNone) {
    int width = recording.grid().width();
    double sum = 0;
    int count = 0;
    for (int row = pixel - width; row <= pixel + width; row += width) {
      for (int other = Math.max(0, row - 1);
          other <= row + 1 && other < unwrapped.length;
          other++) {
        if (!Double.isNaN(unwrapped[other])) {
          sum += unwrapped[other];
          count++;
        }
      }
    }
    return count == 0 ? whenNone : sum / count;
  }
}
