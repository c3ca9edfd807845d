package org.pwv.core.ultrasound.mmode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The separate spaces of an M-mode that may be lumens, the most like an artery first. */
record ArteryChoice(List<Ranked> ranked) {
  /** Half of the marks of a flawless artery without a valve. */
  private static final double CERTAIN_SCORE = 0.37;

  /** Below half of that, a space has failed a test nearly outright. */
  private static final double POSSIBLE_SCORE = 0.18;

  /** A space with a valve outscores an equal one without by a little more than this. */
  private static final double RIVAL_SHARE = 0.78;

  /**
   * An atrium's back wall may swing with the root, but the wall above the outflow tract does not.
   */
  private static final double UNDER_ROOT = 0.5;

  /** The thickest wall, as a share of the lumen. Spaces that overlap by more are one lumen. */
  private static final double WALL_SHARE = 0.3;

  /** A shut valve lies in the middle, so what it parts off is under this share of the root. */
  private static final double PARTED_SHARE = 0.7;

  /** A border inside a space that is nearly as clear as its walls is a wall, and no shut valve. */
  private static final double THIRD_WALL_CLARITY = 0.85;

  record Ranked(ArteryLikeness likeness, double score) {
    Space space() {
      return likeness.space();
    }
  }

  /** Ranks spaces that were each judged alone. */
  static ArteryChoice among(List<ArteryLikeness> all) {
    List<Ranked> alone = all.stream().map(each -> new Ranked(each, each.score())).toList();
    var separate = new ArrayList<Ranked>();
    // Of several readings of one lumen, that with the plainer walls is preferred.
    alone.stream()
        .filter(each -> alone.stream().noneMatch(other -> isPartOfRoot(each, other)))
        .sorted(
            Comparator.comparingDouble(
                    (Ranked each) ->
                        Math.sqrt(each.likeness.marks()) * each.likeness.usual().support())
                .thenComparingDouble(
                    each -> each.likeness.asLumen() * each.likeness.usual().support())
                .reversed())
        .forEachOrdered(
            each -> {
              if (separate.stream()
                  .allMatch(kept -> kept.space().overlap(each.space()) < WALL_SHARE)) {
                separate.add(each);
              }
            });
    return new ArteryChoice(
        separate.stream()
            .map(
                each ->
                    separate.stream().anyMatch(other -> isUnderRoot(each, other))
                        ? new Ranked(each.likeness, UNDER_ROOT * each.score)
                        : each)
            .sorted(Comparator.comparingDouble(each -> -each.score))
            .toList());
  }

  /** The shut valve runs parallel to the walls, so half a root moves like a root. */
  private static boolean isPartOfRoot(Ranked own, Ranked other) {
    return other.score * other.likeness.asRoot() > POSSIBLE_SCORE
        && other.score > own.score / 3
        && own.space().width() < PARTED_SHARE * other.space().width()
        && own.space().overlap(other.space()) > WALL_SHARE / 2
        && own.likeness.valve() < 0.5
        && other.likeness.innerBorder() < THIRD_WALL_CLARITY;
  }

  private static boolean isUnderRoot(Ranked own, Ranked other) {
    return other.score * other.likeness.asRoot() > RIVAL_SHARE * own.score
        && other.likeness.valve() >= own.likeness.valve()
        && other.space().top() < own.space().top()
        && other.space().overlap(own.space()) > -2 * WALL_SHARE;
  }

  boolean hasPossibleArtery() {
    return !ranked.isEmpty() && ranked.get(0).score >= POSSIBLE_SCORE;
  }

  boolean isPlainArtery() {
    return !ranked.isEmpty() && ranked.get(0).score >= CERTAIN_SCORE;
  }

  boolean hasRival() {
    return ranked.size() > 1 && ranked.get(1).score > RIVAL_SHARE * ranked.get(0).score;
  }
}
