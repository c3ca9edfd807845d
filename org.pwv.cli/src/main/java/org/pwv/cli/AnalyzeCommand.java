package org.pwv.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pwv analyze}: from a folder of DICOM files to one PWV a subject. */
final class AnalyzeCommand implements Command {
  private final AnalysisChain analysis = new AnalysisChain();

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .description(
            "Measures one ln(D)U-loop PWV a subject from M-mode and Doppler recordings.",
            "",
            "Runs the first seven nodes, and writes every table that it reaches and report.html. It"
                + " needs no settings. --KEY sets a setting in every node that has it, and"
                + " --NODE.KEY in one.",
            "");
    RunOptions.describe(spec);
    Inputs.describePaths(spec, "PATH", "DICOM files, screenshots or folders of them.");
    Inputs.describeCorrections(spec);
    analysis.flags().describe(spec);
  }

  @Override
  public int run(ParseResult call, Console console) throws IOException {
    Inputs inputs = Inputs.of(call);
    try (var session = new Session(RunOptions.of(call), console, inputs.all())) {
      RunSummary summary = RunSummary.of(analysis.run(call, inputs, session));
      summary.print(console);
      session.finish(AnalysisChain.TITLE, summary.hasResult());
      return summary.exitStatus();
    }
  }
}
