package org.pwv.core.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import org.pwv.core.signal.Signal;

/** An ECG-gated phase-contrast slice through the ascending and the descending aorta. */
public final class MrScanner {
  /** Where the header states the velocity encoding. */
  public enum VencPlace {
    /** In the sequence's name, as Siemens does: {@code *fl2d1_v150in}. */
    SEQUENCE_NAME,
    /** In Velocity Encoding Maximum Value (0018,9217). */
    STANDARD_ATTRIBUTE,
    NOWHERE
  }

  /** One beat of both flows in ml/s, forward positive, one sample a frame. */
  public record FlowCurves(Signal ascending, Signal descending, double pathLengthMm) {}

  private int frames = 40;
  private double pathLengthMm = 120;
  private double noise = 0.02;
  private int vencCmPerS = 150;
  private VencPlace vencPlace = VencPlace.SEQUENCE_NAME;
  private OptionalDouble triggerDelayS = OptionalDouble.empty();
  private double motionMm = 4;

  public FlowCurves flowCurves(Artery artery, long seed) {
    Gating gating = gating(artery, seed);
    Pulse pulse = gating.pulse();
    Signal ascending = gating.average(time -> pulse.flowMlPerS(time, 0));
    Signal descending = gating.average(time -> pulse.descendingFlowMlPerS(time, pathLengthMm));
    return new FlowCurves(
        Noise.white(ascending, noise, Seeds.derive(seed, 1)),
        Noise.white(descending, noise, Seeds.derive(seed, 2)),
        pathLengthMm);
  }

  /**
   * The magnitude images and then the phase images of the flows that {@link #flowCurves} gives for
   * the same seed. Phase is positive toward the head.
   */
  public List<DicomWriter> series(String patientId, String study, Artery artery, long seed) {
    Gating gating = gating(artery, seed);
    var slice = new ChestSlice(gating, pathLengthMm, motionMm);
    Random random = Seeds.random(seed, "images");
    List<DicomWriter> magnitudes = new ArrayList<>();
    List<DicomWriter> phases = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      ChestSlice.Images images = slice.images(frame, vencCmPerS / 100.0, noise, random);
      magnitudes.add(
          image(images.magnitude(), "M", gating, frame).identify(patientId, study, 11, frame + 1));
      DicomWriter phase =
          image(images.phase(), "P", gating, frame).identify(patientId, study, 12, frame + 1);
      phase
          .header()
          .numbers(Tags.RESCALE_INTERCEPT, "DS", -ChestSlice.PHASE_LEVELS)
          .numbers(Tags.RESCALE_SLOPE, "DS", 2);
      phases.add(phase);
    }
    magnitudes.addAll(phases);
    return magnitudes;
  }

  /** Writes {@link #series} into a folder. */
  public List<Path> writeSeries(
      Path folder, String patientId, String study, Artery artery, long seed) throws IOException {
    List<Path> files = new ArrayList<>();
    for (DicomWriter image : series(patientId, study, artery, seed)) {
      String kind = files.size() < frames ? "magnitude" : "phase";
      String name = String.format(Locale.ROOT, "%s-%03d.dcm", kind, files.size() % frames + 1);
      files.add(image.write(folder.resolve(name)));
    }
    return files;
  }

  /** The number of frames in a beat. */
  public MrScanner frames(int value) {
    frames = value;
    return this;
  }

  /** The distance along the arch between the two sections. */
  public MrScanner pathLengthMm(double value) {
    pathLengthMm = value;
    return this;
  }

  /** The SD of the noise, as a share of a curve's range, or of the blood's signal in an image. */
  public MrScanner noise(double share) {
    noise = share;
    return this;
  }

  /** Faster blood aliases. The middle of a lumen reaches 4/3 of the mean velocity. */
  public MrScanner venc(int cmPerS, VencPlace place) {
    vencCmPerS = cmPerS;
    vencPlace = place;
    return this;
  }

  /** When the first frame starts after the R peak; unless set, at random within one frame. */
  public MrScanner triggerDelayS(double value) {
    triggerDelayS = OptionalDouble.of(value);
    return this;
  }

  /** How far the ascending aorta moves in the slice. */
  public MrScanner motionMm(double value) {
    motionMm = value;
    return this;
  }

  private Gating gating(Artery artery, long seed) {
    double frameS = 60 / artery.heartRateBpm / frames;
    double delayS = triggerDelayS.orElse(frameS * Seeds.random(seed, "trigger").nextDouble());
    return Gating.of(artery, frames, delayS, seed);
  }

  private DicomWriter image(int[] values, String type, Gating gating, int frame) {
    DicomWriter file = DicomWriter.magneticResonance(ChestSlice.WIDTH, ChestSlice.HEIGHT, values);
    String encoded = vencPlace == VencPlace.SEQUENCE_NAME ? "_v" + vencCmPerS + "in" : "";
    file.header()
        .text(Tags.IMAGE_TYPE, "CS", "DERIVED\\PRIMARY\\" + type + "\\ND")
        .text(Tags.SEQUENCE_NAME, "SH", "*fl2d1" + encoded)
        .numbers(Tags.SLICE_THICKNESS, "DS", 6)
        .numbers(Tags.TRIGGER_TIME, "DS", 1000 * frame * gating.frameS())
        .numbers(Tags.NOMINAL_INTERVAL, "IS", Math.rint(1000 * frames * gating.frameS()))
        .numbers(Tags.CARDIAC_NUMBER_OF_IMAGES, "IS", frames)
        .numbers(Tags.IMAGE_POSITION, "DS", -100, -90, 0)
        .numbers(Tags.IMAGE_ORIENTATION, "DS", 1, 0, 0, 0, 1, 0)
        .numbers(Tags.PIXEL_SPACING, "DS", ChestSlice.MM_PER_PIXEL, ChestSlice.MM_PER_PIXEL);
    if (vencPlace == VencPlace.STANDARD_ATTRIBUTE) {
      file.header().numbers(Tags.VELOCITY_ENCODING_MAXIMUM, "FD", vencCmPerS);
    }
    return file;
  }
}
