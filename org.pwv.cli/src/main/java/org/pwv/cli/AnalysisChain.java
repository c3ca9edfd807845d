package org.pwv.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pwv.steps.Steps;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.columns.PwvTable;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.table.Port;
import org.pwv.steps.framework.table.Table;
import picocli.CommandLine.ParseResult;

/** The seven steps from DICOM to ln(D)U PWV, wired as in the example workflow. */
final class AnalysisChain {
  static final String TITLE = "ln(D)U pulse wave velocity";

  /** A step and the tables that feed its ports, in order. */
  private record Link(Step step, List<String> sources) {
    static Link of(String command, String... sources) {
      return new Link(Steps.named(command), List.of(sources));
    }
  }

  private final List<Link> links =
      List.of(
          Link.of("dicom-reader"),
          Link.of("ecg-beat-splitter", "recordings"),
          Link.of("diameter-tracer", "recordings", "beats"),
          Link.of("velocity-tracer", "recordings", "beats"),
          Link.of("beat-group-matcher", "diameter", "velocity"),
          Link.of("lndu-loop", "pairs", "diameter", "velocity"),
          Link.of("trimmed-mean", "loops"));

  ChainFlags flags() {
    return new ChainFlags(links.stream().map(Link::step).toList(), List.of());
  }

  /** Runs the steps and returns the {@code pwv} table. */
  Table run(ParseResult call, Inputs inputs, Session session) throws IOException {
    // All flags are read first, so that a wrong one stops the run before its long part.
    List<Settings> settings = links.stream().map(link -> flags().read(call, link.step())).toList();
    Optional<Table> corrections =
        inputs.corrections().map(file -> CsvInput.openWhole("corrections", file, session));
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      List<Port> ports = link.step().description().inputs();
      Map<Port, Table> tables = new HashMap<>();
      for (int port = 0; port < link.sources().size(); port++) {
        tables.put(ports.get(port), session.table(link.sources().get(port)));
      }
      if (ports.contains(Corrections.PORT)) {
        corrections.ifPresent(table -> tables.put(Corrections.PORT, table));
      }
      Settings own = settings.get(i);
      session.run(
          link.step(), i == 0 ? Inputs.asSources(link.step(), own, inputs.paths()) : own, tables);
    }
    return session.table(PwvTable.PORT.name());
  }
}
