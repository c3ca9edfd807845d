package org.pwv.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The main classes of every module, as this build compiled them. */
final class Project {
  static final Path ROOT = Path.of("..");
  static final List<String> MODULES =
      List.of(
          "org.pwv.core",
          "org.pwv.steps",
          "org.pwv.cli",
          "org.pwv.knime.generator",
          "org.pwv.knime.nodes",
          "benchmarks",
          "validation");
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("jmh_generated"))
          .importPaths(
              MODULES.stream()
                  .map(module -> ROOT.resolve(module).resolve("target/classes"))
                  .toList());

  private Project() {}

  static Stream<JavaClass> topLevelTypes() {
    return CLASSES.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }
}
