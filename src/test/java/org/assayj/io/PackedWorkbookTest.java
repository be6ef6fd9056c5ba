package org.assayj.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assayj.InputException;
import org.assayj.Warnings;
import org.assayj.spectrum.Spectrum;
import org.assayj.spectrum.Unit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedWorkbookTest {
  /** In the directory of a zip file, each entry states its packing so far from its start. */
  private static final int METHOD = 10;

  /** The numbers stand for LZMA, Zstandard in its old and new form, and XZ. */
  @ParameterizedTest
  @ValueSource(bytes = {14, 20, 93, 95})
  void aPackingThatExcelDoesNotUseIsAnInputError(byte method, @TempDir Path folder)
      throws IOException {
    Spectrum scan = Spectrum.of("a", new double[] {200, 201}, new double[] {1, 2}, Unit.ABSORBANCE);
    byte[] book = SpectraExport.bytes("a.xlsx", List.of(scan), new Warnings());
    book[new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + METHOD] = method;
    Path file = Files.write(folder.resolve("a.xlsx"), book);
    assertThatThrownBy(() -> SpectraFiles.read(file, new Warnings()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.xlsx")
        .hasMessageContaining("Excel does not use");
  }
}
