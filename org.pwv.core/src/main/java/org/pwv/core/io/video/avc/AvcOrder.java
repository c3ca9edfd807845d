package org.pwv.core.io.video.avc;

import java.util.Arrays;
import org.jcodec.codecs.h264.io.model.RefPicMarking;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.io.Faults;

/** Counts the order in which frames are shown, from a key frame on (ITU-T H.264, 8.2.1). */
final class AvcOrder {
  private int lastReferenceNumber;
  private int lastNumber;
  private int numberOffset;
  private int lastHigh;
  private int lastLow;

  /** The picture order count of the next frame, by its first slice. */
  int next(SliceHeader slice, boolean isKey, boolean isReference) throws UnmeasurableException {
    SeqParameterSet sequence = slice.sps;
    int numbers = 16 << sequence.log2MaxFrameNumMinus4;
    if (isKey) {
      numberOffset = 0;
      lastHigh = 0;
      lastLow = 0;
    } else if (slice.frameNum != (lastReferenceNumber + 1) % numbers) {
      AvcHeaders.refuseIf(sequence.gapsInFrameNumValueAllowedFlag, "gaps in its frames");
      throw Faults.damaged("frames of its video are lost");
    } else if (slice.frameNum < lastNumber) {
      numberOffset += numbers;
    }
    AvcHeaders.refuseIf(
        slice.refPicMarkingNonIDR != null
            && Arrays.stream(slice.refPicMarkingNonIDR.getInstructions())
                .anyMatch(step -> step.getType() == RefPicMarking.InstrType.CLEAR),
        "counters that restart without a key frame");
    lastNumber = slice.frameNum;
    if (isReference) {
      lastReferenceNumber = slice.frameNum;
    }
    int number = numberOffset + slice.frameNum;
    return switch (sequence.picOrderCntType) {
      case 0 -> stated(slice, isReference);
      case 1 -> cyclic(slice, number, isReference);
      default -> 2 * number - (isReference ? 0 : 1);
    };
  }

  /** The slice states the low bits. */
  private int stated(SliceHeader slice, boolean isReference) {
    int range = 16 << slice.sps.log2MaxPicOrderCntLsbMinus4;
    int change = slice.picOrderCntLsb - lastLow;
    int high = lastHigh + (change <= -range / 2 ? range : change > range / 2 ? -range : 0);
    if (isReference) {
      lastHigh = high;
      lastLow = slice.picOrderCntLsb;
    }
    return high + slice.picOrderCntLsb + Math.min(0, slice.deltaPicOrderCntBottom);
  }

  /** The sequence states a cycle of steps, and the slice its departure from that. */
  private static int cyclic(SliceHeader slice, int number, boolean isReference) {
    SeqParameterSet sequence = slice.sps;
    int[] cycle = sequence.offsetForRefFrame;
    int steps = isReference ? number : number - 1;
    int count = slice.deltaPicOrderCnt[0] + (isReference ? 0 : sequence.offsetForNonRefPic);
    if (cycle.length > 0 && steps > 0) {
      count +=
          steps / cycle.length * Arrays.stream(cycle).sum()
              + Arrays.stream(cycle, 0, steps % cycle.length).sum();
    }
    return count + Math.min(0, sequence.offsetForTopToBottomField + slice.deltaPicOrderCnt[1]);
  }
}
