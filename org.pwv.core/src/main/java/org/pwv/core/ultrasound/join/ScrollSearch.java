package org.pwv.core.ultrasound.join;

import java.util.Optional;
import java.util.stream.IntStream;

/** Slides one frame over another to find where they show the same columns. */
final class ScrollSearch {
  /** More columns add little to the certainty of a match, and take time. */
  private static final int MOST_COLUMNS = 64;

  private static final int LEAST_COLUMNS = 12;

  /** What stays this closely in its place is a label, or screen that does not scroll yet. */
  private static final double STATIC_MISMATCH = 0.1;

  /** Unrelated columns give a mismatch of 1, and like heartbeats seldom less than this. */
  private static final double SURE_MISMATCH = 0.5;

  /** This is enough where the clock agrees. */
  private static final double LIKELY_MISMATCH = 0.8;

  /**
   * The clock agrees within its rounding, and the fraction of a frame by which a screen is late.
   */
  private static final int ON_TIME_COLUMNS = 4;

  /** A loop's true matches are alike: within this factor of its best, and this much more. */
  private static final double MISMATCH_SPREAD = 1.5;

  private static final double MISMATCH_DRIFT = 0.06;

  /** The best of many short overlaps looks better than it is, by about this over the root of n. */
  private static final double CHANCE_GAIN = 0.3;

  /** A match away from the clock must be this much better than one near it. */
  private static final double DECISIVE_RATIO = 0.7;

  /** The clock is trusted to this share of a screen. */
  private static final double CLOCK_SLACK_SHARE = 1.0 / 16;

  /** The texture of the quietest columns is noise, or at least no better evidence than noise. */
  private static final double QUIET_SHARE = 0.1;

  /**
   * How far a strip moved to the left between two frames.
   *
   * @param seamX a column of the earlier frame, in the middle of those that both show
   * @param mismatch of those columns, as a share of their texture
   * @param shared how many of them show anything
   */
  record Match(int shift, int seamX, double mismatch, int shared) {
    double support() {
      return ScrollSearch.support(shared, mismatch);
    }
  }

  private final Frame before;
  private final Frame after;
  private final boolean[] moves;
  private final int[] telling;
  private final double[] weights;

  ScrollSearch(FramePair pair) {
    before = pair.before();
    after = pair.after();
    double quiet = Math.max(Frame.LEAST_NOISE, before.textureQuantile(QUIET_SHARE));
    moves = new boolean[pair.width()];
    weights = new double[pair.width()];
    for (int x = 0; x < moves.length; x++) {
      moves[x] = pair.relativeMismatch(x) > STATIC_MISMATCH;
      weights[x] = Math.sqrt(Math.max(0, before.texture(x) - quiet));
    }
    telling = IntStream.range(0, moves.length).filter(x -> moves[x] && weights[x] > 0).toArray();
  }

  /** How many columns a motion explains, less a penalty for explaining them badly. */
  static double support(int columns, double mismatch) {
    return columns * (1 - mismatch) * (1 - mismatch);
  }

  /**
   * The shift, if there is one that can be trusted.
   *
   * @param predicted by the clock, or NaN
   * @param leastMismatch that of the loop's best match so far, or NaN
   */
  Optional<Match> find(double predicted, double leastMismatch) {
    int width = moves.length;
    int slack = Math.max(LEAST_COLUMNS, (int) (CLOCK_SLACK_SHARE * width));
    Optional<Match> near =
        predicted < width
            ? best((int) predicted - slack, (int) predicted + slack)
                .filter(match -> Math.abs(match.shift - (int) predicted) < slack)
            : Optional.empty();
    double asGood =
        Double.isNaN(leastMismatch)
            ? (predicted >= 0 ? SURE_MISMATCH / 2 : SURE_MISMATCH)
            : Math.min(SURE_MISMATCH, MISMATCH_SPREAD * leastMismatch + MISMATCH_DRIFT);
    if (near.filter(match -> match.mismatch < asGood && leastMismatch >= 0).isPresent()) {
      return near.filter(match -> match.shift > 0);
    }
    // Away from the clock lies the next heartbeat, so there a match must be as good as any before.
    Optional<Match> far =
        best(0, width)
            .filter(
                match -> near.isEmpty() || match.mismatch < DECISIVE_RATIO * near.get().mismatch);
    Optional<Match> trusted =
        far.isPresent()
            ? far.filter(match -> match.mismatch < asGood)
            : near.filter(
                match ->
                    match.mismatch
                        < (Math.abs(match.shift - predicted) < ON_TIME_COLUMNS
                            ? LIKELY_MISMATCH
                            : SURE_MISMATCH));
    return trusted.filter(match -> match.shift > 0);
  }

  private Optional<Match> best(int least, int most) {
    Match best = null;
    int first = 0;
    for (int shift = Math.max(0, least); shift <= most; shift++) {
      while (first < telling.length && telling[first] < shift) {
        first++;
      }
      int shared = telling.length - first;
      if (shared < LEAST_COLUMNS) {
        break;
      }
      double mismatch = mismatch(shift, first);
      if (best == null || mismatch < best.mismatch) {
        best = new Match(shift, telling[first + shared / 2], mismatch, shared);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Each column counts for at most 1, so that a label or a calliper cannot outweigh the echoes. */
  private double mismatch(int shift, int first) {
    int shared = telling.length - first;
    int count = Math.min(MOST_COLUMNS, shared);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < count; i++) {
      int x = telling[first + i * shared / count];
      if (moves[x - shift]) {
        sum += weights[x] * Math.min(1, before.mismatch(x, after, x - shift) / before.texture(x));
        total += weights[x];
      }
    }
    return total > 0 ? sum / total + CHANCE_GAIN / Math.sqrt(count) : 1;
  }
}
