package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assayj.Warnings;
import org.assayj.spectrum.Spectrum;
import org.assayj.study.Matching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormerNamesTest {
  @Test
  void aSheetThatNumbersEqualScansStillFindsThem(@TempDir Path folder) throws IOException {
    StringBuilder table = new StringBuilder("Wavelength nm.,a - RawData,a - RawData-001\n");
    for (int nm = 200; nm < 230; nm++) {
      table.append(nm).append(",0.25,0.5\n");
    }
    Files.writeString(folder.resolve("scans.csv"), table);

    List<Spectrum> spectra = SpectraFiles.read(folder, new Warnings());

    assertThat(spectra)
        .extracting(Spectrum::name)
        .containsExactly("a - RawData", "a - RawData-001");
    assertThat(Matching.index(spectra).all("a")).containsExactly(spectra.get(0));
    assertThat(Matching.index(spectra).all("a (2)")).containsExactly(spectra.get(1));
  }
}
