package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.assayj.InputException;
import org.assayj.SharedData;
import org.assayj.Warnings;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentFilesTest {
  private final Warnings warnings = new Warnings();

  private List<Spectrum> read(String file) {
    return SpectraFiles.read(SharedData.path("instrument-files/" + file), warnings);
  }

  @TestFactory
  Stream<DynamicTest> everyFileGivesItsExpectedValues() {
    return SharedData.rows("instrument-files/expected.tsv").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file"), () -> check(row)));
  }

  private void check(Map<String, String> row) {
    List<Spectrum> spectra = read(row.get("file"));
    checkValues(spectra, row);
    assertThat(spectra.get(0).unit().kind()).isEqualTo(kind(row));
  }

  @TestFactory
  Stream<DynamicTest> everyFurtherLayoutIsReadOrRefusedAsExpected() {
    return SharedData.rows("varied-files/expected.tsv").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file"), () -> checkVaried(row)));
  }

  private static void checkVaried(Map<String, String> row) {
    Path file = SharedData.path("varied-files/" + row.get("file"));
    List<Spectrum> spectra;
    try {
      spectra = SpectraFiles.read(file, new Warnings());
    } catch (InputException refusal) {
      assertThat(row.get("outcome")).as(refusal.getMessage()).contains("refuse");
      assertThat(refusal)
          .hasMessageStartingWith(row.get("file"))
          .hasMessageContaining(row.get("outcome").equals("refuse") ? "holds no spectra" : "xport");
      return;
    }
    assertThat(row.get("outcome")).contains("read");
    checkValues(spectra, row);
    assertThat(Tables.names(spectra))
        .doesNotHaveDuplicates()
        .noneMatch(name -> name.endsWith("(2)"));
    assertThat(spectra.get(0).unit().label().toLowerCase(Locale.ROOT))
        .matches(
            row.get("y_unit").equals("unstated")
                ? "|.*unstated.*"
                : row.get("y_unit").toLowerCase(Locale.ROOT));
  }

  @ParameterizedTest
  @CsvSource({
    "made-agilent-named.SD, PAR 10",
    "bmg-clariostar.csv, A1",
    "softmax-plate.txt, A1",
    "lunatic.csv, sample_A1",
    "nanodrop-eight.txt, Sample 1",
    "unit-over-several-columns.xlsx, Filter 1 WG295",
    "uvprobe-repeated-scans.txt, 25-X4006_LV-AU_150°C_10d - RawData-001"
  })
  void furtherLayoutsGiveUsefulNames(String file, String first) {
    assertThat(SpectraFiles.read(SharedData.path("varied-files/" + file), warnings).get(0).name())
        .isEqualTo(first);
  }

  private static void checkValues(List<Spectrum> spectra, Map<String, String> row) {
    Spectrum first = spectra.get(0);
    double value = Double.parseDouble(row.get("y_probe"));
    assertThat(spectra).hasSize(Integer.parseInt(row.get("spectra")));
    assertThat(SpectraFiles.storedPoints(first)).isEqualTo(Integer.parseInt(row.get("points")));
    assertThat(first.axis().range().from())
        .isCloseTo(Double.parseDouble(row.get("x_min")), within(1e-4));
    assertThat(first.axis().range().to())
        .isCloseTo(Double.parseDouble(row.get("x_max")), within(1e-4));
    assertThat(first.at(Double.parseDouble(row.get("x_probe"))))
        .isCloseTo(value, within(1e-5 * Math.abs(value)));
  }

  private static Unit.Kind kind(Map<String, String> row) {
    if (row.get("how_checked").contains("workbook itself states no unit")) {
      return Unit.Kind.UNSTATED;
    }
    if (row.get("how_checked").contains("INFRARED") || row.get("y_unit").equals("other")) {
      return Unit.Kind.OTHER;
    }
    return row.get("y_unit").equals("%T") ? Unit.Kind.PERCENT_TRANSMITTANCE : Unit.Kind.ABSORBANCE;
  }

  @ParameterizedTest
  @CsvSource({
    "shimadzu-uvprobe-spc/UV-1800_transmittance.spc, UV-1800_transmittance, UV-1800",
    "cary-dsw/EAB.DSW, EAB__c1_rep1, Cary 5000",
    "cary-dsw/EAB.csv, EAB__c1_rep1, Cary 5000",
    "jasco-txt/V-730_shift_jis_trailer.csv, UV-Vis Test Sample, V-730",
    "jasco-jws-ole/infrared_trans.jws, infrared_trans, FT/IR-4600",
    "hitachi/agnp_demo.UDS.TXT, ANDI+ Fe3+, U-2900",
    "perkinelmer-sp/Transmission1.sp, Transmission1, Lambda 1050",
    "thermo-genesys/GENESYS10S_MB.CSV, GENESYS10S_MB, GENESYS 10S",
    "thermo-nanodrop/NanoDrop_blocks.tsv, 6 1, ''"
  })
  void keepsNameAndInstrument(String file, String name, String instrument) {
    Spectrum first = read(file).get(0);
    assertThat(first.name()).isEqualTo(name);
    assertThat(first.detail(Spectrum.INSTRUMENT)).contains(instrument);
    assertThat(file).endsWith("/" + first.detail(Spectrum.FILE));
  }

  @ParameterizedTest
  @CsvSource({
    "shimadzu-uvprobe-spc, 3",
    "cary-bsw, 16",
    "cary-dsw, 4",
    "hitachi, 1",
    "jasco-jws-flat, 2"
  })
  void aBinaryFileAndItsExportCountOnce(String folder, int spectra) {
    assertThat(read(folder)).hasSize(spectra);
    assertThat(warnings.list()).anyMatch(warning -> warning.contains("exported from"));
  }

  @Test
  void theOldAndNewGramsHeadersGiveTheSameSpectra() {
    List<Spectrum> old = read("grams-spc-old/DEMO_3D.SPC");
    List<Spectrum> recent = read("grams-spc-new/m_evenz.spc");
    for (int i = 0; i < recent.size(); i++) {
      assertThat(old.get(i).values()).containsExactly(recent.get(i).values());
    }
  }

  @Test
  void saysWhatOtherDataAre() {
    assertThat(read("jcamp-pac/pacdec1.jdx").get(0).unit().label())
        .isEqualTo("%T against wavenumber (1/cm)");
    assertThat(read("avantes-txt/avasoft8.txt").get(0).unit().label()).isEqualTo("Reflectance (%)");
    assertThat(read("jasco-jws-ole/CD_HT_Abs.jws").get(2).unit()).isEqualTo(Unit.ABSORBANCE);
  }

  @ParameterizedTest
  @CsvSource({"shimadzu-old-spc/F80A20-1.SPC", "oceanoptics-txt/OceanView_Absorbance.txt"})
  void warnsWhereTheUnitIsInferred(String file) {
    read(file);
    assertThat(warnings.list()).singleElement().asString().contains("inferred");
  }
}
