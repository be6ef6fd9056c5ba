package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.assayj.SharedData;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstrumentImportTest {
  private static String spectra(String file) {
    return "spectra=" + SharedData.path("instrument-files/" + file);
  }

  @AfterEach
  void closeTheSpectra() {
    Call.startAfresh();
  }

  @Test
  void theTableCountsPointsAsTheFileDoesAndOwnsUpToAnAssumedUnit() {
    assertThat(Call.of("Import Spectra", spectra("jcamp-xypoints-nist/toluene.jdx")).text("Points"))
        .isEqualTo("335");
    assertThat(Call.of("Import Spectra", spectra("xlsx/NMI_abs.xlsx")).text("Unit"))
        .isEqualTo("Absorbance (assumed)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.xlsx", "out.jdx"})
  void anExportImportsAgain(String name, @TempDir Path folder) {
    String file = spectra("shimadzu-uvprobe-spc/UV-1800_transmittance.spc");
    assertThat(Call.of("Export Spectra", file, "save=" + folder.resolve(name)).exit()).isZero();
    Call again = Call.of("Import Spectra", "spectra=" + folder.resolve(name), "read=425");
    assertThat(again.number("Value", "UV-1800_transmittance", "%T"))
        .isCloseTo(96.594238, within(1e-6));
  }
}
