package org.pwv.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.nodes.waveforms.TableFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The flags that every command shares. */
record RunOptions(
    Path out, int threads, boolean report, Optional<StudyOption> study, Settings reading) {
  /** Reaches the study sheet and the corrections too. */
  static final Setting<?> ENCODING =
      TableFile.SETTINGS.stream()
          .filter(setting -> setting.key().equals("encoding"))
          .findFirst()
          .orElseThrow();

  private static final Setting<Integer> THREADS =
      Setting.integer(
          "threads", "Threads", "0 takes one a core. Results do not depend on it.", 0, 0, 1024);
  private static final Setting<Boolean> REPORT =
      Setting.flag("report", "Report", "Whether to write report.html.", true);

  static void describe(CommandSpec spec) {
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    spec.addOption(
        OptionSpec.builder("--out")
            .type(Path.class)
            .required(true)
            .paramLabel("DIR")
            .description("The folder for the tables and the report.")
            .build());
    List.of(THREADS, REPORT)
        .forEach(setting -> spec.addOption(Flags.option(setting.key(), setting).build()));
  }

  static RunOptions of(ParseResult call) {
    Settings settings = Flags.read(call, "", List.of(THREADS, REPORT), Settings.DEFAULTS);
    int threads = settings.get(THREADS);
    return new RunOptions(
        call.matchedOptionValue("--out", Path.of("")),
        threads == 0 ? Runtime.getRuntime().availableProcessors() : threads,
        settings.get(REPORT),
        StudyOption.of(call),
        Flags.read(call, "", List.of(ENCODING), Settings.DEFAULTS));
  }
}
