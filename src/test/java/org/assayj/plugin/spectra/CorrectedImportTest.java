package org.assayj.plugin.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assayj.io.TablePreview;
import org.assayj.io.table.CellMarks;
import org.assayj.io.table.TableLayout;
import org.assayj.plugin.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectedImportTest {
  /** Its header names the wavelengths as something else, and its third column is no sample. */
  static final String TABLE =
      IntStream.range(200, 230)
          .mapToObj(nm -> nm + ",0." + nm + ",7\n")
          .collect(Collectors.joining("", "Run 4\nLevel,a,check\n", ""));

  @TempDir Path folder;

  @AfterEach
  void closeTheSpectra() {
    Call.startAfresh();
  }

  private Call importing(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("scan.csv"), text);
    return Call.of(
        Stream.concat(
                Stream.of("Import Spectra", "spectra=" + file, "read=210"), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void optionsSayWhereTheSpectraAre() throws IOException {
    assertThat(importing(TABLE).err()).contains("holds no spectra", "axis=");
    assertThat(importing(TABLE, "axis=1", "columns=2").text("Value", "a", "Absorbance (assumed)"))
        .isEqualTo("0.21");
    Call part = importing(TABLE, "header=0", "lines=8-17", "columns=2");
    assertThat(List.of(part.text("Sample"), part.text("From"), part.text("To")))
        .containsExactly("scan", "205", "214");
  }

  @Test
  void wavelengthsMayBeSaidToRunAlongTheHeader() throws IOException {
    assertThat(
            importing("Volume,200,210,220\na,0.1,0.2,0.3\n", "header=1", "axis=header")
                .text("Value"))
        .isEqualTo("0.2");
  }

  @ParameterizedTest
  @CsvSource({
    "axis=0, axis: ",
    "axis=header, header: ",
    "columns=B, columns: ",
    "axis=9, no numbers in column 9",
    "header=99, nothing in line 99"
  })
  void aCorrectionThatDoesNotFitIsRefused(String option, String message) throws IOException {
    assertThat(importing(TABLE, option).err()).contains(message);
  }

  @Test
  void thePreviewMarksWhatWasRead() throws IOException {
    Path file = Files.writeString(folder.resolve("scan.csv"), TABLE.replace("Level", "Golflengte"));

    TablePreview preview =
        TablePreview.of(file, new TableLayout(Map.of("columns", "2"))).orElseThrow();

    CellMarks marks = preview.sheets.get(0);
    assertThat(preview.guessed).isTrue();
    assertThat(
            List.of(marks.at(0, 0), marks.at(1, 1), marks.at(2, 0), marks.at(2, 1), marks.at(2, 2)))
        .containsExactly(
            CellMarks.Part.NONE,
            CellMarks.Part.HEADER,
            CellMarks.Part.AXIS,
            CellMarks.Part.VALUES,
            CellMarks.Part.NONE);
  }
}
