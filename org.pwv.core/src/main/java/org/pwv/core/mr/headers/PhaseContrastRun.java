package org.pwv.core.mr.headers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.PhaseContrast;
import org.pwv.core.status.Status;

/** The phase and magnitude images of one flow scan, paired in time. */
public final class PhaseContrastRun {
  private static final double LEAST_PIXEL_MM = 0.01;
  private static final double MOST_PIXEL_MM = 10;

  private final List<MrFrame> phases = new ArrayList<>();
  private final List<MrFrame> magnitudes = new ArrayList<>();
  private Status status = Status.OK;

  private PhaseContrastRun() {}

  /** Takes both stacks in order of time. */
  static PhaseContrastRun of(List<MrFrame> phases, List<MrFrame> magnitudes)
      throws UnmeasurableException {
    MrFrame first = phases.get(0);
    for (double mm : new double[] {first.grid().mmPerColumn(), first.grid().mmPerRow()}) {
      if (!(mm >= LEAST_PIXEL_MM && mm <= MOST_PIXEL_MM)) {
        throw UnmeasurableException.because(
            MrHeaderCode.NO_PIXEL_SPACING,
            "series %d has no usable pixel size; export it again with Pixel Spacing (0028,0030)",
            first.series().number());
      }
    }
    double stepS = (phases.get(phases.size() - 1).triggerS() - first.triggerS()) / phases.size();
    var run = new PhaseContrastRun();
    for (MrFrame phase : phases) {
      MrFrame nearest =
          magnitudes.stream()
              .min(Comparator.comparingDouble(other -> apartS(phase, other)))
              .orElseThrow();
      if (apartS(phase, nearest) < stepS / 2) {
        run.phases.add(phase);
        run.magnitudes.add(nearest);
      }
    }
    int expected = Math.max(phases.size(), first.series().imagesABeat());
    if (run.phases.size() <= phases.size() / 2) {
      throw UnmeasurableException.because(
          MrHeaderCode.NO_MAGNITUDE_IMAGES,
          "the magnitude images do not match the times of series %d; export both series of the"
              + " same scan",
          first.series().number());
    }
    if (run.phases.size() < expected) {
      run.caution(
          MrHeaderCode.MR_FRAMES_MISSING,
          (expected - run.phases.size()) + " of " + expected + " frames are missing");
    }
    return run;
  }

  /** What is doubtful about the run; complete once it has been read. */
  public Status status() {
    return status;
  }

  /** The files whose images it uses. */
  public Set<Path> files() {
    return Stream.concat(phases.stream(), magnitudes.stream())
        .map(MrFrame::file)
        .collect(Collectors.toSet());
  }

  void caution(MrHeaderCode code, String text) {
    status = status.caution(code, text);
  }

  public PhaseContrast read() throws UnmeasurableException {
    PhaseScale fallback = phases.get(0).scale();
    int count = phases.size();
    short[][] magnitudeImages = new short[count][];
    short[][] phaseImages = new short[count][];
    try (var anatomy = new Images();
        var velocity = new Images()) {
      if (!phases.stream().allMatch(frame -> frame.scale().isKnown())) {
        IntSummaryStatistics range = velocity.range(phases);
        fallback = fallback.spanning(range.getMin(), range.getMax());
        caution(
            MrHeaderCode.PHASE_SCALE_GUESSED,
            "the header gives no scale of phase, so its range was taken from the pixels and the"
                + " size of the flow may be wrong");
      }
      int divisor = anatomy.range(magnitudes).getMax() / (Short.MAX_VALUE + 1) + 1;
      for (int frame = 0; frame < count; frame++) {
        int[] magnitude = anatomy.of(magnitudes.get(frame));
        int[] phase = velocity.of(phases.get(frame));
        PhaseScale own = phases.get(frame).scale();
        PhaseScale scale = own.isKnown() ? own : fallback;
        magnitudeImages[frame] = new short[phase.length];
        phaseImages[frame] = new short[phase.length];
        for (int i = 0; i < phase.length; i++) {
          magnitudeImages[frame][i] = (short) Math.max(0, magnitude[i] / divisor);
          phaseImages[frame][i] = scale.level(phase[i], magnitude[i]);
        }
      }
    }
    double[] timesS = phases.stream().mapToDouble(MrFrame::triggerS).toArray();
    return new PhaseContrast(
        phases.get(0).grid(), timesS, magnitudeImages, phaseImages, fallback.vencCmPerS());
  }

  private static double apartS(MrFrame one, MrFrame other) {
    return Math.abs(one.triggerS() - other.triggerS());
  }

  /** Reads frames, and keeps a file open while they come from it. */
  private static final class Images implements AutoCloseable {
    private @Nullable Path path;
    private @Nullable DicomFile file;

    int[] of(MrFrame frame) throws UnmeasurableException {
      DicomFile open = file;
      if (open == null || !frame.file().equals(path)) {
        close();
        open = DicomFile.open(frame.file());
        file = open;
        path = frame.file();
      }
      return open.samples(frame.index());
    }

    IntSummaryStatistics range(List<MrFrame> frames) throws UnmeasurableException {
      var range = new IntSummaryStatistics();
      for (MrFrame frame : frames) {
        range.combine(Arrays.stream(of(frame)).summaryStatistics());
      }
      return range;
    }

    @Override
    public void close() {
      if (file != null) {
        file.close();
        file = null;
      }
    }
  }
}
