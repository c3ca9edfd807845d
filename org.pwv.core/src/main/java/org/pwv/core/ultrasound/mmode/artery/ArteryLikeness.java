package org.pwv.core.ultrasound.mmode.artery;

import java.util.Comparator;
import org.pwv.core.ultrasound.mmode.spaces.BeatClock;
import org.pwv.core.ultrasound.mmode.spaces.Border;
import org.pwv.core.ultrasound.mmode.spaces.Space;
import org.pwv.core.ultrasound.mmode.spaces.SpaceSearch;

/**
 * How like an artery a space is, from 0 to 1: the product of its marks on some soft thresholds. It
 * must look like a lumen, and either swing as the aortic root does or widen as any artery does.
 *
 * @param usual the space in the mean beat
 * @param space the same along the strip
 */
public record ArteryLikeness(
    SpaceSearch.Pair usual,
    Space space,
    SpaceSearch.Surroundings surroundings,
    Appearance look,
    SpaceMotion motion,
    BeatClock clock,
    Picture picture) {
  /**
   * What holds for every space of a strip.
   *
   * @param mmPerRow of the image; NaN without a scale, and then no size counts against a space
   */
  public record Picture(int rows, double pixelsPerRow, double mmPerRow, boolean hasEcg) {}

  /** Paths through bare speckle reach the first; the greyest real lumen tried has 0.33. */
  private static final Ramp CONTRAST = new Ramp(0.15, 0.3);

  /** A border laid through haze reaches the first; the faintest real wall tried has 0.5. */
  private static final Ramp CLARITY = new Ramp(0.22, 0.42);

  /** A path that only touches a real wall here and there is less clear than that wall. */
  private static final Ramp OWN_SHARE = new Ramp(0.68, 0.9);

  /** A fading wall loses under 0.25 in its faintest part; a leaflet or chorda leaves the beam. */
  private static final Ramp GAPS = new Ramp(0.55, 0.26);

  /** In widths of the space. The chest wall and an outflow tract fill more than this. */
  private static final Ramp ROOM_ABOVE = new Ramp(0.45, 0.7);

  /** Paths through the texture of tissue stay under the first. */
  private static final Ramp PLAIN_WALLS = new Ramp(0.52, 0.72);

  /** A third wall is about as bright as the others; haze and reverberations stay under half. */
  private static final Ramp LASTING_ECHO = new Ramp(0.9, 0.45);

  /** Thick leaflets overlap where they lie open and shut, which adds these shares of the valve. */
  private static final double LEAFLETS_ECHO = 0.65;

  private static final double LEAFLETS_BORDER = 0.15;

  /**
   * The far wall's swing over the near wall's. A root and its atrium, taken as one, stay under the
   * first, and the wall between them can move out of the middle as a valve does.
   */
  private static final Ramp PARALLEL = new Ramp(0.25, 0.45);

  /** A swing of this share of the width is within the error of a path. */
  private static final double STILL_SWING = 0.02;

  /** A path along a shut valve and one leaflet stays less clear than the walls. */
  private static final Ramp INNER_BORDER = new Ramp(1.08, 0.85);

  /** Real roots show under 0.1 of a mitral valve's pattern. */
  private static final Ramp MITRAL_VALVE = new Ramp(0.25, 0.08);

  /** The valve's mark falls under the second where echoes fill the middle in ejection: tissue. */
  private static final Ramp CLEARED = new Ramp(-0.65, -0.25);

  private static final Ramp AORTIC_VALVE = new Ramp(0.1, 0.35);

  /** Chordae and liver reach the first by chance; leaflets as bright as a wall pass the second. */
  private static final Ramp PLAIN_AORTIC_VALVE = new Ramp(0.35, 0.65);

  /** Muscle is half as dark as blood; a grey outflow tract or atrium reaches the second. */
  private static final Ramp CHAMBER = new Ramp(0.5, 0.78);

  /** An aorta is aneurysmal beyond 45 mm, where ventricles and atria are common. */
  private static final Ramp WIDEST_MM = new Ramp(51, 41);

  private static final Ramp WIDEST_WITH_VALVE_MM = new Ramp(62, 50);

  /** Even through a thick chest or belly, an artery begins within 8 or 9 cm. */
  private static final Ramp DEEPEST_MM = new Ramp(100, 80);

  /** Sonographers fit the strip's depth to the artery, which then takes a tenth of it or more. */
  private static final Ramp DEPTH_SHARE = new Ramp(0.06, 0.1);

  /** A young aorta widens by up to a fifth; muscle thickens, and chambers change, by a third. */
  private static final Ramp WIDTH_RANGE = new Ramp(0.36, 0.22);

  /** A wall that fades in systole leaves its path to the tissue outside, and the width swells. */
  private static final Ramp FAINT_WIDTH_RANGE = new Ramp(0.195, 0.15);

  /** A wall of this clarity is in sight all the time. */
  private static final Ramp BEYOND_DOUBT = new Ramp(0.68, 0.85);

  /** The root's width, over that of a mammal with this cycle. Muscle over a carotid is thinner. */
  private static final Ramp ROOT_SIZE = new Ramp(0.3, 0.45);

  private static final double ADULT_ROOT_MM = 28;
  private static final double ADULT_CYCLE_S = 0.85;

  /** A valve proves a root, so a space without one loses this much beside it. */
  private static final double WITHOUT_VALVE = 0.75;

  public static final Comparator<ArteryLikeness> BEST_FIRST =
      Comparator.comparingDouble(ArteryLikeness::score)
          .thenComparingDouble(ArteryLikeness::asLumen)
          .reversed();

  /** Whether any artery could have this width and depth. */
  public static boolean hasSize(Space space, Picture picture) {
    return place(space, picture) * WIDEST_WITH_VALVE_MM.of(space.width() * picture.mmPerRow) > 0;
  }

  private static double place(Space space, Picture picture) {
    return DEEPEST_MM.of(space.top() * picture.mmPerRow)
        * DEPTH_SHARE.of(space.width() / picture.rows);
  }

  /** Whether a space with these contents is worth following closely. */
  public static boolean mayBeLumen(SpaceContents contents) {
    return CONTRAST.of(contents.contrast()) > 0;
  }

  public static double asWall(Border border) {
    return CLARITY.of(border.clarity())
        * GAPS.of(border.plainness() - border.continuity())
        * OWN_SHARE.of(border.ownShare());
  }

  public double score() {
    return marks() * (WITHOUT_VALVE + (1 - WITHOUT_VALVE) * valve());
  }

  /** How well the clock fits: a systole that starts on time holds all of the swing and widening. */
  public double timing() {
    return score() * (1 + motion.swing() + 2 * motion.distension());
  }

  /** The score, before a valve adds to it. */
  double marks() {
    // Without an ECG, a ventricle's mitral valve passes for an aortic one.
    double aneurysm = picture.hasEcg ? valve() * WIDEST_WITH_VALVE_MM.of(widthMm()) : 0;
    return asLumen()
        * Math.max(WIDEST_MM.of(widthMm()), aneurysm)
        * place(space, picture)
        * WIDTH_RANGE.of(motion.widthRange())
        * Math.max(FAINT_WIDTH_RANGE.of(motion.widthRange()), rangeIsTrue())
        * CLEARED.of(look.aorticValve())
        * MITRAL_VALVE.of(look.mitralValve())
        * Math.max(asRoot(), asWideningArtery());
  }

  public double asLumen() {
    double leaflets =
        Math.max(0, look.aorticValve())
            * PARALLEL.of(
                Math.max(STILL_SWING, motion.farSwing())
                    / Math.max(STILL_SWING, motion.nearSwing()));
    return asWall(usual.near())
        * asWall(usual.far())
        * CONTRAST.of(look.contrast())
        * LASTING_ECHO.of(look.lastingEcho() - LEAFLETS_ECHO * leaflets)
        * INNER_BORDER.of(surroundings.innerBorder() - LEAFLETS_BORDER * leaflets);
  }

  /** A wide range of width is believed between walls that never fade, or with a quick upstroke. */
  private double rangeIsTrue() {
    return Math.max(BEYOND_DOUBT.of(wallClarity()), WideningSigns.quickUpstroke(motion));
  }

  double asRoot() {
    return RootSigns.marks(this);
  }

  double asWideningArtery() {
    return WideningSigns.marks(this);
  }

  public double valve() {
    return AORTIC_VALVE.of(look.aorticValve());
  }

  double plainValve() {
    return PLAIN_AORTIC_VALVE.of(look.aorticValve());
  }

  /** That of the fainter wall. */
  double wallClarity() {
    return Math.min(usual.near().clarity(), usual.far().clarity());
  }

  double plainWalls() {
    return PLAIN_WALLS.of(wallClarity());
  }

  double chamberAbove() {
    return CHAMBER.of(look.bloodAbove()) * ROOM_ABOVE.of(space.top() / space.width());
  }

  double chamberBehind() {
    return CHAMBER.of(look.bloodBehind());
  }

  double widthMm() {
    return space.width() * picture.mmPerRow;
  }

  /** How far the space is wide enough for a root. */
  double rootSize() {
    return ROOT_SIZE.of(inUsualRoots(space.width()));
  }

  /** Among mammals the aorta grows as mass to the 3/8 and the cycle as mass to the 1/4. */
  double inUsualRoots(double rows) {
    double cycles = Math.min(1, clock.cycleS() / ADULT_CYCLE_S);
    return rows * picture.mmPerRow / (ADULT_ROOT_MM * cycles * Math.sqrt(cycles));
  }
}
