package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.pwv.core.UnmeasurableException;

/** Whole runs of {@code pwv analyze}, start-up and report included. */
final class UltrasoundRuns {
  private static final int PAIRS = 5;

  private UltrasoundRuns() {}

  static List<Figure> againstDecoding(Bench bench)
      throws IOException, InterruptedException, UnmeasurableException {
    Path study = Studies.six(bench);
    Path out = bench.out("analyze");
    Rounds.Trial ours = () -> bench.pwv(out, "analyze", study);
    Rounds.Trial peer = () -> bench.python(bench.peer("decode_frames.py"), study);
    Rounds rounds = Rounds.of(PAIRS, ours, peer);
    return List.of(
        Figure.seconds("`./pwv analyze`, six subjects", rounds.medianSeconds(ours)),
        Figure.seconds(
            "libjpeg-turbo, decoding their " + rounds.output(peer), rounds.medianSeconds(peer)),
        Figure.atMost("Ours over the peer's time", rounds.medianRatio(ours, peer), 0.4, ""),
        measured(out, Studies.SUBJECTS));
  }

  static List<Figure> tenTimesTheSubjects(Bench bench)
      throws IOException, InterruptedException, UnmeasurableException {
    Path out = bench.out("scaling");
    Path six = Studies.repeated(bench, 1);
    double few = bench.pwv(out, "analyze", six, "--subject-from=folder").seconds();
    double many =
        bench.pwv(out, "analyze", Studies.repeated(bench, 10), "--subject-from=folder").seconds();

    return List.of(
        Figure.seconds("60 subjects", many),
        Figure.atMost("Over the time of six", many / few, 10, ""),
        measured(out, 10 * Studies.SUBJECTS));
  }

  private static Figure measured(Path out, int subjects) throws UnmeasurableException {
    int count = PwvResults.of(out.resolve("pwv.csv"), "lndu").size();
    return Figure.judged(
        "Subjects with a PWV", count + " of " + subjects, "all", count == subjects);
  }

  static List<Figure> oneThreadAgainstTwo(Bench bench) throws IOException, InterruptedException {
    Path study = Studies.six(bench);
    Path one = bench.out("one-thread");
    Path two = bench.out("two-threads");
    double alone = bench.pwv(one, "analyze", study, "--threads=1").seconds();
    double shared = bench.pwv(two, "analyze", study, "--threads=2").seconds();
    var names = new HashSet<Path>();
    for (Path folder : List.of(one, two)) {
      Bench.filesIn(folder).forEach(file -> names.add(folder.relativize(file)));
    }
    int different = 0;
    for (Path name : names) {
      different += isSame(one.resolve(name), two.resolve(name)) ? 0 : 1;
    }
    return List.of(
        Figure.of("`--threads=1` over `--threads=2`", Figure.number(alone / shared)),
        Figure.judged(
            "Output files that differ in any byte",
            different + " of " + names.size(),
            "none",
            different == 0));
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.mismatch(one, other) < 0;
  }
}
