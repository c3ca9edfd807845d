package org.pwv.core.ultrasound.find;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.Numbers;
import org.pwv.core.signal.Stretch;

/** What each row of a screen holds between two columns, and where a strip's rows end. */
final class RowProfiles {
  /** Each is shorter than a heartbeat, and wider than a label's letters. */
  static final int SEGMENTS = 16;

  /** Steps are capped, so that outlines and letters weigh no more than speckle. */
  private static final int STEP_CAP = 24;

  /** Capped at this, a noise floor counts for as much as the flow. */
  private static final int FLOOR_STEP_CAP = 4;

  /** The mean step, in grey levels, of the faintest noise floor that outlasts compression. */
  private static final double FAINTEST_FLOOR = 0.3;

  /** At the strip's edge, what is inside falls at once to less than this share. */
  private static final double EDGE_FALL = 0.35;

  /** Until an edge it has kept this share, whereas a peak tapers. */
  private static final double UNTAPERED = 0.6;

  /** Flat-topped jets end together too, but even they lose less than this share so quickly. */
  private static final double AT_ONCE = 0.5;

  /** Less of a row than this is a calliper, a letter or one tall peak. */
  private static final double TELLING_SHARE = 0.04;

  /** A line across this much of the strip is its axis or frame. */
  private static final double RULED_SHARE = 0.8;

  /** Ticks a second apart mark more than this share of the segments. */
  private static final double TICKED_SHARE = 0.35;

  /** A menu or a rectangular image begins with this much of a row at once; a peak with a tip. */
  private static final double BLOCK_SHARE = 0.3;

  /** Steps across and down differ by more than this in texture that has a direction. */
  private static final double DIRECTED = 1.1;

  private static final double PLAINLY_DIRECTED = 1.4;

  private final int height;
  private final int reach;
  private final double[] solid;
  private final double[] bright;
  private final double[] marked;
  private final double[] across;
  private final double[] down;
  private final double[] floor;
  private final double[][] levelBySegment;
  private final double[][] litBySegment;
  private final double[][] solidBySegment;

  RowProfiles(DrawnMarks ink, Stretch columns) {
    height = ink.height();
    reach = ink.solidReach();
    solid = new double[height];
    bright = new double[height];
    marked = new double[height];
    floor = new double[height];
    levelBySegment = new double[height][SEGMENTS];
    litBySegment = new double[height][SEGMENTS];
    solidBySegment = new double[height][SEGMENTS];
    double[] stepsAcross = new double[height];
    double[] stepsDown = new double[height];
    double each = 1.0 / columns.size();
    for (int y = 0; y < height; y++) {
      double[] roughness = new double[SEGMENTS];
      var marks = new BitSet();
      for (int x = columns.from(); x < columns.to(); x++) {
        int segment = (x - columns.from()) * SEGMENTS / columns.size();
        int step = ink.changeAcross(x, y);
        roughness[segment] += Math.min(FLOOR_STEP_CAP, step) * each * SEGMENTS;
        levelBySegment[y][segment] += ink.level(x, y) * each * SEGMENTS;
        litBySegment[y][segment] += ink.isLit(x, y) ? each * SEGMENTS : 0;
        if (ink.level(x, y) > DrawnMarks.BRIGHT) {
          bright[y] += each;
          marks.set(segment);
        }
        if (ink.isSolid(x, y)) {
          solid[y] += each;
          solidBySegment[y][segment] += each * SEGMENTS;
          stepsAcross[y] += Math.min(STEP_CAP, step) * each;
          stepsDown[y] += Math.min(STEP_CAP, ink.changeDown(x, y)) * each;
        }
      }
      marked[y] = (double) marks.cardinality() / SEGMENTS;
      floor[y] = Numbers.quantile(roughness, 0.25);
    }
    across = Filters.gaussian(stepsAcross, ink.stroke());
    down = Filters.gaussian(stepsDown, ink.stroke());
  }

  /** The share of a row that is solid. */
  double solid(int y) {
    return at(solid, y);
  }

  /** The mean level of one segment of a row; zero beyond the screen. */
  double level(int y, int segment) {
    return y < 0 || y >= height ? 0 : levelBySegment[y][segment];
  }

  /** The share of each segment of a row that is lit, from left to right. */
  double[] litBySegment(int y) {
    return litBySegment[y];
  }

  /** Whether solid ink recurs along a row, as heartbeats do, and is not all in one place. */
  boolean isSpread(int y) {
    int[] inked = IntStream.range(0, SEGMENTS).filter(i -> solidBySegment[y][i] > 0).toArray();
    return inked.length > 1 && inked[inked.length - 1] - inked[0] >= SEGMENTS / 3;
  }

  /** How much more a row's solid ink changes across than down, in grey levels a pixel. */
  double streakiness(int y) {
    return across[y] - down[y];
  }

  /** A spectrum is streaked from top to bottom, since each column is computed anew. */
  boolean isStreaked(int y) {
    return across[y] > DIRECTED * down[y];
  }

  /** More so than the upright strokes of letters make a row. */
  boolean isPlainlyStreaked(int y) {
    return across[y] > PLAINLY_DIRECTED * down[y];
  }

  /** Tissue is layered, since a beam is wider than its pulse is long. */
  boolean isLayered(int y) {
    return down[y] > DIRECTED * across[y];
  }

  /** Whether a menu, a panel or a rectangular image begins at this row. */
  boolean startsBlock(int y, int step) {
    double least = solid(y - reach * step) + BLOCK_SHARE;
    return solid(y - reach * step) < TELLING_SHARE
        && IntStream.rangeClosed(0, height / 40).allMatch(i -> solid(y + i * step) > least);
  }

  /** How far a peak too thin to be solid may reach beyond the last row that is. */
  int headroom() {
    return height / 16;
  }

  /** Whether this row is a ruled line that no flow crosses. */
  boolean isFrame(int y, int step) {
    return isRuled(y, step) && !isSpread(Math.max(0, Math.min(height - 1, y + 3 * reach * step)));
  }

  /**
   * The strip's last row in one direction. A drawn edge decides; without one, the strip takes the
   * empty rows up to the next thing on the screen.
   *
   * @param lastEcho the last row that surely shows the strip's echoes
   * @param step 1 for down, -1 for up
   */
  int edgeBeyond(int lastEcho, int step) {
    int headroom = headroom();
    double leastSolid = 1;
    double leastBright = 1;
    int firstLabel = -1;
    int y = Math.max(0, Math.min(height - 1, lastEcho - 2 * reach * step));
    for (; y + step >= 0 && y + step < height; y += step) {
      int beyond = (y - lastEcho) * step;
      if (cutsFlow(y, step) && fallsAtOnce(y, step)) {
        return Math.max(0, Math.min(height - 1, y + (reach - 1) * step));
      }
      if ((endsFloor(y, step) && (beyond > 2 * reach || fallsAtOnce(y, step)))
          || (beyond >= 0 && isRuled(y + step, step))) {
        return y;
      }
      if (beyond <= 0) {
        continue;
      }
      leastSolid = Math.min(leastSolid, solid[y]);
      leastBright = Math.min(leastBright, bright[y]);
      if (startsImage(y, step, leastSolid)) {
        y =
            Math.max(
                0, Math.min(height - 1, lastEcho + Math.max(beyond - reach, 2 * reach) * step));
        break;
      }
      // Close to the echoes a label may be a calliper's, so only a trace counts there.
      double rise = beyond > headroom ? TELLING_SHARE : BLOCK_SHARE / 2;
      if (firstLabel < 0
          && (bright[y + step] > leastBright + rise
              || (beyond > headroom && startsTicks(y + step, step)))) {
        firstLabel = Math.max(0, lastEcho + Math.max(beyond - 1, headroom) * step);
      }
    }
    return firstLabel >= 0 && (y - firstLabel) * step > 0 ? firstLabel : y;
  }

  private boolean cutsFlow(int y, int step) {
    double inside = solid(y - step);
    // Rounded peaks of one height end nearly together too, but they have tapered on the way.
    double deeper = solid(y - headroom() * step);
    return inside > TELLING_SHARE
        && inside < RULED_SHARE
        && inside > UNTAPERED * Math.max(deeper, solid(y - 2 * reach * step))
        && deeper > UNTAPERED * inside
        && solid(y + 2 * step) < EDGE_FALL * inside
        && solid(y + reach * step) < EDGE_FALL * EDGE_FALL * inside;
  }

  /** Whether most of the light that is lost about a row is lost within a line's thickness. */
  private boolean fallsAtOnce(int y, int step) {
    int stroke = reach / 2;
    double steepest =
        IntStream.rangeClosed(-reach, 2 * reach)
            .map(i -> y + i * step)
            .mapToDouble(row -> level(row - stroke * step) - level(row + stroke * step))
            .max()
            .orElseThrow();
    return steepest > AT_ONCE * (level(y - 2 * reach * step) - level(y + 3 * reach * step));
  }

  private double level(int y) {
    return IntStream.range(0, SEGMENTS).mapToDouble(segment -> level(y, segment)).sum() / SEGMENTS;
  }

  private boolean endsFloor(int y, int step) {
    double inside = median(floor, y, -step, 2 * reach);
    double deeper = median(floor, y - 2 * reach * step, -step, 4 * reach);
    return Math.min(inside, deeper) > FAINTEST_FLOOR
        && inside > UNTAPERED * deeper
        && at(floor, y + step) < EDGE_FALL * inside
        && median(floor, y + step, step, 3 * reach) < EDGE_FALL * inside;
  }

  /** Ticks are small, but stand all along the time axis, and are taller than a grid's dots. */
  private boolean startsTicks(int y, int step) {
    return at(marked, y - reach * step) < TICKED_SHARE / 2
        && IntStream.range(0, reach).allMatch(i -> at(marked, y + i * step) > TICKED_SHARE);
  }

  private boolean isRuled(int y, int step) {
    return at(bright, y) > RULED_SHARE && at(bright, y - 2 * reach * step) < RULED_SHARE / 2;
  }

  private boolean startsImage(int y, int step, double leastSolid) {
    int rows = height / 20;
    double ahead = median(solid, y, step, rows);
    long layered =
        IntStream.range(0, rows)
            .map(i -> y + i * step)
            .filter(row -> row >= 0 && row < height && isLayered(row))
            .count();
    return solid[y] > 0
        && ahead > TELLING_SHARE
        && (ahead > leastSolid + TELLING_SHARE || 2 * layered > rows);
  }

  private static double median(double[] profile, int from, int step, int rows) {
    double[] values = new double[Math.max(1, rows)];
    Arrays.setAll(values, i -> at(profile, from + i * step));
    return Numbers.median(values);
  }

  private static double at(double[] profile, int y) {
    return y < 0 || y >= profile.length ? 0 : profile[y];
  }
}
