package org.pwv.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pwv.core.signal.Numbers;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.core.simulation.mmode.Scene;

/** Which space Diameter Tracer traces on random simulated M-mode stills, read from DICOM files. */
final class ArteryTrials {
  /** The tracer was designed on seeds below this one. */
  private static final long FIRST_SEED = 30_000;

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

  /** Prints the table alone. */
  public static void main(String[] arguments) {
    System.out.println(Check.table(checks()));
  }

  static List<Check> checks() {
    List<Outcome> aortas = parasternal(PARASTERNAL_SCREENS);
    List<Outcome> carotids = outcomes(OTHER_SCREENS, BeamSite.CAROTID);
    List<Outcome> others = withoutArtery(OTHER_SCREENS);
    return List.of(
        share("Parasternal M-modes with usable beats, all on the aorta", aortas, Outcome.ON_ARTERY)
            .expecting("all")
            .target("at least 95%", percent(aortas, Outcome.ON_ARTERY) >= 95),
        share("Parasternal M-modes with a usable beat on anything else", aortas, Outcome.WRONG)
            .target("at most 1%", percent(aortas, Outcome.WRONG) <= 1),
        share("Carotid M-modes with usable beats, all on the carotid", carotids, Outcome.ON_ARTERY)
            .expecting("all"),
        share("M-modes without an artery that give a usable beat", others, Outcome.WRONG));
  }

  /** Three in four cross the valve. */
  static List<Outcome> parasternal(int count) {
    BeamSite root = BeamSite.AORTIC_ROOT;
    return outcomes(count, root, root, root, BeamSite.ASCENDING_AORTA);
  }

  static List<Outcome> withoutArtery(int count) {
    return outcomes(
        count,
        BeamSite.VENTRICLE,
        BeamSite.MITRAL_VALVE,
        BeamSite.TRICUSPID_ANNULUS,
        BeamSite.VENA_CAVA);
  }

  private static List<Outcome> outcomes(int count, BeamSite... sites) {
    return LongStream.range(0, count)
        .parallel()
        .mapToObj(i -> outcome(MModeScreen.random(sites[(int) i % sites.length], FIRST_SEED + i)))
        .toList();
  }

  static Outcome outcome(MModeScreen screen) {
    Rows recordings =
        Scratch.use(
            folder -> Chains.recordings(screen.loop().dicom().write(folder.resolve("still.dcm"))));
    Rows beats = Node.named("ecg-beat-splitter").run(recordings).table("beats");
    Outputs traced = Node.named("diameter-tracer").run(recordings, beats);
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

  private static Check share(String what, List<Outcome> outcomes, Outcome counted) {
    return Check.without(
        what, "none", Markdown.format("%.1f%% of %d", percent(outcomes, counted), outcomes.size()));
  }

  private static double percent(List<Outcome> outcomes, Outcome counted) {
    return 100.0 * outcomes.stream().filter(counted::equals).count() / outcomes.size();
  }
}
