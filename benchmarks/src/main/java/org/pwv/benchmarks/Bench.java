package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.core.signal.Numbers;

/**
 * Runs and times whole processes.
 *
 * @param root the checkout
 * @param data holds the simulated inputs between runs, and each run's output
 */
record Bench(Path root, Path data) {
  private static final int REPEATS = 3;

  /** A process that succeeded, with its wall-clock time. */
  record Timed(double seconds, String output) {}

  /** One run of something. */
  @FunctionalInterface
  interface Trial {
    Timed run() throws IOException, InterruptedException;
  }

  /** Runs {@code ./pwv} into an emptied folder, always in the heap that the targets allow. */
  Timed pwv(Path out, Object... arguments) throws IOException, InterruptedException {
    delete(out);
    var command = new ArrayList<>(List.of(root.resolve("pwv").toString(), "--out=" + out));
    command.addAll(1, Arrays.stream(arguments).map(String::valueOf).toList());
    return run(command, Map.of("JAVA_OPTS", "-Xmx512m"));
  }

  /** Runs the system's Python on one core. */
  Timed python(Object... arguments) throws IOException, InterruptedException {
    var command =
        new ArrayList<>(List.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3")));
    command.addAll(Arrays.stream(arguments).map(String::valueOf).toList());
    return run(command, Map.of("OPENBLAS_NUM_THREADS", "1", "OMP_NUM_THREADS", "1"));
  }

  Path peer(String script) {
    return root.resolve("benchmarks/peers").resolve(script);
  }

  Path out(String name) {
    return data.resolve("out").resolve(name);
  }

  static double medianSeconds(Trial trial) throws IOException, InterruptedException {
    double[] seconds = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      seconds[i] = trial.run().seconds();
    }
    return Numbers.median(seconds);
  }

  private Timed run(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path log = Files.createDirectories(data).resolve("last-run.log");
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(
          String.join(" ", command) + " ended with " + status + ":\n" + Files.readString(log));
    }
    return new Timed(seconds, Files.readString(log));
  }

  /** The files in a folder tree, in order. */
  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
