package org.pwv.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
          .importPackages("org.pwv");

  @Test
  void importsPointDownOnly() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("command")
        .definedBy("org.pwv.cli..")
        .layer("steps")
        .definedBy("org.pwv.steps..")
        .layer("core")
        .definedBy("org.pwv.core..")
        .whereLayer("command")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("steps")
        .mayOnlyBeAccessedByLayers("command")
        .check(SHIPPED);
  }

  @Test
  void nothingBelowThePluginKnowsKnime() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "org.pwv.knime..")
        .check(SHIPPED);
  }

  @Test
  void theCorePackagesFormNoCycle() {
    slices().matching("org.pwv.core.(*)..").should().beFreeOfCycles().check(SHIPPED);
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
                            .or(simpleName("Pictures")))))
        .check(SHIPPED);
    noClasses()
        .that()
        .resideInAPackage("org.pwv.core..")
        .and()
        .resideOutsideOfPackage("org.pwv.core.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.pwv.core.simulation..")
        .check(SHIPPED);
  }
}
