package org.pwv.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Scanner;

/** Simulated studies of full size: six loops a subject, each of 20 s at 30 frames a second. */
final class Studies {
  static final int SUBJECTS = 6;
  private static final int RUNS_OF_EACH_MODE = 3;

  private Studies() {}

  private static String subject(int index) {
    return "subject-" + (index + 1);
  }

  private static double truePwvMPerS(int index) {
    return 4 + index;
  }

  /** Six subjects, simulated on first use. */
  static Path six(Bench bench) throws IOException {
    Path study = bench.data().resolve("six-subjects");
    if (!Files.isDirectory(study)) {
      System.err.println(
          "Simulating six subjects into " + study + ", once; this takes a minute or two.");
      Path unfinished = bench.data().resolve("unfinished");
      Bench.delete(unfinished);
      IntStream.range(0, SUBJECTS).parallel().forEach(index -> simulate(unfinished, index));
      Files.move(unfinished, study);
    }
    return study;
  }

  private static void simulate(Path study, int index) {
    try {
      Artery artery = Artery.withPwv(truePwvMPerS(index));
      Scanner.fullSize()
          .writeStudy(
              study.resolve(subject(index)), subject(index), artery, RUNS_OF_EACH_MODE, index);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The six subjects so many times over, as hard links in one folder a subject. */
  static Path repeated(Bench bench, int times) throws IOException {
    Path six = six(bench);
    Path study = bench.data().resolve("repeated");
    Bench.delete(study);
    for (Path file : Bench.filesIn(six)) {
      Path relative = six.relativize(file);
      for (int copy = 0; copy < times; copy++) {
        Path folder = Files.createDirectories(study.resolve(copy + "-" + relative.getName(0)));
        Files.createLink(folder.resolve(relative.getName(1)), file);
      }
    }
    return study;
  }
}
