package org.pwv.core.ultrasound.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.imaging.Box;
import org.pwv.core.imaging.Raster;
import org.pwv.core.io.dicom.DicomFile;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** Reads the frames of a colour loop as levels of velocity. */
final class LevelReader {
  private static final int CACHE_BITS = 18;

  /** Enough for several to fall in systole. */
  private static final int SURVEYED_FRAMES = 32;

  /** Compression moves a still colour by fewer levels. */
  private static final int LEAST_LEVEL_CHANGE = 3;

  /** A column of the box has this share of the fullest one's changes; a label has less. */
  private static final double COLUMN_SHARE = 0.25;

  /** A row of a tilted wall crosses at least this share of the box. */
  private static final double ROW_SHARE = 0.1;

  /** Fewer pixels each way are a blinking sign. */
  private static final int SMALLEST_BOX = 4;

  private final DicomFile file;
  private final boolean byStoredValue;
  private final VelocityLoop.Scale scale;
  private final IntToDoubleFunction velocityOf;
  private final int[] cachedPixels = new int[1 << CACHE_BITS];
  private final byte[] cachedLevels = new byte[cachedPixels.length];

  /** The function takes a palette index when {@code byStoredValue}, and otherwise a colour. */
  LevelReader(
      DicomFile file,
      boolean byStoredValue,
      VelocityLoop.Scale scale,
      IntToDoubleFunction velocityOf) {
    this.file = file;
    this.byStoredValue = byStoredValue;
    this.scale = scale;
    this.velocityOf = velocityOf;
    Arrays.fill(cachedPixels, Integer.MIN_VALUE);
  }

  VelocityLoop.Scale scale() {
    return scale;
  }

  byte[] levels(int frame, VelocityLoop.Grid grid) throws UnmeasurableException {
    Box box = grid.box();
    Raster pixels =
        byStoredValue
            ? box.of(new Raster(file.width(), file.height(), file.samples(frame)))
            : file.picture(frame, box);
    byte[] levels = new byte[grid.columns() * grid.rows()];
    int next = 0;
    for (int y = 0; y < box.height(); y += grid.rowStride()) {
      for (int x = 0; x < box.width(); x += grid.columnStride()) {
        levels[next++] = levelOf(pixels.at(x, y));
      }
    }
    return levels;
  }

  /** The part of an area in which velocities change. Outlines, labels and the bar keep still. */
  Box colourBox(Box area) throws UnmeasurableException {
    boolean[] changes = changingPixels(area);
    double[] perColumn = new double[area.width()];
    for (int i = 0; i < changes.length; i++) {
      perColumn[i % area.width()] += changes[i] ? 1 : 0;
    }
    Stretch columns = widestRun(perColumn);
    double[] perRow = new double[area.height()];
    for (int i = 0; i < changes.length; i++) {
      int x = i % area.width();
      perRow[i / area.width()] += changes[i] && x >= columns.from() && x < columns.to() ? 1 : 0;
    }
    var rows = Stretch.where(perRow.length, y -> perRow[y] > ROW_SHARE * columns.size());
    if (columns.size() < SMALLEST_BOX
        || rows.stream().mapToInt(Stretch::size).sum() < SMALLEST_BOX) {
      throw UnmeasurableException.because(
          ColourCode.NO_MOVING_COLOUR,
          "no colour moves in the loop; record with the tissue Doppler box over both walls");
    }
    return new Box(
        area.left() + columns.from(),
        area.top() + rows.get(0).from(),
        area.left() + columns.to(),
        area.top() + rows.get(rows.size() - 1).to());
  }

  /** A dead line or a shadow may interrupt the box, so runs that nearly meet are one. */
  private static Stretch widestRun(double[] counts) {
    double least = COLUMN_SHARE * Numbers.max(counts);
    var runs = new ArrayList<Stretch>();
    for (Stretch run : Stretch.where(counts.length, x -> counts[x] > least)) {
      Stretch last = runs.isEmpty() ? run : runs.get(runs.size() - 1);
      boolean meets =
          !runs.isEmpty() && run.from() - last.to() <= Math.min(run.size(), last.size());
      runs.add(meets ? new Stretch(last.from(), run.to()) : run);
    }
    return runs.stream().max(Comparator.comparingInt(Stretch::size)).orElse(new Stretch(0, 0));
  }

  private boolean[] changingPixels(Box area) throws UnmeasurableException {
    var whole = new VelocityLoop.Grid(area, 1, 1, Double.NaN, Double.NaN);
    byte[] firstSeen = new byte[area.width() * area.height()];
    boolean[] changes = new boolean[firstSeen.length];
    for (int frame : ColourSurvey.spreadFrames(file.frameCount(), SURVEYED_FRAMES)) {
      byte[] levels = levels(frame, whole);
      for (int i = 0; i < levels.length; i++) {
        if (firstSeen[i] == VelocityLoop.NO_COLOUR) {
          firstSeen[i] = levels[i];
        } else if (levels[i] != VelocityLoop.NO_COLOUR) {
          changes[i] |= Math.abs((levels[i] & 0xff) - (firstSeen[i] & 0xff)) >= LEAST_LEVEL_CHANGE;
        }
      }
    }
    return changes;
  }

  private byte levelOf(int pixel) {
    int slot = (pixel * 0x9e37_79b1) >>> (Integer.SIZE - CACHE_BITS);
    if (cachedPixels[slot] != pixel) {
      cachedPixels[slot] = pixel;
      cachedLevels[slot] = (byte) scale.levelOf(velocityOf.applyAsDouble(pixel));
    }
    return cachedLevels[slot];
  }
}
