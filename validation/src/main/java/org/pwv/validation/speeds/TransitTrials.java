package org.pwv.validation.speeds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pwv.core.signal.Signal;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Cohort.Examination;
import org.pwv.core.simulation.MrScanner;
import org.pwv.core.simulation.Noise;
import org.pwv.core.simulation.Pulse;
import org.pwv.validation.nodes.Chains;
import org.pwv.validation.nodes.NodeCall;
import org.pwv.validation.nodes.Rows;
import org.pwv.validation.nodes.Scratch;
import org.pwv.validation.score.Attempts;
import org.pwv.validation.score.Check;
import org.pwv.validation.score.Measurements;
import org.pwv.validation.score.Topic;
import org.pwv.validation.speeds.ArchFlows.Scan;

/** The transit-time methods on the flows of aortic arches, from tables and from MR files. */
public final class TransitTrials {
  private static final String RECOMMENDED = "robust";
  private static final List<String> METHODS =
      List.of(RECOMMENDED, "wavelet", "fourier", "upslope", "foot");
  private static final String DATABASE = "PWDB";
  private static final int SCANS_A_SUBJECT = 60;
  private static final int SCANS_A_NOISE = 960;
  private static final int MR_SERIES = 12;
  private static final int FRAMES = 40;
  private static final int FEW_FRAMES = 20;
  private static final List<Double> NOISES = List.of(0.0, 0.01, 0.02, 0.04, 0.08);
  private static final double TARGET_PERCENT = 10;
  private static final double FEW_FRAMES_TARGET_PERCENT = 15;

  /** The simulator's default. */
  private static final double TUBE_REFLECTION = 0.2;

  /** One gated beat gives no interval, so coverage is judged on continuous records. */
  private static final double CONTINUOUS_RATE_HZ = 50;

  private final Measurements found = Measurements.empty();

  private TransitTrials() {}

  public static Measurements measure(Optional<Path> reference) {
    var trials = new TransitTrials();
    List<Examination> ours = OurTree.examinations();
    List<ArchFlows> flows = ours.stream().map(ArchFlows::of).toList();
    trials.onSubjects(OurTree.NAME, "our tree", flows);
    trials.onFewFrames(OurTree.NAME, flows);
    trials.found.add(
        Topic.TRANSIT,
        OurTree.NAME + ", MR files",
        Attempts.ofCases(MR_SERIES, i -> fromImages(ours.get(i))));
    trials.add(
        "Tubes",
        OurTree.examinations(Artery.withPwv(7).reflection(TUBE_REFLECTION)).stream()
            .map(ArchFlows::of)
            .toList(),
        new Scan(FRAMES, OurTree.USUAL_NOISE, false));
    reference.ifPresent(trials::onReference);
    trials.found.add(Topic.COVERAGE, OurTree.NAME, OurTree.repeated(TransitTrials::continuous));
    return trials.found;
  }

  private void onReference(Path folder) {
    onSubjects(
        ReferenceSubject.TREE,
        "reference tree",
        ReferenceSubject.ofTree(folder).stream().map(ArchFlows::ofReferenceTree).toList());
    List<ArchFlows> database =
        ReferenceSubject.read(
                folder.resolve("two-site/pwdb_truth.csv"),
                folder.resolve("two-site/pwdb_flows.csv"))
            .stream()
            .map(ArchFlows::ofPulseWaveDatabase)
            .toList();
    onSubjects(DATABASE, DATABASE, database);
    check(
        FEW_FRAMES_TARGET_PERCENT,
        DATABASE + ", 20 frames: `robust` MAE",
        onFewFrames(DATABASE, database).by(RECOMMENDED).meanAbsolutePercent());
    List<ArchFlows> delays = database.stream().map(ArchFlows::asPureDelay).toList();
    Attempts delayed = add("Pure delays, noise-free", delays, new Scan(FRAMES, 0, false));
    check(1, "Pure delays: `robust` worst error", delayed.by(RECOMMENDED).worstPercent());
  }

  private void onSubjects(String name, String withinSentence, List<ArchFlows> subjects) {
    for (boolean isNoiseEqual : List.of(false, true)) {
      String row = isNoiseEqual ? name + ", equal noise" : name;
      Attempts attempts = add(row, subjects, new Scan(FRAMES, OurTree.USUAL_NOISE, isNoiseEqual));
      check(TARGET_PERCENT, row + ": `robust` MAE", attempts.by(RECOMMENDED).meanAbsolutePercent());
    }
    found.addNoises(
        "`robust`, " + withinSentence,
        NOISES,
        noise -> scan(subjects, new Scan(FRAMES, noise, false), SCANS_A_NOISE).by(RECOMMENDED));
  }

  private Attempts onFewFrames(String name, List<ArchFlows> subjects) {
    return add(name + ", 20 frames", subjects, new Scan(FEW_FRAMES, OurTree.USUAL_NOISE, false));
  }

  private Attempts add(String name, List<ArchFlows> subjects, Scan scan) {
    return found.add(Topic.TRANSIT, name, scan(subjects, scan, SCANS_A_SUBJECT * subjects.size()));
  }

  private void check(double mostPercent, String what, double percent) {
    found.add(Topic.TRANSIT, Check.atMost(mostPercent, what, percent));
  }

  private static Attempts scan(List<ArchFlows> subjects, Scan scan, int count) {
    return Attempts.ofCases(
        count,
        i -> {
          ArchFlows subject = subjects.get(i % subjects.size());
          Rows flow = subject.scanned(scan, OurTree.seed(i, scan.noise()));
          return estimate(flow, subject.pathMm(), subject.pwv());
        });
  }

  private static Attempts fromImages(Examination subject) {
    MrScanner scanner =
        new MrScanner()
            .frames(FRAMES)
            .pathLengthMm(subject.subject().archLengthMm())
            .noise(OurTree.USUAL_NOISE);
    Rows flow =
        Scratch.use(
            folder -> {
              scanner.writeSeries(folder, "a", "1", subject.aorta(), subject.seed());
              return Chains.flows(folder).table("flow");
            });
    return estimate(flow, subject);
  }

  private static Attempts continuous(Examination subject, long seed) {
    Pulse pulse = subject.aorta().pulse(OurTree.RECORD_S, seed);
    Signal ascending = noisyFlow(pulse, 0, seed);
    Signal descending = noisyFlow(pulse, subject.subject().archLengthMm(), ~seed);
    Rows flow = ArchFlows.table();
    for (int i = 0; i < ascending.size(); i++) {
      flow.add(ascending.timeS(i), ascending.values()[i], descending.values()[i]);
    }
    return estimate(flow, subject);
  }

  private static Signal noisyFlow(Pulse pulse, double positionMm, long seed) {
    Signal clean = pulse.sample(CONTINUOUS_RATE_HZ, timeS -> pulse.flowMlPerS(timeS, positionMm));
    return Noise.white(clean, OurTree.USUAL_NOISE, seed);
  }

  private static Attempts estimate(Rows flow, Examination subject) {
    return estimate(flow, subject.subject().archLengthMm(), subject.trueSpeeds().archMPerS());
  }

  private static Attempts estimate(Rows flow, double pathMm, double truth) {
    Rows pwv =
        NodeCall.named("wavelet-transit-time")
            .with("cross-spectrum", "none")
            .with("path-length-mm", pathMm)
            .run(flow)
            .table("pwv");
    return Attempts.of(METHODS, pwv, truth);
  }
}
