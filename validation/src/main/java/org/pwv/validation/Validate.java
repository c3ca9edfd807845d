package org.pwv.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Measures every method and writes validation.md, with its plots, into the folder given. */
public final class Validate {
  private static final List<String> REFERENCE_PARTS =
      List.of("simulated references", "single-site", "two-site", "real references");

  private Validate() {}

  public static void main(String[] arguments) throws IOException {
    Path docs = Path.of(arguments[0]);
    Path plots = Files.createDirectories(docs.resolve("validation"));
    var page = new ValidationPage();
    page.put("subjects", Integer.toString(FactorSweep.SUBJECTS));
    page.put("flow subjects", Integer.toString(FactorSweep.FLOW_SUBJECTS));
    page.put("image subjects", Integer.toString(Images.SUBJECTS));
    page.put("repeats", Integer.toString(Coverage.REPEATS));
    page.put("repeated speed", Markdown.number(Coverage.PWV_M_PER_S, 0));
    page.put("two-site trials", Integer.toString(TwoSite.TRIALS));
    reportReferences(page);
    for (Factor factor : Factor.values()) {
      announce("errors against " + factor.label());
      FactorSweep sweep = FactorSweep.measure(factor);
      sweep.report(page);
      SweepPlot.write(sweep, plots.resolve(factor.label() + ".png"));
    }
    announce("simulated DICOM files");
    Images.report(page);
    announce("targets on our simulations");
    SimulatedTargets.report(page);
    announce("coverage of the intervals");
    Coverage.report(page);
    try (InputStream text = Objects.requireNonNull(Validate.class.getResourceAsStream("page.md"))) {
      Path file = docs.resolve("validation.md");
      Files.writeString(file, page.fill(new String(text.readAllBytes(), UTF_8)));
      System.err.println("Wrote " + file);
    }
  }

  private static void reportReferences(ValidationPage page) {
    String folder = System.getenv("PWV_REFERENCE_DATA");
    if (folder == null || !Files.isDirectory(Path.of(folder))) {
      String note = "Not measured: PWV_REFERENCE_DATA named no folder of reference data.";
      System.err.println(note);
      REFERENCE_PARTS.forEach(part -> page.put(part, note));
      return;
    }
    announce("the reference data");
    SimulatedReferences.report(page, Path.of(folder));
    RealReferences.report(page, Path.of(folder));
  }

  private static void announce(String part) {
    System.err.println("Measuring " + part + " ...");
  }
}
