package org.pepgraph.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.Test;

public class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.pepgraph");

  private static void forbid(String layer, String... others) {
    noClasses()
        .that()
        .resideInAPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @Test
  public void importsRunOneWay() {
    forbid(
        "org.pepgraph.core..",
        "org.pepgraph.steps..",
        "org.pepgraph.cli..",
        "java.awt..",
        "javax.swing..");
    forbid("org.pepgraph.steps..", "org.pepgraph.cli..", "picocli..");
    forbid("org.pepgraph..", "org.pepgraph.knime..", "org.knime..", "org.apache.spark..");
  }

  @Test
  public void packagesFormNoCycle() {
    slices().matching("org.pepgraph.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  public void everyPackageDeclaresItsNullness() {
    classes()
        .that()
        .haveSimpleName("package-info")
        .should()
        .beAnnotatedWith(NullMarked.class)
        .check(CLASSES);
    CLASSES.forEach(
        type -> assertTrue(type.getName(), type.getPackage().tryGetPackageInfo().isPresent()));
  }
}
