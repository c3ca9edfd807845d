package org.pwv.core.ultrasound.doppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.doppler.CoarseSpectrum.Levels;

/** Which cells of one side hold flow, and how bright the flow is about each. */
final class FlowMap {
  /** Velocities that are always lit hold clutter or hum up to this share of the contrast. */
  private static final double BRIGHTEST_CLUTTER = 0.4;

  /** Flow that is cut off or wrapped lights both edges more brightly than this share. */
  private static final double BRIGHTEST_HISS = 0.2;

  /** The bright grains of hiss rise this many times as far over the noise as its dim cells. */
  private static final double HISS_GRAINS = 1.5;

  /** Clutter from the walls is brightest within so many cells of the baseline. */
  private static final int CLUTTER_CELLS = 6;

  /** The blurred edge of steady flow is dim and always lit too, for up to so many cells. */
  private static final int EDGE_CELLS = 5;

  /** Speckle opens gaps of up to so many cells in faint flow. */
  private static final int WIDEST_GAP_CELLS = 2;

  /** A pulse slows to under this share of its peak. Lettering and wrapped flow stay far out. */
  private static final double SLOWEST_SHARE = 0.55;

  /** The feet of a pulse come this near to its top; a label stays farther from the flow. */
  private static final double HIGHEST_FEET_SHARE = 0.78;

  /** A brief patch that hangs from the edge has wrapped, unless it comes this near the baseline. */
  private static final double DEEPEST_WRAP_SHARE = 0.2;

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

  /** The cells at the strip's edge, of which ticks or an ECG may hide the last. */
  private static final int RIM_CELLS = 3;

  private final CoarseSpectrum coarse;
  private final MirrorImage mirror;
  private final double[] oppositeQuiet;
  private final Levels levels;
  private final double[] quiet;
  private final int[] floor;
  private final int[] hiss;
  private final boolean[][] detached;

  FlowMap(CoarseSpectrum coarse, CoarseSpectrum opposite, Levels levels, BeatTimescale timescale) {
    this.coarse = coarse;
    mirror = new MirrorImage(coarse, opposite, levels);
    this.levels = levels;
    oppositeQuiet = opposite.quantiles(Levels.QUIET_SHARE);
    quiet = coarse.quantiles(Levels.QUIET_SHARE);
    floor = IntStream.range(0, coarse.size()).map(this::findFloor).toArray();
    hiss = IntStream.range(0, steps()).map(step -> findHiss(step, opposite)).toArray();
    detached = new boolean[steps()][coarse.size()];
    markDetached(timescale.periodS() / timescale.secondsPerColumn() / coarse.stride());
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

  /** The brightness that flow must have at this step, whatever its velocity. */
  double aboveHiss(int step) {
    return levels.noise() + HISS_GRAINS * (hiss[step] - levels.noise()) + levels.faintest();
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
    int lit = 0;
    for (int cell = Math.max(0, floor.length - RIM_CELLS); cell < floor.length; cell++) {
      int light = coarse.cells()[step][cell];
      lit += light > floor[cell] + levels.faintest() && light > aboveHiss(step) ? 1 : 0;
    }
    return lit > RIM_CELLS / 2;
  }

  /** The brightness over the noise at the far edge of the strip, clear of its ticks. */
  double lightAtEdge(int column) {
    return floor.length > RIM_CELLS
        ? coarse.cells()[column / coarse.stride()][floor.length - RIM_CELLS] - levels.noise()
        : 0;
  }

  MirrorImage mirror() {
    return mirror;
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
      double light = pulsing(step, cell) - levels.faintest();
      sum += light > 0 && !detached[step][cell] ? cell * light : 0;
    }
    return sum;
  }

  /**
   * For each cell of a step, the brightness over the floor of the flow whose edge may lie there:
   * the brightest a little slower, earlier or later. So a jet that fades with speed or with
   * breathing is traced to its end, while a fringe counts against the bright flow under it, and a
   * mirror image against the flow that it mirrors.
   */
  double[] flowLight(int step) {
    int[] brightest = new int[floor.length];
    for (int near = Math.max(0, step - FLANK_STEPS);
        near < Math.min(steps(), step + FLANK_STEPS + 1);
        near++) {
      raise(brightest, coarse.cells()[near]);
    }
    int[] outshining = nextBrighterBelow(brightest);
    double[] light = new double[floor.length];
    for (int cell = 0; cell < light.length; cell++) {
      double own = MEAN_OVER_BRIGHTEST * brightestUnder(brightest, outshining, cell);
      light[cell] =
          Numbers.greater(
              own < levels.brightest() ? own : levels.brightest(),
              mirror.fromOtherSide(step, cell) / EnvelopeTracer.USUAL_THRESHOLD);
    }
    return light;
  }

  private static void raise(int[] brightest, int[] cells) {
    for (int cell = 0; cell < brightest.length; cell++) {
      brightest[cell] = Math.max(brightest[cell], cells[cell]);
    }
  }

  /** For each cell, the nearest slower one that is brighter, or -1. */
  private static int[] nextBrighterBelow(int[] cells) {
    int[] next = new int[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int other = cell - 1;
      while (other >= 0 && cells[other] <= cells[cell]) {
        other = next[other];
      }
      next[cell] = other;
    }
    return next;
  }

  /** The weight falls with depth, so only a cell that outshines all nearer ones can count. */
  private double brightestUnder(int[] brightest, int[] outshining, int cell) {
    double fringe = Numbers.greater(BLUR_CELLS, FRINGE_SHARE * cell);
    double halo = Numbers.greater(fringe + 1, HALO_SHARE * cell);
    int deepest = Math.max(0, cell - (int) halo);
    double most = 0;
    for (int under = cell; under >= deepest; under = outshining[under]) {
      int depth = cell - under;
      double weight = depth <= fringe ? 1 : (halo - depth) / (halo - fringe);
      most = Numbers.greater(weight * (brightest[under] - floor[cell]), most);
    }
    return most;
  }

  /** The brightness over the floor in the cells just under an envelope, clear of its blur. */
  double lightUnder(int column, double extent) {
    int cell = (int) Math.max(0, Math.min(floor.length - 1, extent / coarse.height() - BLUR_CELLS));
    return coarse.cells()[column / coarse.stride()][cell] - floor[cell];
  }

  private double pulsing(int step, int cell) {
    return coarse.cells()[step][cell] - quiet[cell];
  }

  private boolean isLit(int step, int cell) {
    int light = coarse.cells()[step][cell];
    return light > floor[cell] + levels.faintest()
        && light > floor[cell] + mirror.fromOtherSide(step, cell)
        && light > aboveHiss(step)
        && light > mirror.aboveWrapped(step, cell);
  }

  /** Strong flow overloads a receiver, which then lights all velocities dimly, on both sides. */
  private int findHiss(int step, CoarseSpectrum opposite) {
    if (Math.min(coarse.size(), opposite.size()) < 2 * RIM_CELLS) {
      return 0;
    }
    // Jets seldom reach the fastest sixth of a side, and a margin may take much of a short side.
    int own = median(coarse.cells()[step], 5 * coarse.size() / 6);
    int other = median(opposite.cells()[step], 0);
    // A side that is full of flow cannot show that a jet's faint tip on this one is hiss.
    boolean isHiss = Math.max(own, other) < levels.noise() + BRIGHTEST_HISS * levels.brightest();
    return isHiss ? Math.min(own, other) : 0;
  }

  private static int median(int[] cells, int from) {
    int[] counts = new int[256];
    for (int cell = from; cell < cells.length; cell++) {
      counts[cells[cell]]++;
    }
    int level = 0;
    for (int upTo = counts[0]; upTo <= (cells.length - from) / 2; upTo += counts[level]) {
      level++;
    }
    return level;
  }

  private int findFloor(int cell) {
    int near =
        Numbers.argMax(
            quiet, Math.max(0, cell - EDGE_CELLS), Math.min(quiet.length, cell + EDGE_CELLS + 1));
    double steady = quiet[near] - levels.noise();
    boolean isOnBothSides =
        near < Math.min(CLUTTER_CELLS, oppositeQuiet.length)
            && oppositeQuiet[near] - levels.noise() > MirrorImage.BRIGHTEST_SHARE * steady;
    if (isOnBothSides && steady < BRIGHTEST_CLUTTER * levels.brightest()) {
      // Clutter flickers, and only what outshines the brightest of it is flow.
      return (int) (levels.noise() + Math.max(0, steady));
    }
    boolean isSteadyFlow = steady > BRIGHTEST_CLUTTER * levels.contrast();
    return (int) (isSteadyFlow ? levels.noise() : Math.max(levels.noise(), quiet[cell]));
  }

  /** Marks each lit patch that neither comes near the baseline, nor lasts, nor tops a pulse. */
  private void markDetached(double stepsABeat) {
    int size = floor.length;
    boolean[] seen = new boolean[steps() * size];
    int[] found = new int[seen.length];
    var floating = new ArrayList<int[]>();
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start] && isLit(start / size, start % size)) {
        int[] patch = Arrays.copyOf(found, flood(start, seen, found));
        IntSummaryStatistics cells = Arrays.stream(patch).map(at -> at % size).summaryStatistics();
        double beats = (Arrays.stream(patch).max().orElseThrow() - start) / (size * stepsABeat);
        boolean isAtEdge = cells.getMax() >= size - RIM_CELLS;
        double slowest = isAtEdge && beats < 1 ? DEEPEST_WRAP_SHARE : SLOWEST_SHARE;
        if (cells.getMin() > EDGE_CELLS + slowest * (cells.getMax() - EDGE_CELLS)
            && (beats < 2 || isAtEdge)) {
          mark(patch, true);
          if (!isAtEdge) {
            floating.add(patch);
          }
        }
      }
    }
    // The thin flanks of a hollow pulse may fade out, and leave its top floating over its feet.
    floating.stream().filter(this::topsFlow).toList().forEach(patch -> mark(patch, false));
  }

  private boolean topsFlow(int[] patch) {
    int size = floor.length;
    int lowest = Arrays.stream(patch).map(at -> at % size).min().orElseThrow();
    return Arrays.stream(patch)
        .map(at -> at / size)
        .distinct()
        .anyMatch(step -> reach(step) > HIGHEST_FEET_SHARE * lowest * coarse.height());
  }

  private void mark(int[] patch, boolean isDetached) {
    for (int at : patch) {
      detached[at / floor.length][at % floor.length] = isDetached;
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
