package org.pwv.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.nodes.sheet.StudySheet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code --study=FILE}: the sheet that Study Sheet joins to a command's input, and its choosers.
 */
record StudyOption(Path file, Settings settings) {
  private static final String FLAG = "--study";

  /** Call it after the command's own settings are described. */
  static void describe(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder(FLAG)
            .type(Path.class)
            .paramLabel("FILE")
            .description(
                "A study sheet, joined to the input as by study-sheet. " + StudySheet.SHEET.help())
            .build());
    for (Setting<?> chooser :
        Stream.concat(StudySheet.SHEET_CHOOSERS.stream(), Stream.of(RunOptions.ENCODING))
            .toList()) {
      if (spec.findOption("--" + chooser.key()) == null) {
        spec.addOption(Flags.option(chooser.key(), chooser).hidden(true).build());
      }
    }
  }

  static Optional<StudyOption> of(ParseResult call) {
    OptionSpec option = call.matchedOption(FLAG);
    if (option == null) {
      return Optional.empty();
    }
    Path file = option.getValue();
    if (!Files.isRegularFile(file)) {
      throw new SetupException("There is no file " + file + ".");
    }
    List<Setting<?>> choosers = new StudySheet().description().settings();
    return Optional.of(new StudyOption(file, Flags.read(call, "", choosers, Settings.DEFAULTS)));
  }
}
