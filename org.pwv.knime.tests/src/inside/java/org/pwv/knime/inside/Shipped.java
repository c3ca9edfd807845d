package org.pwv.knime.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.knime.core.util.FileUtil;

/** The example workflows, unpacked from their .knwf files for this run. */
final class Shipped implements AutoCloseable {
  static final Path FOLDER = TestApplication.WORK.resolve("examples");
  static final String STUDY = "09-study-comparison";
  static final String LNDU = "01-lndu-loop";

  private final List<Flow> flows = new ArrayList<>();

  /** Opens and executes them all. */
  Shipped() throws Exception {
    for (Path folder : folders()) {
      flows.add(Flow.load(folder).execute());
    }
  }

  static List<Path> folders() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders.sorted().toList();
    }
  }

  /** A copy that a test may change and save. */
  static Path copyOf(Path workflow, String name) throws IOException {
    Path copy = TestApplication.WORK.resolve(name);
    FileUtil.copyDir(workflow.toFile(), copy.toFile());
    return copy;
  }

  /** One executed node of each kind. */
  List<Box> specimens() {
    var byName = new LinkedHashMap<String, Box>();
    flows.forEach(
        flow ->
            flow.nodes().stream()
                .filter(Box::isOurs)
                .forEach(box -> byName.putIfAbsent(box.name(), box)));
    return List.copyOf(byName.values());
  }

  /** Runs a check, and then removes the nodes that it added. */
  static void trying(Box specimen, ThrowingConsumer<Box> check) throws Throwable {
    Flow flow = specimen.flow();
    List<Box> before = flow.nodes();
    try {
      check.accept(specimen);
    } finally {
      flow.nodes().stream()
          .filter(box -> !before.contains(box))
          .forEach(box -> flow.manager().removeNode(box.node().getID()));
    }
  }

  @Override
  public void close() {
    flows.forEach(Flow::close);
  }
}
