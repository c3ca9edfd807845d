package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.Scanner;
import org.pwv.core.simulation.mmode.BeamSite;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.nodes.Scratch;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;

/** The ln(D)U loop from cine loops, by each procedure. */
public final class LoopPictureTrials {
  static final String DEFAULT = "mean-beat";
  static final List<String> PROCEDURES = List.of(DEFAULT, "refined", "paper");
  static final int RUNS = 3;

  private static final double PAPER_RUN_S = 20;
  private static final double TARGET_PERCENT = 6;

  /** Times the noise of a good acoustic window. */
  private static final int POOR_NOISE = 3;

  /** Pictures are costly, so the long runs get fewer subjects. */
  private static final int FEW_SUBJECTS = 12;

  private final Measurements found = Measurements.empty();

  private LoopPictureTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var trials = new LoopPictureTrials();
    List<Artery> ours = OurTree.examinations().stream().map(Examination::aorta).toList();
    List<Artery> few = ours.subList(0, FEW_SUBJECTS);
    trials.onGoodPictures(OurTree.NAME, drawn(ours, i -> scanner()));
    trials.onGoodPictures(
        OurTree.NAME + ", 20 s", drawn(few, i -> scanner().durationS(PAPER_RUN_S)));
    trials.onPoorPictures(OurTree.NAME, ours);
    trials.add(OurTree.NAME + ", realistic", drawn(ours, LoopPictureTrials::realistic));
    reference.ifPresent(trials::onReference);
    return trials.found;
  }

  private void onReference(Path folder) {
    List<ReferenceSubject> subjects = ReferenceSubject.ofTree(folder);
    List<Artery> aortas = subjects.stream().map(ReferenceSubject::aorta).toList();
    onGoodPictures(ReferenceSubject.TREE, drawn(aortas, i -> scanner()));
    onPoorPictures(ReferenceSubject.TREE, aortas);
    Rows truth = Rows.read(folder.resolve("tree/truth.csv"));
    onFiles(
        ReferenceSubject.TREE + "'s files",
        Stream.of("tree-04", "tree-12")
            .map(
                name ->
                    analyze(
                        folder.resolve("tree/study/" + name),
                        truth.where("subject", name).number("ascending_m_per_s"))));
    onFiles(
        "Reference tube's files",
        Stream.of(
            analyze(folder.resolve("study/sim-a"), 4.4),
            analyze(folder.resolve("study/sim-b"), 7.0)));
  }

  private void onFiles(String name, Stream<Attempts> subjects) {
    double worst = add(name, Attempts.pooled(subjects)).by(DEFAULT).worstPercent();
    found.add(Topic.LNDU, Check.atMost(TARGET_PERCENT, what(name, "worst error"), worst));
  }

  private void onGoodPictures(String name, Attempts attempts) {
    Attempts own = add(name, attempts).by(DEFAULT);
    found.add(
        Topic.LNDU, Check.atMost(TARGET_PERCENT, what(name, "MAE"), own.meanAbsolutePercent()));
    found.add(Topic.LNDU, Check.between(0.85, 1.15, 2, what(name, "slope"), own.fit().slope()));
  }

  /** The default must do better than the procedure that reads single beats. */
  private void onPoorPictures(String subjects, List<Artery> arteries) {
    String name = subjects + ", poor";
    Attempts attempts = add(name, drawn(arteries, i -> scanner().noise(POOR_NOISE)));
    found.add(
        Topic.LNDU,
        Check.atMost(
            attempts.by("refined").meanAbsolutePercent(),
            what(name, "MAE"),
            attempts.by(DEFAULT).meanAbsolutePercent()));
  }

  private Attempts add(String name, Attempts attempts) {
    found.add(Topic.STATUS, "`lndu`, all pictures", attempts.by(DEFAULT));
    return found.add(Topic.LNDU, name, attempts);
  }

  private static String what(String name, String figure) {
    return name + ": `lndu` " + figure;
  }

  /** One frame a second holds the whole strip. */
  private static Scanner scanner() {
    return new Scanner().durationS(OurTree.RECORD_S).frameRateHz(1);
  }

  private static Scanner realistic(int subject) {
    long patient = OurTree.SEED + subject;
    return scanner().site(BeamSite.ASCENDING_AORTA, patient).realisticSpectra(patient);
  }

  private static Attempts drawn(List<Artery> arteries, IntFunction<Scanner> scanners) {
    return Attempts.ofCases(
        arteries.size(),
        i ->
            Scratch.use(
                folder -> {
                  scanners
                      .apply(i)
                      .writeStudy(folder, "a", arteries.get(i), RUNS, OurTree.SEED + i);
                  return analyze(folder, arteries.get(i).pwvMPerS());
                }));
  }

  private static Attempts analyze(Path folder, double truth) {
    Chains.Strips strips = Chains.Strips.trace(Chains.recordings(folder));
    return Attempts.ofProcedures(
        PROCEDURES, name -> Chains.loop(name, strips.diameter(), strips.velocity()), truth);
  }
}
