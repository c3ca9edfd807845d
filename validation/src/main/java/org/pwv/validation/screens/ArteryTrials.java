package org.pwv.validation.screens;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.core.simulation.mmode.Scene;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Outputs;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.nodes.Scratch;
import org.pwv.validation.score.Check;

/** Which space Diameter Tracer traces on random simulated M-mode stills, read from DICOM files. */
public final class ArteryTrials {
  /** The tracer was designed on lower seeds. */
  private static final long FIRST_SEED = 9_300_000;

  private static final int PARASTERNAL_SCREENS = 200;
  private static final int OTHER_SCREENS = 40;

  /**
   * A wall farther than this share of the diameter from the true one is a leaflet or a neighbour.
   */
  private static final double TOLERANCE = 0.12;

  /** The diameter must keep within the tolerance for this share of a beat. */
  private static final double STEADY_SHARE = 0.8;

  /** What became of one screen. */
  enum Outcome {
    /** Some beats are usable, and all of those lie on the artery. */
    ON_ARTERY,
    /** No beat is usable. */
    UNUSED,
    /** A usable beat lies on something else. */
    WRONG
  }

  private ArteryTrials() {}

  public static List<Check> checks() {
    List<Outcome> aortas = parasternal(FIRST_SEED, PARASTERNAL_SCREENS);
    List<Outcome> carotids = outcomes(FIRST_SEED, OTHER_SCREENS, BeamSite.CAROTID);
    List<Outcome> others = withoutArtery(FIRST_SEED, OTHER_SCREENS);
    return List.of(
        Check.atLeast(
            95,
            aortas.size() + " parasternal M-modes: on the aorta",
            percent(aortas, Outcome.ON_ARTERY)),
        Check.atMost(1, "M-modes: usable but wrong", percent(aortas, Outcome.WRONG)),
        Check.withoutTarget(
            carotids.size() + " carotid M-modes: on the artery",
            percent(carotids, Outcome.ON_ARTERY)),
        Check.withoutTarget(
            others.size() + " M-modes without artery: usable", percent(others, Outcome.WRONG)));
  }

  /** Three in four cross the valve. */
  static List<Outcome> parasternal(long firstSeed, int count) {
    BeamSite root = BeamSite.AORTIC_ROOT;
    return outcomes(firstSeed, count, root, root, root, BeamSite.ASCENDING_AORTA);
  }

  static List<Outcome> withoutArtery(long firstSeed, int count) {
    return outcomes(
        firstSeed,
        count,
        BeamSite.VENTRICLE,
        BeamSite.MITRAL_VALVE,
        BeamSite.TRICUSPID_ANNULUS,
        BeamSite.VENA_CAVA);
  }

  private static List<Outcome> outcomes(long firstSeed, int count, BeamSite... sites) {
    return LongStream.range(0, count)
        .parallel()
        .mapToObj(i -> outcome(MModeScreen.random(sites[(int) i % sites.length], firstSeed + i)))
        .toList();
  }

  static Outcome outcome(MModeScreen screen) {
    Rows recordings =
        Scratch.use(
            folder -> Chains.recordings(screen.loop().dicom().write(folder.resolve("still.dcm"))));
    Rows beats = Chains.beats(recordings);
    Outputs traced = NodeCall.named("diameter-tracer").run(recordings, beats);
    Rows quality = traced.table("diameter_quality");
    int[] usable =
        IntStream.range(0, quality.rows().size())
            .filter(
                i -> !quality.schema().field("grade").text(quality.rows().get(i)).equals("poor"))
            .toArray();
    if (usable.length == 0) {
      return Outcome.UNUSED;
    }
    Rows diameter = traced.table("diameter");
    double topMm = screen.topMm(recordings);
    return Arrays.stream(usable)
            .allMatch(i -> isOnArtery(screen.scene(), topMm, quality, i, diameter))
        ? Outcome.ON_ARTERY
        : Outcome.WRONG;
  }

  private static boolean isOnArtery(
      Scene scene, double topMm, Rows quality, int row, Rows diameter) {
    if (scene.wallsMm(0).length == 0) {
      return false;
    }
    double[] beats = diameter.numbers("beat");
    double[] timesS = diameter.numbers("time_s");
    double[] tracedMm = diameter.numbers("diameter_mm");
    double beat = quality.numbers("beat")[row];
    int[] samples = IntStream.range(0, beats.length).filter(i -> beats[i] == beat).toArray();
    double nearMm =
        Numbers.mean(
            Arrays.stream(samples).mapToDouble(i -> scene.wallsMm(timesS[i])[0]).toArray());
    double farMm =
        Numbers.mean(
            Arrays.stream(samples).mapToDouble(i -> scene.wallsMm(timesS[i])[1]).toArray());
    double[] errorsMm =
        Arrays.stream(samples)
            .mapToDouble(
                i -> {
                  double[] walls = scene.wallsMm(timesS[i]);
                  return Math.abs(tracedMm[i] - (walls[1] - walls[0]));
                })
            .toArray();
    double toleranceMm = TOLERANCE * (farMm - nearMm);
    return Math.abs(topMm + quality.numbers("near_wall_mm")[row] - nearMm) < toleranceMm
        && Math.abs(topMm + quality.numbers("far_wall_mm")[row] - farMm) < toleranceMm
        && Numbers.quantile(errorsMm, STEADY_SHARE) < toleranceMm;
  }

  private static double percent(List<Outcome> outcomes, Outcome counted) {
    return 100.0 * outcomes.stream().filter(counted::equals).count() / outcomes.size();
  }
}
