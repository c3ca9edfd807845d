package org.pwv.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * An installed KNIME, started without its window.
 *
 * @param home the folder that holds plugins/
 */
record Knime(Path home) {
  private static final long TIMEOUT_MINUTES = 30;
  private static final ModuleDescriptor.Version OLDEST = ModuleDescriptor.Version.parse("5.8");

  /** KNIME_HOME, or else the oldest supported release in a conventional folder. */
  static Optional<Knime> find() throws IOException {
    String named = System.getenv("KNIME_HOME");
    if (named != null && !named.isBlank()) {
      var knime = new Knime(Path.of(named).toAbsolutePath());
      assertThat(knime.plugin("org.knime.core")).as("KNIME's core in KNIME_HOME").isPresent();
      return Optional.of(knime);
    }
    var found = new TreeMap<ModuleDescriptor.Version, Knime>();
    String user = System.getProperty("user.home");
    for (String parent : List.of("/opt", "/Applications", "C:/Program Files", user)) {
      for (Path folder : Folders.list(Path.of(parent))) {
        if (folder.getFileName().toString().toLowerCase(Locale.ROOT).startsWith("knime")) {
          Path insideMacApp = folder.resolve("Contents/Eclipse");
          var knime = new Knime(Files.exists(insideMacApp) ? insideMacApp : folder);
          knime.version().ifPresent(version -> found.put(version, knime));
        }
      }
    }
    return found.tailMap(OLDEST).values().stream().findFirst();
  }

  /** A program of the JDK in KNIME_JDK, or else of the one that runs the tests. */
  static String jdkTool(String name) {
    String jdk = System.getenv().getOrDefault("KNIME_JDK", System.getProperty("java.home"));
    return Path.of(jdk, "bin", name).toString();
  }

  Optional<ModuleDescriptor.Version> version() throws IOException {
    return plugin("org.knime.core")
        .map(core -> core.getFileName().toString().replace("org.knime.core_", ""))
        .map(ModuleDescriptor.Version::parse);
  }

  Optional<Path> plugin(String name) throws IOException {
    return Folders.list(home.resolve("plugins")).stream()
        .filter(plugin -> plugin.getFileName().toString().startsWith(name + "_"))
        .findFirst();
  }

  /** Runs an Eclipse application, which must succeed. Its workspace and log go in {@code work}. */
  void run(Path work, List<String> jvmOptions, String application, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdkTool("java")));
    command.add("-Dknime.globaltimer.disable=true"); // No usage statistics.
    command.add("-Djava.awt.headless=true");
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(work.resolve("tmp")));
    command.addAll(moduleOptions());
    command.addAll(jvmOptions);
    command.addAll(
        List.of("-jar", plugin("org.eclipse.equinox.launcher").orElseThrow().toString()));
    command.addAll(List.of("-nosplash", "-consoleLog", "-application", application));
    command.addAll(List.of("-data", work.resolve("workspace").toString()));
    command.addAll(arguments);
    execute(command, work.resolve("console.log"));
  }

  private List<String> moduleOptions() throws IOException {
    Path ini = home.resolve("knime.ini");
    return Files.exists(ini)
        ? Files.readAllLines(ini).stream().filter(line -> line.startsWith("--add-")).toList()
        : List.of();
  }

  static void execute(List<String> command, Path log) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)).as("ends: %s", log).isTrue();
      assertThat(process.exitValue()).as(new String(Files.readAllBytes(log), UTF_8)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }
}
