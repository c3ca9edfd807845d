package org.pwv.knime.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.pwv.steps.Steps;

/**
 * A copy of the installed KNIME, into which its own p2 director has installed our update site, and
 * which can run the tests of src/inside. The installed KNIME is never changed.
 */
final class Sandbox {
  private static final Path FOLDER = Path.of("target/knime").toAbsolutePath();
  private static final String TESTS = "org.pwv.knime.inside";
  private static final Pattern TEST_LIBRARIES =
      Pattern.compile("(junit-|opentest4j|apiguardian|assertj|byte-buddy|gson).*\\.jar");

  private static Sandbox shared;

  final Knime knime;

  /** One test's result. The failure is a stack trace, or null. */
  record Outcome(String name, String failure) {}

  private Sandbox(Knime knime) {
    this.knime = knime;
  }

  /** The one sandbox of this test run. Skips the calling test when there is no KNIME. */
  static Sandbox get() throws IOException, InterruptedException {
    if (shared == null) {
      Optional<Knime> installed = Knime.find();
      assumeTrue(installed.isPresent(), "No KNIME 5.8 or later was found; set KNIME_HOME");
      System.out.println("Testing in a copy of " + installed.get().home());
      var sandbox = new Sandbox(new Knime(Folders.fresh(FOLDER).resolve("installation")));
      Folders.copy(installed.get().home(), sandbox.knime.home());
      sandbox.installUpdateSite();
      sandbox.installTests();
      shared = sandbox;
    }
    return shared;
  }

  private void installUpdateSite() throws IOException, InterruptedException {
    knime.run(
        folder("director"),
        List.of("-XX:TieredStopAtLevel=1"),
        "org.eclipse.equinox.p2.director",
        List.of(
            "-repository",
            "jar:" + Built.UPDATE_SITE.toUri() + "!/",
            "-installIU",
            "org.pwv.knime.feature.feature.group"));
  }

  /** Makes a bundle of src/inside and JUnit. It sees our plugin only as KNIME does. */
  private void installTests() throws IOException, InterruptedException {
    Path bundle = folder(TESTS);
    Folders.copy(Path.of("src/inside/resources"), bundle);
    var classPath = new ArrayList<>(List.of("."));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = Path.of(entry).getFileName().toString();
      if (TEST_LIBRARIES.matcher(name).matches()) {
        Files.copy(Path.of(entry), bundle.resolve(name));
        classPath.add(name);
      }
    }
    compile(bundle);
    Files.writeString(
        bundle.resolve("META-INF/MANIFEST.MF"),
        "Bundle-ClassPath: " + String.join(",\n ", classPath) + "\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        knime.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
        TESTS + ",1.0.0," + bundle.toUri() + ",4,false\n",
        StandardOpenOption.APPEND);
  }

  private void compile(Path bundle) throws IOException, InterruptedException {
    String libraries =
        Stream.concat(
                Folders.files(bundle).stream(),
                Folders.files(knime.home().resolve("plugins")).stream())
            .map(Path::toString)
            .filter(file -> file.endsWith(".jar"))
            .collect(joining(File.pathSeparator));
    var arguments =
        new ArrayList<>(
            List.of("-proc:none", "-encoding", "UTF-8", "-d", bundle.toString(), "-cp", libraries));
    Folders.files(Path.of("src/inside/java")).forEach(file -> arguments.add(file.toString()));
    Path list = FOLDER.resolve("javac.txt");
    Files.write(list, arguments.stream().map(a -> '"' + a.replace('\\', '/') + '"').toList());
    Knime.execute(
        List.of(Knime.jdkTool("javac"), "-J-XX:TieredStopAtLevel=1", "@" + list),
        FOLDER.resolve("javac.log"));
  }

  /** A folder in the sandbox, which stays after the run for a look at its logs. */
  Path folder(String name) throws IOException {
    return Files.createDirectories(FOLDER.resolve(name));
  }

  /** A folder to run in, with the shipped examples unpacked in its examples/. */
  Path folderWithExamples(String name) throws IOException {
    Path work = folder(name);
    for (Path archive : Built.archives()) {
      Folders.unzip(archive, work.resolve("examples"));
    }
    return work;
  }

  /** Starts KNIME once, and runs the named classes of src/inside in it. */
  List<Outcome> run(Path work, List<String> jvmOptions, String... classes)
      throws IOException, InterruptedException {
    var options = new ArrayList<>(jvmOptions);
    options.add("-Dpwv.work=" + work);
    options.add("-Dpwv.signatures=" + Built.SIGNATURES);
    options.add("-Dpwv.nodeCount=" + Steps.ALL.size());
    knime.run(work, options, TESTS + ".tests", List.of(classes));
    String json = Files.readString(work.resolve("outcomes.json"));
    List<Outcome> outcomes = List.of(new Gson().fromJson(json, Outcome[].class));
    assertThat(outcomes).as("tests run in KNIME").isNotEmpty();
    return outcomes;
  }

  /** Outcomes from inside KNIME, as tests of this run. */
  static Stream<DynamicTest> report(List<Outcome> outcomes) {
    return outcomes.stream()
        .map(
            outcome ->
                dynamicTest(
                    outcome.name(),
                    () -> {
                      if (outcome.failure() != null) {
                        throw new AssertionError(outcome.name() + ": " + outcome.failure());
                      }
                    }));
  }
}
