package org.pwv.core.ultrasound.mmode.spaces;

import java.util.Arrays;
import org.pwv.core.Cancelling;
import org.pwv.core.signal.Filters;
import org.pwv.core.signal.LineFit;
import org.pwv.core.signal.Numbers;
import org.pwv.core.ultrasound.tracing.Band;
import org.pwv.core.ultrasound.tracing.BestPath;

/**
 * Follows walls from column to column, for the most gain at the least movement.
 *
 * @param edges those of the image
 * @param isOneBeat whether the image's last column leads on to its first
 */
public record WallTrack(
    CoarseEchoes image, CoarseEchoes edges, double systoleS, boolean isOneBeat) {
  /** What a plain wall gains in one column. The costs are on this scale. */
  static final int FULL_GAIN = 100;

  /** The fastest wall would cross the strip's depth in this many systoles. */
  private static final double CROSSING_SYSTOLES = 1.5;

  private static final double FULL_SPEED_COST = 2 * FULL_GAIN;

  /** A wall strays from its guide at about half the speed at which it moves. */
  private static final double STRAY_SPEED_FACTOR = 4;

  /** A wall keeps within about this share of the width from where the opposite one puts it. */
  private static final double USUAL_STRAY_SHARE = 0.06;

  /** What that stray costs: less than a faint wall gains. */
  private static final double USUAL_STRAY_COST = 0.15 * FULL_GAIN;

  /** A wall is sought within this many usual strays, which spans an open leaflet's gap. */
  private static final double FARTHEST_STRAYS = 3.5;

  /** Breathing and the sonographer's hand move an artery by up to this share of its width. */
  private static final double DRIFT_SHARE = 0.6;

  /** Speckle leaves edges of about this size. A fainter look leans on its guide. */
  private static final double SPECKLE_LEVELS = 12;

  public WallTrack(CoarseEchoes image, double systoleS, boolean isOneBeat) {
    this(image, image.edges(), systoleS, isOneBeat);
  }

  /** The cost of a wall that is so many rows from where it was expected. */
  static double strayCost(double rows, double width) {
    double strays = rows / Math.max(1, USUAL_STRAY_SHARE * width);
    return USUAL_STRAY_COST * strays * strays;
  }

  double stepCost(double rows) {
    double share = rows / fullStep();
    return FULL_SPEED_COST * share * share;
  }

  /** Overwrites the gains. */
  int[] bestPath(int[][] gains, double costFactor) {
    int pad = isOneBeat ? gains.length / 2 : 0;
    int[][] padded = new int[gains.length + 2 * pad][];
    for (int c = 0; c < padded.length; c++) {
      int[] column = gains[Math.floorMod(c - pad, gains.length)];
      padded[c] =
          c < pad || c >= pad + gains.length ? Arrays.copyOf(column, column.length) : column;
    }
    double longestStep = Math.ceil(fullStep() / Math.sqrt(costFactor));
    int[] path =
        BestPath.gliding(
            padded, costFactor * stepCost(1), (int) Math.min(gains[0].length - 1, longestStep));
    return Arrays.copyOfRange(path, pad, pad + gains.length);
  }

  /**
   * How far a path through a mean beat moves against the tissue around it. A wall carries its
   * surroundings with it, so a path that slips is crossing from one structure to another.
   */
  double slipRows(double[] path, StepMismatch mismatch) {
    int longest = (int) Math.ceil(fullStep());
    double slip = 0;
    for (int c = 0; c < path.length; c++) {
      int next = (c + 1) % path.length;
      int row = (int) Math.round(path[c]);
      double step = path[next] - path[c];
      double own =
          Math.min(
              unlike(mismatch, c, row, (int) Math.floor(step)),
              unlike(mismatch, c, row, (int) Math.ceil(step)));
      double least = own;
      double tissueStep = step;
      for (int other = -longest; other <= longest; other++) {
        // Among streaks, one far off may match by chance.
        double handicap = 1 + (double) Math.abs(other) / longest;
        if (handicap * SPECKLE_LEVELS / 2 >= least) {
          continue;
        }
        double unlike = handicap * unlike(mismatch, c, row, other);
        if (unlike < least) {
          least = unlike;
          tissueStep = other;
        }
      }
      double certainty = Math.min(1, 2 * (1 - least / own));
      slip += Math.max(certainty * Math.abs(step - tissueStep), Math.abs(step) - longest);
    }
    return slip;
  }

  private static double unlike(StepMismatch mismatch, int column, int row, int step) {
    return SPECKLE_LEVELS / 2 + mismatch.at(column, row, step);
  }

  /** The best path through some gains within two echoes of a guide, which allows for distension. */
  double[] eased(double[] guide, int[][] gains, Band band) {
    int reach = 2 * image.echoRows();
    double[] middle = Arrays.stream(guide).map(Math::rint).toArray();
    int[][] part = new int[guide.length][2 * reach + 1];
    for (int c = 0; c < part.length; c++) {
      for (int i = 0; i <= 2 * reach; i++) {
        int row = (int) middle[c] + i - reach;
        part[c][i] = row >= 0 && row < image.rows() ? gains[c][row] : 0;
      }
    }
    return near(part, middle, band, 1.5 * image.echoRows());
  }

  /** One wall of a space by its look, near where the motion of the opposite wall puts it. */
  double[] beside(Space space, Wall wall, Band band) {
    double[] known = space.border(wall);
    double[] other = MeanBeat.smooth(space.border(wall.opposite()));
    LineFit fit = LineFit.of(other, known);
    double multiple = Double.isFinite(fit.slope()) ? fit.slope() : 0;
    double[] strays = new double[known.length];
    Arrays.setAll(strays, c -> known[c] - multiple * other[c]);
    double offset = Numbers.median(strays);
    double[] guide = Arrays.stream(other).map(row -> multiple * row + offset).toArray();
    double usual =
        Math.max(1, Math.max(USUAL_STRAY_SHARE * space.width(), 1.5 * Numbers.robustSd(strays)));
    return byLook(
        WallLook.along(edges, wall, known),
        guide,
        band,
        (int) Math.ceil(FARTHEST_STRAYS * usual),
        usual);
  }

  /** A wall by its look, within an echo of a path that a coarser image gave. */
  public double[] sharpened(double[] known, Wall wall, Band band) {
    int reach = image.echoRows();
    return byLook(WallLook.along(edges, wall, known), known, band, reach, reach);
  }

  /**
   * A space of the mean beat, along the whole strip. Each column is matched with the same moment of
   * the mean beat, so a leaflet or a fading wall is expected where it comes.
   */
  public Space everyBeat(Space usual, MeanBeat mean, Band nearBand, Band farBand) {
    Space guide = mean.repeated(usual);
    int reach = (int) Math.ceil(DRIFT_SHARE * Math.max(1, usual.width()));
    int[][] together = new int[image.size()][2 * reach + 1];
    for (Wall wall : Wall.values()) {
      addMatches(usual, mean, wall, guide.border(wall), together);
      forbidOutside(wall == Wall.NEAR ? nearBand : farBand, guide.border(wall), together);
    }
    double[] drift = Filters.gaussian(shifts(together, reach / 2.0, 4 * STRAY_SPEED_FACTOR), 1);
    Space found = guide;
    for (Wall wall : Wall.values()) {
      double[] path = guide.border(wall).clone();
      Arrays.setAll(path, c -> path[c] + drift[c]);
      double stray = Math.max(1, USUAL_STRAY_SHARE * usual.width());
      int[][] own = new int[image.size()][2 * (int) Math.ceil(2 * stray) + 1];
      addMatches(usual, mean, wall, path, own);
      found = found.with(wall, near(own, path, wall == Wall.NEAR ? nearBand : farBand, stray));
    }
    return found;
  }

  private void addMatches(Space usual, MeanBeat mean, Wall wall, double[] guide, int[][] gains) {
    double[] border = usual.border(wall);
    WallLook[] looks = new WallLook[border.length];
    Arrays.setAll(looks, c -> WallLook.at(mean.edges(), wall, c, border[c]));
    double multiple = multiple(looks);
    for (int c = 0; c < gains.length; c++) {
      looks[(int) Math.round(mean.columnOf(c)) % looks.length].addMatches(
          edges, c, guide[c], multiple, gains[c]);
    }
  }

  /** What brings the matches of these looks to the scale of the gains. */
  private static double multiple(WallLook... looks) {
    double energy = Numbers.mean(Arrays.stream(looks).mapToDouble(WallLook::energy).toArray());
    return FULL_GAIN / (energy + looks[0].edges().length * SPECKLE_LEVELS * SPECKLE_LEVELS);
  }

  private double[] byLook(WallLook look, double[] guide, Band band, int reach, double usualStray) {
    int[][] gains = new int[image.size()][2 * reach + 1];
    double multiple = multiple(look);
    for (int c = 0; c < gains.length; c++) {
      look.addMatches(edges, c, guide[c], multiple, gains[c]);
    }
    return near(gains, guide, band, usualStray);
  }

  /** The best path through gains whose middle row lies on a guide. */
  private double[] near(int[][] gains, double[] guide, Band band, double usualStray) {
    forbidOutside(band, guide, gains);
    double[] path = shifts(gains, usualStray, STRAY_SPEED_FACTOR);
    Arrays.setAll(path, c -> Math.max(band.top(), Math.min(band.bottom(), guide[c] + path[c])));
    return path;
  }

  private static void forbidOutside(Band band, double[] guide, int[][] gains) {
    int reach = gains[0].length / 2;
    for (int c = 0; c < gains.length; c++) {
      for (int i = 0; i < gains[c].length; i++) {
        double row = guide[c] + i - reach;
        if (row < band.top() - 0.5 || row > band.bottom() + 0.5) {
          gains[c][i] -= 2 * FULL_GAIN;
        }
      }
    }
  }

  /** The best path from the middle row of some gains, to a fraction of a row. */
  private double[] shifts(int[][] gains, double usualStray, double costFactor) {
    Cancelling.check();
    int reach = gains[0].length / 2;
    int[] costs = new int[gains[0].length];
    Arrays.setAll(
        costs, i -> (int) (USUAL_STRAY_COST * (i - reach) * (i - reach) / usualStray / usualStray));
    int[][] net = new int[gains.length][costs.length];
    for (int c = 0; c < net.length; c++) {
      for (int i = 0; i < costs.length; i++) {
        net[c][i] = gains[c][i] - costs[i];
      }
    }
    int[] best = bestPath(net, costFactor);
    double[] shifts = new double[best.length];
    Arrays.setAll(shifts, c -> summit(gains[c], best[c]) - reach);
    return shifts;
  }

  private static double summit(int[] gains, int at) {
    if (at == 0 || at == gains.length - 1) {
      return at;
    }
    int bend = gains[at - 1] - 2 * gains[at] + gains[at + 1];
    return bend < 0
        ? at + Math.max(-0.75, Math.min(0.75, 0.5 * (gains[at - 1] - gains[at + 1]) / bend))
        : at;
  }

  private double fullStep() {
    return image.rows() * image.stepS() / (CROSSING_SYSTOLES * systoleS);
  }
}
