package org.pwv.core.ultrasound.mmode.artery;

/** The marks of any artery: its walls move apart early in each systole, and by little. */
final class WideningSigns {
  /** A very stiff artery widens by 2%. */
  private static final Ramp LEAST_DISTENSION = new Ramp(0.008, 0.018);

  /** A young one widens by up to a fifth. */
  private static final Ramp MOST_DISTENSION = new Ramp(0.27, 0.19);

  /** Less than this is within the error of a path. */
  private static final Ramp DISTENSION_PX = new Ramp(0.3, 0.7);

  /** The share of the width's range that is systolic widening. A vein or ventricle narrows. */
  private static final Ramp SYSTOLIC_SHARE = new Ramp(0.45, 0.7);

  /** In systoles. An aorta is half distended by 0.4, and an atrium half filled by 0.6. */
  private static final Ramp CENTRAL_DELAY = new Ramp(0.56, 0.44);

  /** The pulse reaches a limb later, but no atrium is as narrow as its arteries. */
  private static final Ramp LIMB_DELAY = new Ramp(1, 0.8);

  /** An artery's upstroke takes a tenth of systole; a vein or an atrium fills over a third. */
  private static final Ramp RISE_SYSTOLES = new Ramp(0.34, 0.22);

  /** A path that strays with the swing of a root widens over a quarter of systole. */
  private static final Ramp QUICK_RISE_SYSTOLES = new Ramp(0.24, 0.15);

  /** An artery's walls move apart. The right ventricle widens by its far wall, the septum. */
  private static final Ramp NEAR_SHARE = new Ramp(0.15, 0.35);

  /** A ventricle's near wall draws back in systole by more than this share of its width. */
  private static final Ramp RECEDING = new Ramp(-0.04, -0.015);

  /** The probe may hold a shallow artery's near wall still, which leaves it this mark. */
  private static final double PRESSED = 0.6;

  /** What swings by more than this must pass as a root. */
  private static final Ramp MOST_SWING = new Ramp(0.38, 0.25);

  /** Distension is small, so only clear walls can show it. Haze wavers by as much. */
  private static final Ramp CLARITY = new Ramp(0.3, 0.55);

  /** The gaps between sheets of liver or muscle stay under the first. */
  private static final Ramp CONTRAST = new Ramp(0.3, 0.45);

  /** Of the many paths through liver, some widen alike in two beats and reach about 0.6. */
  private static final Ramp REPEATS = new Ramp(0.45, 0.75);

  /** Breathing changes an artery's width by 2 or 3%, and a vein's by a tenth or more. */
  private static final Ramp BREATHING = new Ramp(0.1, 0.05);

  /** A jugular vein or a right ventricle, each just above a lumen, changes by more than this. */
  private static final Ramp OVER_LUMEN_DISTENSION = new Ramp(0.06, 0.1);

  /** That leaves a space too little to be used unseen. */
  private static final double OVER_LUMEN_LOSS = 0.65;

  /** The heart's walls move by more than this share of a root's width, and nothing in a limb. */
  private static final Ramp STILL_SURROUNDINGS = new Ramp(0.17, 0.11);

  /** In widths of a root. A strip through the heart is more than three deep. */
  private static final Ramp SHALLOW_STRIP = new Ramp(3, 2.3);

  private WideningSigns() {}

  static double marks(ArteryLikeness artery) {
    SpaceMotion motion = artery.motion();
    double distension = motion.distension();
    double small = 1 - artery.rootSize();
    double delay = motion.halfDistendedSystoles();
    double overLumen =
        artery.chamberBehind() * (1 - artery.chamberAbove()) * OVER_LUMEN_DISTENSION.of(distension);
    return distension > 0
        ? LEAST_DISTENSION.of(distension)
            * MOST_DISTENSION.of(distension)
            * SYSTOLIC_SHARE.of(distension / motion.widthRange())
            * Math.max(CENTRAL_DELAY.of(delay), LIMB_DELAY.of(delay) * small)
            * Math.max(
                NEAR_SHARE.of(motion.nearShare()) * RECEDING.of(motion.nearSwing()),
                PRESSED * small)
            * MOST_SWING.of(motion.swing())
            * BREATHING.of(motion.widthDrift())
            * (1 - OVER_LUMEN_LOSS * overLumen)
            * beyondChance(artery)
            * (artery.picture().hasEcg() ? 1 : unlikeFilling(artery))
        : 0;
  }

  /** How far the width's range is made by an upstroke that only an artery has. */
  static double quickUpstroke(SpaceMotion motion) {
    return QUICK_RISE_SYSTOLES.of(motion.riseSystoles())
        * MOST_DISTENSION.of(motion.distension())
        * CENTRAL_DELAY.of(motion.halfDistendedSystoles())
        * SYSTOLIC_SHARE.of(motion.distension() / motion.widthRange());
  }

  /** In a lone beat some path widens by chance, so there the walls must be beyond doubt. */
  private static double beyondChance(ArteryLikeness artery) {
    SpaceMotion motion = artery.motion();
    double widthPx = artery.space().width() * artery.picture().pixelsPerRow();
    return DISTENSION_PX.of(motion.distension() * widthPx)
        * CLARITY.of(artery.wallClarity())
        * CONTRAST.of(artery.look().contrast())
        * (Double.isNaN(motion.widthRepeats())
            ? artery.plainWalls()
            : REPEATS.of(motion.widthRepeats()));
  }

  /** Without an ECG, a chamber's quick filling passes for distension. */
  private static double unlikeFilling(ArteryLikeness artery) {
    double awayFromHeart =
        Math.max(
            STILL_SURROUNDINGS.of(artery.inUsualRoots(artery.surroundings().greatestRows())),
            (1 - artery.rootSize())
                * SHALLOW_STRIP.of(artery.inUsualRoots(artery.picture().rows())));
    double asAorta =
        artery.chamberAbove()
            * artery.chamberBehind()
            * artery.plainWalls()
            * RECEDING.of(artery.motion().farSwing());
    return RISE_SYSTOLES.of(artery.motion().riseSystoles()) * Math.max(awayFromHeart, asAorta);
  }
}
