package org.pwv.core.ultrasound.mmode.artery;

import org.pwv.core.ultrasound.mmode.spaces.SpaceSearch;

/**
 * The marks of the aortic root: it lies between the outflow tract and the left atrium, both of its
 * walls swing toward the probe in systole, and it may hold a valve. Swings are shares of its width.
 */
final class RootSigns {
  /** A root swings by 3 to 12 mm, and in a failing heart by half the least of that. */
  private static final Ramp LEAST_SWING = new Ramp(0.01, 0.04);

  /** The heart nudges the liver by a millimetre too, so a swing under this needs plain walls. */
  private static final Ramp WIDE_SWING = new Ramp(0.04, 0.08);

  /** No root swings by much over 0.4 of its width. The back wall and the annulus do. */
  private static final Ramp MOST_SWING = new Ramp(0.58, 0.42);

  private static final Ramp MOST_SWING_MM = new Ramp(17, 13);

  /** The far wall's swing over the near wall's. An atrium's back wall stays under a third. */
  private static final Ramp FAR_FOLLOWS = new Ramp(0.25, 0.5);

  /** The same between two chambers, where no atrium lies. Distension holds a weak far wall back. */
  private static final Ramp FAR_FOLLOWS_BETWEEN = new Ramp(0.18, 0.38);

  /** The near wall's swing over the far wall's. The outflow tract's stays under a third. */
  private static final Ramp NEAR_FOLLOWS = new Ramp(0.4, 0.7);

  /**
   * Real roots narrow by up to 0.03; muscle that is drawn along by the annulus, by 0.05 or more.
   */
  private static final Ramp NARROWING = new Ramp(0.06, 0.028);

  /** However weak the heart, a root's walls do not draw back, as a ventricle's do. */
  private static final Ramp RECEDING = new Ramp(-0.04, -0.015);

  /** A chamber changes by more. So may a young root, which must then show other signs. */
  private static final Ramp STEADY_WIDTH = new Ramp(0.2, 0.15);

  /** Noise and breathing correlate by chance up to the first. */
  private static final Ramp REPEATS = new Ramp(0.25, 0.6);

  /** Real roots begin within 3.3 of their widths from the probe. */
  private static final Ramp DEPTH_WIDTHS = new Ramp(4.5, 3.3);

  /** An adult's root begins 4 to 7 cm deep, and the left ventricle's back wall 8 cm or more. */
  private static final Ramp DEPTH_MM = new Ramp(88, 68);

  /** Nothing behind a root moves much farther than it does. Behind a right ventricle, much does. */
  private static final Ramp MOVING_BEHIND = new Ramp(0.22, 0.08);

  /** Without an ECG any repeating motion passes for a swing, so faint walls prove nothing. */
  private static final Ramp CLARITY_WITHOUT_ECG = new Ramp(0.35, 0.55);

  /** Clutter may fill the outflow tract, and a zoomed strip may leave it out. */
  private static final double WITHOUT_TRACT = 0.7;

  /** A failing heart barely moves its root, which then has only its valve to show. */
  private static final double BY_VALVE_ALONE = 0.7;

  /** An atrium with a shadow behind it passes too, so this leaves little to spare. */
  private static final double BY_PLACE_ALONE = 0.6;

  /** A neighbour that is as dark as the lumen is blood beyond doubt. */
  private static final Ramp BLOOD = new Ramp(0.85, 0.97);

  private RootSigns() {}

  static double marks(ArteryLikeness root) {
    SpaceMotion motion = root.motion();
    SpaceSearch.Surroundings around = root.surroundings();
    double tract =
        root.picture().hasEcg()
            ? Math.max(WITHOUT_TRACT, root.chamberAbove())
            : root.chamberAbove() * CLARITY_WITHOUT_ECG.of(root.wallClarity());
    return Math.max(bySwing(root), Math.max(byValve(root), byPlace(root)))
        * tract
        * root.chamberBehind()
        * NARROWING.of(motion.farSwing() - motion.nearSwing())
        * MOST_SWING.of(motion.swing())
        * MOST_SWING_MM.of(motion.swing() * root.widthMm())
        * Math.max(REPEATS.of(motion.swingRepeats()), root.plainValve() * root.plainWalls())
        * DEPTH_WIDTHS.of(root.space().top() / root.space().width())
        * MOVING_BEHIND.of((around.behindRows() - around.ownRows()) / root.space().width())
        * Math.max(root.plainValve(), DEPTH_MM.of(root.space().top() * root.picture().mmPerRow()))
        * root.rootSize();
  }

  private static double bySwing(ArteryLikeness root) {
    double near = root.motion().nearSwing();
    double far = root.motion().farSwing();
    double between = root.chamberAbove() * root.plainWalls();
    return near > 0 && far > 0
        ? LEAST_SWING.of(root.motion().swing())
            * Math.max(WIDE_SWING.of(root.motion().swing()), root.plainWalls())
            * Math.max(FAR_FOLLOWS.of(far / near), between * FAR_FOLLOWS_BETWEEN.of(far / near))
            * NEAR_FOLLOWS.of(near / far)
        : 0;
  }

  /** A weak root's swing and its widening cancel at the far wall, which then stands still. */
  private static double byPlace(ArteryLikeness root) {
    SpaceMotion motion = root.motion();
    return root.picture().hasEcg()
        ? BY_PLACE_ALONE
            * root.plainWalls()
            * BLOOD.of(Math.min(root.look().bloodAbove(), root.look().bloodBehind()))
            * root.chamberAbove()
            * LEAST_SWING.of(motion.nearSwing())
            * STEADY_WIDTH.of(motion.widthRange())
            * RECEDING.of(motion.farSwing())
        : 0;
  }

  /** Between plain walls a faint valve is proof. A mitral valve opens too, under a still septum. */
  private static double byValve(ArteryLikeness root) {
    SpaceMotion motion = root.motion();
    double advancing = LEAST_SWING.of(motion.nearSwing());
    return BY_VALVE_ALONE
        * Math.max(root.plainValve(), root.valve() * root.plainWalls() * advancing)
        * (root.picture().hasEcg() ? 1 : advancing * root.plainWalls())
        * STEADY_WIDTH.of(motion.widthRange())
        * RECEDING.of(Math.min(motion.nearSwing(), motion.farSwing()));
  }
}
