package org.pwv.core.ultrasound.rescale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pwv.core.recording.Mode;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.join.FrameStep;

/**
 * A loop during which the operator changed a scale. A header states one scale and does not say for
 * which frames, so the change is looked for in the frames.
 *
 * @param ofRows whether depth, velocity or baseline changed, and not the sweep speed
 * @param firstFrame the start of the part to keep, over which nothing changes
 * @param matchesHeader whether that part is known to have the header's scale
 */
public record ScaleChange(boolean ofRows, int firstFrame, int lastFrame, boolean matchesHeader) {

  /** Late frames scatter the speeds of strides by less than this share. */
  private static final double SPEED_TOLERANCE = 0.1;

  /** A shorter stride says too little about the speed. */
  private static final double TELLING_SHARE = 0.25;

  /** The places that are tried for a change, which bounds the time on a long loop. */
  private static final int MOST_SPLITS = 32;

  /** A scanner's sweep speeds are a third apart or more, less the scatter. */
  private static final double SPEED_SETTINGS_APART = 1.28;

  /** The stated speed is in columns a second, or NaN. */
  public static Optional<ScaleChange> find(
      List<FrameStep> strides, Mode mode, double statedSpeed, int last) {
    List<FrameStep> relabelled = strides.stream().filter(FrameStep::relabelled).toList();
    // What changes beside the strip all the time is a live picture, and no ruler.
    if (!relabelled.isEmpty() && relabelled.size() <= Math.max(1, strides.size() / 2)) {
      return Optional.of(longestPart(relabelled, last));
    }
    return stretched(strides.stream().filter(FrameStep::fullScreens).toList(), mode)
        .map(changing -> longestPart(changing, last))
        .or(() -> ofSpeed(strides, statedSpeed));
  }

  /** The usual speed of strides that are long enough to tell it; NaN without any. */
  private static double speedOf(List<FrameStep> strides) {
    return Numbers.median(telling(strides).stream().mapToDouble(FrameStep::speed).toArray());
  }

  private static boolean agree(double speed, double other) {
    return Math.abs(speed / other - 1) <= SPEED_TOLERANCE;
  }

  private static boolean isSameSetting(double speed, double other) {
    return Math.max(speed / other, other / speed) < SPEED_SETTINGS_APART;
  }

  private static List<FrameStep> telling(List<FrameStep> strides) {
    return strides.stream().filter(stride -> stride.screenShare() > TELLING_SHARE).toList();
  }

  private static ScaleChange longestPart(List<FrameStep> changing, int last) {
    var parts = new ArrayList<ScaleChange>();
    int first = 0;
    for (FrameStep stride : changing) {
      parts.add(new ScaleChange(true, first, stride.fromFrame(), false));
      first = stride.toFrame();
    }
    parts.add(new ScaleChange(true, first, last, false));
    return parts.stream()
        .max(Comparator.comparingInt(part -> part.lastFrame - part.firstFrame))
        .orElseThrow();
  }

  /** The strides across which the echoes are stretched, if there are such. */
  private static Optional<List<FrameStep>> stretched(List<FrameStep> strides, Mode mode) {
    int step = 1 + strides.size() / MOST_SPLITS;
    List<double[]> starts = strides.stream().map(FrameStep::profileBefore).toList();
    List<double[]> ends = strides.stream().map(FrameStep::profileAfter).toList();
    ToDoubleFunction<Split> unlikeness =
        mode == Mode.DOPPLER
            ? ofSpectra(starts, ends)
            : split -> ProfileStretch.unlikeness(split.before(starts), split.after(ends));
    // A redrawn screen marks the change exactly, so it is preferred.
    return IntStream.iterate(0, from -> from < strides.size(), from -> from + step)
        .mapToObj(from -> Split.at(from, strides))
        .map(split -> Map.entry(split, (split.atBreak ? 2 : 1) * unlikeness.applyAsDouble(split)))
        .filter(rated -> rated.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(
            split ->
                mode == Mode.DOPPLER
                    ? ProfileStretch.hasMoved(split.before(starts), split.after(ends))
                    : ProfileStretch.explains(split.before(starts), split.after(ends)))
        .map(split -> split.changing(strides, step));
  }

  private static ToDoubleFunction<Split> ofSpectra(List<double[]> starts, List<double[]> ends) {
    List<SpectrumReach> first = starts.stream().map(SpectrumReach::of).toList();
    List<SpectrumReach> last = ends.stream().map(SpectrumReach::of).toList();
    return split -> SpectrumReach.evidence(split.before(first), split.after(last), split.atBreak);
  }

  /** The strides [from, to), across which a scale may change. */
  private record Split(int from, int to, boolean atBreak) {
    static Split at(int from, List<FrameStep> strides) {
      boolean atBreak = strides.get(from).isBreak();
      // Unless the screen is redrawn, the frame after a change shows both scales.
      return new Split(from, Math.min(strides.size(), from + (atBreak ? 1 : 2)), atBreak);
    }

    /** Of what each stride's first frame shows, that before the change. */
    <T> List<T> before(List<T> atStarts) {
      return atStarts.subList(0, from + 1);
    }

    /** Of what each stride's last frame shows, that after it. */
    <T> List<T> after(List<T> atEnds) {
      return atEnds.subList(to - 1, atEnds.size());
    }

    /** A little of the other scale hardly alters a profile, so the neighbours go too. */
    List<FrameStep> changing(List<FrameStep> strides, int neighbours) {
      int slack = atBreak ? 0 : neighbours;
      return strides.subList(Math.max(0, from - slack), Math.min(strides.size(), to + slack));
    }
  }

  /** Two steady speeds, of several strides each, with one stride of change between them. */
  private static Optional<ScaleChange> ofSpeed(List<FrameStep> all, double statedSpeed) {
    List<FrameStep> strides = telling(all);
    var steady = new ArrayList<List<FrameStep>>();
    int from = 0;
    for (int i = 1; i <= strides.size(); i++) {
      if (i == strides.size() || !agree(strides.get(i).speed(), strides.get(from).speed())) {
        steady.add(strides.subList(from, i));
        from = i;
      }
    }
    // A freeze that lies across two strides may slow both alike.
    steady.removeIf(part -> part.size() < (agree(speedOf(part), statedSpeed) ? 2 : 3));
    // Many unsteady strides mean stalled or repeated frames, and not two settings.
    int unsteady = strides.size() - steady.stream().mapToInt(List::size).sum();
    if (unsteady > steady.size()
        || IntStream.range(1, steady.size())
            .allMatch(i -> isSameSetting(speedOf(steady.get(i)), speedOf(steady.get(0))))) {
      return Optional.empty();
    }
    return steady.stream()
        .map(
            part ->
                new ScaleChange(
                    false,
                    part.get(0).fromFrame() == 0 ? 0 : part.get(0).toFrame(),
                    part.get(part.size() - 1).fromFrame(),
                    agree(speedOf(part), statedSpeed)))
        .max(
            Comparator.comparing(ScaleChange::matchesHeader)
                .thenComparingInt(part -> part.lastFrame - part.firstFrame));
  }
}
