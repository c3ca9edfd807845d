package org.pwv.core.ultrasound.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pwv.core.imaging.Box;
import org.pwv.core.io.dicom.Region;
import org.pwv.core.recording.Mode;
import org.pwv.core.status.Status;
import org.pwv.core.ultrasound.screen.ScreenCode;

/**
 * A strip as the Sequence of Ultrasound Regions describes it (PS3.3 C.8.5.5).
 *
 * @param region the one that gives the scales, where several make up the box
 * @param sweepX where in the box the header puts a sweep's oldest column; or 0
 */
public record StatedStrip(Mode mode, Box box, Region region, int sweepX) {

  /** No scanner shows more at once, and each costs a pass over the frames. */
  private static final int MOST_STRIPS = 4;

  /** Regions of one strip state its scales alike, but for rounding. */
  private static final double SAME_SCALE = 0.002;

  /** The strips of an image from the top down, each made of all its regions. */
  public static List<StatedStrip> allOf(List<Region> regions) {
    List<StatedStrip> parts =
        regions.stream()
            .filter(region -> !region.box().isEmpty())
            .flatMap(
                r ->
                    modeOf(r)
                        .map(mode -> new StatedStrip(mode, r.box(), r, sweepLineOf(r)))
                        .stream())
            .sorted(
                Comparator.comparingInt((StatedStrip part) -> part.box.top())
                    .thenComparingInt(part -> part.box.left()))
            .toList();
    var strips = new ArrayList<StatedStrip>();
    for (StatedStrip part : parts) {
      Optional<StatedStrip> whole = strips.stream().filter(s -> s.continuesIn(part)).findFirst();
      if (whole.isPresent()) {
        strips.set(strips.indexOf(whole.get()), whole.get().with(part));
      } else if (strips.size() < MOST_STRIPS) {
        strips.add(part);
      }
    }
    return strips;
  }

  double secondsPerColumn() {
    return region.x().step(Region.UNIT_SECONDS);
  }

  /** In mm or m/s. The sign of Delta Y is ignored, since scanners disagree on it. */
  double unitsPerRow() {
    return mode == Mode.M_MODE
        ? 10 * region.y().step(Region.UNIT_CM)
        : region.y().step(Region.UNIT_CM_PER_S) / 100;
  }

  /** What the header says that the user should know. */
  Status cautions() {
    Status status = Status.OK;
    if (region.dataType() == Region.TYPE_CW_DOPPLER) {
      status =
          status.caution(
              ScreenCode.CONTINUOUS_WAVE,
              "continuous-wave Doppler shows the fastest flow anywhere along the beam");
    }
    if (secondsPerColumn() > 0 && region.x().delta() < 0) {
      status =
          status.caution(
              ScreenCode.TIME_RUNS_LEFT,
              "the file says that time runs to the left, but it is read to the right (if the picture is mirrored, export it again)");
    }
    return status;
  }

  /**
   * In a region flagged as sweeping, a reference pixel at 0 s marks the first frame's newest column
   * (PS3.3 C.8.5.5.1.16.7).
   */
  private static int sweepLineOf(Region region) {
    double newest = region.x().referencePixel();
    boolean isInside = newest > 0 && newest < region.box().width() - 1;
    boolean isOrigin = !(Math.abs(region.x().referenceValue()) > 0);
    // Scanners that count from the image's corner give the region's left edge.
    return region.sweeps() && isOrigin && isInside && newest != region.box().left()
        ? (int) newest + 1
        : 0;
  }

  private static Optional<Mode> modeOf(Region region) {
    boolean timed =
        region.x().unit() == Region.UNIT_SECONDS && region.spatialFormat() < Region.FORMAT_WAVEFORM;
    boolean spectral =
        region.dataType() == Region.TYPE_PW_DOPPLER || region.dataType() == Region.TYPE_CW_DOPPLER;
    if (region.spatialFormat() == Region.FORMAT_SPECTRAL
        || (timed && (region.y().unit() == Region.UNIT_CM_PER_S || spectral))) {
      return Optional.of(Mode.DOPPLER);
    }
    if (region.spatialFormat() == Region.FORMAT_M_MODE
        || (timed && region.y().unit() == Region.UNIT_CM)) {
      return Optional.of(Mode.M_MODE);
    }
    return Optional.empty();
  }

  /** Whether a region lies over this one, or beside, above or below it on the same axes. */
  private boolean continuesIn(StatedStrip part) {
    Box shared = box.intersection(part.box);
    boolean uncalibrated = Double.isNaN(unitsPerRow()) || Double.isNaN(part.unitsPerRow());
    boolean sameScales =
        alike(secondsPerColumn(), part.secondsPerColumn())
            && alike(unitsPerRow(), part.unitsPerRow());
    boolean overlaid = shared.width() > 2 && shared.height() > 2;
    if (mode != part.mode || !(sameScales || (uncalibrated && overlaid))) {
      return false;
    }
    boolean beside =
        shared.height() >= box.height() - 2 && shared.width() > -box.union(part.box).width() / 8;
    boolean stacked = shared.width() >= box.width() - 2 && shared.height() >= -2;
    return overlaid || beside || (stacked && sharesZeroWith(part));
  }

  private boolean sharesZeroWith(StatedStrip part) {
    for (double zero : StatedBaseline.candidates(region)) {
      for (double other : StatedBaseline.candidates(part.region)) {
        if (Math.abs(zero - other) <= 2 && (zero != 0 || box.top() == 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private StatedStrip with(StatedStrip part) {
    boolean wrapsHere =
        part.box.left() >= box.right() - 2
            && part.timeAt(part.box.left()) < timeAt(box.left()) - secondsPerColumn()
            && part.timeAt(part.box.right()) <= timeAt(box.left()) + 3 * secondsPerColumn();
    return new StatedStrip(
        mode,
        box.union(part.box),
        Double.isNaN(unitsPerRow()) ? part.region : region,
        wrapsHere ? part.box.left() - box.left() : sweepX);
  }

  private double timeAt(int x) {
    Region.Axis axis = region.x();
    return axis.referenceValue()
        + (x - region.box().left() - axis.referencePixel()) * secondsPerColumn();
  }

  private static boolean alike(double scale, double other) {
    return Math.abs(scale / other - 1) < SAME_SCALE;
  }
}
