package org.pwv.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pwv.steps.framework.Version;

/** The files that the other modules have built. */
final class Built {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path PLUGIN =
      ROOT.resolve("org.pwv.knime.nodes/target/org.pwv.knime.nodes_" + Version.CURRENT + ".jar");
  static final Path UPDATE_SITE =
      ROOT.resolve("org.pwv.knime.update/target/pwv-nodes-" + Version.CURRENT + "-update-site.zip");
  static final Path SIGNATURES = ROOT.resolve("knime-signatures/target/classes");
  static final Path EXAMPLES = ROOT.resolve("example-workflows");

  private Built() {}

  /** The .knwf of each example folder. */
  static List<Path> archives() throws IOException {
    return Folders.list(EXAMPLES).stream()
        .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
        .map(folder -> EXAMPLES.resolve("target").resolve(folder.getFileName() + ".knwf"))
        .toList();
  }
}
