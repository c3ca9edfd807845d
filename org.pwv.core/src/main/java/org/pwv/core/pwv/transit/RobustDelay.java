package org.pwv.core.pwv.transit;

/**
 * The delay of the first wave, fitted together with the echoes that follow it.
 *
 * <p>The arch's branches take much of the first wave. They soon fill, and send it on down the
 * aorta, so the descending flow goes on rising and seems late. In noise that echo cannot be told
 * from a longer delay, so it is expected at the size that simulated trees give it. A tube, or a
 * pure delay, has no such echo. The fit is made both ways, and the curves decide between the two.
 */
final class RobustDelay {
  /** The upstroke keeps its shape, and anything may come back from downstream later. */
  private static final EchoFit.Prior TUBE = new EchoFit.Prior(0, 0.04, 0.3, 0.002);

  /** In simulated trees the share of the flow that descends grows by a fifth within 60 ms. */
  private static final EchoFit.Prior TREE = new EchoFit.Prior(0.18, 0.16, 0.04, 0.1);

  /** Simulated tubes lie below this range of {@link #branching}, and simulated trees above it. */
  private static final double LIKE_A_TUBE = 0.018;

  private static final double LIKE_A_TREE = 0.027;

  /** So weighted, a tube's early echoes cancel most of its change of shape. */
  private static final double EARLY_ECHO_WEIGHT = 0.17;

  /** The late echoes of simulated trees hold back no more flow than this. */
  private static final double MOST_HELD_BACK = 0.09;

  /**
   * Curves that differ by less than this, noise included, are one pulse delayed. Coarser frames
   * alias more.
   */
  private static final double ONE_SHAPE = 0.003;

  /** The priors were chosen for 40 frames with 2% of noise in each curve, or 3% between them. */
  private static final double USUAL_NOISE = 0.03;

  private static final double USUAL_FRAMES = 40;

  /** From here on, trees unlike the expected one are often 20% wrong. */
  private static final double OVERRULED_NOISE = 0.05;

  /** This multiple of the delay's share of systole parts simulated tubes from simulated trees. */
  private static final double TUBE_CHANGE_A_DELAY = 0.42;

  private static final double UNSURE_CHANGE = 0.01;

  /** The branches' echo has arrived by this level of the upstroke. */
  private static final double HIGH_LEVEL = 0.8;

  /** The first guess is the delay at this level of the upstroke. */
  private static final double ROUGH_LEVEL = 0.3;

  private RobustDelay() {}

  static Delay of(FlowBeat beat) {
    double roughS = delayAtS(beat, ROUGH_LEVEL);
    var echoes = new EchoFit(beat, roughS);
    ShapeChange change = ShapeChange.of(beat, roughS);
    EchoFit.Fitted asTube = echoes.fit(TUBE, roughS);
    if (change.size() + beat.noise() < ONE_SHAPE * Math.max(1, USUAL_FRAMES / beat.frameCount())) {
      // Frames blur the foot, but the low harmonics hold a pure delay exactly.
      return new Delay(change.delayS(), asTube.delay().noiseS());
    }
    double treeWeight =
        Math.min(
            (branching(change.size(), asTube) - LIKE_A_TUBE) / (LIKE_A_TREE - LIKE_A_TUBE),
            0.5 + changeBeyondATubes(beat, change.size(), asTube, roughS) / UNSURE_CHANGE);
    if (!(treeWeight > 0)) {
      return asTube.delay();
    }
    Delay asTree = echoes.fit(tree(beat), asTube.delay().seconds()).delay();
    return mix(asTube.delay(), asTree, Math.min(1, treeWeight));
  }

  /** The late echoes keep their room as noise grows, or they would be taken for a longer delay. */
  private static EchoFit.Prior tree(FlowBeat beat) {
    double lateSd = TREE.lateSd() * Math.max(1, beat.noise() / USUAL_NOISE);
    return new EchoFit.Prior(TREE.branchEcho(), TREE.earlySd(), lateSd, TREE.driftSd());
  }

  /** Whether a beat is so noisy that the expected echoes count for more than its frames do. */
  static boolean restsOnPriors(FlowBeat beat) {
    return beat.noise() * Math.sqrt(USUAL_FRAMES / beat.frameCount()) > OVERRULED_NOISE;
  }

  /** Branches change the curve's shape, by echoes that add to the flow. */
  private static double branching(double shapeChange, EchoFit.Fitted asTube) {
    return shapeChange
        + EARLY_ECHO_WEIGHT * asTube.earlyEchoes()
        + Math.min(0, asTube.lateEchoes() + MOST_HELD_BACK);
  }

  /**
   * A soft tube's far end changes the shape much too, in step with the delay. But only branches
   * make the top of the upstroke lag.
   */
  private static double changeBeyondATubes(
      FlowBeat beat, double shapeChange, EchoFit.Fitted asTube, double roughS) {
    double lagS = delayAtS(beat, HIGH_LEVEL) - asTube.delay().seconds();
    return shapeChange + (lagS - TUBE_CHANGE_A_DELAY * roughS) / beat.ascending().systoleS();
  }

  private static double delayAtS(FlowBeat beat, double level) {
    return beat.descending().arrivalS(level) - beat.ascending().arrivalS(level);
  }

  /** Noise could have tipped an open choice either way, which adds to the mixture's SD. */
  private static Delay mix(Delay first, Delay second, double weight) {
    double gapS = second.seconds() - first.seconds();
    double noiseS = first.noiseS() + weight * (second.noiseS() - first.noiseS());
    return new Delay(
        first.seconds() + weight * gapS,
        Math.sqrt(noiseS * noiseS + weight * (1 - weight) * gapS * gapS));
  }
}
