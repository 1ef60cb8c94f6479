package org.dmin;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Dmin.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("gf2")
        .definedBy("org.dmin.gf2..")
        .layer("code")
        .definedBy("org.dmin.code..")
        .layer("format")
        .definedBy("org.dmin.format..")
        .layer("search")
        .definedBy("org.dmin.search", "org.dmin.search.parameter")
        .layer("methods")
        .definedBy(
            resideInAPackage("org.dmin.search.*..").and(resideOutsideOfPackage("..parameter")))
        .layer("design")
        .definedBy("org.dmin.design..")
        .layer("run")
        .definedBy("org.dmin.run..")
        .layer("store")
        .definedBy("org.dmin.store..")
        .layer("chart")
        .definedBy("org.dmin.chart..")
        .layer("ui")
        .definedBy("org.dmin.ui..")
        .layer("cli")
        .definedBy("org.dmin.cli..")
        .whereLayer("gf2")
        .mayNotAccessAnyLayer()
        .whereLayer("code")
        .mayOnlyAccessLayers("gf2")
        .whereLayer("format")
        .mayOnlyAccessLayers("gf2", "code")
        .whereLayer("search")
        .mayOnlyAccessLayers("gf2", "code")
        .whereLayer("methods")
        .mayOnlyAccessLayers("gf2", "code", "search")
        .whereLayer("design")
        .mayOnlyAccessLayers("gf2", "code", "search", "methods")
        .whereLayer("run")
        .mayOnlyBeAccessedByLayers("store", "chart", "ui", "cli")
        .whereLayer("store")
        .mayOnlyBeAccessedByLayers("ui", "cli")
        .whereLayer("chart")
        .mayOnlyBeAccessedByLayers("ui", "cli")
        .whereLayer("ui")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void methodsUseEachOtherWithoutCycles() {
    slices().matching("org.dmin.search.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dmin.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }
}
