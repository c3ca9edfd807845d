package org.pwv.core.ultrasound.join;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Columns that a sweep has not redrawn between two frames: the newest of the earlier frame, and the
 * oldest of the later. They run from the first that is seen unchanged to the last, and may wrap
 * around the right edge. In the dark beside them, the clock says where the sweep stands.
 *
 * @param votes the unchanged columns less the redrawn ones
 */
record Unswept(FramePair pair, int fromX, int toX, int votes) {
  /** Fewer columns may agree by chance, as on the flanks of two beats. */
  private static final int LEAST_VOTES = 8;

  /** No erase bar is wider than this share of the screen, with the codec's blocks beside it. */
  private static final double WIDEST_BAR_SHARE = 0.15;

  /** The clock is trusted to this share of a screen; it is also a usual erase bar's width. */
  private static final double CLOCK_SLACK_SHARE = 1.0 / 16;

  /** Of the columns that the clock calls unchanged, noise may alter this share. */
  private static final double STRAY_SHARE = 0.1;

  /** A like beat differs at least this much more than the same one does. */
  private static final double LOOKALIKE_RATIO = 2;

  /** And by at least this many grey levels beyond the noise. */
  private static final double LEAST_CHANGE = 1;

  /** For the first two frames, between which the sweep may stand anywhere. */
  static Optional<Unswept> anywhere(FramePair pair) {
    int width = pair.width();
    Unswept inside = best(pair, 0, 1);
    Unswept redrawn = best(pair, 0, -1);
    Unswept around = redrawn.votes > 0 ? best(pair, redrawn.toX, 1) : inside;
    Unswept part = around.votes > inside.votes ? around : inside;
    return Optional.of(part).filter(found -> found.isFirm() && pair.count(-1, 0, width) > 0);
  }

  /** The move of a sweep whose place in the earlier frame is known. */
  static Optional<Move> after(FramePair pair, Position at, double predicted) {
    int width = pair.width();
    int oldestX = Math.floorMod(at.oldest() - at.leftEdge(), width);
    Unswept part = best(pair, oldestX, 1);
    int redrawnNewest = pair.count(-1, part.toX, oldestX + width);
    if (!part.isFirm() || redrawnNewest > WIDEST_BAR_SHARE * width + at.earlier()) {
      return Optional.empty();
    }
    int least = Math.max(0, part.darkBefore() - oldestX);
    part = part.lessLookalikes(oldestX + predicted);
    int most = part.fromX - oldestX;
    // Had the sweep gone as far as the clock says, it would have redrawn something.
    if (least == 0 && !(predicted <= most + CLOCK_SLACK_SHARE * width)) {
      return Optional.of(Move.none(at));
    }
    return Optional.of(swept(at, least, most, predicted, part.middle() - oldestX));
  }

  /** The move where all that the two frames should share is dark, and none of it has changed. */
  static Optional<Move> byClock(FramePair pair, Position at, double predicted) {
    int width = pair.width();
    int oldestX = Math.floorMod(at.oldest() - at.leftEdge(), width);
    int slack = (int) (CLOCK_SLACK_SHARE * width);
    if (!(predicted < width - 2.5 * slack)) {
      return Optional.empty();
    }
    int from = (int) predicted + slack / 2;
    int to = width - slack;
    if (pair.count(-1, oldestX + from, oldestX + to) > STRAY_SHARE * (to - from)) {
      return Optional.empty();
    }
    int least = from;
    while (least > 0 && pair.vote(oldestX + least - 1) == 0) {
      least--;
    }
    return Optional.of(swept(at, least, to, predicted, (from + to) / 2));
  }

  /** How many columns it explains, less a penalty for explaining them badly. */
  double support() {
    return ScrollSearch.support(votes, mismatch());
  }

  /** Empty when the change is too small or too large to be the sweep that the clock predicts. */
  Optional<Move> asFirstMove(double predicted) {
    int width = pair.width();
    int latest = darkAfter();
    int least = darkBefore() + width - latest;
    int most = fromX + width - latest;
    boolean isCalliper = most + latest - toX < Math.min(predicted / 2, CLOCK_SLACK_SHARE * width);
    boolean isLabel = width - least < (width - predicted) / 2 && votes < width / 5;
    if (isCalliper || isLabel) {
      return Optional.empty();
    }
    // Where the sweep cannot have gone as far from the last dark column, it began before that.
    int sooner = predicted > most ? (int) Math.min(predicted - most, latest - toX) : 0;
    int oldest = latest - sooner - width;
    var from =
        new Position(
            Position.Motion.SWEEP, oldest, 0, 0, latest - sooner - toX, sooner, Double.NaN);
    Move move = swept(from, least + sooner, most + sooner, predicted, middle() - oldest);
    // The first frame's erase bar has been drawn over too, and took no time.
    boolean addsBar =
        move.columns() > predicted && move.columns() < predicted + WIDEST_BAR_SHARE * width;
    return Optional.of(
        addsBar ? new Move(from, move.to(), move.seam(), (int) Math.ceil(predicted)) : move);
  }

  private static Move swept(Position at, int least, int most, double predicted, int seam) {
    int columns = predicted > least ? (int) Math.min(most, Math.round(predicted)) : least;
    var to =
        new Position(
            Position.Motion.SWEEP,
            at.oldest() + columns,
            at.leftEdge(),
            at.swept() + columns,
            columns - least,
            most - columns,
            Double.NaN);
    return new Move(at, to, at.oldest() + seam, columns);
  }

  /**
   * The stretch with the greatest sum of votes, or of their opposites, in one turn from a column.
   */
  private static Unswept best(FramePair pair, int startX, int sign) {
    var best = new Unswept(pair, startX, startX, 0);
    int from = startX;
    int sum = 0;
    for (int x = startX; x < startX + pair.width(); x++) {
      from = sum > 0 ? from : x;
      sum = Math.max(0, sum) + sign * pair.vote(x);
      if (sum > best.votes) {
        best = new Unswept(pair, from, x + 1, sum);
      }
    }
    return best;
  }

  /**
   * Where a screen holds a whole number of beats, one is redrawn almost as it was. If the clock
   * says so, and it agrees far less well than the columns after it, it is left out.
   */
  private Unswept lessLookalikes(double sweptToX) {
    if (!(sweptToX > fromX + CLOCK_SLACK_SHARE * pair.width() && sweptToX < toX)) {
      return this;
    }
    int x = (int) sweptToX;
    while (pair.vote(x) <= 0) {
      x++;
    }
    var rest = new Unswept(pair, x, toX, pair.count(1, x, toX) - pair.count(-1, x, toX));
    var doubted = new Unswept(pair, fromX, x, votes - rest.votes);
    boolean isWorse =
        doubted.mismatch() > LOOKALIKE_RATIO * rest.mismatch()
            && doubted.meanOf(pair::change)
                > LOOKALIKE_RATIO * rest.meanOf(pair::change) + LEAST_CHANGE;
    return rest.isFirm() && isWorse ? rest : this;
  }

  private boolean isFirm() {
    return votes >= LEAST_VOTES;
  }

  private double mismatch() {
    return meanOf(pair::relativeMismatch);
  }

  private double meanOf(IntToDoubleFunction ofColumn) {
    return IntStream.range(fromX, toX)
        .filter(x -> pair.vote(x) > 0)
        .mapToDouble(ofColumn)
        .average()
        .orElse(1);
  }

  /** Late in the stretch, since a beat may be redrawn almost as it was at its start. */
  private int middle() {
    return Math.max((fromX + toX) / 2, toX - pair.width() / 8);
  }

  /** Where the columns begin that lead up to the stretch and were not seen to change. */
  private int darkBefore() {
    int x = fromX;
    while (x > toX - pair.width() && pair.vote(x - 1) >= 0) {
      x--;
    }
    return x;
  }

  private int darkAfter() {
    int x = toX;
    while (x < fromX + pair.width() && pair.vote(x) >= 0) {
      x++;
    }
    return x;
  }
}
