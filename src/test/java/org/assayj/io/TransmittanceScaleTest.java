package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.assayj.Warnings;
import org.assayj.io.cells.CellGrid;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table that says "Transmittance" leaves open whether that is in percent. */
class TransmittanceScaleTest {
  @ParameterizedTest
  @CsvSource({"55.5, PERCENT_TRANSMITTANCE", "0.55, TRANSMITTANCE"})
  void allSpectraOfATableHaveOneScale(String clear, Unit.Kind kind) {
    String table = "Transmittance\nnm,weak,strong\n" + Tables.rows(nm -> nm + "," + clear + ",0.9");
    assertThat(SpectraFiles.fromGrid(CellGrid.parse("scan.csv", table), new Warnings()))
        .extracting(spectrum -> spectrum.unit().kind())
        .containsExactly(kind, kind);
  }
}
