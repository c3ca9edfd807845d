package org.pwv.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Both Bramwell-Hill methods on the carotids of trees. Nothing in them was chosen on a tree. */
public final class ViscoTrials {
  private static final int SEED = 1618;
  private static final int SUBJECTS = 12;

  private ViscoTrials() {}

  public static void main(String[] arguments) {
    System.out.println(
        markdown(Optional.ofNullable(System.getenv("PWV_REFERENCE_DATA")).map(Path::of)));
  }

  /** One table of errors against the diastolic speed. */
  static String markdown(Optional<Path> reference) {
    Outputs simulated =
        Family.PRESSURE
            .simulator()
            .with("model", "tree")
            .with("seed", SEED)
            .with("subjects", SUBJECTS)
            .run();
    List<List<String>> lines = new ArrayList<>();
    addLines(
        "Our tree: exponential wall, 2% noise",
        Family.PRESSURE.estimate(simulated), simulated.table("truth"), lines);
    reference.ifPresent(
        folder ->
            addLines(
                "Reference tree: linear wall, one clean beat",
                Node.named("visco-bh-pwv")
                    .with("pressure-column", "carotid_pressure_mmhg")
                    .with("diameter-column", "carotid_diameter_mm")
                    .run(Rows.read(folder.resolve("tree/beats.csv")))
                    .table("pwv"),
                Rows.read(folder.resolve("tree/truth.csv")),
                lines));
    return Markdown.table(List.of("Subjects", "Method", "Error (%)", "Mean absolute (%)"), lines);
  }

  private static void addLines(String name, Rows estimates, Rows truth, List<List<String>> lines) {
    for (Method method : Family.PRESSURE.methods()) {
      Errors errors =
          Verdicts.of(estimates.where("method", method.label()), truth.numbers("carotid_m_per_s"))
              .errors();
      lines.add(
          List.of(
              name,
              method.inMarkdown(),
              errors.summary(),
              Markdown.number(errors.meanAbsolute(), 1)));
    }
  }
}
