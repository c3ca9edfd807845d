package org.pwv.core.mr.headers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pwv.core.Cancelling;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Limits;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;
import org.pwv.core.mr.headers.MrFrame.Role;

/** Sorts the MR images of one slice into recordings: each run of phase images with its anatomy. */
public final class PhaseContrastReader {
  private static final Tag ACQUISITION_TYPE = new Tag(0x0018_0023, "CS");
  private static final int FEWEST_FRAMES = 8;

  private PhaseContrastReader() {}

  public static boolean recognises(DataSet header) {
    return header.text(Tag.MODALITY).equals("MR");
  }

  /** Whether the header calls the first or the last frame a phase image of a 2D slice. */
  public static boolean holdsPhase(DicomFile file) {
    return Stream.of(0, file.frameCount() - 1)
        .map(frame -> FrameAttributes.of(file.header(), frame))
        .anyMatch(
            frame -> MrFrame.roleOf(frame).isPhase() && !frame.text(ACQUISITION_TYPE).equals("3D"));
  }

  /** Equal for files that must be read together; those that cannot be of use share one too. */
  public static String groupOf(DicomFile file) {
    FrameAttributes header = FrameAttributes.of(file.header(), 0);
    boolean useful =
        !header.text(ACQUISITION_TYPE).equals("3D")
            && (MrFrame.isGated(header) || MrFrame.roleOf(header).isPhase());
    return header.text(Tag.STUDY_INSTANCE_UID)
        + (useful ? " " + MrFrame.sliceOf(file, header) : "");
  }

  /** The runs in one group's files. Their pixels are not yet read. */
  public static List<PhaseContrastRun> runs(List<Path> files) throws UnmeasurableException {
    List<List<MrFrame>> stacks = stacks(files);
    List<PhaseContrastRun> runs = new ArrayList<>();
    List<UnmeasurableException> failures = new ArrayList<>();
    for (List<MrFrame> stack : stacks) {
      if (isThroughPlane(stack.get(0), stacks)) {
        try {
          runs.add(PhaseContrastRun.of(inTime(stack), inTime(anatomy(stack.get(0), stacks))));
        } catch (UnmeasurableException e) {
          failures.add(e);
        }
      }
    }
    if (runs.isEmpty()) {
      throw failures.isEmpty() ? noPhase(stacks) : failures.get(0);
    }
    for (UnmeasurableException failure : failures) {
      runs.get(0)
          .caution(
              MrHeaderCode.OTHER_SERIES_UNUSED,
              "another series of this slice is unusable: " + failure.reason());
    }
    return runs;
  }

  private static boolean isThroughPlane(MrFrame frame, List<List<MrFrame>> stacks) {
    return frame.role() == Role.PHASE
        || (frame.role() == Role.PHASE_IF_ALONE
            && stacks.stream()
                .map(stack -> stack.get(0))
                .noneMatch(
                    other ->
                        other.slice().equals(frame.slice())
                            && (other.role() == Role.PHASE
                                || other.role() == Role.IN_PLANE_PHASE)));
  }

  private static UnmeasurableException noPhase(List<List<MrFrame>> stacks) {
    return stacks.stream().anyMatch(stack -> stack.get(0).role().isPhase())
        ? UnmeasurableException.because(
            MrHeaderCode.ENCODED_IN_PLANE,
            "the velocity encoding is in the plane of the slice, and not through the plane; flow needs through-plane phase images, so export or repeat that scan")
        : UnmeasurableException.because(
            MrHeaderCode.NO_PHASE_IMAGES,
            "these MR images include no through-plane phase images of a gated 2D slice; export the magnitude and the phase series of the flow scan together");
  }

  private static List<List<MrFrame>> stacks(List<Path> files) throws UnmeasurableException {
    Map<List<Object>, List<MrFrame>> stacks = new LinkedHashMap<>();
    for (Path path : files) {
      try (DicomFile file = DicomFile.open(path)) {
        if (file.header().text(ACQUISITION_TYPE).equals("3D")) {
          continue;
        }
        for (int index = 0; index < file.frameCount(); index++) {
          Cancelling.check();
          MrFrame frame = MrFrame.of(path, file, index);
          List<Object> key = List.of(frame.series().uid(), frame.slice(), frame.role());
          stacks.computeIfAbsent(key, k -> new ArrayList<>()).add(frame);
        }
      }
    }
    return stacks.values().stream()
        .sorted(Comparator.comparingInt(stack -> stack.get(0).series().number()))
        .toList();
  }

  /** A scan's magnitude images are in the phase's own series, or else just before it. */
  private static List<MrFrame> anatomy(MrFrame phase, List<List<MrFrame>> stacks)
      throws UnmeasurableException {
    MrFrame.Series own = phase.series();
    Comparator<MrFrame> nearest =
        Comparator.comparing(MrFrame::role)
            .thenComparing(frame -> !frame.series().uid().equals(own.uid()))
            .thenComparing(frame -> !frame.series().acquiredAt().equals(own.acquiredAt()))
            .thenComparing(frame -> frame.series().beatS() != own.beatS())
            .thenComparing(frame -> frame.series().number() > own.number())
            .thenComparingLong(frame -> Math.abs((long) frame.series().number() - own.number()));
    return stacks.stream()
        .filter(stack -> stack.get(0).slice().equals(phase.slice()))
        .filter(stack -> !stack.get(0).role().isPhase())
        .min(Comparator.comparing(stack -> stack.get(0), nearest))
        .orElseThrow(
            () ->
                UnmeasurableException.because(
                    MrHeaderCode.NO_MAGNITUDE_IMAGES,
                    "the phase images of series %d have no magnitude images; export both series",
                    own.number()));
  }

  private static List<MrFrame> inTime(List<MrFrame> stack) throws UnmeasurableException {
    MrFrame first = stack.get(0);
    if (stack.size() < FEWEST_FRAMES) {
      throw UnmeasurableException.because(
          MrHeaderCode.MR_FRAMES_UNUSABLE,
          "series %d has only %d frames of this slice, and a beat needs at least %d; export the"
              + " whole series",
          first.series().number(),
          stack.size(),
          FEWEST_FRAMES);
    }
    Limits.SERIES_PIXELS.check((long) stack.size() * first.grid().size());
    if (!stack.stream().allMatch(frame -> Double.isFinite(frame.triggerS()))) {
      return spreadOverTheBeat(stack);
    }
    List<MrFrame> sorted =
        stack.stream().sorted(Comparator.comparingDouble(MrFrame::triggerS)).toList();
    if (IntStream.range(1, sorted.size())
        .anyMatch(i -> sorted.get(i).triggerS() == sorted.get(i - 1).triggerS())) {
      throw UnmeasurableException.because(
          MrHeaderCode.MR_FRAMES_UNUSABLE,
          "series %d has several images of one kind at one trigger time; export the through-plane"
              + " scan alone, with its image types and private attributes",
          first.series().number());
    }
    return sorted;
  }

  /** Without trigger times, the header must vouch that the frames fill the beat. */
  private static List<MrFrame> spreadOverTheBeat(List<MrFrame> stack) throws UnmeasurableException {
    MrFrame.Series series = stack.get(0).series();
    if (!(series.beatS() > 0) || series.imagesABeat() != stack.size()) {
      throw UnmeasurableException.because(
          MrHeaderCode.MR_FRAMES_UNUSABLE,
          "series %d has no trigger times; export it again with Trigger Time (0018,1060) kept",
          series.number());
    }
    List<MrFrame> sorted =
        stack.stream()
            .sorted(Comparator.comparingInt(MrFrame::instance).thenComparingInt(MrFrame::index))
            .toList();
    return IntStream.range(0, sorted.size())
        .mapToObj(i -> sorted.get(i).at(i * series.beatS() / sorted.size()))
        .toList();
  }
}
