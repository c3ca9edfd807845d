package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The tables of every method for subjects of the arterial tree, start-up and report included. */
final class TreeRuns {
  private static final int SUBJECTS = 10;

  private TreeRuns() {}

  static List<Figure> tablesOfASubject(Bench bench) throws IOException, InterruptedException {
    Path out = bench.out("tree");
    double seconds =
        bench
            .pwv(out, "cohort-simulator", "--model=tree", "--subjects=" + SUBJECTS, "--threads=1")
            .seconds();
    return List.of(Figure.atMost("A tree subject's tables", seconds / SUBJECTS, 1, " s"));
  }
}
