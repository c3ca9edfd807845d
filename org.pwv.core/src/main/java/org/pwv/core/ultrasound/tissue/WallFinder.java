package org.pwv.core.ultrasound.tissue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pwv.core.UnmeasurableException;
import org.pwv.core.recording.VelocityLoop;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/**
 * Finds the artery by its motion: of all the bands of tissue with a quiet gap between them, the two
 * that move most against each other. Grey levels play no part, since colour hides them.
 */
final class WallFinder {
  /** About a scan line, over which even a tilted wall keeps to its rows. */
  private static final double STRIP_MM = 1.5;

  /** Half the length of a pulse of ultrasound, below which rows are not independent. */
  private static final double SMOOTHING_MM = 0.15;

  /** A radial artery has twice this. */
  private static final double NARROWEST_LUMEN_MM = 1;

  /** How far a wall may move outward and still have its whole depth in its region. */
  private static final double EXCURSION_MM = 1.5;

  private static final int MOST_BANDS = 10;

  /** A far wall that rests on bone still moves this share as much as the near one. */
  private static final double WEAKEST_BAND = 0.08;

  /** Even a lumen full of colour noise moves less than this share as much as its walls. */
  private static final double QUIET_SHARE = 0.5;

  /** A region starts where motion reaches this share of its wall's; later if blood is coloured. */
  private static final double EDGE_SHARE = 0.15;

  private static final double EDGE_SHARE_IN_COLOUR = 0.75;
  private static final double COLOURED_LUMEN = 0.15;

  /** An artery bends by less than this within a colour box. */
  private static final double STRAIGHTNESS_MM = 1.5;

  /** Bands that correlate above this move together, unless they differ by the share below. */
  private static final double IN_STEP = 0.5;

  private static final double LEAST_DISTENSION = 0.5;

  /** The two regions of an artery. */
  record Walls(WallRegion near, WallRegion far) {}

  private record Edges(double column, double nearRow, double farRow, double[] distension) {}

  private final VelocityLoop loop;
  private final double[] velocities;
  private final OptionalDouble lumenRow;

  /** The lumen's row, where it is given, is a row of the grid. */
  WallFinder(VelocityLoop loop, OptionalDouble lumenRow) {
    this.loop = loop;
    this.lumenRow = lumenRow;
    velocities = loop.scale().velocities();
  }

  Walls find(Stretch columns, double depthMm) throws UnmeasurableException {
    int width =
        (int)
            Math.max(
                1, Math.min(columns.size() / 2.0, Math.rint(STRIP_MM / loop.grid().cellWidthMm())));
    int strips = columns.size() / width;
    List<Edges> found = new ArrayList<>();
    for (int strip = 0; strip < strips; strip++) {
      int from = columns.from() + strip * width;
      edgesOf(new Stretch(from, from + width)).ifPresent(found::add);
    }
    if (found.size() < Math.max(2, strips / 3) || !isArtery(found)) {
      throw UnmeasurableException.because(
          TissueCode.NO_WALLS,
          "no two walls move against each other with a lumen between them; record with the box over"
              + " both walls in long axis, or set the wall regions");
    }
    int rows = (int) Math.ceil((depthMm + EXCURSION_MM) / loop.grid().cellHeightMm());
    return new Walls(fit(found, Edges::nearRow, rows, -1), fit(found, Edges::farRow, rows, 1));
  }

  /** An artery's walls are two straight lines, and move apart with each beat. */
  private boolean isArtery(List<Edges> found) {
    WallRegion near = fit(found, Edges::nearRow, 1, -1);
    WallRegion far = fit(found, Edges::farRow, 1, 1);
    double slack = STRAIGHTNESS_MM / loop.grid().cellHeightMm();
    List<double[]> onWalls =
        found.stream()
            .filter(edges -> Math.abs(edges.nearRow - near.innerRow(edges.column)) <= slack)
            .filter(edges -> Math.abs(edges.farRow - far.innerRow(edges.column)) <= slack)
            .map(Edges::distension)
            .toList();
    return onWalls.size() >= Math.max(2, found.size() / 2)
        && Distension.isArterial(onWalls, loop.durationS() / loop.frames().length);
  }

  /** Tissue that moves as one, with a dark gap in it, is no vessel. */
  private static boolean moveApart(double[] near, double[] far) {
    return Distension.correlation(near, far, 0) < IN_STEP
        || motion(Numbers.difference(near, far))
            > LEAST_DISTENSION * Math.max(motion(near), motion(far));
  }

  private Optional<Edges> edgesOf(Stretch strip) {
    double[][] traces = traces(strip);
    double[] motion =
        Filters.gaussian(
            Arrays.stream(traces).mapToDouble(WallFinder::motion).toArray(),
            SMOOTHING_MM / loop.grid().cellHeightMm());
    int[] bands = strongestRows(motion);
    return Arrays.stream(bands)
        .boxed()
        .flatMap(near -> Arrays.stream(bands).mapToObj(far -> new Stretch(near, far)))
        .filter(between -> canBeLumen(between, motion))
        .max(
            Comparator.comparingDouble(
                pair -> motion(Numbers.difference(traces[pair.from()], traces[pair.to()]))))
        .filter(pair -> moveApart(traces[pair.from()], traces[pair.to()]))
        .map(
            pair ->
                edges(
                    strip,
                    pair,
                    motion,
                    Numbers.difference(traces[pair.from()], traces[pair.to()])));
  }

  /** The mean velocity of each row through time, with zero where it has no colour. */
  private double[][] traces(Stretch strip) {
    double[][] traces = new double[loop.grid().rows()][loop.frames().length];
    int columns = loop.grid().columns();
    for (int frame = 0; frame < loop.frames().length; frame++) {
      byte[] levels = loop.frames()[frame];
      for (int row = 0; row < traces.length; row++) {
        double sum = 0;
        for (int cell = row * columns + strip.from(); cell < row * columns + strip.to(); cell++) {
          sum += levels[cell] == VelocityLoop.NO_COLOUR ? 0 : velocities[levels[cell] & 0xff];
        }
        traces[row][frame] = sum / strip.size();
      }
    }
    return traces;
  }

  /** The size of what carries over from frame to frame, beyond what noise would by chance. */
  private static double motion(double[] trace) {
    double mean = Numbers.mean(trace);
    double carried = 0;
    double total = 0;
    for (int i = 1; i < trace.length; i++) {
      carried += (trace[i] - mean) * (trace[i - 1] - mean);
      total += (trace[i] - mean) * (trace[i] - mean);
    }
    return Math.sqrt(Math.max(0, carried - 3 * total / Math.sqrt(trace.length)) / trace.length);
  }

  /** The peaks of motion, each at least a lumen's width from any stronger one. */
  private int[] strongestRows(double[] motion) {
    int reach = (int) Math.max(1, NARROWEST_LUMEN_MM / loop.grid().cellHeightMm());
    double least = WEAKEST_BAND * Numbers.max(motion);
    return IntStream.range(0, motion.length)
        .filter(row -> motion[row] > least)
        .filter(
            row ->
                Numbers.argMax(
                        motion, Math.max(0, row - reach), Math.min(motion.length, row + reach + 1))
                    == row)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -motion[row]))
        .limit(MOST_BANDS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean canBeLumen(Stretch between, double[] motion) {
    double given = lumenRow.orElse(between.from() + 0.5);
    return between.from() < given
        && given < between.to()
        && Numbers.min(between.of(motion))
            < QUIET_SHARE * Math.min(motion[between.from()], motion[between.to()]);
  }

  /** The lumen is the longest quiet run between the two bands, or the one with the given row. */
  private Edges edges(Stretch strip, Stretch between, double[] motion, double[] distension) {
    double quiet = QUIET_SHARE * Math.min(motion[between.from()], motion[between.to()]);
    Stretch lumen =
        Stretch.where(between.to(), row -> row > between.from() && motion[row] < quiet).stream()
            .max(
                Comparator.comparing(
                        (Stretch run) ->
                            lumenRow.stream().anyMatch(row -> run.from() <= row && row < run.to()))
                    .thenComparingInt(Stretch::size))
            .orElseThrow();
    int centre = (lumen.from() + lumen.to()) / 2;
    double share = isColoured(strip, centre) ? EDGE_SHARE_IN_COLOUR : EDGE_SHARE;
    return new Edges(
        (strip.from() + strip.to() - 1) / 2.0,
        edge(motion, centre, -1, share * motion[between.from()]),
        edge(motion, centre, 1, share * motion[between.to()]),
        distension);
  }

  private static int edge(double[] motion, int centre, int outward, double least) {
    int row = centre;
    while (motion[row] < least) {
      row += outward;
    }
    return row;
  }

  private boolean isColoured(Stretch strip, int row) {
    int column = (strip.from() + strip.to()) / 2;
    int frames = loop.frames().length;
    return IntStream.range(0, frames)
            .filter(f -> loop.level(f, column, row) != VelocityLoop.NO_COLOUR)
            .count()
        > COLOURED_LUMEN * frames;
  }

  /** Theil and Sen's line, which a few strips that found something else cannot move. */
  private static WallRegion fit(
      List<Edges> edges, ToDoubleFunction<Edges> row, int rows, int outward) {
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int i = 0; i < edges.size(); i++) {
      for (Edges later : edges.subList(i + 1, edges.size())) {
        slopes.add(
            (row.applyAsDouble(later) - row.applyAsDouble(edges.get(i)))
                / (later.column - edges.get(i).column));
      }
    }
    double slope = Numbers.median(slopes.build().toArray());
    double atZero =
        Numbers.median(
            edges.stream().mapToDouble(e -> row.applyAsDouble(e) - slope * e.column).toArray());
    return new WallRegion(atZero, slope, rows, outward);
  }
}
