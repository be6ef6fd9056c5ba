package org.assayj.plugin.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assayj.io.cells.CellGrid;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TabulateResultsTest {
  private static final String LABEL = "Tabulate Results";

  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void startAfresh() {
    Call.startAfresh();
  }

  /** The cell under a header, in the one row that holds all these texts. */
  private static String cell(Call call, String header, String... texts) {
    List<Map<String, String>> rows =
        call.rows().stream().filter(row -> row.values().containsAll(List.of(texts))).toList();
    assertThat(rows).as(List.of(texts) + " in " + call.out()).hasSize(1);
    return rows.get(0).get(header);
  }

  private String file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n")).toString();
  }

  @Test
  void thePapersTAndFStandWithTheirCriticalValues() {
    Call tests = Typed.on(LABEL, PublishedValuesTest.CHLORPHENOXAMINE);
    assertThat(cell(tests, "CPX: RD", "t (critical, two-sided)")).isEqualTo("2.863 (2.306)");
    assertThat(cell(tests, "CPX: RD", "The means differ")).isEqualTo("yes");
    assertThat(cell(tests, "CPX: RSM", "The means differ")).isEqualTo("no");
    assertThat(cell(tests, "CPX: MCR", "F (critical, one-sided)")).isEqualTo("4.235 (6.388)");

    Call anova = Typed.on(LABEL, PublishedValuesTest.PARACETAMOL, "table=ANOVA");
    assertThat(Double.parseDouble(cell(anova, "F", "PAR", "Between 5 methods")))
        .isCloseTo(0.1573, within(5e-5));
  }

  private String results() throws IOException {
    return file(
        "results.csv",
        "sample,role,component,method,known,found,flags"
            + " / m1,validation,A,RD,6,6.06, / m1,validation,B,RD,4,4,"
            + " / m2,validation,A,RD,6,5.94, / m2,validation,B,RD,4,3.92,"
            + " / m3,validation,A,RD,10,10.3,saturated / m3,validation,B,RD,23.7,23.7,");
  }

  @Test
  void mixturesStandUnderTheirRatiosAndFlagsAreNamed() throws IOException {
    Call mixtures = Call.of(LABEL, "data=" + results(), "table=Laboratory mixtures");
    assertThat(cell(mixtures, "A: RD", "3 : 2", "6 + 4")).isEqualTo("100.00 ± 1.41");
    assertThat(Double.parseDouble(cell(mixtures, "A: RD", "1 : 2.37")))
        .isCloseTo(103, within(1e-9));
    assertThat(cell(mixtures, "A: RD", "Mean ± SD")).isEqualTo("101.00 ± 2.00");
    assertThat(cell(mixtures, "A: RD", "Flags")).isEqualTo("saturated");
    assertThat(cell(mixtures, "B: RD", "Flags")).isEmpty();
    assertThat(mixtures.err()).contains("rests in part on flagged results");
  }

  @Test
  void severalMethodsOfOneRunGetAColumnEachWithTheFiguresOfTheirOwnCommands() {
    Call.of("Open AssayJ Example", "example=bench");
    assertThat(
            Call.of(
                    "Rank Methods",
                    "analyte=paracetamol",
                    "methods=ratio difference;Dual Wavelength;Double Divisor")
                .err())
        .contains("Double Divisor is left out.");
    Call parameters = Call.of(LABEL, "flagged=exclude");
    assertThat(parameters.rows().get(0))
        .containsOnlyKeys(
            "Parameter", "paracetamol: Ratio Difference", "paracetamol: Dual Wavelength");
    // The tablets were simulated with 99.98 % of their claim on average.
    String claim =
        cell(
            Call.of(LABEL, "table=Dosage form", "flagged=exclude"),
            "paracetamol: Ratio Difference",
            "tablet",
            "% of label claim, mean ± SD");
    assertThat(Double.parseDouble(claim.split(" ± ")[0])).isCloseTo(99.98, within(1.0));
    Call.of("Ratio Difference", "analyte=paracetamol");
    Call validation = Call.of("Validate Method");
    for (String figure : List.of("Slope", "r", "LOD")) {
      assertThat(cell(parameters, "paracetamol: Ratio Difference", figure))
          .isEqualTo(cell(validation, "Value", figure));
    }
    assertThat(cell(parameters, "paracetamol: Ratio Difference", "Intermediate precision (RSD %)"))
        .isEqualTo(cell(validation, "Value", "RSD % by day"));
  }

  @Test
  void anUnknownMethodIsRefused() {
    Call.of("Open AssayJ Example");
    assertThat(Call.of("Rank Methods", "methods=Ratio Diffusion").err())
        .contains("Ratio Diffusion")
        .startsWith("Error");
  }

  @Test
  void additionsAreRecoveredLevelByLevel() throws IOException {
    Call dosage =
        Call.of(
            LABEL,
            "data="
                + file(
                    "added.csv",
                    "sample,method,added,found / a,RD,0,5 / b,RD,2,7.02 / c,RD,4,8.96 / d,RD,6,11"),
            "table=Dosage form");
    assertThat(Double.parseDouble(cell(dosage, "RD", "Recovery % of addition 2")))
        .isCloseTo(99, within(1e-9));
    assertThat(cell(dosage, "RD", "Recovery % of the additions, mean ± SD"))
        .isEqualTo("100.00 ± 1.00");
  }

  @Test
  void theTablesAreSavedForWordAndExcelAndGoIntoTheReport() throws IOException {
    String data = "data=" + results();
    Path page = folder.resolve("tables.html");
    Path book = folder.resolve("tables.xlsx");
    assertThat(Call.of(LABEL, data, "save=" + page).exit()).isZero();
    // Excel must not take the ratio for a time of day.
    assertThat(Files.readString(page)).contains("\\@\";'>3 : 2</td>", ">103.00</td>");
    assertThat(Call.of(LABEL, data, "save=" + book).exit()).isZero();
    assertThat(CellGrid.read(book)).extracting(CellGrid::tab).contains("Laboratory mixtures");
    assertThat(Call.of(LABEL, data, "save=" + folder.resolve("tables.doc")).err())
        .contains(".html for Word");
    Call.of("Save Assay Report", "save=" + folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html"))).contains("101.00 ± 2.00");
    assertThat(CellGrid.read(folder.resolve("report.xlsx")))
        .extracting(CellGrid::tab)
        .contains("1 Laboratory mixtures");
  }
}
