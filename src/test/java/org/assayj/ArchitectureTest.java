package org.assayj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.assayj");

  @Test
  void onlyThePluginKnowsImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.assayj.plugin..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..", "javax.swing..", "org.assayj.plugin..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.assayj.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "stats, spectrum study resolve plate imaging io report",
    "spectrum, stats study resolve plate imaging io report",
    "study, resolve plate imaging io report",
    "resolve, plate imaging io report",
    "plate, resolve imaging io report",
    "imaging, io report",
    "validation, spectrum resolve plate io report",
    "greenness, spectrum resolve plate io report",
    "report, io"
  })
  void dataGoesOneWay(String layer, String forbidden) {
    String[] packages =
        Arrays.stream(forbidden.split(" "))
            .map(name -> "org.assayj." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.assayj." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void nothingOpensANetworkConnection() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Socket|.*Connection|http\\..*)")
        .check(PRODUCT);
  }
}
