package org.pwv.core.io.video.avc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jcodec.codecs.h264.io.model.Frame;
import org.jcodec.codecs.h264.io.model.RefPicMarking;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.pwv.core.UnmeasurableException;

/** The frames that others are predicted from (ITU-T H.264, 8.2.4 and 8.2.5). */
final class AvcReferences {
  private static final int ADD_TO_NUMBER = 1;
  private static final int LONG_TERM = 2;

  /** The newest first. */
  private final List<Frame> shortTerm = new ArrayList<>();

  private final TreeMap<Integer, Frame> longTerm = new TreeMap<>();

  /** One of a slice's two lists; it may be longer or shorter than the slice can use. */
  List<Frame> list(SliceHeader slice, int order, int index) {
    List<Frame> list =
        slice.sliceType == SliceType.B ? aroundInTime(order, index) : new ArrayList<>(shortTerm);
    list.addAll(longTerm.values());
    if (index == 1 && list.size() > 1 && aroundInTime(order, 0).equals(aroundInTime(order, 1))) {
      list.add(1, list.remove(0));
    }
    int[][] changes = slice.refPicReordering[index];
    int number = slice.frameNum;
    for (int i = 0; changes != null && i < changes[0].length; i++) {
      Frame moved;
      if (changes[0][i] == LONG_TERM) {
        moved = Objects.requireNonNull(longTerm.get(changes[1][i]));
      } else {
        number += (changes[0][i] == ADD_TO_NUMBER ? 1 : -1) * (changes[1][i] + 1);
        moved = numbered(slice, number).orElseThrow();
      }
      list.subList(i, list.size()).remove(moved);
      list.add(i, moved);
    }
    return list;
  }

  /** Keeps a decoded reference frame, and drops those that its slices give up. */
  void keep(Frame frame, SliceHeader slice, boolean isKey) throws UnmeasurableException {
    List<Frame> before = all();
    int most = Math.max(1, slice.sps.numRefFrames);
    if (isKey) {
      shortTerm.clear();
      longTerm.clear();
    }
    shortTerm.add(0, frame);
    if (isKey && slice.refPicMarkingIDR.isUseForlongTerm()) {
      makeLongTerm(frame, 0);
    } else if (slice.refPicMarkingNonIDR != null) {
      for (RefPicMarking.Instruction step : slice.refPicMarkingNonIDR.getInstructions()) {
        follow(step, frame, slice);
      }
    } else if (all().size() > most) {
      shortTerm.remove(shortTerm.size() - 1);
    }
    List<Frame> after = all();
    AvcHeaders.require(after.size() <= most);
    // Each frame points at its own references, which would keep the whole video in memory.
    before.stream()
        .filter(old -> !after.contains(old))
        .forEach(old -> Arrays.fill(old.getRefsUsed(), null));
  }

  private void follow(RefPicMarking.Instruction step, Frame frame, SliceHeader slice) {
    switch (step.getType()) {
      case REMOVE_SHORT ->
          numbered(slice, slice.frameNum - step.getArg1()).ifPresent(shortTerm::remove);
      case REMOVE_LONG -> longTerm.remove(step.getArg1());
      case CONVERT_INTO_LONG ->
          makeLongTerm(
              numbered(slice, slice.frameNum - step.getArg1()).orElseThrow(), step.getArg2());
      case TRUNK_LONG -> longTerm.tailMap(step.getArg1(), false).clear();
      case MARK_LONG -> makeLongTerm(frame, step.getArg1());
      case CLEAR -> throw new IllegalStateException("Refused when the order was counted");
    }
  }

  private void makeLongTerm(Frame frame, int index) {
    shortTerm.remove(frame);
    frame.setShortTerm(false);
    longTerm.put(index, frame);
  }

  private Optional<Frame> numbered(SliceHeader slice, int number) {
    int wrapped = Math.floorMod(number, 16 << slice.sps.log2MaxFrameNumMinus4);
    return shortTerm.stream().filter(frame -> frame.getFrameNo() == wrapped).findFirst();
  }

  /**
   * The nearest first: in the first list the past and then the future, in the second the reverse.
   */
  private List<Frame> aroundInTime(int order, int index) {
    var list = new ArrayList<>(shortTerm);
    list.sort(
        Comparator.comparing((Frame frame) -> (frame.getPOC() > order) != (index == 1))
            .thenComparingInt(frame -> Math.abs(frame.getPOC() - order)));
    return list;
  }

  private List<Frame> all() {
    return Stream.concat(shortTerm.stream(), longTerm.values().stream()).toList();
  }
}
