package org.pwv.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.DicomWriter.Encoding;

/**
 * A tissue Doppler scanner with a linear array along a carotid, which starts with the settings of
 * Persson et al. (2001). The pulse travels toward larger positions, which lie to the right.
 */
public final class TissueScanner {
  /** What a colour loop's header says about the velocity of each colour (PS3.3 C.8.5.5). */
  public enum Calibration {
    /** Nothing: RGB pixels, and only the colour bar to go by. */
    NONE,
    /** A table of RGB pixel values and their velocities. */
    RGB_TABLE,
    /** A table of palette indices and their velocities. */
    PALETTE_TABLE,
    /** A range of palette indices, with break points. */
    PALETTE_RANGE
  }

  /** Near minus far wall velocity in mm/s, one signal a line, each at the times of the frames. */
  public record WallVelocities(double[] positionsMm, List<Signal> lines) {}

  int lines = 14;
  double lineSpacingMm = 1.2;
  double frameRateHz = 114;
  double durationS = 7;
  double rangeMmPerS = 16;
  double noise = 0.02;
  double dropouts = 0.03;
  Calibration calibration = Calibration.PALETTE_TABLE;
  Encoding encoding = Encoding.RLE;
  private double scanVelocityMPerS = 17.2;

  /** The differential wall velocity, as a perfect tracer would find it, plus noise. */
  public WallVelocities wallVelocities(Artery artery, long seed) {
    Pulse pulse = artery.pulse(durationS, seed);
    double[] positions = positionsMm();
    double[] delays = scanDelaysS();
    List<Signal> signals = new ArrayList<>();
    for (int line = 0; line < lines; line++) {
      double position = positions[line];
      double delay = delays[line];
      Signal clean =
          pulse.sample(frameRateHz, time -> pulse.wallVelocityMmPerS(time + delay, position));
      signals.add(Noise.white(clean, noise, Seeds.derive(seed, line)));
    }
    return new WallVelocities(positions, signals);
  }

  /** The colour loop of the heartbeats that {@link #wallVelocities} gives for the same seed. */
  public ColourLoop colourLoop(Artery artery, long seed) {
    return new ColourLoop(this, artery.pulse(durationS, seed), seed);
  }

  double[] positionsMm() {
    return IntStream.range(0, lines).mapToDouble(line -> line * lineSpacingMm).toArray();
  }

  /** How long after its frame's time each line is acquired. */
  double[] scanDelaysS() {
    int first = scanVelocityMPerS < 0 ? lines - 1 : 0;
    return IntStream.range(0, lines)
        .mapToDouble(line -> (line - first) * lineSpacingMm / 1000 / scanVelocityMPerS)
        .toArray();
  }

  public TissueScanner lines(int count, double spacingMm) {
    lines = count;
    lineSpacingMm = spacingMm;
    return this;
  }

  public TissueScanner frameRateHz(double value) {
    frameRateHz = value;
    return this;
  }

  public TissueScanner durationS(double value) {
    durationS = value;
    return this;
  }

  /** Positive toward larger positions; 0 or infinity acquires all lines at once. */
  public TissueScanner scanVelocityMPerS(double value) {
    scanVelocityMPerS = value == 0 ? Double.POSITIVE_INFINITY : value;
    return this;
  }

  /** The velocity at the top of the colour bar. Faster tissue aliases. */
  public TissueScanner rangeMmPerS(double value) {
    rangeMmPerS = value;
    return this;
  }

  /** The SD of each sample's noise, as a share of the range of the differential velocity. */
  public TissueScanner noise(double share) {
    noise = share;
    return this;
  }

  /** The share of the colour samples that are missing. */
  public TissueScanner dropouts(double share) {
    dropouts = share;
    return this;
  }

  public TissueScanner calibration(Calibration value) {
    calibration = value;
    return this;
  }

  /** JPEG needs RGB pixels. */
  public TissueScanner encoding(Encoding value) {
    encoding = value;
    return this;
  }
}
