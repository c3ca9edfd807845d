package org.pwv.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static final String INTERNAL = "org.jetbrains.annotations.ApiStatus$Internal";
  private static final List<String> OFFERED_SIMULATION =
      List.of(
          "Artery",
          "Attributes",
          "CineLoop",
          "Cohort",
          "ColourLoop",
          "DicomWriter",
          "EcgStyle",
          "Layout",
          "MrScanner",
          "Noise",
          "Pulse",
          "Scanner",
          "Seeds",
          "Tags",
          "TissueScanner");

  @Test
  void onlyTheFactoriesMainAndTheSimulatorAreOffered() {
    Stream<String> offered =
        Project.topLevelTypes()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                type ->
                    !type.isAnnotatedWith(INTERNAL) && !type.getPackage().isAnnotatedWith(INTERNAL))
            .map(JavaClass::getName)
            .filter(name -> !name.matches("org\\.pwv\\.knime\\.nodes\\.\\w+NodeFactory"));
    assertThat(offered)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Stream.of("org.pwv.cli.Main"),
                    OFFERED_SIMULATION.stream().map(name -> "org.pwv.core.simulation." + name))
                .toList());
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(Project.topLevelTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (String module : Project.MODULES) {
      assertThat(sources(module))
          .allMatch(file -> Files.exists(file.resolveSibling("package-info.java")));
    }
  }

  @Test
  void theCoreNamesNoFlag() throws IOException {
    for (Path file : sources("org.pwv.core")) {
      // A remedy may quote another program's command.
      assertThat(Files.readAllLines(file))
          .as("%s", file)
          .noneMatch(
              line ->
                  line.matches(".*\"[^\"]*--[a-z]{2}.*")
                      && !line.matches(".*(gdcmconv|ffmpeg|IN\\.dcm).*"));
    }
  }

  static List<Path> sources(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Project.ROOT.resolve(module).resolve("src/main/java"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
