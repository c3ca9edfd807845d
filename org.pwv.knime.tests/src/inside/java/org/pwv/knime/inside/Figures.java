package org.pwv.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.FileUtil;

/** Measures sizes on disk, the time to cancel and the time to open a view, into figures.txt. */
class Figures {
  private static final long RUNNING_MS = 300;

  @Test
  void examplesOnDisk() throws Exception {
    for (Path folder : Shipped.folders()) {
      try (Flow flow = Flow.load(folder)) {
        flow.execute().save();
        report("%s: %.1f MB executed, without data/", flow, savedMegabytes(flow));
      }
    }
  }

  @Test
  void aFullLengthSubjectOnDisk() throws Exception {
    Path study = TestApplication.WORK.resolve("study");
    try (Flow flow = Flow.create(TestApplication.WORK.resolve("scanner"))) {
      Box simulator = ExampleData.only("diameter-velocity", flow.add("CohortSimulator"));
      simulator.set("subjects", 1).set("duration-s", 20.0).set("cine-frame-rate-hz", 30.0);
      simulator.set("folder", study.toString()).set("format", "DICOM").execute();
    }
    try (Flow flow = Flow.load(Shipped.FOLDER.resolve(Shipped.LNDU))) {
      Box reader = flow.node("DICOM Reader").set("sources", study.toString());
      flow.execute().save();
      report(
          "Six loops of 20 s: %.0f MB of DICOM, %.1f MB executed",
          megabytes(study), savedMegabytes(flow));
      for (Box box : flow.nodes()) {
        report(
            "  %s: %.1f MB",
            box, megabytes(box.node().getNodeContainerDirectory().getFile().toPath()));
      }
      reader.set("sources", "data");
      flow.save();
    }
  }

  @Test
  void aViewOf200Subjects() throws Exception {
    try (Flow flow = Flow.load(Shipped.FOLDER.resolve(Shipped.LNDU)).execute()) {
      Box tracer = Helpers.copyWith(flow.node("Diameter Tracer"), Change.repeated(100)).execute();
      long start = System.nanoTime();
      List<String> subjects = Ui.subjects(tracer);
      Ui.sections(tracer, subjects.get(0));
      report(
          "View of %d subjects: index and first subject in %.0f ms",
          subjects.size(), millisSince(start));
    }
  }

  @Test
  void cancelling() throws Throwable {
    try (var examples = new Shipped()) {
      for (Box specimen : examples.specimens()) {
        Shipped.trying(specimen, Figures::cancelWhenBusy);
      }
    }
  }

  /** Enlarges a node's work until it is still running when it is cancelled. */
  private static void cancelWhenBusy(Box specimen) throws Exception {
    WorkflowManager manager = specimen.flow().manager();
    for (int times = 20; times <= 12_500; times *= 5) {
      Box box = enlarged(specimen, times);
      for (ConnectionContainer input : box.inputs()) {
        specimen.flow().box(input.getSource()).execute();
      }
      manager.executeUpToHere(box.node().getID());
      if (!manager.waitWhileInExecution(RUNNING_MS, TimeUnit.MILLISECONDS)) {
        long start = System.nanoTime();
        manager.cancelExecution(box.node());
        manager.waitWhileInExecution(0, TimeUnit.SECONDS);
        double millis = millisSince(start);
        if (!box.state().isExecuted()) {
          assertThat(box.message()).as("%s", box).isEqualTo("Execution canceled");
          report("%s: cancelled in %.0f ms", box.name(), millis);
          return;
        }
      }
    }
    report("%s: always done within %d ms", specimen.name(), RUNNING_MS);
  }

  private static Box enlarged(Box specimen, int times) throws Exception {
    Box box = Helpers.copyWith(specimen, Change.repeated(times));
    if (!specimen.inputs().isEmpty()) {
      return box;
    }
    if (box.settings().containsKey("subjects")) {
      return box.set("subjects", times);
    }
    Path data = specimen.flow().folder().resolve("data");
    Path copies = Files.createTempDirectory("copies");
    for (int i = 0; i < times; i++) {
      FileUtil.copyDir(data.toFile(), copies.resolve("copy " + i).toFile());
    }
    return box.set(box.settings().containsKey("files") ? "files" : "sources", copies.toString());
  }

  private static double millisSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  private static double savedMegabytes(Flow flow) throws IOException {
    Path data = flow.folder().resolve("data");
    return megabytes(flow.folder()) - (Files.exists(data) ? megabytes(data) : 0);
  }

  private static double megabytes(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum()
          / 1e6;
    }
  }

  private static void report(String format, Object... values) throws IOException {
    Files.writeString(
        TestApplication.WORK.resolve("figures.txt"),
        String.format(Locale.ROOT, format + "\n", values),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
