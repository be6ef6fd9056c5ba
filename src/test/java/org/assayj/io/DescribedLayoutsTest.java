package org.assayj.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.io.content.BinaryFile;
import org.assayj.spectrum.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the formats that none of the real files has. */
class DescribedLayoutsTest {
  private static List<Spectrum> read(byte[] content) {
    return FileSpectra.of(new BinaryFile("file.bin", content), new Warnings()).spectra;
  }

  static byte[] jcamp(String data) {
    return ("##TITLE=t\n"
            + "## DATA TYPE =UV/VIS SPECTRUM\n"
            + "##XUNITS=NANOMETERS\n"
            + "##YUNITS=ABSORBANCE\n"
            + "##FIRSTX=200\n"
            + "##LASTX=207\n"
            + "##NPOINTS=8\n"
            + "##YFACTOR=0.5 $$ halves\n"
            + "##XYDATA=(X++(Y..Y))\n"
            + data.replace('/', '\n')
            + "\n##END=\n")
        .getBytes(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "200 10 12 14 16/204 16 16 -52 0",
        "200,1.0E1,1.2e+1,14,16/204 16 16 -5.2E+01 0",
        "200+10+12+14+16/204+16+16-52+0",
        "200A0A2A4A6/204A6A6e2@",
        "200 A0 A2 A4 A6 U e2 @",
        "200A0KKK/203A6%%o8N2/207@",
        "200A0KU/203A6%To8N2",
        "200A0KU/203A6Ue2@"
      })
  void decodesEveryJcampForm(String data) {
    Spectrum spectrum = read(jcamp(data)).get(0);
    assertThat(spectrum.values()).containsExactly(5, 6, 7, 8, 8, 8, -26, 0);
    assertThat(spectrum.axis().get(7)).isEqualTo(207);
  }

  @ParameterizedTest
  @CsvSource({
    "200 1 2 3, 'states 8 points, but it holds 3'",
    "200A0KKK/203A9%%o8N2, check value",
    "200As99999999999, more points"
  })
  void refusesDamagedJcamp(String data, String message) {
    assertThatThrownBy(() -> read(jcamp(data)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsJcampWithDecimalCommas() {
    String text = new String(jcamp("200.0 1.5 2 3 4 5 6 7 8.5"), UTF_8);
    Spectrum spectrum = read(text.replaceAll("(?<=\\d)\\.", ",").getBytes(UTF_8)).get(0);
    assertThat(spectrum.values()).containsExactly(0.75, 1, 1.5, 2, 2.5, 3, 3.5, 4.25);
  }

  @Test
  void aBlockOfVariancesIsNoSpectrum() {
    String block =
        "##TITLE=a\n"
            + "##XUNITS=nm\n"
            + "##YUNITS=%s\n"
            + "##NPOINTS=2\n"
            + "##XYDATA=(XY..XY)\n"
            + "190, 0.5; 191, 1E-2\n"
            + "##END=\n";
    List<Spectrum> spectra =
        read((block.formatted("ABSORBANCE") + block.formatted("VARIANCE")).getBytes(UTF_8));
    assertThat(spectra)
        .singleElement()
        .extracting(Spectrum::values)
        .isEqualTo(new double[] {0.5, 0.01});
  }

  @Test
  void readsAnAgilentSeries() {
    List<Spectrum> spectra =
        read(BinaryFiles.agilent(new double[] {0.1, 0.2}, new double[] {0.3, 0.4}));
    assertThat(Tables.names(spectra)).containsExactly("file 1", "file 2");
    assertThat(spectra.get(1).at(192)).isEqualTo(0.4);
  }

  @Test
  void readsEveryDataSetOfUvProbe() throws IOException {
    List<Spectrum> spectra =
        read(
            BinaryFiles.uvProbe(new double[] {201, 200}, new double[] {1, 2}, new double[] {3, 4}));
    assertThat(Tables.names(spectra)).containsExactly("file", "file - Smoothed");
    assertThat(spectra.get(1).values()).containsExactly(4, 3);
  }

  @Test
  void scalesShortGramsValues() {
    Spectrum spectrum = read(BinaryFiles.shortGrams(2, 16384, -8192, 4096)).get(0);
    assertThat(spectrum.values()).containsExactly(1, -0.5, 0.25);
    assertThat(spectrum.axis().toArray()).containsExactly(200, 250, 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.pdf|%PDF-1.4 200 0.1|a PDF document",
        "a.xml|<?xml version='1.0'?>|XML",
        "a.vspd|é\1\2\3\4é|LabSolutions",
        "a.TRM|é\1\2\3\4é|AvaSoft"
      })
  void namesAFormatThatItDoesNotRead(String name, String start, String format) {
    byte[] content = Arrays.copyOf(start.getBytes(UTF_8), name.endsWith("l") ? start.length() : 64);
    assertThatThrownBy(() -> FileSpectra.of(new BinaryFile(name, content), new Warnings()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(format);
  }

  @Test
  void namesAHiddenSheet() throws IOException {
    try (HSSFWorkbook book =
        new HSSFWorkbook(new ByteArrayInputStream(SavedFormsTest.xls("nm,a\n200,1\n201,2\n")))) {
      book.createSheet("raw");
      book.setSheetHidden(1, true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      Warnings warnings = new Warnings();

      assertThat(FileSpectra.of(new BinaryFile("a.xls", bytes.toByteArray()), warnings).spectra)
          .hasSize(1);
      assertThat(warnings.list()).singleElement().asString().contains("\"raw\" is hidden");
    }
  }
}
