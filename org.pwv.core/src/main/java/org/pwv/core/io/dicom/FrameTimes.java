package org.pwv.core.io.dicom;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pwv.core.io.dicom.header.DataSet;
import org.pwv.core.io.dicom.header.Tag;

/** When each frame of a loop was shown, from the Cine module (PS3.3 C.7.6.5). */
public final class FrameTimes {
  private static final Tag FRAME_TIME = new Tag(0x0018_1063, "DS");
  private static final Tag FRAME_TIME_VECTOR = new Tag(0x0018_1065, "DS");
  private static final Tag FRAME_INCREMENT_POINTER = new Tag(0x0028_0009, "AT");
  private static final Tag CINE_RATE = new Tag(0x0018_0040, "IS");

  private FrameTimes() {}

  /**
   * Seconds since the first frame; empty when the header does not tell. The Recommended Display
   * Frame Rate is not used, since it may be slow motion.
   */
  public static Optional<double[]> secondsOf(DataSet header, int frameCount) {
    Optional<double[]> listed = fromVector(header.numbers(FRAME_TIME_VECTOR), frameCount);
    double[] pointer = header.numbers(FRAME_INCREMENT_POINTER);
    boolean pointsAtFrameTime = pointer.length == 2 && pointer[1] == (FRAME_TIME.code() & 0xffff);
    if (listed.isPresent() && !(pointsAtFrameTime && header.number(FRAME_TIME) > 0)) {
      return listed;
    }
    return DoubleStream.of(header.number(FRAME_TIME) / 1000, 1 / header.number(CINE_RATE))
        .filter(stepS -> stepS > 0 && Double.isFinite(stepS))
        .mapToObj(stepS -> evenly(stepS, frameCount))
        .findFirst();
  }

  /** Each value is the time since the frame before; some writers omit the first, which is zero. */
  private static Optional<double[]> fromVector(double[] incrementsMs, int frameCount) {
    int omitted = frameCount - incrementsMs.length;
    if (frameCount < 2
        || (omitted != 0 && omitted != 1)
        || !Arrays.stream(incrementsMs).allMatch(ms -> ms >= 0 && Double.isFinite(ms))) {
      return Optional.empty();
    }
    double[] timesS = new double[frameCount];
    for (int frame = 1; frame < frameCount; frame++) {
      timesS[frame] = timesS[frame - 1] + incrementsMs[frame - omitted] / 1000;
    }
    return timesS[frameCount - 1] > 0 ? Optional.of(timesS) : Optional.empty();
  }

  private static double[] evenly(double stepS, int frameCount) {
    double[] timesS = new double[frameCount];
    Arrays.setAll(timesS, frame -> frame * stepS);
    return timesS;
  }
}
