package org.assayj.plugin.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reviewer reads on the first page of a report. */
class ReportTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  private String frontPageAfter(String label, String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), rows.replace(" / ", "\n"));
    assertThat(Call.of(label, "data=" + file).exit()).isZero();
    return frontPage();
  }

  private String frontPage() throws IOException {
    Call.of("Save Assay Report", "save=" + folder.resolve("report.html"));
    String page = Files.readString(folder.resolve("report.html"));
    return page.substring(page.indexOf("<body>"), page.indexOf("<a id='run1'"));
  }

  @Test
  void aFailureComesWithItsValueAndLimit() throws IOException {
    assertThat(frontPageAfter("Validate Method", "recovery / 94 / 95 / 96"))
        .contains("Mean recovery % = 95 (limit 98 to 102)", "1. Validate Method<", "href='#run1'");
  }

  @Test
  void flagsAreExplained() throws IOException {
    assertThat(
            frontPageAfter("Validate Method", "known,found,flags / 1,1,saturated / 2,2.01, / 3,3,"))
        .contains("saturated (the detector was at its limit)");
  }

  @Test
  void theAmountsOfTheTabletsAreOnIt() throws IOException {
    Call.of("Open AssayJ Example");
    Call.of("Ratio Difference", "analyte=paracetamol", "wavelengths=243,273");
    assertThat(frontPage()).contains("<h2>Assay", "% of label claim", ">tablet<");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Amount in mg · Found in µg/mL");
  }
}
