package org.pwv.core.ultrasound.mmode.artery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pwv.core.ultrasound.mmode.spaces.Space;

/** The separate spaces of an M-mode that may be lumens, the most like an artery first. */
public record ArteryChoice(List<Ranked> ranked) {
  /** Two fifths of the marks of a flawless artery without a valve. */
  private static final double CERTAIN_SCORE = 0.3;

  /** Half of them. Without an ECG a space is judged at the phase of the beat that suits it best. */
  private static final double CERTAIN_WITHOUT_ECG = 0.37;

  /** Below half of that, a space has failed a test nearly outright. */
  private static final double POSSIBLE_SCORE = 0.18;

  /** A space with a valve outscores an equal one without by a little more than this. */
  private static final double RIVAL_SHARE = 0.78;

  /** What a space keeps where no root can lie: too little to be used unseen. */
  private static final double TOO_DEEP = 0.35;

  /** A ventricle's width changes by more than this share, and a gap in the chest wall by less. */
  private static final double CHAMBER_RANGE = 0.15;

  /** Such a gap is also greyer than this. */
  private static final double CHAMBER_CONTRAST = 0.6;

  /** A root and its atrium, taken as one, score under this share of the root alone. */
  private static final double WHOLE_SCORE_SHARE = 0.3;

  /** The wall above the outflow tract follows the root by less than this share of its swing. */
  private static final double SWINGING_SHARE = 0.6;

  /** The thickest wall, as a share of the lumen. Spaces that overlap by more are one lumen. */
  private static final double WALL_SHARE = 0.3;

  /** A shut valve lies in the middle, so what it parts off is under this share of the root. */
  private static final double PARTED_SHARE = 0.7;

  /** A mark above this says yes. */
  private static final double MORE_THAN_NOT = 0.5;

  public record Ranked(ArteryLikeness likeness, double score) {
    public Space space() {
      return likeness.space();
    }
  }

  /** Ranks spaces that were each judged alone. */
  public static ArteryChoice among(List<ArteryLikeness> all) {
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
                    liesTooDeep(each.likeness, separate)
                        ? new Ranked(each.likeness, TOO_DEEP * each.score)
                        : each)
            .sorted(Comparator.comparingDouble(each -> -each.score))
            .toList());
  }

  /** The shut valve runs parallel to the walls, so half a root moves like a root. */
  private static boolean isPartOfRoot(Ranked own, Ranked other) {
    return other.likeness.asLumen() * other.likeness.asRoot() > POSSIBLE_SCORE
        && other.score > WHOLE_SCORE_SHARE * own.score
        && own.space().width() < PARTED_SHARE * other.space().width()
        && own.space().overlap(other.space()) > WALL_SHARE / 2
        && own.likeness.valve() < MORE_THAN_NOT;
  }

  /**
   * A root is the second chamber from the probe, and the wall above the first does not swing with
   * it. So a space behind two chambers, or behind one that swings, is an atrium or a back wall.
   */
  private static boolean liesTooDeep(ArteryLikeness own, List<Ranked> separate) {
    List<ArteryLikeness> above =
        separate.stream()
            .map(Ranked::likeness)
            .filter(other -> other.space().top() < own.space().top())
            .filter(
                other -> other.asLumen() * other.plainWalls() * other.rootSize() > MORE_THAN_NOT)
            .filter(other -> other.valve() >= own.valve())
            .toList();
    double swingRows = own.motion().nearSwing() * own.space().width();
    return own.rootSize() > MORE_THAN_NOT
        && (above.stream().filter(ArteryChoice::isChamber).count() > 1
            || above.stream()
                .anyMatch(
                    other ->
                        other.space().overlap(own.space()) > -2 * WALL_SHARE
                            && other.chamberAbove() > MORE_THAN_NOT
                            && other.motion().nearSwing() * other.space().width()
                                > SWINGING_SHARE * swingRows));
  }

  private static boolean isChamber(ArteryLikeness space) {
    return space.motion().widthRange() > CHAMBER_RANGE
        && space.look().contrast() > CHAMBER_CONTRAST;
  }

  public boolean hasPossibleArtery() {
    return !ranked.isEmpty() && ranked.get(0).score >= POSSIBLE_SCORE;
  }

  public boolean isPlainArtery() {
    return !ranked.isEmpty()
        && ranked.get(0).score
            >= (ranked.get(0).likeness.picture().hasEcg() ? CERTAIN_SCORE : CERTAIN_WITHOUT_ECG);
  }

  public boolean hasRival() {
    return ranked.size() > 1 && ranked.get(1).score > RIVAL_SHARE * ranked.get(0).score;
  }
}
