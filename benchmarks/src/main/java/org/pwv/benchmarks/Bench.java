package org.pwv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pwv.steps.framework.Version;

/**
 * Runs and times whole processes.
 *
 * @param root the checkout
 * @param data holds the simulated inputs between runs, and each run's output
 */
record Bench(Path root, Path data) {
  /** A process that succeeded, with its wall-clock time. */
  record Timed(double seconds, String output) {}

  /** Runs the checkout's {@code ./pwv}. */
  Timed pwv(Path out, Object... arguments) throws IOException, InterruptedException {
    return launch(root.resolve("pwv"), out, arguments);
  }

  /** Runs a launcher into an emptied folder, always in the heap that the targets allow. */
  Timed launch(Path launcher, Path out, Object... arguments)
      throws IOException, InterruptedException {
    delete(out);
    var command = new ArrayList<>(List.of(launcher.toString(), "--out=" + out));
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

  /** Unpacks the distribution afresh, as a user does, and returns its launcher. */
  Path unpackDistribution() throws IOException, InterruptedException {
    Path folder = data.resolve("distribution");
    delete(folder);
    Path zip = root.resolve("org.pwv.cli/target/pwv-" + Version.CURRENT + ".zip");
    python("-m", "zipfile", "--extract", zip, folder);
    Path launcher = folder.resolve("pwv/bin/pwv");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    return launcher;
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
