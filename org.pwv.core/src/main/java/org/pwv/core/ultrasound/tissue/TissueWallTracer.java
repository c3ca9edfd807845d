package org.pwv.core.ultrasound.tissue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.SignalCode;
import org.pwv.core.signal.Stretch;

/** Turns a colour loop whose scales are all known into the wall velocity of each line. */
public final class TissueWallTracer {
  private static final int FEWEST_FRAMES = 10;

  /** Frames repeat by design once this share of the faster ones do. */
  private static final double REPEATED_SHARE = 0.05;

  private final VelocityLoop loop;
  private final VelocityLoop.Grid grid;
  private final WallOptions options;

  private TissueWallTracer(VelocityLoop loop, WallOptions options) {
    this.loop = loop;
    this.options = options;
    grid = loop.grid();
  }

  public static TracedWalls trace(VelocityLoop loop, WallOptions options)
      throws UnmeasurableException {
    VelocityLoop acquired = withoutRepeats(loop);
    if (acquired.frames().length < FEWEST_FRAMES) {
      throw UnmeasurableException.because(
          SignalCode.TOO_FEW_SAMPLES,
          "too few frames: %d that differ; record several beats",
          acquired.frames().length);
    }
    return new TissueWallTracer(acquired, options).trace();
  }

  private TracedWalls trace() throws UnmeasurableException {
    Stretch columns = columns();
    WallFinder.Walls walls = walls(columns);
    ScanLines lines =
        options.lines() > 0
            ? ScanLines.even(columns, options.lines())
            : ScanLines.find(loop, columns);
    double[][] near = velocities(walls.near(), lines.columns(columns));
    double[][] far = velocities(walls.far(), lines.columns(columns));
    double tilt =
        FastMath.atan(
            (walls.near().slope() + walls.far().slope())
                / 2
                * grid.cellHeightMm()
                / grid.cellWidthMm());
    double spacingMm = lines.width() * grid.cellWidthMm() / FastMath.cos(tilt);
    double middle = (columns.from() + columns.to() - 1) / 2.0;
    double[] known =
        Stream.of(near, far)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .toArray();
    VelocityLoop.Scale scale = loop.scale();
    return new TracedWalls(
        loop.timesS(),
        IntStream.range(0, lines.count())
            .mapToDouble(line -> Math.rint(1e4 * line * spacingMm) / 1e4)
            .toArray(),
        near,
        far,
        lines,
        walls.near(),
        walls.far(),
        (walls.far().innerRow(middle) - walls.near().innerRow(middle) - 1)
            * grid.cellHeightMm()
            * FastMath.cos(tilt),
        Math.toDegrees(tilt),
        Arrays.stream(known).filter(v -> v < scale.lowest() || v > scale.highest()).count()
            / (double) known.length);
  }

  private double[][] velocities(WallRegion region, List<Stretch> lines)
      throws UnmeasurableException {
    var sampler = new WallSampler(loop, region, options);
    double stepS = loop.durationS() / loop.frames().length;
    double[][] traces =
        lines.stream()
            .map(line -> WallRepair.unaliased(sampler.trace(line), loop.scale().span(), stepS))
            .toArray(double[][]::new);
    if (Arrays.stream(traces).filter(trace -> Numbers.finite(trace).length >= FEWEST_FRAMES).count()
        < 2) {
      throw UnmeasurableException.because(
          TissueCode.WALL_REGION_MISPLACED,
          "the %s wall's region holds no colour; move it onto the wall",
          region.outward() < 0 ? "near" : "far");
    }
    WallRepair.fillRest(traces);
    return traces;
  }

  private Stretch columns() throws UnmeasurableException {
    Stretch given = options.columns().orElse(new Stretch(grid.box().left(), grid.box().right()));
    var columns =
        new Stretch(
            (int) Math.max(0, Math.ceil(grid.columnAt(given.from()))),
            (int) Math.min(grid.columns(), Math.ceil(grid.columnAt(given.to()))));
    if (columns.size() < 2) {
      throw UnmeasurableException.because(
          TissueCode.WALL_REGION_MISPLACED,
          "the columns that were set miss the colour box, which spans %d to %d; change them",
          grid.box().left(),
          grid.box().right() - 1);
    }
    return columns;
  }

  private WallFinder.Walls walls(Stretch columns) throws UnmeasurableException {
    Optional<WallRegion> near = options.nearRows().map(rows -> region(rows, -1));
    Optional<WallRegion> far = options.farRows().map(rows -> region(rows, 1));
    if (near.isPresent() && far.isPresent()) {
      if (near.get().innerRow(0) >= far.get().innerRow(0)) {
        throw UnmeasurableException.because(
            TissueCode.WALL_REGION_MISPLACED,
            "the near wall's region must lie above the far wall's; change them");
      }
      return new WallFinder.Walls(near.get(), far.get());
    }
    var lumenRow = options.lumenRow().stream().map(grid::rowAt).findAny();
    WallFinder.Walls found = new WallFinder(loop, lumenRow).find(columns, options.depthMm());
    return new WallFinder.Walls(near.orElse(found.near()), far.orElse(found.far()));
  }

  private WallRegion region(Stretch screenRows, int outward) {
    double top = Math.max(0, Math.ceil(grid.rowAt(screenRows.from())));
    double bottom = Math.min(grid.rows() - 1, Math.floor(grid.rowAt(screenRows.to() - 1)));
    return new WallRegion(outward < 0 ? bottom : top, 0, (int) (bottom - top + 1), outward);
  }

  /**
   * Drops the copies that a loop holds when it is stored faster than it was acquired. A wall at
   * rest repeats too, so only frames of fast motion are evidence.
   */
  private static VelocityLoop withoutRepeats(VelocityLoop loop) {
    byte[][] frames = loop.frames();
    double[] speeds = loop.scale().speeds(frames);
    double fast = 0.5 * Numbers.max(speeds);
    int[] moving = IntStream.range(1, frames.length).filter(i -> speeds[i] > fast).toArray();
    if (Arrays.stream(moving).filter(i -> Arrays.equals(frames[i], frames[i - 1])).count()
        <= REPEATED_SHARE * moving.length) {
      return loop;
    }
    int[] fresh =
        IntStream.range(0, frames.length)
            .filter(i -> i == 0 || !Arrays.equals(frames[i], frames[i - 1]))
            .toArray();
    return new VelocityLoop(
        loop.grid(),
        loop.scale(),
        Arrays.stream(fresh).mapToDouble(i -> loop.timesS()[i]).toArray(),
        loop.lossy(),
        loop.picture(),
        Arrays.stream(fresh).mapToObj(i -> frames[i]).toArray(byte[][]::new));
  }
}
