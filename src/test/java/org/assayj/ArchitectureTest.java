package org.assayj;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    "report, io assess",
    "runs, io assess",
    "io, assess"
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
  void everyWarningHasACode() {
    noClasses().should().callMethod(Warnings.class, "add", String.class).check(PRODUCT);
  }

  /** Messages are for people. A program goes by a problem's code, option and subject. */
  @Test
  void nothingBranchesOnTheWordsOfAMessage() throws IOException {
    String message = "(getMessage\\(\\)\\)?|\\bmessage(\\(\\))?|\\bpredicate|\\bwarning)";
    Pattern test =
        Pattern.compile(
            message
                + "\\s*\\.(contains|startsWith|endsWith|matches|equals|indexOf|replaceFirst|split)\\(|(equals|matcher)\\([^;()]*(\\([^;()]*)?"
                + message);
    try (Stream<Path> files = Files.walk(Paths.get("src", "main", "java"))) {
      List<String> found = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (test.matcher(Files.readString(file)).find()) {
          found.add(file.getFileName().toString());
        }
      }
      // ImageJ tells a stopped macro and a refused dialog by their messages alone.
      assertThat(found).containsExactly("Macros.java");
    }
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
