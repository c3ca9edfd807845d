package org.pwv.core.ultrasound.mmode;

import java.util.Comparator;

/**
 * How like an artery a space is, from 0 to 1: the product of its marks on some soft thresholds. It
 * must look like a lumen, and either swing as the aortic root does or widen as any artery does.
 *
 * @param usual the space in the mean beat
 * @param space the same along the strip
 * @param innerBorder as {@link SpaceSearch#innerBorder} gives it
 * @param movementRows as {@link SpaceSearch#greatestMovement} gives it
 */
record ArteryLikeness(
    SpaceSearch.Pair usual,
    Space space,
    double innerBorder,
    double movementRows,
    SpaceContents contents,
    SpaceMotion motion,
    BeatClock clock,
    Picture picture) {
  /**
   * What holds for every space of a strip.
   *
   * @param mmPerRow of the image; NaN without a scale, and then no size counts against a space
   */
  record Picture(CoarseEchoes image, double mmPerRow, boolean hasEcg) {}

  /** Paths through bare speckle reach the first; the greyest real lumen tried has 0.33. */
  private static final Ramp CONTRAST = new Ramp(0.15, 0.3);

  /** A border laid through haze reaches the first; the faintest real wall tried has 0.5. */
  private static final Ramp PLAINNESS = new Ramp(0.22, 0.42);

  /** A path that only touches a real wall here and there is less plain than that wall. */
  private static final Ramp OWN_SHARE = new Ramp(0.78, 0.95);

  /** A third wall is about as bright as the others; haze and reverberations stay under half. */
  private static final Ramp LASTING_ECHO = new Ramp(0.85, 0.4);

  /** A path along a shut valve and one leaflet stays less clear than the walls. */
  private static final Ramp INNER_BORDER = new Ramp(1.15, 0.8);

  /** Thick leaflets can make this share of a lasting echo. */
  private static final double LEAFLETS_SHARE = 0.75;

  /** Real roots show under 0.15 of a mitral valve's pattern. */
  private static final Ramp MITRAL_VALVE = new Ramp(0.45, 0.15);

  private static final Ramp AORTIC_VALVE = new Ramp(0.1, 0.35);

  /**
   * Chordae and liver texture reach the first by chance; leaflets as bright as a wall pass the
   * second.
   */
  private static final Ramp PLAIN_AORTIC_VALVE = new Ramp(0.35, 0.65);

  /**
   * Texture in tissue stays under the first. Between clear, steady walls a faint valve is proof.
   */
  private static final Ramp PLAIN_WALLS = new Ramp(0.52, 0.72);

  /** A chamber changes by more. So may a young root, which must then show other signs. */
  private static final Ramp STEADY_WIDTH = new Ramp(0.2, 0.15);

  /** An aorta is aneurysmal beyond 45 mm, where ventricles and atria are common. */
  private static final Ramp WIDEST_MM = new Ramp(51, 41);

  private static final Ramp WIDEST_WITH_VALVE_MM = new Ramp(62, 50);

  /** Even through a thick chest or belly, an artery begins within 9 cm. */
  private static final Ramp DEEPEST_MM = new Ramp(110, 85);

  /** Sonographers fit the strip's depth to the artery, which then takes a tenth of it or more. */
  private static final Ramp DEPTH_SHARE = new Ramp(0.06, 0.1);

  /** A young aorta widens by up to a fifth; muscle thickens, and chambers change, by a third. */
  private static final Ramp WIDTH_RANGE = new Ramp(0.36, 0.22);

  /** A root swings by 3 to 12 mm, and in a failing heart by half the least of that. */
  private static final Ramp LEAST_SWING = new Ramp(0.01, 0.04);

  /** The heart nudges the liver by a millimetre too, so a swing under this needs clear walls. */
  private static final Ramp WIDE_SWING = new Ramp(0.04, 0.08);

  /** No root swings by much over 0.4 of its width. The back wall and the annulus do. */
  private static final Ramp MOST_SWING = new Ramp(0.58, 0.42);

  private static final Ramp MOST_SWING_MM = new Ramp(17, 13);

  /** The far wall's swing over the near wall's. An atrium's back wall stays under a third. */
  private static final Ramp FAR_FOLLOWS = new Ramp(0.25, 0.5);

  /** The near wall's swing over the far wall's. The outflow tract's stays under a third. */
  private static final Ramp NEAR_FOLLOWS = new Ramp(0.5, 0.8);

  /** The atrium lies behind the root, however grey; behind other swinging walls lies tissue. */
  private static final Ramp DARK_BEHIND = new Ramp(0.5, 0.85);

  /** Noise and breathing correlate by chance up to the first. */
  private static final Ramp REPEATS = new Ramp(0.25, 0.6);

  /**
   * Of the many paths through liver, or along a vein, some widen alike in two beats and reach about
   * 0.65. An artery's pulse repeats far better.
   */
  private static final Ramp WIDENING_REPEATS = new Ramp(0.5, 0.8);

  /** However weak the heart, a root's walls neither draw back nor close in, as a ventricle's do. */
  private static final Ramp RECEDING = new Ramp(-0.04, -0.015);

  /** A root begins within two and a half of its widths from the probe. */
  private static final Ramp ROOT_DEPTH = new Ramp(4, 2.8);

  /** An artery's upstroke takes a tenth of systole; a vein or an atrium fills over a third. */
  private static final Ramp RISE_SYSTOLES = new Ramp(0.34, 0.22);

  /**
   * Without an ECG, a chamber's quick filling passes for distension. Its walls move by more than
   * this share of a root's width, and nothing near a peripheral artery does.
   */
  private static final Ramp AWAY_FROM_HEART = new Ramp(0.17, 0.11);

  /** Without an ECG, a right ventricle sways as a root does, but less than the walls behind it. */
  private static final Ramp LEADING_SWING = new Ramp(0.35, 0.6);

  /** What swings by more than this must pass as a root. */
  private static final Ramp WIDENING_SWING = new Ramp(0.38, 0.25);

  /** Distension is small, so only plain walls can show it. Haze wavers by as much. */
  private static final Ramp WIDENING_CLARITY = new Ramp(0.3, 0.55);

  /** The root's width, over that of a mammal with this cycle. Muscle over a carotid is thinner. */
  private static final Ramp ROOT_SIZE = new Ramp(0.3, 0.45);

  private static final double ADULT_ROOT_MM = 28;
  private static final double ADULT_CYCLE_S = 0.85;

  /** A very stiff artery widens by 2%. */
  private static final Ramp LEAST_DISTENSION = new Ramp(0.008, 0.018);

  /** A young one widens by up to a fifth. */
  private static final Ramp MOST_DISTENSION = new Ramp(0.27, 0.19);

  /**
   * An artery's walls move apart. The right ventricle widens by its far wall, the septum, alone.
   */
  private static final Ramp NEAR_SHARE = new Ramp(0.15, 0.35);

  /** The probe may hold a shallow artery's near wall still, which leaves it this mark. */
  private static final double PRESSED = 0.6;

  /** Less than this is within the error of a path. */
  private static final Ramp DISTENSION_PX = new Ramp(0.3, 0.7);

  /** The share of the width's range that is systolic widening. A vein or ventricle narrows. */
  private static final Ramp SYSTOLIC_SHARE = new Ramp(0.45, 0.7);

  /** In systoles. An aorta is half distended by 0.4, and an atrium half filled by 0.6. */
  private static final Ramp CENTRAL_DELAY = new Ramp(0.56, 0.44);

  /** The pulse reaches a limb later, but no atrium is as narrow as its arteries. */
  private static final Ramp LIMB_DELAY = new Ramp(1, 0.8);

  /**
   * A failing heart barely moves its root, which then has only its valve to show. Without an ECG
   * that counts half, since a mitral valve also opens and shuts.
   */
  private static final double BY_VALVE_ALONE = 0.7;

  /** A valve proves a root, so a space without one loses this much beside it. */
  private static final double WITHOUT_VALVE = 0.75;

  static final Comparator<ArteryLikeness> BEST_FIRST =
      Comparator.comparingDouble(ArteryLikeness::score)
          .thenComparingDouble(ArteryLikeness::asLumen)
          .reversed();

  /** Whether any artery could have this width and depth. */
  static boolean hasSize(Space space, Picture picture) {
    return place(space, picture) * WIDEST_WITH_VALVE_MM.of(space.width() * picture.mmPerRow) > 0;
  }

  private static double place(Space space, Picture picture) {
    return DEEPEST_MM.of(space.top() * picture.mmPerRow)
        * DEPTH_SHARE.of(space.width() / picture.image.rows());
  }

  static boolean hasValve(SpaceContents contents, BeatClock clock) {
    return AORTIC_VALVE.of(contents.aorticValve(clock)) > 0;
  }

  static boolean hasPlainValve(SpaceContents contents, BeatClock clock) {
    return PLAIN_AORTIC_VALVE.of(contents.aorticValve(clock)) > 0;
  }

  /** Whether a space with these contents is worth following closely. */
  static boolean mayBeLumen(SpaceContents contents) {
    return CONTRAST.of(contents.contrast()) > 0;
  }

  double score() {
    return marks() * (WITHOUT_VALVE + (1 - WITHOUT_VALVE) * valve());
  }

  /** The score, before a valve adds to it. */
  double marks() {
    return asLumen()
        * Math.max(WIDEST_MM.of(widthMm()), valve() * WIDEST_WITH_VALVE_MM.of(widthMm()))
        * place(space, picture)
        * WIDTH_RANGE.of(motion.widthRange())
        * MITRAL_VALVE.of(contents.mitralValve(clock))
        * MOST_SWING.of(swing())
        * MOST_SWING_MM.of(swing() * widthMm())
        * Math.max(asRoot(), asWideningArtery());
  }

  double asLumen() {
    double notLeaflets = 1 - LEAFLETS_SHARE * PLAIN_AORTIC_VALVE.of(contents.aorticValve(clock));
    return asWall(usual.near())
        * asWall(usual.far())
        * CONTRAST.of(contents.contrast())
        * LASTING_ECHO.of(contents.lastingEcho() * notLeaflets)
        * INNER_BORDER.of(innerBorder * notLeaflets);
  }

  static double asWall(Border border) {
    return PLAINNESS.of(border.clarity()) * OWN_SHARE.of(border.ownShare());
  }

  double valve() {
    return AORTIC_VALVE.of(contents.aorticValve(clock));
  }

  /** How far the valve shows a root by itself. */
  private double plainValve() {
    double betweenPlainWalls =
        PLAIN_WALLS.of(wallClarity())
            * STEADY_WIDTH.of(motion.widthRange())
            * LEAST_SWING.of(motion.nearSwing());
    return Math.max(
        PLAIN_AORTIC_VALVE.of(contents.aorticValve(clock)), valve() * betweenPlainWalls);
  }

  /** A filling ventricle also widens as its valve opens, but its far wall then draws back. */
  private double valveOfRoot() {
    return plainValve() * RECEDING.of(motion.farSwing());
  }

  private double unlikeRightVentricle() {
    return LEADING_SWING.of(motion.nearSwing() * space.width() / movementRows)
        * STEADY_WIDTH.of(motion.widthRange());
  }

  double asRoot() {
    double near = motion.nearSwing();
    double far = motion.farSwing();
    double swings =
        near > 0 && far > 0
            ? LEAST_SWING.of(Math.min(near, far))
                * Math.max(WIDE_SWING.of(swing()), PLAIN_WALLS.of(wallClarity()))
                * FAR_FOLLOWS.of(far / near)
                * NEAR_FOLLOWS.of(near / far)
                * (picture.hasEcg ? 1 : Math.max(valve(), unlikeRightVentricle()))
            : 0;
    return Math.max(
            swings,
            (picture.hasEcg ? BY_VALVE_ALONE : BY_VALVE_ALONE / 2)
                * plainValve()
                * STEADY_WIDTH.of(motion.widthRange())
                * RECEDING.of(Math.min(Math.min(near, far), (near - far) / 3)))
        * REPEATS.of(motion.swingRepeats())
        * DARK_BEHIND.of(contents.darkBehind())
        * ROOT_DEPTH.of(space.top() / space.width())
        * rootSize();
  }

  double asWideningArtery() {
    double distension = motion.distension();
    double delay = motion.halfDistendedSystoles();
    return distension > 0
        ? LEAST_DISTENSION.of(distension)
            * DISTENSION_PX.of(distension * space.width() * picture.image.bin())
            * SYSTOLIC_SHARE.of(distension / motion.widthRange())
            * Math.max(CENTRAL_DELAY.of(delay), LIMB_DELAY.of(delay) * (1 - rootSize()))
            * WIDENING_CLARITY.of(wallClarity())
            * (picture.hasEcg
                ? 1
                : RISE_SYSTOLES.of(motion.riseSystoles())
                    * Math.max(
                        valveOfRoot(),
                        AWAY_FROM_HEART.of(movementRows * picture.mmPerRow / usualRootMm())))
            * WIDENING_SWING.of(swing())
            * Math.max(
                NEAR_SHARE.of(motion.nearShare()) * RECEDING.of(motion.nearSwing()),
                PRESSED * (1 - rootSize()))
            * MOST_DISTENSION.of(distension)
            * wideningIsReal()
        : 0;
  }

  /** In a lone beat some path widens by chance, so there the walls must be beyond doubt. */
  private double wideningIsReal() {
    return Double.isNaN(motion.widthRepeats())
        ? PLAIN_WALLS.of(wallClarity())
        : WIDENING_REPEATS.of(motion.widthRepeats());
  }

  private double widthMm() {
    return space.width() * picture.mmPerRow;
  }

  private double wallClarity() {
    return Math.min(usual.near().clarity(), usual.far().clarity());
  }

  private double swing() {
    return (motion.nearSwing() + motion.farSwing()) / 2;
  }

  private double rootSize() {
    return ROOT_SIZE.of(widthMm() / usualRootMm());
  }

  /** Among mammals the aorta grows as mass to the 3/8 and the cycle as mass to the 1/4. */
  private double usualRootMm() {
    double cycles = Math.min(1, clock.cycleS() / ADULT_CYCLE_S);
    return ADULT_ROOT_MM * cycles * Math.sqrt(cycles);
  }
}
