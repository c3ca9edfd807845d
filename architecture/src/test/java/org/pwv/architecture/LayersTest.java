package org.pwv.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.pwv.architecture.Project.CLASSES;

import org.junit.jupiter.api.Test;

class LayersTest {
  @Test
  void importsPointDownOnly() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy("org.pwv.core..")
        .layer("framework")
        .definedBy("org.pwv.steps.framework..")
        .layer("nodes")
        .definedBy("org.pwv.steps", "org.pwv.steps.nodes..")
        .layer("command")
        .definedBy("org.pwv.cli..")
        .layer("plugin")
        .definedBy("org.pwv.knime.nodes..")
        .layer("generator")
        .definedBy("org.pwv.knime.generator..")
        .layer("benchmarks")
        .definedBy("org.pwv.benchmarks..")
        .layer("validation")
        .definedBy("org.pwv.validation..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("framework")
        .mayOnlyAccessLayers("core")
        .whereLayer("nodes")
        .mayOnlyAccessLayers("core", "framework")
        .whereLayer("command")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("plugin")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("generator")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("benchmarks")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("validation")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyThePluginKnowsKnime() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.pwv.knime.nodes..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.knime..")
        .check(CLASSES);
  }

  @Test
  void thePartsOfTheProductFormNoCycle() {
    for (String parts :
        new String[] {
          "core.(*)..",
          "core.io.(*)..",
          "core.ultrasound.(*)..",
          "core.mr.(*)..",
          "core.pwv.(*)..",
          "steps.nodes.(*).."
        }) {
      slices().matching("org.pwv." + parts).should().beFreeOfCycles().check(CLASSES);
    }
  }

  @Test
  void theEstimatorsKnowNeitherFilesNorPictures() {
    noClasses()
        .that()
        .resideInAnyPackage("org.pwv.core.pwv..", "org.pwv.core.stats..", "org.pwv.core.signal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.pwv.core.io..",
            "org.pwv.core.ultrasound..",
            "org.pwv.core.mr..",
            "org.pwv.core.recording..")
        .check(CLASSES);
  }

  /** Shared code would share its errors, and the validation would not see them. */
  @Test
  void theSimulatorSharesOnlyPlainCarriersWithTheEstimators() {
    noClasses()
        .that()
        .resideInAPackage("org.pwv.core.simulation..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.pwv..")
                .and(not(resideInAPackage("org.pwv.core.simulation..")))
                .and(
                    not(
                        simpleName("Signal")
                            .or(simpleName("Raster"))
                            .or(simpleName("Box"))
                            .or(simpleName("Pictures"))
                            .or(simpleName("Cancelling")))))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.pwv.core..")
        .and()
        .resideOutsideOfPackage("org.pwv.core.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pwv.core.simulation..")
        .check(CLASSES);
  }
}
