package org.pwv.core.ultrasound.doppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.doppler.CoarseSpectrum.Levels;

/** Which cells of one side hold flow, and how bright the flow is about each. */
final class FlowMap {
  /** Velocities that are always lit hold clutter or hum up to this share of the contrast. */
  private static final double BRIGHTEST_CLUTTER = 0.4;

  /** The blurred edge of steady flow is dim and always lit too, for up to so many cells. */
  private static final int EDGE_CELLS = 5;

  /** Speckle opens gaps of up to so many cells in faint flow. */
  private static final int WIDEST_GAP_CELLS = 2;

  /** A pulse slows to under this share of its peak. Lettering and wrapped flow stay far out. */
  private static final double SLOWEST_SHARE = 0.55;

  /** The fringe that broadening puts on an envelope is at most this share of its height. */
  private static final double FRINGE_SHARE = 0.15;

  /** Strong flow has a faint halo, of up to this share; a jet reaches farther beyond slow flow. */
  private static final double HALO_SHARE = 0.7;

  /** The cells that the smoothing spreads an edge over. */
  private static final int BLUR_CELLS = 3;

  /** The brightest of a few dozen speckled cells is about a sixth brighter than their mean. */
  private static final double MEAN_OVER_BRIGHTEST = 0.85;

  /** A flank is blurred over less than so many steps, beyond which the flow has its full light. */
  private static final int FLANK_STEPS = 3;

  /** At the usual threshold, this removes a mirror image of up to half the flow's brightness. */
  private static final double MIRROR_WEIGHT = 1.2;

  /** The cells at the strip's edge, of which ticks or an ECG may hide the last. */
  private static final int RIM_CELLS = 3;

  private final CoarseSpectrum coarse;
  private final Levels levels;
  private final double[] quiet;
  private final int[] floor;
  private final boolean[][] detached;

  FlowMap(CoarseSpectrum coarse, Levels levels, Pace pace) {
    this.coarse = coarse;
    this.levels = levels;
    quiet = coarse.quantiles(Levels.QUIET_SHARE);
    floor = IntStream.range(0, coarse.size()).map(this::findFloor).toArray();
    detached = new boolean[steps()][coarse.size()];
    markDetached(pace.periodS() / pace.secondsPerColumn() / coarse.stride());
  }

  CoarseSpectrum coarse() {
    return coarse;
  }

  Levels levels() {
    return levels;
  }

  int steps() {
    return coarse.cells().length;
  }

  /** The brightness of a velocity when it has no flow. */
  int floor(int cell) {
    return floor[cell];
  }

  /** Whether a cell is in or beside something lit that is not flow from this side's baseline. */
  boolean isNearDetached(int step, int cell) {
    boolean[] cells = detached[step];
    return cells[cell]
        || cells[Math.max(0, cell - 1)]
        || cells[Math.min(cells.length - 1, cell + 1)];
  }

  /** Whether anything is lit at the far edge of the strip. */
  boolean isLitAtEdge(int step) {
    return IntStream.range(Math.max(0, floor.length - RIM_CELLS), floor.length)
            .filter(cell -> isLit(step, cell))
            .count()
        > RIM_CELLS / 2;
  }

  /** The number of places up to the fastest flow. */
  int reach(int step) {
    int cell = floor.length;
    while (cell > 0 && (!isLit(step, cell - 1) || detached[step][cell - 1])) {
      cell--;
    }
    return cell * coarse.height();
  }

  /** The light that comes and goes, weighted by its velocity: large for a fast, bright pulse. */
  double moment(int step) {
    double sum = 0;
    for (int cell = 0; cell < floor.length; cell++) {
      sum += detached[step][cell] ? 0 : cell * Math.max(0, pulsing(step, cell) - levels.faintest());
    }
    return sum;
  }

  /**
   * For each cell of a step, the brightness over the floor of the flow whose edge may lie there:
   * the brightest a little slower, earlier or later. So a jet that fades with speed or with
   * breathing is traced to its end, while a fringe counts against the bright flow under it, and a
   * mirror image against the flow that it mirrors.
   */
  double[] flowLight(int step, FlowMap otherSide) {
    int[] brightest = new int[floor.length];
    for (int near = Math.max(0, step - FLANK_STEPS);
        near < Math.min(steps(), step + FLANK_STEPS + 1);
        near++) {
      for (int cell = 0; cell < brightest.length; cell++) {
        brightest[cell] = Math.max(brightest[cell], coarse.cells()[near][cell]);
      }
    }
    double[] light = new double[floor.length];
    for (int cell = 0; cell < light.length; cell++) {
      double most = 0;
      double fringe = Math.max(BLUR_CELLS, FRINGE_SHARE * cell);
      double halo = Math.max(fringe + 1, HALO_SHARE * cell);
      for (int depth = 0; depth <= Math.min(cell, halo); depth++) {
        double weight = depth <= fringe ? 1 : (halo - depth) / (halo - fringe);
        most = Math.max(most, weight * (brightest[cell - depth] - floor[cell]));
      }
      double mirrored = cell < otherSide.floor.length ? otherSide.pulsing(step, cell) : 0;
      light[cell] =
          Math.min(
              levels.contrast(), Math.max(MEAN_OVER_BRIGHTEST * most, MIRROR_WEIGHT * mirrored));
    }
    return light;
  }

  private double pulsing(int step, int cell) {
    return coarse.cells()[step][cell] - quiet[cell];
  }

  private boolean isLit(int step, int cell) {
    return coarse.cells()[step][cell] > floor[cell] + levels.faintest();
  }

  private int findFloor(int cell) {
    int near =
        Numbers.argMax(
            quiet, Math.max(0, cell - EDGE_CELLS), Math.min(quiet.length, cell + EDGE_CELLS + 1));
    boolean isSteadyFlow = quiet[near] > levels.noise() + BRIGHTEST_CLUTTER * levels.contrast();
    return (int) (isSteadyFlow ? levels.noise() : Math.max(levels.noise(), quiet[cell]));
  }

  /** Marks each lit patch that neither comes near the baseline nor lasts for two beats. */
  private void markDetached(double stepsABeat) {
    int size = floor.length;
    boolean[] seen = new boolean[steps() * size];
    int[] patch = new int[seen.length];
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start] && isLit(start / size, start % size)) {
        int count = flood(start, seen, patch);
        var cells = Arrays.stream(patch, 0, count).map(at -> at % size).summaryStatistics();
        int lastStep = Arrays.stream(patch, 0, count).max().orElseThrow() / size;
        if (cells.getMin() > EDGE_CELLS + SLOWEST_SHARE * (cells.getMax() - EDGE_CELLS)
            && (lastStep - start / size < 2 * stepsABeat || cells.getMax() >= size - RIM_CELLS)) {
          Arrays.stream(patch, 0, count).forEach(at -> detached[at / size][at % size] = true);
        }
      }
    }
  }

  /** Lists the lit cells that are joined to one, and gives their number. */
  private int flood(int start, boolean[] seen, int[] patch) {
    int size = floor.length;
    int count = 0;
    patch[count++] = start;
    seen[start] = true;
    for (int next = 0; next < count; next++) {
      int ownStep = patch[next] / size;
      int ownCell = patch[next] % size;
      int lastCell = Math.min(size - 1, ownCell + WIDEST_GAP_CELLS + 1);
      for (int step = Math.max(0, ownStep - 1); step < Math.min(steps(), ownStep + 2); step++) {
        for (int cell = Math.max(0, ownCell - WIDEST_GAP_CELLS - 1); cell <= lastCell; cell++) {
          if (!seen[step * size + cell] && isLit(step, cell)) {
            seen[step * size + cell] = true;
            patch[count++] = step * size + cell;
          }
        }
      }
    }
    return count;
  }
}
