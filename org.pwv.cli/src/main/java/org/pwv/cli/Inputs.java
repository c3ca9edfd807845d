package org.pwv.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pwv.steps.framework.Step;
import org.pwv.steps.framework.corrections.Corrections;
import org.pwv.steps.framework.settings.Setting;
import org.pwv.steps.framework.settings.Settings;
import org.pwv.steps.framework.settings.SetupException;
import org.pwv.steps.nodes.waveforms.TableFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The files and folders that a call names, all of which exist. */
record Inputs(List<Path> paths, Optional<Path> corrections) {
  private static final Pattern TABLE_NAME =
      Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx|mat|edf|bdf|hea)");
  private static final Pattern IMAGE_NAME = Pattern.compile("(?i).*\\.(dcm|dicom|ima|png|jpe?g)");

  static void describePaths(CommandSpec spec, String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(Path.class)
            .arity("1..*")
            .required(true)
            .paramLabel(label)
            .description(Flags.literal(help))
            .build());
  }

  static void describeCorrections(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--corrections")
            .type(Path.class)
            .paramLabel("FILE")
            .description(Corrections.PORT.help())
            .build());
  }

  static Inputs of(ParseResult call) {
    OptionSpec corrections = call.matchedOption("--corrections");
    var inputs =
        new Inputs(
            call.matchedPositionalValue(0, List.<Path>of()),
            corrections == null ? Optional.empty() : Optional.of(corrections.<Path>getValue()));
    for (Path path : inputs.all()) {
      if (!Files.exists(path)) {
        throw new SetupException("There is no file or folder " + path + ".");
      }
    }
    return inputs;
  }

  List<Path> all() {
    var all = new ArrayList<>(paths);
    corrections.ifPresent(all::add);
    return all;
  }

  /** A reader's settings, with the paths as what it reads. */
  static Settings asSources(Step reader, Settings settings, List<Path> paths) {
    Setting<?> sources =
        reader.description().settings().stream().filter(Flags::isSources).findFirst().orElseThrow();
    return settings.withText(
        sources, paths.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  /** Whether a path is for the DICOM Reader, in a place where a table would also do. */
  static boolean holdsImages(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    if (Files.isDirectory(path) || IMAGE_NAME.matcher(name).matches()) {
      return true;
    }
    if (TABLE_NAME.matcher(name).matches() || !TableFile.partsOf(path).isEmpty()) {
      return false;
    }
    // Two zero bytes in a row begin any DICOM file, and no text in any encoding that we read.
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] start = stream.readNBytes(256);
      for (int i = 1; i < start.length; i++) {
        if (start[i] == 0 && start[i - 1] == 0) {
          return true;
        }
      }
      return false;
    }
  }
}
