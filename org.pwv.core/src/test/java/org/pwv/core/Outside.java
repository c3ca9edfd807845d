package org.pwv.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Data and tools from outside the project. A test that asks for an absent one is skipped. */
public final class Outside {
  private static final String DEBIAN_PYTHON = "/usr/bin/python3";

  private Outside() {}

  /** A file or folder of the reference data. */
  public static Path reference(String relativePath) {
    String folder = System.getenv("PWV_REFERENCE_DATA");
    assumeTrue(
        folder != null && Files.isDirectory(Path.of(folder)), "PWV_REFERENCE_DATA names no folder");
    return Path.of(folder, relativePath);
  }

  /** A program on the PATH. */
  public static String tool(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElseGet(() -> abort(name + " is not installed"));
  }

  /** The system's Python, when it has the given module. */
  public static String pythonWith(String module) throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(DEBIAN_PYTHON))
            && new ProcessBuilder(DEBIAN_PYTHON, "-c", "import " + module).start().waitFor() == 0,
        "Python with " + module + " is not installed");
    return DEBIAN_PYTHON;
  }

  /** Runs a program that must succeed, and returns its standard output. */
  public static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s printed %s", List.of(command), output).isZero();
    return output;
  }
}
