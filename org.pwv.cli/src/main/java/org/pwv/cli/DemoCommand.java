package org.pwv.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pwv.core.simulation.Artery;
import org.pwv.core.simulation.Scanner;
import org.pwv.steps.framework.columns.Columns;
import org.pwv.steps.framework.report.Section;
import org.pwv.steps.framework.table.Row;
import org.pwv.steps.framework.table.Schema;
import org.pwv.steps.framework.table.StatusColumns;
import org.pwv.steps.framework.table.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pwv demo}: simulates a small study, analyses it, and prints PWV beside the truth. */
final class DemoCommand implements Command {
  private static final String STUDY_FOLDER = "simulated-dicom";
  private static final int RUNS = 3;

  private record Subject(String name, Artery aorta, Scanner scanner, long seed) {}

  private final AnalysisChain analysis = new AnalysisChain();
  private final List<Subject> subjects =
      List.of(
          new Subject("simulated-1", aorta(4.5, 28, 0.75), new Scanner(), 1),
          new Subject(
              "simulated-2",
              aorta(7.5, 30, 0.6),
              new Scanner()
                  .scrolling(true)
                  .flowUpward(true)
                  .spectrumColour(Scanner.YELLOW_SPECTRUM),
              2));

  private static Artery aorta(double pwvMPerS, double diameterMm, double peakMPerS) {
    return Artery.withPwv(pwvMPerS).diameterMm(diameterMm).peakVelocityMPerS(peakMPerS).inTree();
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Simulates an ultrasound study of two arterial trees, analyses it, and prints PWV beside the truth.",
            "",
            "The DICOM files stay in DIR/" + STUDY_FOLDER + ", for trying other settings.",
            "");
    RunOptions.describe(spec);
  }

  @Override
  public int run(ParseResult call, Console console) throws IOException {
    RunOptions options = RunOptions.of(call);
    Path study = options.out().resolve(STUDY_FOLDER);
    for (Subject subject : subjects) {
      console.err().println("Simulating " + 2 * RUNS + " cine loops of " + subject.name());
      subject
          .scanner()
          .writeStudy(
              study.resolve(subject.name()), subject.name(), subject.aorta(), RUNS, subject.seed());
    }
    console.err().println("Analysing " + study);
    var inputs = new Inputs(List.of(study), Optional.empty());
    try (var session = new Session(options, console, inputs.all())) {
      Table pwv = analysis.run(call, inputs, session);
      var lines =
          new ArrayList<>(
              List.of(
                  List.of(
                      "subject",
                      "PWV (m/s)",
                      "95% interval",
                      "truth (m/s)",
                      "error",
                      "loops",
                      "status")));
      pwv.forEach(row -> lines.add(besideTruth(pwv.schema(), row)));
      RunSummary.printAligned(lines, console);
      int status = RunSummary.of(pwv).exitStatus();
      session.finish(AnalysisChain.TITLE + " (simulated)", status == Main.RESULT);
      return status;
    }
  }

  private List<String> besideTruth(Schema schema, Row row) {
    String name = schema.field(Columns.SUBJECT).text(row);
    double truth =
        subjects.stream()
            .filter(s -> s.name().equals(name))
            .mapToDouble(s -> s.aorta().pwvMPerS())
            .findFirst()
            .orElse(Double.NaN);
    double pwv = schema.field(Columns.PWV_M_PER_S).number(row);
    return List.of(
        name,
        Section.number(pwv, 2),
        Section.number(schema.field("ci_low_m_per_s").number(row), 2)
            + " to "
            + Section.number(schema.field("ci_high_m_per_s").number(row), 2),
        Section.number(truth, 2),
        Section.number(100 * (pwv / truth - 1), 1) + "%",
        schema.field("n").text(row),
        schema.field(StatusColumns.TEXT).text(row));
  }
}
